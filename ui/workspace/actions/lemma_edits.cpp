#include "ui/workspace/actions/lemma_edits.hpp"

#include "espalier/lemmas.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/edits.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

Prompt promptToUse(const Workspace& workspace, NodeRef at, const Lemma& lemma) {
    Prompt prompt{"Lemma " + lemma.name.str(), at};
    prompt.change = [at, id = lemma.id, &policy = workspace.rules.policyOf(at.tree)](
                        Proof& proof, const Prompt::Values&, bool) {
        return proof.apply(at.node, {id}, policy);
    };
    return prompt;
}

} // namespace

std::string objectionToNaming(const Workspace& workspace, TreeId tree, const std::string& name) {
    if (const std::string why = objectionToLemmaName(name); !why.empty()) {
        return asSentence(why);
    }
    for (const Rule* rule : workspace.proof(tree).calculus().rules) {
        if (lowered(workspace.rules.policyOf(tree).label(*rule)) == lowered(name)) {
            return fmt::format("A rule is called {} already.", name);
        }
    }
    for (const TreeId other : workspace.proofs.trees()) {
        if (other != tree && workspace.proofs[other].entry.lemma == name) {
            return fmt::format("Another open proof is called {} already.", name);
        }
    }
    return {};
}

void nameLemma(Workspace& workspace, TreeId tree, Symbol name) {
    const NodeRef at = workspace.selection();
    OpenProofs::Edit edit(workspace.proofs, "Name as Lemma", at);
    edit.change(tree).lemma = name;
    edit.commit(at);
    if (!name.empty()) {
        workspace.messages.tell(Message{
            .tone = Tone::Good,
            .title = "This proof is the lemma " + name.str(),
            .lines = {"In other proofs in this calculus it now stands among the rules, and a typed "
                      "line can cite it."},
            .holds = [&workspace, tree] { return workspace.selection().tree == tree; }});
    }
}

std::string objectionToUsing(const Workspace& workspace, NodeRef at, const Lemma& lemma) {
    return previewOf(promptToUse(workspace, at, lemma), workspace.proof(at.tree)).refusal;
}

void useLemma(Workspace& workspace, NodeRef at, const Lemma& lemma) {
    submit(workspace, promptToUse(workspace, at, lemma));
}

void expandLemma(Workspace& workspace, NodeRef at) {
    Prompt prompt{"Expand Lemma", at};
    prompt.change = [at](Proof& proof, const Prompt::Values&, bool) {
        return espalier::expandLemma(proof, at.node);
    };
    submit(workspace, prompt);
}

} // namespace espalier::workspace
