// Each loop's invariant is judged by itself, from the program and not from the tree, so that a
// mistake at one loop costs nothing at another. Of any other loop it may assume the reference's
// invariant, and the student's own if that holds. Those that hold are found as the largest set that
// supports itself.
//
// The count is made twice: with each question that has no answer going against the student, and
// going for them. So a time limit can only widen the result.
#include "outline/invariants.hpp"

#include "espalier/text.hpp"
#include "interpreter.hpp"
#include "outline/block.hpp"
#include "states.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_map>

namespace espalier::hoare {
namespace {

void addLoops(Expr command, std::vector<Expr>& loops) {
    if (isLoop(command)) {
        loops.push_back(bare(command));
    }
    for (const Expr part : bare(command).operands()) {
        if (isCommand(part)) {
            addLoops(part, loops);
        }
    }
}

/// Gives each loop of `block` that has no invariant the one that it has in `other`.
void fillInvariants(Block& block, const Block& other) {
    for (std::size_t i = 0; i < block.statements.size(); ++i) {
        Statement& statement = block.statements[i];
        if (!statement.invariant || statement.invariant.hasUnknown()) {
            const Expr hinted = other.statements.at(i).invariant;
            statement.invariant = hinted && !hinted.hasUnknown() ? hinted : Expr();
        }
        for (std::size_t k = 0; k < statement.blocks.size(); ++k) {
            fillInvariants(statement.blocks[k], other.statements.at(i).blocks.at(k));
        }
    }
}

Expr conjoined(Expr one, Expr other) {
    return one && other ? both(one, other) : one ? one : other;
}

/// Works out what must hold before a command. An absent formula is one that always holds.
class Backwards {
public:
    /// `facts` has what is known at each loop, and `target` is the loop, if any, whose `wanted` is
    /// to hold as it starts.
    Backwards(std::vector<Expr> taken, const std::vector<Expr>& facts, std::size_t target,
              Expr wanted)
        : taken_(std::move(taken)), facts_(facts), target_(target), wanted_(wanted) {}

    /// `first` is the number of the first loop in `command`.
    Expr before(Expr command, std::size_t first, Expr after) {
        const Vocabulary& w = words();
        command = bare(command);
        if (command.is(w.sequence)) {
            return before(command[0], first,
                          before(command[1], first + loopsIn(command[0]).size(), after));
        }
        if (command.is(w.conditional)) {
            const Expr yes = before(command[1], first, after);
            const Expr no = before(command[2], first + loopsIn(command[1]).size(), after);
            return yes == no
                       ? yes
                       : conjoined(given(command[0], yes), given(lk::negation(command[0]), no));
        }
        if (isLoop(command)) {
            return first == target_ ? assertionsOf(command, wanted_).before
                                    : beforeLoop(command, first, after);
        }
        // Whether an assert holds is no matter of the invariant.
        if (!after || command.is(w.assertion)) {
            return given(after ? command[0] : Expr(), after);
        }
        const Expr needed =
            command.is(w.havoc) ? forAnyValues(command, after) : neededBefore(command, after);
        return needed ? needed : throw InputError("a command is not one of Hoare logic's own");
    }

    /// What a round of the loop needs to leave `invariant` true for the next.
    Expr beforeRound(Expr loop, std::size_t number, Expr invariant) {
        return before(bodyOf(loop), number + 1,
                      loop.is(words().repeatLoop) ? given(testOf(loop), invariant)
                                                  : assertionsOf(loop, invariant).roundEnd);
    }

private:
    static Expr given(Expr fact, Expr needed) {
        return needed ? lk::implication(fact, needed) : needed;
    }

    Expr beforeLoop(Expr loop, std::size_t number, Expr after) {
        const bool repeats = loop.is(words().repeatLoop);
        const Expr fact = facts_[number] ? facts_[number] : lk::truthValue(true);
        const LoopAssertions own = assertionsOf(loop, fact, fact);
        const Expr inRound =
            before(bodyOf(loop), number + 1, repeats ? given(loop[1], after) : Expr());
        const Expr needed =
            conjoined(given(own.roundStart, inRound), repeats ? Expr() : given(own.after, after));
        return needed ? forAnyValues(loop, needed) : needed;
    }

    /// New names stand for the values that `command` leaves.
    Expr forAnyValues(Expr command, Expr needed) {
        Replacements names;
        for (const Expr name : changedBy(command)) {
            taken_.push_back(Expr::name(name.sort(), freshName(name.head(), taken_)));
            names.emplace_back(name, taken_.back());
        }
        return substitute(needed, names);
    }

    std::vector<Expr> taken_;
    const std::vector<Expr>& facts_;
    std::size_t target_;
    Expr wanted_;
};

class InvariantJudge {
public:
    InvariantJudge(const Oracle& oracle, const Proof& work, const AnnotatedPrograms& programs,
                   const Deadline& deadline)
        : oracle_(oracle), work_(work), root_(work.goal()), deadline_(deadline),
          program_(programs.work), loops_(loopsIn(program_)), given_(loopsIn(programs.start)),
          reference_(programs.reference ? loopsIn(programs.reference) : std::vector<Expr>()),
          taken_{root_} {
        for (std::size_t i = 0; i < loops_.size(); ++i) {
            taken_.insert(taken_.end(), {invariantOf(loops_[i]), referenceAt(i)});
        }
        std::erase(taken_, Expr());
    }

    AnnotatedView::Appraisal run() {
        const Count worst = count(false);
        const Count best = count(true);
        return {worst.share, std::max(worst.share, best.share), join(worst.sentences, " ")};
    }

private:
    struct Count {
        double share = 0;
        std::vector<std::string> sentences;
    };

    /// The parts of the reference's invariant that say anything, and those that are implied.
    struct Parts {
        std::size_t all = 0;
        std::size_t implied = 0;
    };

    [[nodiscard]] Expr referenceAt(std::size_t loop) const {
        return reference_.empty() ? Expr() : invariantOf(reference_.at(loop));
    }

    /// Absent unless the student has stated it.
    [[nodiscard]] Expr statedAt(std::size_t loop) const {
        return invariantOf(given_.at(loop)) ? Expr() : invariantOf(loops_[loop]);
    }

    const Verdict& ask(Expr fact, Expr claim) {
        constexpr Deadline::Seconds timeForOne{5};
        const Expr sequent = lk::sequent({fact}, {claim ? claim : lk::truthValue(true)});
        const auto [known, isNew] = verdicts_.try_emplace(sequent);
        if (isNew && !deadline_.passed()) {
            known->second = oracle_.decide(sequent, root_, deadline_.within(timeForOne));
        }
        return known->second;
    }

    bool follows(Expr fact, Expr claim, bool inDoubt) {
        const Verdict::Answer answer = ask(fact, claim).answer;
        return answer == Verdict::Answer::None ? inDoubt : answer == Verdict::Answer::Valid;
    }

    /// How the loop's invariant fails, as the end of a sentence; empty if it does not.
    std::string failureAt(std::size_t index, const std::vector<Expr>& facts, bool hopeful) {
        const Expr loop = loops_[index];
        const Expr invariant = statedAt(index);
        const Expr onEntry = Backwards(taken_, facts, index, invariant).before(program_, 0, {});
        if (!follows(root_[0], onEntry, hopeful)) {
            return "does not hold when the loop starts" +
                   example("the program", ask(root_[0], onEntry));
        }
        const Expr start = assertionsOf(loop, invariant, invariant).roundStart;
        const Expr needed = Backwards(taken_, facts, index, {}).beforeRound(loop, index, invariant);
        return follows(start, needed, hopeful)
                   ? ""
                   : "is not kept by a round" + example("it", ask(start, needed));
    }

    /// A tree that has all its conditions shows a state itself, but only at the first false one.
    [[nodiscard]] std::string example(std::string_view what, const Verdict& verdict) const {
        const bool isCutShort = std::ranges::any_of(work_.holes(), [this](NodeId hole) {
            return work_.goal(hole) && isTriple(work_.goal(hole));
        });
        if ((!isCutShort && loops_.size() == 1) || !verdict.countermodel) {
            return {};
        }
        Countermodel state = *verdict.countermodel;
        std::erase_if(state.values, [this](const auto& entry) {
            const Symbol name = entry.first.substr(0, entry.first.find_first_of("[(?"));
            return freshName(name, taken_) == name;
        });
        const std::string values = valuesInWords(state);
        return values.empty() ? "" : fmt::format(" (as when {} starts with {})", what, values);
    }

    std::vector<std::string> failures(bool hopeful) {
        std::vector<std::string> found(loops_.size());
        // With no reference, a failure may only be for want of another loop's invariant.
        for (bool changed = !hopeful || !reference_.empty() || loops_.size() == 1; changed;) {
            changed = false;
            std::vector<Expr> facts(loops_.size());
            for (std::size_t i = 0; i < loops_.size(); ++i) {
                facts[i] = conjoined(referenceAt(i), found[i].empty() ? statedAt(i) : Expr());
            }
            for (std::size_t i = 0; i < loops_.size(); ++i) {
                if (statedAt(i) && found[i].empty()) {
                    found[i] = failureAt(i, facts, hopeful);
                    changed = changed || !found[i].empty();
                }
            }
        }
        return found;
    }

    /// `invariant` is absent if the student has none that holds.
    Parts partsAt(std::size_t index, Expr invariant, bool hopeful) {
        const Expr loop = loops_[index];
        // The rule of a for loop supplies the first bound.
        const Expr known = loop.is(words().forLoop)
                               ? lk::formula(lk::words().atMost, {loop[1], loop[0]})
                               : lk::truthValue(true);
        std::vector<Expr> seen;
        Parts parts;
        for (const Expr part :
             referenceAt(index) ? lk::conjunctsOf(referenceAt(index)) : std::vector<Expr>()) {
            if (std::ranges::count(seen, part) > 0) {
                continue;
            }
            seen.push_back(part);
            const bool isImplied = invariant && follows(both(known, invariant), part, hopeful);
            if (follows(known, part, isImplied != hopeful)) {
                continue;
            }
            parts = {parts.all + 1, parts.implied + (isImplied ? 1 : 0)};
        }
        return parts;
    }

    Count count(bool hopeful) {
        const std::vector<std::string> failed = failures(hopeful);
        Count result;
        Parts sum;
        bool mayEarn = false;
        if (loops_.size() > 1) {
            result.sentences.emplace_back(
                "Each invariant is marked as if the other loops had right ones.");
        }
        for (std::size_t i = 0; i < loops_.size(); ++i) {
            if (invariantOf(given_[i])) {
                continue;
            }
            const Expr holding = failed[i].empty() ? statedAt(i) : Expr();
            const Parts parts = partsAt(i, holding, hopeful);
            sum = {sum.all + parts.all, sum.implied + parts.implied};
            mayEarn = mayEarn || (reference_.empty() && holding &&
                                  !follows(lk::truthValue(true), holding, false));
            if (statedAt(i)) {
                result.sentences.push_back(sentenceOn(i, failed[i], parts));
            }
        }
        // Only a finished proof earns everything, so what is left of it counts as one more part.
        const std::size_t whole = sum.all + (sum.implied == sum.all ? 1 : 0);
        result.share = hopeful && mayEarn ? 0.99 : 1.0 * sum.implied / whole;
        return result;
    }

    [[nodiscard]] std::string sentenceOn(std::size_t index, const std::string& failure,
                                         const Parts& parts) const {
        const std::string subject =
            loops_.size() == 1 ? "Your invariant"
                               : "Your invariant for the loop on " +
                                     work_.calculus().notation.brief(testOf(loops_[index]));
        if (!failure.empty()) {
            return fmt::format("{} earns nothing, because it {}.", subject, failure);
        }
        return fmt::format("{} holds at the start and is kept, {}.", subject,
                           parts.implied == 0
                               ? "but it earns nothing, because it says too little of the loop"
                           : parts.implied == parts.all
                               ? "and it says all that is needed"
                               : fmt::format("and it gives {} of the {} parts of one that works",
                                             parts.implied, parts.all));
    }

    const Oracle& oracle_;
    const Proof& work_;
    Expr root_;
    const Deadline& deadline_;
    Expr program_;
    // The loops with the hints of the work, the start and the reference.
    std::vector<Expr> loops_;
    std::vector<Expr> given_;
    std::vector<Expr> reference_;
    /// These have every name that is in use.
    std::vector<Expr> taken_;
    std::unordered_map<Expr, Verdict> verdicts_;
};

} // namespace

std::vector<Expr> loopsIn(Expr program) {
    std::vector<Expr> loops;
    addLoops(program, loops);
    return loops;
}

Expr programOf(const Outliner& outliner, const Proof& proof) {
    const Expr goal = proof.goal();
    Block block = blockOf(outliner.restated(proof, 0, {}, false)[1]);
    fillInvariants(block, blockOf(outliner.withEvidentInvariants(goal)[1]));
    return annotated(goal[1], block);
}

AnnotatedView::Appraisal appraiseInvariants(const Oracle& oracle, const Proof& work,
                                            const AnnotatedPrograms& programs,
                                            const Deadline& deadline) {
    return InvariantJudge(oracle, work, programs, deadline).run();
}

} // namespace espalier::hoare
