#include "ui/workspace/state/lemmas_on_offer.hpp"

#include "espalier/lemmas.hpp"
#include "ui/course/course_lemmas.hpp"

#include <algorithm>

namespace espalier::workspace {

bool isProved(Workspace& workspace, TreeId tree) {
    return workspace.statusOf(tree).assessment.status == Status::Complete;
}

void offerLemmas(Workspace& workspace) {
    const TreeId user = workspace.selection().tree;
    if (!workspace.proofs.has(user)) {
        return;
    }
    const Proof& proof = workspace.proof(user);
    const course::Problem* own = workspace.rules.problemOf(user);
    // Those that it has used stay, even if their own proofs have been closed.
    Lemmas lemmas = proof.lemmas().empty() ? Lemmas() : lemmasUsedBy(proof);
    const auto offer = [&](const std::shared_ptr<const Lemma>& lemma) {
        if (lemma->proof.calculus().id == proof.calculus().id &&
            (own == nullptr || course::allowsLemma(*own, *lemma))) {
            std::erase_if(lemmas, [&](const auto& old) { return old->name == lemma->name; });
            lemmas.push_back(lemma);
        }
    };
    if (own != nullptr && own->start) {
        std::ranges::for_each(own->start->lemmas(), offer);
    }
    const bool usesEarlier = own != nullptr && workspace.rules.assignment()->useEarlier;
    for (const TreeId tree : workspace.proofs.trees()) {
        const Entry& entry = workspace.proofs[tree].entry;
        const course::Problem* problem = workspace.rules.problemOf(tree);
        const bool isEarlier =
            usesEarlier && problem != nullptr && problem < own && problem->answeredBy(entry.proof);
        if (tree != user && (isEarlier || !entry.lemma.empty()) && isProved(workspace, tree)) {
            offer(makeLemma(entry.lemma.empty() ? course::lemmaNameOf(*problem) : entry.lemma,
                            entry.proof));
        }
    }
    workspace.proofs.setLemmas(user, std::move(lemmas));
}

} // namespace espalier::workspace
