#include "espalier/branch_view.hpp"

#include "espalier/roles.hpp"

namespace espalier {

bool isOpening(const Rule& rule) {
    return viewFact(rule.viewFacts, "opening") == "true" && rule.premises.size() == 1;
}

void takeOpeningStep(Proof& proof) {
    for (const Rule* rule : proof.calculus().rules) {
        if (isOpening(*rule) && proof.isHole(Proof::root)) {
            std::ignore = proof.apply(Proof::root, {rule->id});
        }
    }
}

void takeClosingSteps(Proof& proof, NodeId node, const Policy& policy) {
    for (const Rule* rule : proof.calculus().rules) {
        if (viewFact(rule->viewFacts, "closing") != "true" || !rule->premises.empty()) {
            continue;
        }
        for (const NodeId above : proof.premises(node)) {
            if (proof.isHole(above)) {
                std::ignore = proof.apply(above, {rule->id}, policy);
            }
        }
    }
}

NodeId afterOpening(const Proof& proof) {
    const Step* step = proof.step(Proof::root);
    return step != nullptr && isOpening(step->rule()) ? proof.premises(Proof::root).front()
                                                      : Proof::root;
}

} // namespace espalier
