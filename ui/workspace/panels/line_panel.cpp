#include "ui/workspace/panels/line_panel.hpp"

#include "espalier/roles.hpp"
#include "espalier/speech.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/open_lines.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/panels/panels.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

using LinePart = LineEditor::Part;

Element lineField(LineEditor& editor, LinePart part, int number, std::string value) {
    const bool isFormula = part == LinePart::Formula;
    Element entry =
        field(LineEditor::keyOf(part),
              fmt::format("{} of line {}", isFormula ? "Formula" : "Rule and citations", number),
              std::move(value),
              [&editor, part](const std::string& typed) { editor.type(part, typed); })
            .on(Element::Event::Submit, [&editor, part](const std::string&) { editor.enter(part); })
            .on(Element::Event::Next,
                [&editor, part](const std::string&) { editor.go(true, part); })
            .on(Element::Event::Previous,
                [&editor, part](const std::string&) { editor.go(false, part); })
            .on(Element::Event::Paste, [&editor](const std::string& rows) { editor.paste(rows); });
    entry.tip = isFormula ? "Formula" : "Rule and lines";
    entry.math = true;
    entry.unlabelled = true;
    Element pane = column({std::move(entry)});
    pane.count = isFormula ? 3 : 2;
    return pane;
}

/// On a new line, that of the line which has just been left still matters.
Element verdictOnLine(Workspace& workspace, const OpenLines& lines, int at) {
    const TreeId tree = workspace.selection().tree;
    const Proof& proof = workspace.proof(tree);
    const std::vector<NodeId> nodes = nodesOfLines(proof);
    const auto faultOf = [&](int line) {
        const NodeStatus status = workspace.statusOf({tree, nodes[line]});
        return isRight(status) || status == NodeStatus::Hole
                   ? ""
                   : fmt::format("✗ Line {}: {}", line + 1,
                                 explainStatus(workspace.registry(), proof, nodes[line], status,
                                               workspace.rules.policyOf(tree),
                                               workspace.jobs.verdicts()));
    };
    const TypedLine line = lines.line(at);
    if (const std::string fault = line.isBlank() && at > 0 ? faultOf(at - 1) : faultOf(at);
        !fault.empty()) {
        const bool unfinished = !line.isBlank() && trim(line.formula).empty();
        return unfinished ? text(fmt::format("Line {}: type its formula.", at + 1), Tone::Open)
                          : text(fault, Tone::Bad);
    }
    if (workspace.statusOf(tree).assessment.status == Status::Complete) {
        return text("✓ Every line is right, and the proof is complete.", Tone::Good);
    }
    if (line.isBlank()) {
        return text(fmt::format("Line {}: type a formula and press Enter.{}", at + 1,
                                line.depth > 0 ? " Enter alone closes the subproof." : ""),
                    Tone::Muted);
    }
    if (!proof.isHole(nodes[at])) {
        return text(fmt::format("✓ Line {} is right.", at + 1), Tone::Good);
    }
    return text(fmt::format("Line {} {}", at + 1,
                            at == lines.count()
                                ? "is the goal. Give its rule, or add lines that lead up to it."
                                : "needs a rule, and the lines that it cites."),
                Tone::Open);
}

/// Empty unless a label has been begun.
Element completionButtons(Session& session, const OpenLines& lines, const std::string& reason) {
    constexpr std::size_t most = 12;
    const TreeId tree = session.workspace.selection().tree;
    const std::string start = Reason(reason).label;
    Element offers = row();
    for (const TypedView::Completion& each :
         start.empty() ? std::vector<TypedView::Completion>()
                       : lines.view.completions(session.workspace.proof(tree),
                                                session.workspace.rules.policyOf(tree), start)) {
        if (each.exact || offers.children.size() == most) {
            break;
        }
        Element& offer = offers.add(button(
            each.label, [&session, label = each.label] { session.lines.complete(label); },
            "complete " + each.label));
        offer.math = true;
        offer.spoken = spokenLabel(lines.calculus.notation, each.label);
        offer.tip = each.rule != nullptr ? each.rule->explanation : "";
    }
    return offers;
}

Element lineActions(Session& session, const OpenLines& lines) {
    const NodeRef at = session.workspace.selection();
    Element actions = row();
    const auto add = [&](const std::string& id, std::string label, std::string tip) -> Element& {
        Element& made = actions.add(commandButton(session, id, std::move(label), std::move(tip)));
        made.small = true;
        return made;
    };
    add("add-line", "New Line", "Add a line here (Ctrl+J)");
    if (!lines.view.assumptionLabel(lines.calculus).empty()) {
        add("open-subproof", "Open Subproof", "Start a subproof with an assumption (Ctrl+])");
        add("close-subproof", "Close Subproof", "Go on outside this subproof (Ctrl+[)");
    }
    add("move-line-up", "↑", "Move this line up (Ctrl+Shift+Up)").spoken = "Move Up";
    add("move-line-down", "↓", "Move this line down (Ctrl+Shift+Down)").spoken = "Move Down";
    add("delete-line", "Delete", "Delete this line (Ctrl+Shift+D)");
    if (!session.workspace.proof(at.tree).holes().empty()) {
        add("choose-rule", "Work Backwards…",
            "Choose a rule for the next open line, and get the lines that it needs (Ctrl+K)");
    }
    return actions;
}

} // namespace

const Rule* ruleOfLine(const Workspace& workspace) {
    const NodeRef at = workspace.selection();
    const Proof& proof = workspace.proof(at.tree);
    if (const Step* step = proof.step(at.node)) {
        return joinsLines(step->rule()) || hasRole(step->rule(), RuleRole::Assumption)
                   ? nullptr
                   : &step->rule();
    }
    const OpenLines lines(workspace, at.tree);
    const std::string label = Reason(lines.line(lineOf(proof, at.node)).reason).label;
    const auto named = lines.view.completions(proof, workspace.rules.policyOf(at.tree), label);
    return named.empty() || !named[0].exact ? nullptr : named[0].rule;
}

Panel linePanel(Session& session) {
    const NodeRef at = session.workspace.selection();
    const OpenLines lines(session.workspace, at.tree);
    const int index = lineOf(session.workspace.proof(at.tree), at.node);
    const TypedLine line = lines.line(index);
    Panel panel{.title = fmt::format("Line {}", index + 1)};
    panel.body.add(
        {.kind = Element::Kind::Panes,
         .key = "line fields",
         .small = true,
         .children = {lineField(session.lines, LinePart::Formula, index + 1, line.formula),
                      lineField(session.lines, LinePart::Reason, index + 1, line.reason)}});
    Element offers = completionButtons(session, lines, line.reason);
    panel.body
        .add(offers.children.empty() ? verdictOnLine(session.workspace, lines, index)
                                     : text(fmt::format("Line {}: Enter completes the rule as {}.",
                                                        index + 1, offers.children[0].label),
                                            Tone::Muted))
        .key = lineVerdictKey;
    panel.body
        .add(offers.children.empty()
                 ? symbolButtons(symbolKeys(lines.calculus, soleConclusion(lines.goal).sort()))
                 : std::move(offers))
        .key = "line signs";
    panel.body.add(lineActions(session, lines)).key = "line actions";
    return panel;
}

} // namespace espalier::workspace
