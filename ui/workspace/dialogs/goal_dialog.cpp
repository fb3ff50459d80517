#include "espalier/domain.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {
namespace {

using Event = Element::Event;

class GoalDialog final : public Dialog {
public:
    GoalDialog(Session& session, const Calculus& calculus, std::string text)
        : Dialog(session, "goal"), calculus_(&session.workspace.registry().calculus(calculus.id)),
          notation_(session.workspace.notation()) {
        read(std::move(text));
    }

    Panel panel() override {
        Element entry =
            field("goal", "Goal", reading_.text, [this](const std::string& typed) { read(typed); })
                .on(Event::Submit, [this](const std::string&) { add(); })
                .on(Event::Next, [this](const std::string&) { takeExample(1); })
                .on(Event::Previous,
                    [this](const std::string&) { takeExample(calculus_->examples.size() - 1); });
        entry.math = true;
        makeRoomForProgram(entry, *calculus_);
        const std::string advice = entry.tip;
        Element examples = row();
        for (const std::string& example : examplesAsTyped()) {
            if (const Expr goal = readTyped(shown(), example).value) {
                examples.add(
                    formulaButton(shown().notation, goal, "example " + example, [this, example] {
                        read(example);
                        session_.focus = {Focus::Target::Control, PanelId::Dialog, "goal"};
                    }));
            }
        }
        const bool blank = !reading_.value && !reading_.error;
        return {
            .title = "Add Goal",
            .width = 720,
            .height = 500,
            .body = column(
                {familyChoice(), calculusChoice(),
                 notationChoice(session_.workspace.registry(), notation_,
                                [this](Symbol id) { readIn(id); }),
                 domainChoice(shown().notation, domain_, [this](Symbol id) { readOver(id); }),
                 std::move(entry), note(advice), symbolButtons(symbolKeys(shown())),
                 card(
                     "How the goal is read", reading_.error ? Tone::Bad : Tone::Plain,
                     {text(blank ? calculus_->explanation : "", Tone::Muted),
                      note(readIn_->id != calculus_->id ? "This is a goal of " + readIn_->name + "."
                                                        : ""),
                      readingCard(readIn_->notation, reading_),
                      otherReadings(reading_, [this](const OtherReading& other) { take(other); })}),
                 note(examples.children.empty()
                          ? ""
                          : "Examples, which the down arrow also goes through"),
                 std::move(examples)}),
            .footer = row({primaryButton("Add Goal", [this] { addOrReturnToField(); }),
                           closeButton("Cancel")})};
    }

private:
    static std::string familyOf(const Calculus* calculus) {
        return calculus->family.empty() ? "Other calculi" : calculus->family;
    }

    /// A choice among calculi, each under the name that `nameOf` gives it.
    Element choiceAmong(std::string key, std::string label,
                        const std::vector<const Calculus*>& calculi,
                        std::string (*nameOf)(const Calculus*)) {
        std::vector<std::string> names;
        std::vector<const Calculus*> firsts;
        for (const Calculus* each : calculi) {
            if (std::count(names.begin(), names.end(), nameOf(each)) == 0 || nameOf != familyOf) {
                names.push_back(nameOf(each));
                firsts.push_back(each);
            }
        }
        const auto chosen = static_cast<int>(
            std::find(names.begin(), names.end(), nameOf(calculus_)) - names.begin());
        return choice(std::move(key), std::move(label), std::move(names), chosen,
                      [this, firsts](std::size_t index) {
                          calculus_ = firsts.at(index);
                          read(reading_.text);
                      });
    }

    Element familyChoice() {
        return choiceAmong("family", "Kind", session_.workspace.registry().calculi(), familyOf);
    }

    Element calculusChoice() {
        std::vector<const Calculus*> related = session_.workspace.registry().calculi();
        std::erase_if(related,
                      [this](const Calculus* each) { return each->family != calculus_->family; });
        return choiceAmong("calculus", "Calculus", related,
                           [](const Calculus* each) { return each->name; });
    }

    [[nodiscard]] const Calculus& shown() const {
        try {
            return session_.workspace.registry().inNotation(*calculus_, notation_);
        } catch (const InputError&) {
            // Reading the goal reports it.
            return *calculus_;
        }
    }

    [[nodiscard]] std::vector<std::string> examplesAsTyped() const {
        std::vector<std::string> examples = calculus_->examples;
        for (std::string& example : examples) {
            const Expr goal = &shown() == calculus_ ? Expr() : readTyped(*calculus_, example).value;
            example = goal ? printForTyping(shown().notation, goal) : example;
        }
        return examples;
    }

    void readIn(Symbol notation) {
        notation_ = notation;
        read(reading_.text);
        session_.focus = {Focus::Target::Control, PanelId::Dialog, "goal"};
    }

    void readOver(Symbol domain) {
        domain_ = domain;
        readIn(notation_);
    }

    /// Text that only another notation can read stays as it was typed.
    void take(const OtherReading& other) {
        if (reading_.ambiguous) {
            reading_.text = other.text;
            readOver(domainOf(other.goal.judgement));
        } else {
            readIn(other.notations.front());
        }
    }

    void read(std::string text) {
        readIn_ = &shown();
        reading_ = {std::move(text)};
        if (!trim(reading_.text).empty()) {
            const TypedGoal typed =
                readTypedGoal(session_.workspace.registry(), reading_.text,
                              calculus_->isDefault ? nullptr : calculus_, notation_, domain_);
            readIn_ = typed.error ? readIn_ : typed.goal.calculus;
            reading_ = readingOf(reading_.text, typed);
        }
    }

    void takeExample(std::size_t step) {
        const std::vector<std::string> examples = examplesAsTyped();
        const auto now = std::find(examples.begin(), examples.end(), reading_.text);
        // The arrows must not wipe out a goal that was typed.
        if (!examples.empty() && (now != examples.end() || reading_.text.empty())) {
            read(examples[now == examples.end()
                              ? 0
                              : (now - examples.begin() + step) % examples.size()]);
        }
    }

    void add() {
        if (reading_.value) {
            if (session_.workspace.rules.ruleSet().notation.empty()) {
                session_.workspace.changeSettings(
                    [this](Settings& settings) { settings.notation = notation_.str(); });
            }
            addGoal(session_.workspace, *readIn_, reading_.value);
            closed = true;
        } else {
            reading_.error =
                reading_.error.value_or(InputError("Type a goal first, or choose an example."));
        }
    }

    /// Moving the focus selects the field's text, so Enter in the field must not do this: the next
    /// key would wipe out the goal.
    void addOrReturnToField() {
        add();
        if (!closed) {
            session_.focus = {Focus::Target::Control, PanelId::Dialog, "goal"};
        }
    }

    const Calculus* calculus_;
    Symbol notation_;
    Symbol domain_;
    const Calculus* readIn_ = calculus_;
    Reading reading_;
};

} // namespace

void askForGoal(Session& session, const Calculus& calculus, std::string text) {
    session.open(std::make_shared<GoalDialog>(session, calculus, std::move(text)));
}

} // namespace espalier::workspace
