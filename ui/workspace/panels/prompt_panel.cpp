// The step panel while it asks for values.
#include "espalier/domain.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/panels/panels.hpp"

namespace espalier::workspace {
namespace {

std::string keyOfField(std::size_t index) {
    return "value " + std::to_string(index);
}

std::function<void()> putInField(Session& session, std::size_t index, const std::string& value) {
    return [&session, index, value] {
        session.flow.suggest(index, value);
        session.focus = {Focus::Target::Control, PanelId::Step, keyOfField(index)};
    };
}

/// Enter goes on to the next value of a step if that is still blank, and otherwise applies it.
void leaveField(Session& session, std::size_t index) {
    const Prompt& prompt = *session.flow.prompt();
    if (prompt.makesStep && index + 1 < prompt.fields.size() &&
        !trim(prompt.fields[index].text).empty() && trim(prompt.fields[index + 1].text).empty()) {
        session.focus = {Focus::Target::Control, PanelId::Step, keyOfField(index + 1)};
    } else {
        session.flow.accept();
    }
}

Element valuesOnOffer(Session& session, const Calculus& calculus, std::size_t index) {
    const Prompt& prompt = *session.flow.prompt();
    const Field& asked = prompt.fields[index];
    const std::string key = keyOfField(index);
    Element offers = row();
    for (const std::string& offer : asked.offers) {
        const std::string offerKey = join({key, "offer", offer}, " ");
        const std::function<void()> put = putInField(session, index, offer);
        if (const Expr value = readTyped(calculus, offer, asked.sort).value) {
            offers.add(formulaButton(calculus.notation, value, offerKey, put));
        } else {
            // The user's own unfinished text, which a suggestion has replaced.
            offers.add(button(shorten(offer, 40), put, offerKey)).small = true;
        }
    }
    offers.add(note(asked.moreToOffer ? "and more that you can type" : ""));
    if (asked.ifBlank && asked.ifBlank.hasUnknown() && prompt.makesStep) {
        const std::string unknown = calculus.notation.print(asked.ifBlank);
        Element& leave =
            offers.add(button("Leave Open", putInField(session, index, unknown), key + " open"));
        leave.tip = "Write " + unknown + " now, and fill it in later." +
                    (asked.optional ? "" : " A blank field does the same.");
        leave.small = true;
    }
    return offers;
}

Element promptField(Session& session, const Calculus& calculus, std::size_t index) {
    StepFlow& flow = session.flow;
    const Prompt& prompt = *flow.prompt();
    const Field& asked = prompt.fields[index];
    const std::string key = keyOfField(index);
    const std::string question = asked.sort.empty() || asked.name.empty() ? asked.question
                                 : !prompt.makesStep
                                     ? "Fill " + asked.name + " with " + asked.question
                                 : index == 0 ? prompt.title + " needs " + asked.question
                                              : "and " + asked.question;
    Element entry =
        field(key, question, asked.text,
              [&flow, index](const std::string& typed) { flow.setField(index, typed); })
            .on(Element::Event::Submit,
                [&session, index](const std::string&) { leaveField(session, index); })
            .on(Element::Event::Next,
                [&flow, index](const std::string&) { flow.stepThroughOffers(index, true); })
            .on(Element::Event::Previous,
                [&flow, index](const std::string&) { flow.stepThroughOffers(index, false); });
    entry.math = true;
    entry.unlabelled = true;
    entry.tip = asked.optional ? "or blank, to stop here" : "";
    if (asked.sort.empty()) {
        makeRoomForProgram(entry, calculus);
    }

    const auto take = [&session, index](const OtherReading& other) {
        session.flow.setDomain(index, domainOf(other.goal.judgement));
        putInField(session, index, other.text)();
    };
    const Reading& reading = flow.preview().readings.at(index);
    return column({heading(question), std::move(entry),
                   reading.others.empty() ? valuesOnOffer(session, calculus, index)
                                          : otherReadings(reading, take, key)});
}

} // namespace

Panel promptPanel(Session& session) {
    StepFlow& flow = session.flow;
    const Prompt& prompt = *flow.prompt();
    const Calculus& calculus = session.workspace.proof(flow.at().tree).calculus();
    Panel panel{.title = prompt.title};
    // The values for a run of quantifiers are short, so they stand side by side under its formula.
    const bool isRun = prompt.fields.back().optional;
    const std::size_t across = isRun ? 3 : 1;
    if (isRun) {
        const Expr goal = session.workspace.proof(prompt.at.tree).goal(prompt.at.node);
        panel.body.add(formula(calculus.notation, formulasOf(goal).at(prompt.marked.front())));
    }
    for (std::size_t i = 0; i < prompt.fields.size(); ++i) {
        if (i % across == 0) {
            panel.body.add({.kind = Element::Kind::Panes});
        }
        panel.body.children.back().add(promptField(session, calculus, i));
    }
    panel.body.add(note(prompt.remark));
    panel.body.add(symbolButtons(symbolKeys(calculus, prompt.fields.front().sort)));
    panel.footer.add(primaryButton("Apply", [&flow] { flow.accept(); }));
    panel.footer.add(button("Cancel", [&flow] { flow.cancel(); }));
    if (prompt.keepCopy) {
        panel.footer
            .add(checkBox("keep", "Keep a copy of the formula", *prompt.keepCopy,
                          [&flow](bool keep) { flow.setKeepCopy(keep); }))
            .tip = "Copies the formula first, so that you can use it again.";
    }
    return panel;
}

} // namespace espalier::workspace
