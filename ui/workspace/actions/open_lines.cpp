#include "ui/workspace/actions/open_lines.hpp"

#include "espalier/forms.hpp"
#include "espalier/readings.hpp"
#include "espalier/refusals.hpp"
#include "espalier/roles.hpp"
#include "espalier/text.hpp"
#include "ui/course/typed_answers.hpp"
#include "ui/workspace/actions/navigation.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

/// Absent where the node's goal does not have what the line says.
Expr formulaOfLine(const Proof& proof, NodeId node, const TypedLine& line) {
    const bool saysNothing = trim(line.reason).empty() && !proof.isHole(node);
    return saysNothing || faultOfLine(proof.move(node)) == LineFault::Unreadable
               ? Expr()
               : soleConclusion(proof.goal(node));
}

/// Keeps the name of a box, which stands in brackets before an assumption.
void reprint(TypedLine& line, const Notation& notation, Expr formula, bool opens) {
    const std::size_t bracket = line.formula.find(']');
    const bool named = opens && trim(line.formula).starts_with('[') &&
                       line.formula.find_first_of(" (", line.formula.find('[')) > bracket &&
                       !trim(std::string_view(line.formula).substr(bracket + 1)).empty();
    line.formula = (named ? line.formula.substr(0, bracket + 1) + " " : "") +
                   printForTyping(notation, formula);
}

/// The tree that typed lines with this goal are meant for, or -1.
TreeId treeForLines(const Workspace& workspace, const Proof& typed) {
    std::vector<TreeId> trees = workspace.proofs.trees();
    std::erase_if(trees, [&](TreeId tree) {
        const Proof& proof = workspace.proof(tree);
        return proof.calculus().id != typed.calculus().id ||
               (tree == workspace.selection().tree
                    ? course::likenessOf(typed.goal(), proof.goal()) == course::Likeness::None
                    : workspace.rules.problemOf(tree) == nullptr || proof.goal() != typed.goal());
    });
    const auto exact = std::ranges::find(trees, typed.goal(),
                                         [&](TreeId tree) { return workspace.proof(tree).goal(); });
    return exact != trees.end() ? *exact : trees.empty() ? -1 : trees.front();
}

Document proofsInLines(const Workspace& workspace, std::string_view text) {
    const Registry& registry = workspace.registry();
    if (const course::Assignment* assignment = workspace.rules.assignment()) {
        return course::answersInLines(registry, *assignment, text);
    }
    const TreeId tree = workspace.selection().tree;
    const Calculus* calculus = tree >= 0 ? &workspace.proof(tree).calculus() : nullptr;
    return readTypedLines(
        registry, text,
        calculus != nullptr && typedViewOf(registry, *calculus) != nullptr ? calculus : nullptr,
        workspace.notation(), workspace.rules.ruleSet().policy);
}

} // namespace

const TypedView* typingViewOf(const Workspace& workspace, TreeId tree) {
    const auto* view = dynamic_cast<const TypedView*>(workspace.shownIn(tree));
    return view != nullptr && view->objectionToTyping(workspace.proof(tree).calculus()).empty()
               ? view
               : nullptr;
}

OpenLines::OpenLines(const Workspace& workspace, TreeId tree)
    : calculus(workspace.proof(tree).calculus()),
      view(*typedViewOf(workspace.registry(), calculus)), goal(workspace.proof(tree).goal()) {
    const Proof& proof = workspace.proof(tree);
    const Policy& policy = workspace.rules.policyOf(tree);
    if (proof.typed().empty()) {
        typed.lines = view.linesOf(proof, policy, Proof::root, {});
        if (proof.isHole(Proof::root)) {
            typed.lines.pop_back();
        }
    } else {
        typed = readStoredLines(proof.typed());
    }
    if (!proof.typed().empty() && typed.notation != calculus.notation.tables().dialect.id) {
        const std::vector<NodeId> nodes = nodesOfLines(proof);
        for (int at = 0; at < count(); ++at) {
            if (const Expr formula = formulaOfLine(proof, nodes[at], typed.lines[at])) {
                reprint(typed.lines[at], calculus.notation, formula, list().opens(at));
            }
        }
    }
    // The labels of an earlier rule set may still stand in the lines.
    std::map<Symbol, std::string> labels = typed.labels;
    typed.follow(calculus, policy);
    typed.labels.merge(labels);
    typed.whole = false;
}

TypedLine OpenLines::line(int at) const {
    return at < count() ? typed.lines[at]
                        : TypedLine{0, printForTyping(calculus.notation, soleConclusion(goal))};
}

int lineOf(const Proof& proof, NodeId node) {
    return (proof.line(node) > 0 ? proof.line(node)
                                 : static_cast<int>(nodesOfLines(proof).size())) -
           1;
}

Proof::Refused commitLines(Workspace& workspace, const std::string& name, NodeRef at,
                           const TypedLines& typed, int selected) {
    OpenProofs::Edit edit(workspace.proofs, name, at);
    Proof& proof = edit.change(at.tree).proof;
    Proof::Refused refused = retype(workspace.registry(), proof, typed);
    if (!refused) {
        const std::vector<NodeId> nodes = nodesOfLines(proof);
        edit.commit(
            {at.tree, nodes[std::clamp<std::ptrdiff_t>(selected, 0, std::ssize(nodes) - 1)]});
    }
    return refused;
}

bool clearReason(Workspace& workspace, NodeRef at) {
    OpenLines lines(workspace, at.tree);
    const int line = lineOf(workspace.proof(at.tree), at.node);
    if (line == lines.count()) {
        return false;
    }
    lines.list().retype(line, lines.line(line).formula, {});
    if (commitLines(workspace, "Unapply", at, lines.typed, line)) {
        return false;
    }
    workspace.select(workspace.proofs.nextUndo()->next);
    return true;
}

LineKeeper::LineKeeper(Workspace& workspace, NodeRef at, bool makesStep)
    : workspace_(workspace), at_(at), makesStep_(makesStep) {
    const Proof& proof = workspace.proof(at.tree);
    if (proof.typed().empty()) {
        return;
    }
    OpenLines& lines = lines_.emplace(workspace, at.tree);
    const std::vector<NodeId> nodes = nodesOfLines(proof);
    before_.reserve(nodes.size());
    for (int line = 0; line < lines.count(); ++line) {
        const NodeId node = nodes[line];
        before_.emplace_back(node, proof.fault(node) != nullptr
                                       ? Expr()
                                       : formulaOfLine(proof, node, lines.typed.lines[line]));
    }
    line_ = proof.line(at.node) - 1;
    if (!proof.isHole(at.node) && !proof.lemma(at.node)) {
        line_ = -1;
    }
}

/// Returns the first of the new lines.
int LineKeeper::spliceSteps(const Proof& proof) {
    OpenLines& lines = lines_.value();
    TypedView::Surroundings around{.first = line_ + 1};
    for (const int seen : lines.list().inSightOf(line_)) {
        if (before_[seen].second) {
            around.inSight.emplace_back(seen + 1, before_[seen].second);
        }
    }
    const TypedLine old = lines.line(line_);
    std::vector<TypedLine> added =
        lines.view.linesOf(proof, workspace_.rules.policyOf(at_.tree), at_.node, around);
    for (TypedLine& line : added) {
        line.depth += old.depth;
    }
    added.back().formula = old.formula;
    if (line_ < lines.count()) {
        lines.list().replace(line_, std::move(added));
    } else {
        lines.list().insert(line_, std::move(added));
    }
    return line_;
}

/// A new premise gets its line. The lines of the old ones stay, and say what they are no longer.
void LineKeeper::followGoal(const Proof& proof) {
    OpenLines& lines = lines_.value();
    const std::vector<TypedLine> start =
        lines.view.linesOf(Proof(proof.calculus(), proof.goal()), {}, Proof::root, {});
    const std::span<const Expr> premises = proof.goal()[0].operands();
    for (int place = 0; place < std::ssize(premises) && !lines.goal.hasUnknown(); ++place) {
        if (std::ranges::count(lines.goal[0].operands(), premises[place]) == 0) {
            lines.list().insert(std::min(place, lines.count()), {start.at(place)});
        }
    }
}

std::optional<NodeRef> LineKeeper::keep(Proof& proof) {
    if (!lines_ || !proof.typed().empty()) {
        return at_;
    }
    Proof::Refused refused;
    if (makesStep_ && line_ < 0) {
        refused = Refusal{"This proof is typed as lines, so change that step in its line."};
    }
    int first = 0;
    try {
        for (int line = 0; line < lines_->count(); ++line) {
            const auto [node, formula] = before_[line];
            if (const Expr now =
                    formula && formula.hasUnknown() ? soleConclusion(proof.goal(node)) : Expr()) {
                reprint(lines_->typed.lines[line], proof.calculus().notation, now,
                        lines_->list().opens(line));
                before_[line].second = now;
            }
        }
        if (!makesStep_) {
            followGoal(proof);
        } else if (!refused) {
            first = spliceSteps(proof);
        }
        refused = refused ? refused : retype(workspace_.registry(), proof, lines_->typed);
    } catch (const InputError& error) {
        refused = Refusal{asSentence(error.cause())};
    }
    if (refused) {
        workspace_.messages.refuse("The proof was not changed", explain(*refused));
        return std::nullopt;
    }
    const std::vector<NodeId> nodes = nodesOfLines(proof);
    const auto own = nodes.begin() + std::min<std::ptrdiff_t>(first, std::ssize(nodes) - 1);
    const auto open =
        std::find_if(own, nodes.end(), [&](NodeId node) { return proof.isHole(node); });
    return NodeRef{at_.tree, open != nodes.end() ? *open : nodes.back()};
}

bool takeTypedLines(Workspace& workspace, std::string_view text) {
    Document document;
    try {
        document = proofsInLines(workspace, text);
    } catch (const InputError& error) {
        return workspace.messages.refuse("The lines cannot be read", asSentence(error.cause()));
    }
    OpenProofs::Edit edit(workspace.proofs, "Paste Lines", workspace.selection());
    TreeId tree = -1;
    for (Entry& entry : document) {
        if (tree = treeForLines(workspace, entry.proof); tree < 0) {
            tree = edit.add(std::move(entry), workspace.files.create());
            continue;
        }
        TypedLines typed = readStoredLines(entry.proof.typed());
        typed.whole = false;
        if (const Proof::Refused refused =
                retype(workspace.registry(), edit.change(tree).proof, typed)) {
            return workspace.messages.refuse("The lines were not taken", explain(*refused));
        }
    }
    if (tree >= 0) {
        edit.commit({tree});
        workspace.rules.adopt(workspace.proofs);
        workspace.messages.tell(std::nullopt);
        selectTree(workspace, tree);
    }
    return tree >= 0;
}

} // namespace espalier::workspace
