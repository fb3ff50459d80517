// The task `choice`: pick one or several of the listed options. An answer lists their numbers.
#include "espalier/prose.hpp"
#include "espalier/text.hpp"
#include "tasks.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <set>

namespace espalier::tasks {
namespace {

/// Counted from 1.
using Picks = std::set<std::size_t>;

/// Throws InputError.
Picks readPicks(std::string text, std::size_t options) {
    std::ranges::replace_if(
        text, [](char c) { return std::string_view(",;[]()\n").find(c) != std::string_view::npos; },
        ' ');
    Picks picks;
    for (std::string_view word : splitWords(text)) {
        word.remove_suffix(word.size() > 1 && word.ends_with('.') ? 1 : 0);
        std::size_t number = options;
        while (number > 0 && word != std::to_string(number)) {
            --number;
        }
        if (number > 0) {
            picks.insert(number);
        } else if (word != "and") {
            throw InputError(fmt::format("“{}” is not the number of an option, from 1 to {}",
                                         shorten(word, 40), options));
        }
    }
    return picks;
}

std::string writePicks(const Picks& picks) {
    Texts numbers;
    std::ranges::transform(picks, std::back_inserter(numbers),
                           [](std::size_t number) { return std::to_string(number); });
    return join(numbers, ", ");
}

Texts plainItems(const ProblemSetting& setting, const Yaml& list) {
    Texts texts;
    for (const Yaml& item : list.items()) {
        if (item.type() == Yaml::Type::Map || item.type() == Yaml::Type::List) {
            item.fail(
                "this must be a line of text; if it has a colon or brackets, put it in quotes");
        }
        const std::string line = setting.respell(item.textOr(""));
        texts.push_back(ProseBlock{.spans = spansOf(trim(line))}.text());
    }
    return texts;
}

class ChoiceQuestion final : public TextQuestion {
public:
    explicit ChoiceQuestion(const ProblemSetting& setting)
        : options_(plainItems(setting, setting.keys.required("options"))),
          reasons_(plainItems(setting, setting.keys["reasons"])),
          opening_(openingOf(setting, "Choose among the options.")),
          single_(setting.keys["single"].flagOr(false)), practice_(isForPractice(setting)) {
        for (const Yaml& item : setting.keys["solution"].items()) {
            const std::string& numbers = item.text();
            try {
                solution_.merge(readPicks(numbers, options_.size()));
            } catch (const InputError& error) {
                item.fail("in the solution, " + error.cause());
            }
        }
    }

    [[nodiscard]] Texts publicKeys() const override {
        return keysToShow({"options", "single"}, {"solution", "reasons"}, practice_);
    }

    [[nodiscard]] Vetting vet(const Deadline& /*deadline*/) const override {
        if (options_.size() < 2 || std::ranges::count(options_, "") > 0) {
            return {"it needs at least two options, and each needs some text"};
        }
        if (std::set(options_.begin(), options_.end()).size() < options_.size()) {
            return {"two of its options are the same"};
        }
        if (solution_.empty()) {
            return {"it needs a solution: the numbers of the right options"};
        }
        if (single_ && solution_.size() > 1) {
            return {"students may pick only one option, but the solution has several"};
        }
        if (!reasons_.empty() && reasons_.size() != options_.size()) {
            return {fmt::format("it has {} and {}; write - for an option that has none",
                                counted(options_.size(), "option"),
                                counted(reasons_.size(), "reason"))};
        }
        return {{},
                solution_.size() < options_.size()
                    ? Texts()
                    : Texts{"every option is right, so ticking them all earns full marks"}};
    }

    [[nodiscard]] std::string statement() const override { return opening_; }

    /// It is the same however many are right.
    [[nodiscard]] std::string prompt() const override {
        return single_ ? "Tick one answer." : "Tick every answer that is right.";
    }

    [[nodiscard]] AnswerForm form(const std::string& answer) const override {
        Picks picks;
        try {
            picks = readPicks(answer, options_.size());
        } catch (const InputError&) {
            return formOfRawText(answer);
        }
        AnswerForm whole;
        for (std::size_t number = 1; number <= options_.size(); ++number) {
            whole.fields.push_back({.key = std::to_string(number),
                                    .label = fmt::format("{}. {}", number, options_[number - 1]),
                                    .value = truthWord(picks.contains(number)),
                                    .type = AnswerForm::Field::Type::Tick});
        }
        return whole;
    }

    [[nodiscard]] std::string edit(const std::string& answer, const std::string& key,
                                   const std::string& value) const override {
        if (key == wholeAnswerKey) {
            return value;
        }
        Picks picks = single_ && value == "true" ? Picks() : readPicks(answer, options_.size());
        if (value == "true") {
            picks.insert(std::stoul(key));
        } else {
            picks.erase(std::stoul(key));
        }
        return writePicks(picks);
    }

    [[nodiscard]] Judgement judge(const std::string& answer,
                                  const Deadline& /*deadline*/) const override {
        const Picks picks = readPicks(answer, options_.size());
        if (solution_.empty()) {
            return unmarkable("it has no solution; grade with the instructor's own file");
        }
        Texts wrong;
        Texts missed;
        Texts praise;
        for (std::size_t number = 1; number <= options_.size(); ++number) {
            if (picks.contains(number) && !solution_.contains(number)) {
                wrong.push_back(withReason(number, "is not right"));
            } else if (solution_.contains(number)) {
                (picks.contains(number) ? praise : missed)
                    .push_back(withReason(number, "is right"));
            }
        }
        if (wrong.empty() && missed.empty()) {
            return {Status::Complete, 1, reasons_.empty() ? "" : join(praise, "\n")};
        }
        // Ticking everything earns nothing, and nor does hedging where one pick is asked for.
        const std::size_t others = std::max<std::size_t>(1, options_.size() - solution_.size());
        const double share = 1.0 * praise.size() / solution_.size() - 1.0 * wrong.size() / others;
        return {Status::Invalid, single_ ? 0 : share,
                wrong.empty() ? "You have left something out.\n" + join(missed, "\n")
                              : join(wrong, "\n")};
    }

    [[nodiscard]] std::optional<Judgement> preview(const std::string& answer) const override {
        const Judgement judgement = judge(answer, Deadline(Deadline::Seconds(0)));
        return practice_ ? judgement : markedLater();
    }

    [[nodiscard]] std::optional<std::string>
    modelAnswer(const Deadline& /*deadline*/) const override {
        return solution_.empty() ? std::nullopt : std::optional(writePicks(solution_));
    }

private:
    [[nodiscard]] std::string withReason(std::size_t number, std::string_view verdict) const {
        const std::string reason = number <= reasons_.size() ? reasons_[number - 1] : "";
        return reason.empty() || reason == "-"
                   ? fmt::format("Option {} {}.", number, verdict)
                   : fmt::format("Option {} {}: {}", number, verdict, reason);
    }

    Texts options_;
    Texts reasons_;
    Picks solution_;
    std::string opening_;
    bool single_;
    bool practice_;
};

} // namespace

std::unique_ptr<Question> poseChoice(const Host& /*host*/, const ProblemSetting& setting) {
    return std::make_unique<ChoiceQuestion>(setting);
}

} // namespace espalier::tasks
