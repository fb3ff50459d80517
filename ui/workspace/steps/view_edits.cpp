#include "ui/workspace/steps/view_edits.hpp"

#include "espalier/text.hpp"
#include "ui/course/annotated_answers.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

bool worksBack(const Workspace& workspace, const Policy& policy) {
    return course::worksOutAssertions(workspace.registry(), workspace.rules.ruleSet(), policy);
}

Prompt promptFor(const Workspace& workspace, TreeId tree, const EditableView& view,
                 std::string title, std::size_t line) {
    const Policy& policy = workspace.rules.policyOf(tree);
    Prompt prompt{.title = std::move(title), .at = {tree}, .makesStep = false};
    prompt.change = [&view, policy, line, mayWorkOut = worksBack(workspace, policy)](
                        Proof& proof, Prompt::Values values, bool) -> Proof::Refused {
        std::ranges::replace_if(
            values, [](Expr value) { return value.kind() == Kind::Unknown; }, Expr());
        try {
            const Plan plan = view.edited(proof, line, values, {policy, mayWorkOut});
            if (plan.empty()) {
                return Refusal{"The view has no proof to propose for these values."};
            }
            return proof.replace(Proof::root, plan);
        } catch (const InputError& error) {
            return Refusal{asSentence(error.cause())};
        }
    };
    prompt.setAside = [&view](const Proof& before, const Proof& after) {
        return view.leftOut(before, after);
    };
    return prompt;
}

std::string titleFor(const std::vector<EditableView::Field>& fields) {
    std::vector<std::string> names;
    names.reserve(fields.size());
    for (const EditableView::Field& field : fields) {
        names.push_back(field.name);
    }
    return (fields[0].value ? "Edit the " : "State the ") + join(names, " and ");
}

} // namespace

std::optional<Prompt> linePrompt(const Workspace& workspace, TreeId tree, std::size_t line) {
    const EditableView* view = workspace.editorOf(tree);
    if (view == nullptr) {
        return {};
    }
    const Proof& proof = workspace.proof(tree);
    const std::vector<EditableView::Field> fields = view->fields(proof, line);
    if (fields.empty()) {
        return {};
    }
    Prompt prompt = promptFor(workspace, tree, *view, titleFor(fields), line);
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

Prompt buildPrompt(const Workspace& workspace, TreeId tree, const EditableView& view) {
    return promptFor(workspace, tree, view, view.build().label, 0);
}

std::vector<EditableLine> editableLinesAt(const Workspace& workspace, NodeRef at) {
    const EditableView* view = workspace.editorOf(at.tree);
    if (view == nullptr) {
        return {};
    }
    const Proof& proof = workspace.proof(at.tree);
    std::vector<EditableLine> editable;
    for (const std::size_t line : view->linesAt(proof, at.node)) {
        const std::vector<EditableView::Field> fields = view->fields(proof, line);
        if (fields.empty()) {
            continue;
        }
        std::string label = titleFor(fields);
        if (fields.size() == 1 && fields[0].value) {
            label += " " + shorten(proof.calculus().notation.brief(fields[0].value), 24);
        }
        editable.push_back({line, label.ends_with("…") ? label : label + "…"});
    }
    return editable;
}

} // namespace espalier::workspace
