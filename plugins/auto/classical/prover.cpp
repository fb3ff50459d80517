#include "classical/prover.hpp"

#include "classical/clauses/replay.hpp"
#include "classical/shorten.hpp"

#include <algorithm>
#include <bit>
#include <fmt/core.h>

namespace espalier::automation::classical {
namespace {

constexpr std::int64_t workPerTurn = 1'000'000;
constexpr std::int64_t cutFreeWork = 4'000'000;
constexpr std::int64_t lastResortWork = 200'000'000;
constexpr std::size_t maxCutFreeInstances = 3'000;
constexpr std::size_t maxGroundClauses = 50'000;
constexpr std::size_t instancesPerLemma = 2;
constexpr std::size_t maxRefuterBytes = std::size_t{1} << 30U;
constexpr int maxExerciseSize = 300;
constexpr std::size_t secondOpinions = 4;
constexpr std::int64_t workPerOpinion = 100'000;
/// Nobody reads a longer proof, and one with cuts is likely to be far shorter.
constexpr std::int64_t maxCutFreeSteps = 10'000;
/// After a proof of more steps, the other searches have a few more turns to do better.
constexpr std::size_t maxStepsToSettleFor = 500;
constexpr int turnsToDoBetter = 6;

/// Each step of the tableau looks at every formula, so a long sequent is given more.
std::int64_t workWithoutCuts(std::size_t formulas) {
    const auto counted = static_cast<std::int64_t>(std::min<std::size_t>(formulas, maxListLength));
    return cutFreeWork + 8 * counted * counted;
}

} // namespace

Prover::Prover(const Task& task, Deadline deadline)
    : deadline_(std::move(deadline)), doubt_(deadline_.within(deadline_.remaining())),
      formulas_(task, task.policy), mayCut_(canReplay(formulas_)),
      searches_(portfolioFor(formulas_, mayCut_)) {}

void Prover::noteValid() {
    foundValid_ = true;
    doubt_.cancel();
}

/// Returns whether it ran to its end.
bool Prover::tryTableau(std::vector<TermChoice> instances, std::int64_t work) {
    Derivations derivations(formulas_);
    TableauOptions options{std::move(instances), work};
    std::vector<Tree> found;
    for (const bool conclusionsFirst : {false, true}) {
        options.conclusionsFirst = conclusionsFirst;
        const TableauResult result = searchTableau(derivations, options, deadline_);
        if (result.foundOpenBranch) {
            return true;
        }
        if (result.proof) {
            noteValid();
            found.push_back(shorten(derivations, *result.proof));
            options.work = std::min(work, cutFreeWork);
        }
    }
    std::stable_sort(found.begin(), found.end(),
                     [&](Tree a, Tree b) { return derivations[a].size < derivations[b].size; });
    const bool replaysAll = mayCut_ && formulas_.allows(ruleIds().contractLeft) &&
                            formulas_.allows(ruleIds().contractRight);
    for (const Tree tree : found) {
        const std::int64_t limit = proof_ && !proofHasCuts_ ? std::ssize(*proof_) - 1
                                   : replaysAll             ? maxCutFreeSteps
                                                            : maxProofSteps;
        if (auto plan = derivations[tree].size <= limit ? derivations.write(tree, deadline_)
                                                        : std::nullopt) {
            proof_ = std::move(plan);
            proofHasCuts_ = false;
        }
    }
    return !found.empty();
}

void Prover::rebuild(Refuter& refuter, const Clause& empty) try {
    noteValid();
    Grounding grounding(formulas_, refuter.bank());
    if (const auto clauses = grounding.ground(empty, maxGroundClauses, maxGroundClauses);
        !clauses.empty()) {
        std::vector<TermChoice> instances = grounding.instancesIn(clauses);
        std::set<Signed> results;
        for (const auto& [formula, term] : instances) {
            results.insert(formulas_.instance(formula, term));
        }
        const std::int64_t work = workWithoutCuts(formulas_.roots().size() + instances.size());
        if ((!mayCut_ || instances.size() <= maxCutFreeInstances) &&
            tried_.insert(results).second) {
            tryTableau(std::move(instances), mayCut_ || proof_ ? work : lastResortWork);
        }
    }
    if (proof_ || !mayCut_) {
        return;
    }
    const auto clauses = grounding.ground(empty, instancesPerLemma, maxGroundClauses);
    Derivations derivations(formulas_);
    if (const auto tree =
            clauses.empty() ? std::nullopt : replay(derivations, grounding, clauses, deadline_)) {
        proof_ = derivations.write(*tree, deadline_);
        proofHasCuts_ = true;
    }
} catch (const LimitError&) {
    // Its terms are too large to write, but another search's may not be.
}

/// Each search picks its own terms, and on an exercise the others are quickly asked.
void Prover::seekShorterProof() {
    const bool isExercise = formulas_.goal().size() <= maxExerciseSize;
    for (std::size_t i = 0; isExercise && i < std::min(searches_.size(), secondOpinions); ++i) {
        const std::unique_ptr<Refuter> refuter = searches_[i](deadline_);
        if (const Clause* empty = refuter->advance(workPerOpinion)) {
            rebuild(*refuter, *empty);
        }
    }
}

void Prover::advanceRefuters() {
    std::size_t bytes = 0;
    for (std::unique_ptr<Refuter>& refuter : refuters_) {
        const Clause* empty = refuter->advance(workPerTurn);
        if (empty != nullptr) {
            rebuild(*refuter, *empty);
        }
        if (empty != nullptr && proof_) {
            seekShorterProof();
        }
        if (isSettled()) {
            return;
        }
        ranDry_ = ranDry_ || (empty == nullptr && refuter->exhausted() && !deadline_.passed());
        bytes += refuter->footprint();
        if (empty != nullptr || refuter->exhausted() || bytes > maxRefuterBytes) {
            bytes -= refuter->footprint();
            refuter.reset();
        }
    }
    std::erase(refuters_, nullptr);
}

bool Prover::isSettled() const {
    return proof_ && (proof_->size() <= maxStepsToSettleFor || turnsWithProof_ > turnsToDoBetter);
}

bool Prover::takeTurn() {
    ++turns_;
    turnsWithProof_ += proof_ ? 1 : 0;
    // It starts afresh each time, with twice the work of the time before.
    if (!proof_ && !tableauDone_ && std::has_single_bit(static_cast<unsigned>(turns_))) {
        tableauDone_ = tryTableau({}, turns_ * workPerTurn / 4);
        // No search has better terms to offer for a proof that needs none.
        if (proof_) {
            return false;
        }
    }

    if (!isSettled() && started_ < searches_.size()) {
        refuters_.push_back(searches_[started_++](deadline_));
    }
    if (!isSettled()) {
        advanceRefuters();
    }
    return !isSettled() && !deadline_.passed() &&
           (!tableauDone_ || !refuters_.empty() || started_ < searches_.size());
}

std::string Prover::progress() const {
    std::size_t clauses = 0;
    for (const std::unique_ptr<Refuter>& refuter : refuters_) {
        clauses += refuter->clausesMade();
    }
    return fmt::format("Searching for a proof: {} clauses so far", clauses);
}

} // namespace espalier::automation::classical
