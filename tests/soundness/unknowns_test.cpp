// Putting off the choice of a term must not get round the freshness of a variable.
#include "espalier/lk.hpp"
#include "espalier/proof_file.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test {
namespace {

using Edit = std::function<Proof::Refused(Proof&)>;

std::vector<Edit> quantifierEdits(const Notation& notation) {
    const auto term = [&notation](const char* text) {
        return notation.parse(text, lk::words().term);
    };
    std::vector<Edit> edits;
    const auto addStep = [&edits](const Move& move) {
        edits.emplace_back([move](Proof& proof) {
            return proof.holes().empty() ? Refusal() : proof.apply(proof.holes().front(), move);
        });
    };
    addStep({"lk.id"});
    for (const char* name : {"a", "b"}) {
        addStep({"lk.exists-l", {}, {{"y", term(name)}}});
        addStep({"lk.forall-r", {}, {{"y", term(name)}}});
    }
    for (const char* value : {"a", "b", "f(a)", "_s", "_t"}) {
        addStep({"lk.forall-l", {}, {{"t", term(value)}}});
        addStep({"lk.exists-r", {}, {{"t", term(value)}}});
        for (const char* unknown : {"_s", "_t"}) {
            edits.emplace_back([filling = Replacements{{term(unknown), term(value)}}](
                                   Proof& proof) { return proof.fill(filling); });
        }
    }
    return edits;
}

/// How many different complete proofs the edits reach, in every possible order.
int completeProofsOf(std::string_view goal) {
    std::vector<Proof> pending{start(goal)};
    const std::vector<Edit> edits = quantifierEdits(pending.front().calculus().notation);
    std::set<std::string> seen;
    int complete = 0;
    while (!pending.empty()) {
        const Proof proof = std::move(pending.back());
        pending.pop_back();
        complete += statusOf(proof) == "complete" ? 1 : 0;
        for (const Edit& edit : edits) {
            Entry next{proof};
            if (!edit(next.proof) && seen.insert(writeProofFile({&next})).second) {
                pending.push_back(std::move(next.proof));
            }
        }
    }
    CHECK(seen.size() > 100);
    return complete;
}

} // namespace

TEST_CASE("no order of steps and fillings moves ∃ in front of ∀") {
    CHECK(completeProofsOf("∀x. ∃y. R(x, y) ⊢ ∃y. ∀x. R(x, y)") == 0);
    CHECK(completeProofsOf("∃y. ∀x. R(x, y) ⊢ ∀x. ∃y. R(x, y)") > 0);
}

} // namespace espalier::test
