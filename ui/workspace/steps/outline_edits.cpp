#include "ui/workspace/steps/outline_edits.hpp"

#include "espalier/outline.hpp"
#include "espalier/text.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

/// To work out an assertion is to solve a part of the exercise, so it goes with Solve.
bool worksBack(const Workspace& workspace, const Policy& policy) {
    const std::vector<TacticInfo>& tactics = workspace.registry().tactics();
    return workspace.rules.ruleSet().mode != course::Mode::Learning &&
           std::any_of(tactics.begin(), tactics.end(), [&policy](const TacticInfo& tactic) {
               return tactic.isDefault && policy.allows(tactic.id);
           });
}

/// The subtrees that no outline gives back: proofs of conditions, and uses of optional rules.
std::vector<NodeId> ownWorkIn(const Host& host, const Proof& proof) {
    std::vector<NodeId> roots;
    for (const OutlineLine& line : outlinerOf(host).lines(proof)) {
        const Step* step = line.showsStep ? proof.step(line.node) : nullptr;
        if (step != nullptr &&
            (line.type == OutlineLine::Type::Condition || step->rule().optional)) {
            roots.push_back(line.node);
        }
    }
    return roots;
}

std::optional<NodeId> nodeWithGoal(const Proof& proof, Expr goal) {
    const std::vector<NodeId> nodes = proof.nodes();
    const auto found = std::find_if(nodes.begin(), nodes.end(),
                                    [&](NodeId node) { return proof.goal(node) == goal; });
    return found == nodes.end() ? std::nullopt : std::optional(*found);
}

Proof::Refused rebuild(const Host& host, Proof& proof, Expr goal, const Policy& policy,
                       bool worksBack) {
    const Calculus& calculus = proof.calculus();
    Proof built(calculus, goal, outlinerOf(host).build(calculus, goal, policy, worksBack));
    for (const NodeId old : ownWorkIn(host, proof)) {
        Plan plan = proof.plan(old);
        if (const auto place = nodeWithGoal(built, proof.goal(old))) {
            // At the root, a stated goal would bring back the old hints.
            plan[0].goal = *place == Proof::root ? Expr() : plan[0].goal;
            if (Proof::Refused refused = built.replace(*place, plan)) {
                return refused;
            }
        }
    }
    for (const NodeId hole : built.holes()) {
        // Where it is refused, the goal stays open.
        std::ignore = built.apply(hole, {outlinerOf(host).ruleForConditions()}, policy);
    }
    Plan plan = built.plan();
    plan[0].goal = goal;
    return proof.replace(Proof::root, plan);
}

std::vector<Proof> workLeftOut(const Host& host, const Proof& before, const Proof& after) {
    std::vector<Proof> parts;
    for (const NodeId old : ownWorkIn(host, before)) {
        const Expr goal = withDefinitions(before.goal(old), definitionsOf(before.goal()));
        if (!before.premises(old).empty() && !nodeWithGoal(after, before.goal(old)) &&
            before.calculus().objectionTo(goal).empty()) {
            parts.emplace_back(before.calculus(), goal, before.plan(old));
        }
    }
    return parts;
}

Prompt promptFor(const Workspace& workspace, TreeId tree, std::string title, std::size_t line) {
    const Policy& policy = workspace.rules.policyOf(tree);
    const Host& host = workspace.registry();
    Prompt prompt{.title = std::move(title), .at = {tree}, .makesStep = false};
    prompt.change = [&host, policy, line, works = worksBack(workspace, policy)](
                        Proof& proof, Prompt::Values values, bool) -> Proof::Refused {
        std::replace_if(
            values.begin(), values.end(), [](Expr value) { return value.kind() == Kind::Unknown; },
            Expr());
        try {
            return rebuild(host, proof, outlinerOf(host).restated(proof, line, values, works),
                           policy, works);
        } catch (const InputError& error) {
            return Refusal{asSentence(error.cause())};
        }
    };
    prompt.setAside = std::bind_front(workLeftOut, std::cref(host));
    return prompt;
}

std::string titleFor(const std::vector<OutlineField>& fields) {
    std::vector<std::string> names;
    names.reserve(fields.size());
    for (const OutlineField& field : fields) {
        names.push_back(field.name);
    }
    return (fields[0].value ? "Edit the " : "State the ") + join(names, " and ");
}

} // namespace

std::optional<Prompt> outlinePrompt(const Workspace& workspace, TreeId tree, std::size_t line) {
    const Proof& proof = workspace.proof(tree);
    const std::vector<OutlineField> fields = outlinerOf(workspace.registry()).fields(proof, line);
    if (fields.empty()) {
        return {};
    }
    Prompt prompt = promptFor(workspace, tree, titleFor(fields), line);
    prompt.line = line;
    for (const auto& [name, sort, value] : fields) {
        prompt.fields.push_back({"",
                                 "The " + name,
                                 sort,
                                 value ? printForTyping(proof.calculus().notation, value) : "",
                                 {},
                                 Expr::unknown(sort, "_")});
    }
    return prompt;
}

Prompt rebuildPrompt(const Workspace& workspace, TreeId tree) {
    return promptFor(workspace, tree, "Build from the Outline", 0);
}

std::vector<EditableLine> editableLinesAt(const Workspace& workspace, NodeRef at) {
    constexpr std::size_t mostButtons = 8;
    std::vector<EditableLine> editable;
    if (workspace.viewOf(at.tree).str() != "outline") {
        return editable;
    }
    const Proof& proof = workspace.proof(at.tree);
    const Outliner& outliner = outlinerOf(workspace.registry());
    const std::vector<OutlineLine> lines = outliner.lines(proof);
    for (std::size_t i = 0; i < lines.size() && editable.size() < mostButtons; ++i) {
        const std::vector<OutlineField> fields =
            lines[i].node == at.node ? outliner.fields(proof, i) : std::vector<OutlineField>();
        if (fields.empty()) {
            continue;
        }
        std::string label =
            titleFor(fields) +
            (fields[0].value && fields.size() == 1
                 ? " " + shorten(proof.calculus().notation.brief(fields[0].value), 24)
                 : "");
        label += label.ends_with("…") ? "" : "…";
        // The assertions that wait to be stated are alike but for their place.
        if ((lines[i].isRemark && lines[i].type == OutlineLine::Type::Assertion) ||
            std::none_of(editable.begin(), editable.end(),
                         [&label](const EditableLine& each) { return each.label == label; })) {
            editable.push_back({i, label});
        }
    }
    return editable;
}

NodeId nodeAfterEdit(const Host& host, const Proof& before, std::size_t line, const Proof& after) {
    // Assertions come and go, but the lines of the program stay.
    const auto isAssertion = [](const OutlineLine& each) {
        return each.formula || each.type == OutlineLine::Type::Assertion;
    };
    const std::vector<OutlineLine> old = outlinerOf(host).lines(before);
    const auto place = static_cast<std::size_t>(std::count_if(
        old.begin(), old.begin() + static_cast<std::ptrdiff_t>(line), std::not_fn(isAssertion)));
    std::vector<OutlineLine> program = outlinerOf(host).lines(after);
    std::erase_if(program, isAssertion);
    return program.at(std::min(place, program.size() - 1)).node;
}

} // namespace espalier::workspace
