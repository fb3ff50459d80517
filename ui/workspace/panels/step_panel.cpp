// Under the canvas, so that it never covers the goal that it is for.
#include "espalier/speech.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/actions/open_lines.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/panels/line_panel.hpp"
#include "ui/workspace/panels/panels.hpp"
#include "ui/workspace/steps/branch_lines.hpp"
#include "ui/workspace/steps/forward.hpp"
#include "ui/workspace/steps/view_edits.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

using Event = Element::Event;

Panel welcome(Session& session) {
    constexpr std::size_t mostRecent = 4;
    Workspace& workspace = session.workspace;
    Element first = row();
    for (const Calculus* calculus : prominentCalculi(workspace.registry())) {
        first
            .add(button("New Goal in " + calculus->name + "…",
                        [&session, calculus] { askForGoal(session, *calculus); }))
            .primary = first.children.empty();
    }
    first.add(commandButton(session, "open", "Open…"));
    Element recent = row();
    for (const std::filesystem::path path : workspace.settings().recentFiles) {
        if (recent.children.size() < mostRecent) {
            recent
                .add(button(
                    shorten(path.filename().string(), 40),
                    [&workspace, path] { openFile(workspace, path); }, path.string()))
                .tip = path.string();
        }
    }
    const std::size_t others = workspace.settings().recentFiles.size() - recent.children.size();
    recent.add(note(others > 0 ? fmt::format("and {} more in File ▸ Open Recent", others) : ""));
    return {.title = "Start",
            .body = column({heading("Start"), std::move(first),
                            note(workspace.settings().recentFiles.empty() ? "" : "Recent files"),
                            std::move(recent)})};
}

Element offerButton(Session& session, std::size_t index) {
    StepFlow& flow = session.flow;
    const Offer& offer = flow.picker()->shown[index];
    Element element =
        button(
            shorten(offer.label, 44), [&flow, index] { flow.choose(index); },
            offer.tree < 0 ? offer.id.str() : "attach " + std::to_string(offer.tree))
            .on(Event::Point, [&flow, index](const std::string&) { flow.pointAt(index); });
    element.math = offer.rule != nullptr;
    element.spoken = element.math ? spokenLabel(offer.rule->notation, offer.label) : "";
    element.primary = flow.picker()->current == index;
    return element;
}

/// A row within the row `all` for each group, so that they fill the width under the canvas.
void addOffers(Session& session, Element& all) {
    const StepFlow::Picker& state = *session.flow.picker();
    for (std::size_t i = 0; i < state.shown.size(); ++i) {
        // Matches stand by closeness, which takes them out of their groups.
        const std::string group = state.typed.empty() ? state.shown[i].group : "Matches";
        if (all.children.back().label != group) {
            all.add({.kind = Element::Kind::Row, .key = "group " + group, .label = group})
                .add(note(group));
        }
        all.children.back().add(offerButton(session, i));
    }
}

Element lineButtons(Session& session, NodeRef at) {
    Element buttons = row();
    for (const EditableLine& each : editableLinesAt(session.workspace, at)) {
        buttons.add(button(
            each.label, [&session, line = each.line] { session.flow.editLine(line); },
            "line " + std::to_string(each.line)));
    }
    if (!buttons.children.empty() && session.workspace.proof(at.tree).isHole(at.node)) {
        const EditableView& view = *session.workspace.editorOf(at.tree);
        buttons
            .add(button(view.build().label,
                        [&workspace = session.workspace, &view, at] {
                            submit(workspace, buildPrompt(workspace, at.tree, view));
                        }))
            .tip = view.build().explanation;
    }
    return buttons;
}

Panel picker(Session& session) {
    StepFlow& flow = session.flow;
    const StepFlow::Picker& state = *flow.picker();
    const Expr goal = session.workspace.proof(flow.at().tree).goal(flow.at().node);
    const std::string title = flow.revision() == Revision::Insert ? "Choose a rule to insert"
                              : flow.revision()                   ? "Choose another rule"
                              : state.place                       ? "Choose a rule for"
                              : state.forward                     ? "Forward, by which rule?"
                                                                  : "Choose a rule";
    Element search = field("search", "Name of a rule", state.typed,
                           [&flow](const std::string& typed) { flow.filter(typed); })
                         .on(Event::Submit, [&flow](const std::string&) { flow.press(Key::Enter); })
                         .on(Event::Next,
                             [&flow](const std::string&) {
                                 flow.press(flow.picker()->current ? Key::Down : Key::Enter);
                             })
                         .on(Event::Previous, [&flow](const std::string&) { flow.press(Key::Up); });
    search.tip = "or type its name";
    search.unlabelled = true;
    search.small = true;
    Element top = row({heading(title)});
    if (state.place) {
        top.add(formula(piecesOf(session.workspace.proof(flow.at().tree).calculus().notation,
                                 formulasOf(goal).at(*state.place), 28)));
    }
    top.add(std::move(search));
    if (state.place) {
        top.add(button("All Rules", [&flow] { flow.pickFormula({}); }));
    } else if (flow.begun() && (flow.revision() || state.forward)) {
        top.add(button("Cancel", [&flow] { flow.cancel(); }));
    } else if (objectionToForward(session.workspace.proof(flow.at().tree), flow.at().node,
                                  session.workspace.rules.policyOf(flow.at().tree))
                   .empty()) {
        top.add(commandButton(session, "forward", "Forward Step…",
                              "Get a new line from the lines that you have"));
    }

    if (!flow.begun() && typingViewOf(session.workspace, flow.at().tree) != nullptr) {
        top.add(commandButton(session, "add-line", "Type a Line",
                              "Write the proof downwards, a line at a time (Ctrl+J)"));
    }

    Panel panel{.title = title, .body = column({row({std::move(top)})})};
    addOffers(session, panel.body.children.front());
    if (session.workspace.editorOf(flow.at().tree) != nullptr) {
        panel.body.add(lineButtons(session, flow.at()));
    }
    if (const View* view = session.workspace.shownIn(flow.at().tree);
        view != nullptr && !view->showsWholeGoals()) {
        panel.body.add(formula(session.workspace.proof(flow.at().tree).calculus().notation, goal));
    }
    if (state.shown.empty()) {
        panel.body.add(
            text(whyNoneMatches(session.workspace, flow.at(), state.typed), Tone::Muted));
    }
    return panel;
}

Panel wayChoice(StepFlow& flow) {
    constexpr std::size_t mostButtons = 100;
    const std::vector<std::string> ways = flow.builder()->ways();
    Panel panel{.title = flow.builder()->instruction(),
                .body = column({heading(flow.builder()->instruction())})};
    for (std::size_t way = 0; way < std::min(ways.size(), mostButtons); ++way) {
        Element option = button(
            std::to_string(way + 1) + ".  " + shorten(ways[way], 120),
            [&flow, way] { flow.pickWay(way); }, "way " + std::to_string(way));
        option.math = true;
        option.pieces = espalier::piecesOf(option.label);
        panel.body.add(row({std::move(option)}));
    }
    panel.body.add(note(ways.size() > mostButtons
                            ? "There are more ways than can be listed. Weaken the goal first."
                            : ""));
    panel.footer.add(button("Cancel", [&flow] { flow.cancel(); }));
    return panel;
}

Panel formulaChoice(Session& session) {
    if (session.flow.builder()->stage() == MoveBuilder::Stage::Way) {
        return wayChoice(session.flow);
    }
    constexpr std::size_t mostButtons = 60;
    StepFlow& flow = session.flow;
    const MoveBuilder& builder = *flow.builder();
    const Proof& proof = session.workspace.proof(flow.at().tree);
    const std::vector<Expr> formulas = formulasOf(proof.goal(flow.at().node));
    const std::vector<int> marked = builder.marked();
    const bool splitting = builder.stage() == MoveBuilder::Stage::Split;
    const std::vector<int> lines = lineNumbersAt(session.workspace, flow.at());
    Element options = row();
    for (const int place : builder.options()) {
        if (options.children.size() >= mostButtons && place != flow.focusedPlace()) {
            continue;
        }
        Element option =
            formulaButton(proof.calculus().notation, formulas.at(place),
                          "formula " + std::to_string(place), [&flow, place] { flow.pick(place); });
        if (!lines.empty()) {
            const std::string number = fmt::format("{}.  ", lines.at(place));
            const std::vector<Piece> lead = prosePieces(number);
            option.pieces.insert(option.pieces.begin(), lead.begin(), lead.end());
            option.label.insert(0, number);
            option.spoken = fmt::format("line {}, {}", lines.at(place), option.spoken);
        }
        option.small = false;
        option.primary = !splitting && place == flow.focusedPlace();
        if (splitting) {
            option.kind = Element::Kind::CheckBox;
            option.value =
                std::find(marked.begin(), marked.end(), place) != marked.end() ? "true" : "false";
        }
        options.add(std::move(option));
    }
    if (const std::size_t others = builder.options().size() - options.children.size(); others > 0) {
        options.add(note("and " + counted(others, "more formula") + " in the goal"));
    }
    Panel panel{.title = builder.instruction(),
                .body = column({heading(builder.instruction()), std::move(options),
                                note(splitting ? "You can also click formulas in the goal, or use "
                                                 "the arrows and Space, and then Enter."
                                               : "You can also click it in the goal, type its "
                                                 "number, or use the arrows and Enter.")})};
    if (splitting) {
        panel.footer.add(primaryButton("Done", [&flow] { flow.accept(); }));
    }
    panel.footer.add(button("Cancel", [&flow] { flow.cancel(); }));
    return panel;
}

Panel citingStep(Session& session, NodeRef at) {
    const Proof& proof = session.workspace.proof(at.tree);
    const std::shared_ptr<const Lemma>& lemma = proof.lemma(at.node);
    const std::string title = lemma ? "Step by the lemma " + lemma->name.str() : "Proved earlier";
    Element first = lemma
                        ? commandButton(session, "expand-lemma", "Expand Lemma",
                                        "Put the lemma's own steps here.")
                        : button("Go to Its Proof", [&workspace = session.workspace, tree = at.tree,
                                                     node = *proof.cited(at.node)] {
                              workspace.select({tree, node});
                          });
    return {.title = title,
            .body =
                column({row({heading(title), std::move(first),
                             commandButton(session, "unapply", "Unapply", "Remove this step.")}),
                        formula(proof.calculus().notation, proof.goal(at.node))})};
}

Panel selectedStep(Session& session, NodeRef at) {
    const Proof& proof = session.workspace.proof(at.tree);
    const Step* step = proof.step(at.node);
    if (proof.cited(at.node)) {
        return citingStep(session, at);
    }
    if (step == nullptr) {
        return {.title = "Selected step", .body = column({heading("Not yet"), text(goalNotKnown)})};
    }
    const std::string title =
        "Step by " + session.workspace.rules.policyOf(at.tree).label(step->rule());
    Element actions = row();
    if (!step->rule().parameters.empty()) {
        actions.add(
            commandButton(session, "edit-step", "Edit Values…",
                          "Change what you typed for this step. The steps above are kept."));
    }
    actions.add(commandButton(session, "change-rule", "Change Rule…",
                              "Use another rule here. The steps above are kept."));
    actions.add(
        commandButton(session, "insert-step", "Insert Step…", "Put a new step below this one."));
    actions.add(commandButton(session, "unapply", "Unapply", "Remove this step and all above it."));
    if (at.node == Proof::root) {
        actions.add(commandButton(session, "edit-goal", "Edit Goal…",
                                  "Change the goal. The steps are kept."));
    } else {
        actions.add(commandButton(session, "detach", "Detach",
                                  "Make this step and all above it a proof of their own."));
    }
    if (!proof.premises(at.node).empty()) {
        actions.add(commandButton(session, "fold", proof.folded(at.node) ? "Unfold" : "Fold",
                                  "Hide or show what is above this step."));
    }
    if (typingViewOf(session.workspace, at.tree) != nullptr) {
        actions.add(commandButton(session, "add-line", "Type a Line",
                                  "Go on with this proof by typing its lines (Ctrl+J)"));
    }
    return {.title = title,
            .body = column({heading(title), lineButtons(session, at), std::move(actions),
                            formula(proof.calculus().notation, proof.goal(at.node))})};
}

} // namespace

Panel stepPanel(Session& session) {
    if (const course::Problem* problem = session.workspace.selectedQuestion()) {
        return answerPanel(session, *problem);
    }
    const StepFlow& flow = session.flow;
    const NodeRef at = session.workspace.selection();
    if (session.lines.isShown() && !flow.begun()) {
        return linePanel(session);
    }
    return !at                         ? welcome(session)
           : flow.prompt() != nullptr  ? promptPanel(session)
           : flow.builder() != nullptr ? formulaChoice(session)
           : flow.picker() != nullptr  ? picker(session)
                                       : selectedStep(session, at);
}

Element commandButton(Session& session, const std::string& id, std::string label, std::string tip) {
    Element element = button(
        std::move(label), [&session, id] { session.runCommand(id); }, id);
    element.tip = std::move(tip);
    return element;
}

} // namespace espalier::workspace
