#include "engine/proof/replay.hpp"

#include "espalier/matching.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_map>

namespace espalier {
namespace {

constexpr std::size_t bytesForAnyProof = std::size_t{512} << 20U;
constexpr std::size_t bytesForEachStep = 2048;
constexpr std::size_t mostStepsOfLemmas = 50'000;
constexpr int deepestLemmas = 100;

/// For each step, the index after its subtree.
std::vector<std::size_t> subtreeEnds(const Plan& plan) {
    std::vector<std::size_t> ends(plan.size());
    for (std::size_t i = plan.size(); i-- > 0;) {
        std::size_t end = i + 1;
        int wanted = plan[i].move.rule.empty() || plan[i].cites >= 0 ? 0 : plan[i].premiseCount;
        for (; wanted > 0 && end < plan.size(); --wanted) {
            end = ends[end];
        }
        ends[i] = end;
        if (wanted != 0 || (i == 0 && end != plan.size())) {
            throw InputError("the steps do not form one tree", {{}, plan[i].line});
        }
    }
    return ends;
}

/// `move`, which counts places in `stated`, counting them in the equal goal `actual`.
Move renumbered(Move move, Expr stated, Expr actual) {
    std::vector<int> places;
    int next = 0;
    for (std::size_t side = 0; side < actual.operands().size(); ++side) {
        if (actual[side].kind() != Kind::List) {
            continue;
        }
        const auto formulas = actual[side].operands();
        std::unordered_map<Expr, std::vector<int>> free;
        for (std::size_t i = formulas.size(); i-- > 0;) {
            free[formulas[i]].push_back(next + static_cast<int>(i));
        }
        for (const Expr formula : stated[side].operands()) {
            places.push_back(free.at(formula).back());
            free.at(formula).pop_back();
        }
        next += static_cast<int>(formulas.size());
    }
    const auto renumber = [&places](std::vector<int>& chosen) {
        for (int& place : chosen) {
            place = place >= 0 && place < std::ssize(places) ? places[place] : place;
        }
    };
    renumber(move.principals);
    for (Argument& argument : move.arguments) {
        if (argument.name != kernel::innerPlaces()) {
            renumber(argument.places);
        }
    }
    return move;
}

/// What the replay of a plan shares with those of the lemmas that it uses.
struct Replay {
    const Calculus& calculus;
    Expr root;
    const Lemmas& lemmas;
    std::size_t budget;
    std::size_t bytesBefore = Expr::bytesInterned();
    std::vector<ReplayedNode> nodes;
    /// For each lemma and goal, the first of the nodes of its steps, or why there are none.
    std::map<const Lemma*, std::unordered_map<Expr, std::variant<int, Refusal>>> instances;
    std::size_t stepsOfLemmas = 0;
};

class Replayer {
public:
    Replayer(Replay& replay, const Plan& plan, const ValuesBelow& below, int depth = 0)
        : replay_(replay), calculus_(replay.calculus), plan_(plan), below_(below), depth_(depth),
          ends_(subtreeEnds(plan)), first_(static_cast<int>(replay.nodes.size())) {}

    /// Adds the plan's nodes to the replay's, and returns the index of the first.
    int run(Expr goal, int parent) {
        replay_.nodes.resize(first_ + plan_.size());
        at(0) = {{goal}, parent};
        for (std::size_t i = 0; i < plan_.size(); ++i) {
            at(i).content.line = plan_[i].line;
            if (plan_[i].cites >= 0) {
                share(i);
            } else if (const auto lemma = lemmaAt(i)) {
                use(i, lemma);
            } else if (!plan_[i].move.rule.empty()) {
                at(i).content.folded = plan_[i].folded;
                replayStep(i);
            }
            if (Expr::bytesInterned() - replay_.bytesBefore > replay_.budget) {
                throw LimitError(fmt::format("the goals of this proof take more than {} MB",
                                             replay_.budget >> 20U),
                                 {{}, plan_[i].line});
            }
        }
        return first_;
    }

private:
    [[nodiscard]] ReplayedNode& at(std::size_t i) const { return replay_.nodes[first_ + i]; }

    [[nodiscard]] std::shared_ptr<const Lemma> lemmaAt(std::size_t i) const {
        const PlannedStep& step = plan_[i];
        return step.premiseCount != 0 ? nullptr
               : step.lemma           ? step.lemma
                                      : findLemma(replay_.lemmas, step.move.rule);
    }

    void refuse(std::size_t i, const Move& move, Refusal why) const {
        at(i).content.wrong = std::make_shared<WrongStep>(WrongStep{move, std::move(why)});
    }

    void share(std::size_t i) const {
        static const auto sharing = std::make_shared<const Citation>(Citation{{sharingRule}});
        const auto cited = static_cast<std::size_t>(plan_[i].cites);
        if (cited >= i || ends_[cited] > i) {
            throw InputError("a step can only share a proof that ends before it",
                             {{}, plan_[i].line});
        }
        at(i).content.citation = sharing;
        at(i).cited = plan_[cited].cites >= 0 ? at(cited).cited : first_ + plan_[i].cites;
        const Expr goal = at(i).content.goal;
        const Expr proved = replay_.nodes[at(i).cited].content.goal;
        if (!goal || !proved) {
            refuse(i, sharing->move, {.cause = Refusal::Cause::AboveWrongStep});
        } else if (goal != proved) {
            refuse(i, sharing->move,
                   {{}, Refusal::Cause::OtherGoal, &calculus_, {}, {}, {}, goal, proved});
        }
    }

    void use(std::size_t i, const std::shared_ptr<const Lemma>& lemma) {
        const Move& move = plan_[i].move;
        at(i).content.citation = std::make_shared<Citation>(Citation{move, lemma});
        const Expr goal = at(i).content.goal;
        if (!goal) {
            refuse(i, move, {.cause = Refusal::Cause::AboveWrongStep});
            return;
        }
        auto& known = replay_.instances[lemma.get()];
        if (!known.contains(goal)) {
            known.emplace(goal, replayLemma(i, *lemma, goal));
        }
        if (const int* steps = std::get_if<int>(&known.at(goal)); steps == nullptr) {
            refuse(i, move, std::get<Refusal>(known.at(goal)));
        } else if (replay_.nodes[*steps].parent != first_ + static_cast<int>(i)) {
            at(i).cited = *steps;
        }
    }

    std::variant<int, Refusal> replayLemma(std::size_t i, const Lemma& lemma, Expr goal) {
        // A lemma's steps cost as much where they fail.
        replay_.stepsOfLemmas += lemma.proof.nodes().size();
        if (replay_.stepsOfLemmas > mostStepsOfLemmas || depth_ >= deepestLemmas) {
            throw LimitError(fmt::format("the uses of lemmas in one proof may come to {} steps, "
                                         "with {} lemmas one inside another; these need more",
                                         mostStepsOfLemmas, deepestLemmas),
                             {{}, plan_[i].line});
        }
        Plan steps;
        try {
            steps = lemma.stepsFor(lemma, calculus_, goal, replay_.root);
        } catch (const InputError& error) {
            return Refusal{error.cause()};
        }
        for (PlannedStep& step : steps) {
            step.line = plan_[i].line;
        }
        const ValuesBelow below = [goal] { return std::vector{goal}; };
        return Replayer(replay_, steps, below, depth_ + 1).run(goal, first_ + static_cast<int>(i));
    }

    void replayStep(std::size_t i) {
        NodeContent& node = at(i).content;
        const PlannedStep& planned = plan_[i];
        std::optional<Move> reordered;
        if (node.goal && planned.goal && !planned.goal.identical(node.goal)) {
            reordered = renumbered(planned.move, planned.goal, node.goal);
        }
        const Move& move = reordered ? *reordered : planned.move;
        Attempt attempt = node.goal ? applyRule(calculus_, node.goal, move, replay_.root)
                                    : Refusal{.cause = Refusal::Cause::AboveWrongStep};
        if (const Step* made = std::get_if<Step>(&attempt)) {
            if (std::optional<Refusal> other = faultInPlan(i, *made)) {
                attempt = std::move(*other);
            }
        }
        Step* step = std::get_if<Step>(&attempt);

        std::size_t k = 0;
        for (std::size_t premise = i + 1; premise < ends_[i]; premise = ends_[premise], ++k) {
            at(premise).parent = first_ + static_cast<int>(i);
            const Expr stated = plan_[premise].goal;
            if (step != nullptr) {
                at(premise).content.goal = step->premises()[k];
            } else if (calculus_.notation.admits(stated) && stated.sort().empty()) {
                at(premise).content.goal = stated;
            }
        }
        if (step != nullptr) {
            node.step = std::move(*step);
        } else {
            refuse(i, move, std::get<Refusal>(std::move(attempt)));
        }
    }

    /// What is wrong with a step that the kernel took, given its place in the plan.
    [[nodiscard]] std::optional<Refusal> faultInPlan(std::size_t i, const Step& step) const {
        if (!step.rule().newNames.empty()) {
            std::vector<Expr> values = below_();
            for (int lower = at(i).parent; lower >= first_; lower = replay_.nodes[lower].parent) {
                addValues(plan_[lower - first_].move, values);
            }
            if (std::optional<Refusal> reuse = reuseOfName(calculus_, step, values)) {
                return reuse;
            }
        }
        const auto because = [&](Refusal::Cause cause, Expr computed, Expr stated) {
            return Refusal{{}, cause,    &calculus_, step.conclusion(),    step.move(),
                           {}, computed, stated,     plan_[i].premiseCount};
        };
        if (std::ssize(step.premises()) != plan_[i].premiseCount) {
            return because(Refusal::Cause::WrongPremiseCount, {}, {});
        }
        std::size_t premise = i + 1;
        for (const Expr computed : step.premises()) {
            if (const Expr stated = plan_[premise].goal; stated && stated != computed) {
                return because(Refusal::Cause::WrongPremise, computed, stated);
            }
            premise = ends_[premise];
        }
        return std::nullopt;
    }

    Replay& replay_;
    const Calculus& calculus_;
    const Plan& plan_;
    const ValuesBelow& below_;
    int depth_;
    std::vector<std::size_t> ends_;
    int first_;
};

} // namespace

void addValues(const Move& move, std::vector<Expr>& values) {
    for (const Argument& argument : move.arguments) {
        if (argument.value) {
            values.push_back(argument.value);
        }
    }
}

std::optional<Refusal> reuseOfName(const Calculus& calculus, const Step& step,
                                   std::span<const Expr> below) {
    for (const Symbol parameter : step.rule().newNames) {
        const Expr name = findArgument(step.move(), parameter)->value;
        if (std::ranges::any_of(below, [name](Expr value) { return occurs(name, value); })) {
            return Refusal{{},          Refusal::Cause::NameOnBranch,
                           &calculus,   step.conclusion(),
                           step.move(), {},
                           {},          name};
        }
    }
    return std::nullopt;
}

std::shared_ptr<const Lemma> findLemma(const Lemmas& lemmas, Symbol rule) {
    const auto found = std::find_if(lemmas.rbegin(), lemmas.rend(),
                                    [rule](const auto& lemma) { return lemma->id == rule; });
    return found == lemmas.rend() ? nullptr : *found;
}

std::vector<ReplayedNode> replayPlan(const Calculus& calculus, Expr goal, const Plan& plan,
                                     Expr root, const ValuesBelow& below, const Lemmas& lemmas) {
    if (plan.empty()) {
        return {{{goal}}};
    }
    // The steps are checked again under this root, so the definitions that they had do not matter.
    if (plan[0].goal && withDefinitions(plan[0].goal, definitionsOf(goal)) != goal) {
        throw RefusalError(
            {.text = "the goals differ: the steps are for " + calculus.notation.brief(plan[0].goal),
             .cause = Refusal::Cause::OtherGoal,
             .calculus = &calculus,
             .computed = goal,
             .stated = plan[0].goal});
    }
    Replay replay{calculus, root, lemmas, bytesForAnyProof + bytesForEachStep * plan.size()};
    Replayer(replay, plan, below).run(goal, -1);
    return std::move(replay.nodes);
}

} // namespace espalier
