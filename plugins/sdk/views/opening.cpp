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

NodeId afterOpening(const Proof& proof) {
    const Step* step = proof.step(Proof::root);
    return step != nullptr && isOpening(step->rule()) ? proof.premises(Proof::root).front()
                                                      : Proof::root;
}

} // namespace espalier
