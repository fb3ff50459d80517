// Finds a proof by pure logic, by letting the methods take turns.
//
// The tableau goes first, on its own. If that does not settle the goal, the searches of the
// portfolio look for the instances that it lacks. The tableau then tries again with those, and only
// if that takes too long is the refutation replayed with cuts. Turns are measured in counted work,
// never in time, so the same goal always gets the same proof.
#pragma once

#include "classical/portfolio.hpp"
#include "classical/tableau.hpp"
#include "espalier/plugin.hpp"

namespace espalier::automation::classical {

class Prover {
public:
    Prover(const Task& task, Deadline deadline);

    /// Gives each method one more turn. False once there is a good proof, or no more to try.
    bool takeTurn();

    [[nodiscard]] std::optional<Plan>& proof() { return proof_; }
    /// Whether the goal was shown to be valid, even if no proof could be written.
    [[nodiscard]] bool foundValid() const { return foundValid_; }
    /// Passes with the deadline, or as soon as the goal is known to be valid.
    [[nodiscard]] const Deadline& whileInDoubt() const { return doubt_; }
    /// Whether a search drew every consequence and met no contradiction.
    [[nodiscard]] bool ranDry() const { return ranDry_; }
    /// A line on how the work goes.
    [[nodiscard]] std::string progress() const;

private:
    void noteValid();
    bool tryTableau(std::vector<TermChoice> instances, std::int64_t work);
    void rebuild(Refuter& refuter, const Clause& empty);
    void seekShorterProof();
    void advanceRefuters();
    [[nodiscard]] bool isSettled() const;

    Deadline deadline_;
    Deadline doubt_;
    Formulas formulas_;
    bool mayCut_;
    std::vector<Search> searches_;
    int turns_ = 0;
    int turnsWithProof_ = 0;
    /// Whether the tableau alone has run to its end.
    bool tableauDone_ = false;
    std::size_t started_ = 0;
    std::vector<std::unique_ptr<Refuter>> refuters_;
    /// The sets of instances that the tableau has had.
    std::set<std::set<Signed>> tried_;
    bool foundValid_ = false;
    bool ranDry_ = false;
    std::optional<Plan> proof_;
    bool proofHasCuts_ = false;
};

} // namespace espalier::automation::classical
