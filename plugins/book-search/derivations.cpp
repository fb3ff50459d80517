#include "derivations.hpp"

#include "espalier/lk.hpp"
#include "espalier/roles.hpp"
#include "inferences.hpp"

#include <algorithm>
#include <numeric>

namespace espalier::books {
namespace {

using Line = AxiomaticLines::Line;

/// A unit for each new formula, which also bounds the depth of the recursion over a derivation.
constexpr long mostFormulas = 20'000;

bool restsOn(Line line, Expr assumption) {
    return std::ranges::count(line->open, assumption) > 0;
}

} // namespace

Expr implication(Expr condition, Expr result) {
    return lk::formula(lk::words().implication, {condition, result});
}

AxiomaticLines::AxiomaticLines(const Task& task)
    : task_(task), allowance_(mostFormulas, task.deadline) {
    const auto left = task.proof.goal(task.hole)[0].operands();
    hypotheses_.assign(left.begin(), left.end());
    for (const Rule* rule : task.proof.calculus().rules) {
        if (task.policy.allows(rule->id) && !rule->oracle && rule->parameters.size() <= 1 &&
            !joinsLines(*rule) && !hasRole(*rule, RuleRole::Lemma)) {
            rules_.push_back(rule);
        }
    }
}

std::optional<Move> AxiomaticLines::moveFor(Expr formula, const std::vector<Line>& cited,
                                            const std::vector<Expr>& values) {
    const Expr goal = lk::sequent(hypotheses_, {formula});
    const auto isFor = [this](Expr premise, Line line) {
        return premise == lk::sequent(hypotheses_, {line->formula});
    };
    allowance_.spend(1);
    for (const Rule* rule : rules_) {
        if (rule->premises.size() != cited.size()) {
            continue;
        }
        for (Move& move : candidateMoves(*rule, goal, task_.proof.goal())) {
            for (const Expr value : rule->parameters.empty() ? std::vector<Expr>(1) : values) {
                if (value) {
                    move.arguments = {{rule->parameters[0].name, value}};
                }
                const Attempt attempt =
                    applyRule(task_.proof.calculus(), goal, move, task_.proof.goal());
                const Step* step = std::get_if<Step>(&attempt);
                if (step != nullptr && std::ranges::equal(step->premises(), cited, isFor)) {
                    return step->move();
                }
            }
        }
    }
    return std::nullopt;
}

/// A formula keeps the first line that gives it from no more assumptions.
Line AxiomaticLines::keep(Expr formula, Move move, const std::vector<Line>& cited) {
    AxiomaticLine line{formula, std::move(move), cited};
    for (const Line each : cited) {
        std::ranges::copy_if(each->open, std::back_inserter(line.open),
                             [&line](Expr assumption) { return !restsOn(&line, assumption); });
    }
    if (line.move.rule.empty()) {
        line.open = {formula};
    }
    if (line.open.empty()) {
        return closed_[formula] = &lines_.emplace_back(std::move(line));
    }
    std::vector<Line>& others = open_[formula];
    const auto noWorse = std::ranges::find_if(others, [&line](Line other) {
        return std::ranges::all_of(other->open,
                                   [&line](Expr each) { return restsOn(&line, each); });
    });
    return noWorse != others.end() ? *noWorse
                                   : others.emplace_back(&lines_.emplace_back(std::move(line)));
}

Line AxiomaticLines::find(Expr formula) {
    if (const auto [known, isNew] = closed_.try_emplace(formula); !isNew) {
        return known->second;
    }
    std::vector<Expr> terms = closedTermsOf(formula);
    terms.push_back(lk::variable("a"));
    std::optional<Move> move = moveFor(formula, {}, terms);
    return move ? keep(formula, std::move(*move), {}) : nullptr;
}

Line AxiomaticLines::findDirectly(Expr formula, int depth) {
    if (const Line known = find(formula); known != nullptr || depth == 0) {
        return known;
    }
    for (const Rule* rule : rules_) {
        std::vector<Expr> conditions;
        for (Expr rest = soleConclusion(rule->conclusion);
             rule->premises.empty() && rule->parameters.empty() && rule->conditions.empty() &&
             rest && rest.is(lk::words().implication);) {
            conditions.push_back(rest[0]);
            rest = rest[1];
            Matcher values;
            std::vector<Line> premises;
            for (bool fits = values.match(rest, formula); fits;) {
                const Expr condition = values.build(conditions[premises.size()]);
                premises.push_back(condition ? findDirectly(condition, depth - 1) : nullptr);
                fits = premises.back() != nullptr;
                if (fits && premises.size() == conditions.size()) {
                    return infer(formula, premises);
                }
            }
        }
    }
    return nullptr;
}

Line AxiomaticLines::assume(Expr formula) {
    const Line known = find(formula);
    return known != nullptr ? known : keep(formula, {}, {});
}

Line AxiomaticLines::modusPonens(Line major, Line condition) {
    const Expr result = major->formula[1];
    if (const Line known = find(result)) {
        return known;
    }
    for (const std::vector<Line>& cited :
         {std::vector{condition, major}, std::vector{major, condition}}) {
        if (std::optional<Move> move = moveFor(result, cited, {condition->formula})) {
            return keep(result, std::move(*move), cited);
        }
    }
    throw GaveUp();
}

Line AxiomaticLines::infer(Expr conclusion, std::vector<Line> premises) {
    for (std::size_t turn = 0; turn < std::max<std::size_t>(premises.size(), 1); ++turn) {
        const Expr axiom = std::accumulate(
            premises.rbegin(), premises.rend(), conclusion,
            [](Expr rest, Line premise) { return implication(premise->formula, rest); });
        if (const Line first = find(axiom)) {
            return std::accumulate(
                premises.begin(), premises.end(), first,
                [this](Line line, Line next) { return modusPonens(line, next); });
        }
        std::ranges::rotate(premises, premises.begin() + (premises.empty() ? 0 : 1));
    }
    throw GaveUp();
}

Line AxiomaticLines::quantify(Expr conclusion, Line premise, Expr name) {
    if (const Line known = find(conclusion)) {
        return known;
    }
    if (std::optional<Move> move = moveFor(conclusion, {premise}, {name})) {
        return keep(conclusion, std::move(*move), {premise});
    }
    throw GaveUp();
}

Line AxiomaticLines::discharge(Expr assumption, Line line) {
    if (const Line known = find(implication(assumption, line->formula))) {
        return known;
    }
    if (!discharged_[line].contains(assumption)) {
        const Line result = dischargeAnew(assumption, line);
        discharged_[line][assumption] = result;
    }
    return discharged_[line][assumption];
}

Line AxiomaticLines::dischargeAnew(Expr assumption, Line line) {
    const Expr wanted = implication(assumption, line->formula);
    if (line->formula == assumption) {
        const Line outer = infer(implication(assumption, implication(wanted, assumption)), {});
        return infer(wanted, {outer, infer(implication(assumption, wanted), {})});
    }
    if (!restsOn(line, assumption)) {
        return infer(wanted, {line});
    }
    // Only modus ponens cites a line that rests on an assumption.
    const bool conditionFirst = line->cited[0]->formula.size() < line->cited[1]->formula.size();
    const Line condition = line->cited[conditionFirst ? 0 : 1];
    const Line major = line->cited[conditionFirst ? 1 : 0];
    if (condition->formula == assumption && !restsOn(major, assumption)) {
        return major;
    }
    const Line first = discharge(assumption, major);
    return infer(wanted, {first, discharge(assumption, condition)});
}

void AxiomaticLines::write(Line line, Plan& plan, std::unordered_map<Line, int>& written) {
    const auto [earlier, isNew] = written.try_emplace(line, static_cast<int>(plan.size()));
    if (!isNew && !line->cited.empty()) {
        plan.emplace_back().cites = earlier->second;
        return;
    }
    plan.push_back({line->move, static_cast<int>(line->cited.size())});
    for (const Line each : line->cited) {
        write(each, plan, written);
    }
}

Plan AxiomaticLines::planOf(Line line) {
    Plan plan;
    std::unordered_map<Line, int> written;
    write(line, plan, written);
    return plan;
}

} // namespace espalier::books
