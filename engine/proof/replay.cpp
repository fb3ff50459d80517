#include "engine/proof/replay.hpp"

#include "espalier/matching.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_map>

namespace espalier {
namespace {

constexpr std::size_t bytesForAnyProof = std::size_t{512} << 20U;
constexpr std::size_t bytesForEachStep = 2048;

/// For each step, the index after its subtree.
std::vector<std::size_t> subtreeEnds(const Plan& plan) {
    std::vector<std::size_t> ends(plan.size());
    for (std::size_t i = plan.size(); i-- > 0;) {
        std::size_t end = i + 1;
        int wanted = plan[i].move.rule.empty() ? 0 : plan[i].premiseCount;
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

class Replayer {
public:
    Replayer(const Calculus& calculus, const Plan& plan, Expr root, const ValuesBelow& below)
        : calculus_(calculus), plan_(plan), root_(root), below_(below), ends_(subtreeEnds(plan)),
          nodes_(plan.size()) {}

    std::vector<ReplayedNode> run(Expr goal) {
        const std::size_t budget = bytesForAnyProof + bytesForEachStep * plan_.size();
        const std::size_t before = Expr::bytesInterned();
        nodes_[0].content.goal = goal;
        for (std::size_t i = 0; i < plan_.size(); ++i) {
            nodes_[i].content.line = plan_[i].line;
            if (!plan_[i].move.rule.empty()) {
                nodes_[i].content.folded = plan_[i].folded;
                replayStep(i);
            }
            if (Expr::bytesInterned() - before > budget) {
                throw LimitError(
                    fmt::format("the goals of this proof take more than {} MB", budget >> 20U),
                    {{}, plan_[i].line});
            }
        }
        return std::move(nodes_);
    }

private:
    void replayStep(std::size_t i) {
        NodeContent& node = nodes_[i].content;
        const PlannedStep& planned = plan_[i];
        std::optional<Move> reordered;
        if (node.goal && planned.goal && !planned.goal.identical(node.goal)) {
            reordered = renumbered(planned.move, planned.goal, node.goal);
        }
        const Move& move = reordered ? *reordered : planned.move;
        Attempt attempt = node.goal ? applyRule(calculus_, node.goal, move, root_)
                                    : Refusal{.cause = Refusal::Cause::AboveWrongStep};
        if (const Step* made = std::get_if<Step>(&attempt)) {
            if (std::optional<Refusal> other = faultInPlan(i, *made)) {
                attempt = std::move(*other);
            }
        }
        Step* step = std::get_if<Step>(&attempt);

        std::size_t k = 0;
        for (std::size_t premise = i + 1; premise < ends_[i]; premise = ends_[premise], ++k) {
            nodes_[premise].parent = static_cast<int>(i);
            const Expr stated = plan_[premise].goal;
            if (step != nullptr) {
                nodes_[premise].content.goal = step->premises()[k];
            } else if (calculus_.notation.admits(stated) && stated.sort().empty()) {
                nodes_[premise].content.goal = stated;
            }
        }
        if (step != nullptr) {
            node.step = std::move(*step);
        } else {
            node.wrong =
                std::make_shared<WrongStep>(WrongStep{move, std::get<Refusal>(std::move(attempt))});
        }
    }

    /// What is wrong with a step that the kernel took, given its place in the plan.
    [[nodiscard]] std::optional<Refusal> faultInPlan(std::size_t i, const Step& step) const {
        if (!step.rule().newNames.empty()) {
            std::vector<Expr> values = below_();
            for (int lower = nodes_[i].parent; lower >= 0; lower = nodes_[lower].parent) {
                addValues(plan_[lower].move, values);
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

    const Calculus& calculus_;
    const Plan& plan_;
    Expr root_;
    const ValuesBelow& below_;
    std::vector<std::size_t> ends_;
    std::vector<ReplayedNode> nodes_;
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

std::vector<ReplayedNode> replayPlan(const Calculus& calculus, Expr goal, const Plan& plan,
                                     Expr root, const ValuesBelow& below) {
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
    return Replayer(calculus, plan, root, below).run(goal);
}

} // namespace espalier
