// No one strategy suits every goal, so those that suit the calculus take turns, each with
// the same amount of work. The first proof found is compared with any that follow soon after.
#include "generic/portfolio.hpp"

#include "generic/strategy.hpp"

#include <fmt/core.h>

#include <list>

namespace espalier::automation::generic {
namespace {

/// In the units of Meter, of which a second holds some tens of millions.
constexpr std::size_t turnLength = 20'000;
constexpr std::size_t headStart = 300'000;
constexpr std::size_t waitForBetter = 200'000;
constexpr std::size_t reportEvery = 10'000'000;

class Portfolio {
public:
    Portfolio(const Task& task, const Rulebook& book, Expr goal)
        : task_(task), book_(book), goal_(goal), meter_(task.deadline),
          catalogue_(book, goal, meter_) {
        const auto isLastResort = [&book](const Shape& shape) {
            return shape.facts.use == Use::Last || guesses(book, shape);
        };
        const bool hasLastResorts = std::ranges::any_of(book.shapes, isLastResort);
        enterGround(false);
        if (hasLastResorts) {
            enterGround(true);
        }
    }

    std::optional<Outcome> run(std::size_t work) {
        try {
            while (!lanes_.empty() && !exhaustive_ && meter_.work() < stopAt_) {
                if (meter_.work() >= work && best_ == nullptr) {
                    return std::nullopt;
                }
                playRound();
            }
        } catch (const GivenUp& end) {
            if (best_ == nullptr) {
                const std::string why =
                    doubt_.empty() ? ""
                                   : " Its quicker methods found no proof, but " + doubt_ + ".";
                return Outcome{.message = end.what() + why};
            }
        }
        if (best_ != nullptr) {
            return Outcome{.status = Outcome::Status::Proved,
                           .plan = planOf(*best_, goal_, catalogue_)};
        }
        return withoutProof(book_.calculus, goal_,
                            book_.switchedOff.empty() ? doubt_ : book_.switchedOff);
    }

private:
    struct Lane {
        std::unique_ptr<Strategy> strategy;
        /// It waits until the others have had a head start.
        bool isLate = false;
        Finding finding;
        CallStack stack;
    };

    static bool guesses(const Rulebook& book, const Shape& shape) {
        return std::ranges::any_of(shape.rule->parameters,
                                   [&](const Parameter& p) { return book.mustGuess(shape, p); });
    }

    void enter(std::unique_ptr<Strategy> strategy, bool isLate) {
        Lane& lane = lanes_.emplace_back();
        lane.strategy = std::move(strategy);
        lane.isLate = isLate;
        lane.strategy->run().start(lane.stack, lane.finding);
    }

    void enterGround(bool lastResorts) {
        if (book_.suitsSets()) {
            enter(setSearch(catalogue_, {lastResorts, false}), lastResorts);
            const auto isMixed = [](const Shape& shape) {
                return shape.premises.size() > 1 && !shape.rule->invertible;
            };
            if (std::ranges::any_of(book_.shapes, isMixed)) {
                enter(setSearch(catalogue_, {lastResorts, true}), lastResorts);
            }
            if (book_.repeatsIdle == book_.all() || book_.assumption != nullptr) {
                return;
            }
        }
        const bool isLate = lastResorts || book_.suitsSets();
        enter(resourceSearch(catalogue_, {lastResorts, 0}), isLate);
        enter(resourceSearch(catalogue_, {lastResorts, 1}), isLate);
        if (!book_.facts.focus) {
            enter(resourceSearch(catalogue_, {lastResorts, std::nullopt}), isLate);
        }
    }

    void playRound() {
        const bool hasEarly = std::ranges::any_of(lanes_, [](const Lane& l) { return !l.isLate; });
        if (!hasEarly && foundEarly_) {
            stopAt_ = 0;
        }
        const bool lateMayRun = !foundEarly_ && (!hasEarly || meter_.work() >= headStart);
        for (auto lane = lanes_.begin(); lane != lanes_.end() && !exhaustive_;) {
            const std::size_t end = meter_.work() + turnLength;
            while ((lateMayRun || !lane->isLate) && !lane->stack.empty() && meter_.work() < end) {
                meter_.spend(1);
                lane->stack.step();
            }
            if (lane->stack.empty()) {
                judge(*lane);
                finished_.splice(finished_.end(), lanes_, lane++);
            } else {
                ++lane;
            }
        }
        if (meter_.work() >= nextReport_) {
            nextReport_ += reportEvery;
            task_.progress(fmt::format("Searching: {} formulas met", catalogue_.size()));
        }
    }

    void judge(Lane& lane) {
        const Derivation* found = lane.finding.derivation;
        if (found == nullptr) {
            exhaustive_ = lane.finding.doubt.empty();
            // The first strategy to give up knows the calculus best.
            if (exhaustive_ || doubt_.empty()) {
                doubt_ = std::move(lane.finding.doubt);
            }
            return;
        }
        const double size = found->size;
        if (size < bestSize_) {
            bestSize_ = size;
            best_ = found;
        }
        if (size <= maxPlanSteps) {
            foundEarly_ |= !lane.isLate;
            // The longer the proof, the more a shorter one is worth waiting for.
            stopAt_ = std::min(stopAt_, meter_.work() + waitForBetter +
                                            100 * static_cast<std::size_t>(size));
        }
    }

    const Task& task_;
    const Rulebook& book_;
    Expr goal_;
    Meter meter_;
    Catalogue catalogue_;
    std::list<Lane> lanes_;
    /// Kept for the derivations that they own.
    std::list<Lane> finished_;

    const Derivation* best_ = nullptr;
    double bestSize_ = std::numeric_limits<double>::infinity();
    bool foundEarly_ = false;
    bool exhaustive_ = false;
    std::string doubt_;
    std::size_t stopAt_ = std::numeric_limits<std::size_t>::max();
    std::size_t nextReport_ = reportEvery;
};

/// Whether the rule asks for a value that unification could find: one that it does not merely
/// substitute for a variable.
bool invents(const Shape& shape) {
    const Rule& rule = *shape.rule;
    const auto standsAlone = [&rule](const Parameter& parameter) {
        return !parameter.fresh && std::ranges::any_of(rule.premises, [&](Expr premise) {
            return variablesOf(premise).contains(parameter.name);
        });
    };
    return !shape.major && std::ranges::any_of(rule.parameters, standsAlone);
}

} // namespace

bool mayNeedUnification(const Task& task, Expr goal) {
    if (goal.operands().size() >= std::numeric_limits<Sides>::digits) {
        return true;
    }
    const Rulebook book(task, goal);
    return !book.leftOut.empty() || std::ranges::any_of(book.shapes, invents);
}

std::optional<Outcome> searchFor(const Task& task, Expr goal, std::size_t work) {
    if (goal.operands().size() >= std::numeric_limits<Sides>::digits) {
        return Outcome{.message = "The judgement has too many parts for the search."};
    }
    try {
        const Rulebook book(task, goal);
        return Portfolio(task, book, goal).run(work);
    } catch (const GivenUp& end) {
        return Outcome{.message = end.what()};
    }
}

} // namespace espalier::automation::generic
