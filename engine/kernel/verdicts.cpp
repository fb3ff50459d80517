#include "espalier/kernel/oracle.hpp"

#include <cassert>
#include <mutex>
#include <unordered_map>

namespace espalier {

Extension::~Extension() = default;

struct Verdicts::Store {
    struct Hash {
        std::size_t operator()(const Claim& claim) const {
            return claim.goal.hash() * 31 + claim.root.hash();
        }
    };

    std::mutex mutex;
    std::unordered_map<Claim, Verdict, Hash> answers;
};

Verdicts::Verdicts() : store_(std::make_shared<Store>()) {}

Verdict Verdicts::ask(const Claim& claim, const Deadline& deadline, const Oracle* relay) {
    assert(claim.rule->oracle);
    Verdict verdict = find(claim).value_or(Verdict());
    if (verdict.answer != Verdict::Answer::None) {
        return verdict;
    }
    try {
        const Oracle& oracle = relay != nullptr ? *relay : claim.rule->oracle();
        verdict = oracle.decide(claim.goal, claim.root, deadline);
    } catch (const std::exception& error) {
        verdict.note = error.what();
    } catch (...) {
        verdict.note = "its plugin failed";
    }
    const std::lock_guard lock(store_->mutex);
    Verdict& kept = store_->answers[claim];
    if (kept.answer == Verdict::Answer::None) {
        kept = std::move(verdict);
    }
    return kept;
}

std::optional<Verdict> Verdicts::find(const Claim& claim) const {
    const std::lock_guard lock(store_->mutex);
    const auto found = store_->answers.find(claim);
    return found == store_->answers.end() ? std::nullopt : std::optional(found->second);
}

} // namespace espalier
