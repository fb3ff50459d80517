// Flanagan and Leino's Houdini algorithm. Assume all guesses at the start of a path, and ask
// whether they all hold at its end. A counterexample names some that do not; drop those and ask
// again. A guess dropped this way is in no inductive subset, so what remains is the largest one.
#include "hoare/houdini.hpp"
#include <numeric>

namespace espalier::automation::programs {
namespace {

/// Most guesses that Z3 cannot prove at once are false.
constexpr smt::Effort effortPerGuess = 25'000;
constexpr smt::Effort effortPerGoal = 100'000;

} // namespace

Houdini::Houdini(Tools& tools, const Flow& flow)
    : tools_(tools), flow_(flow),
      byInstances_(flow.arrays().empty() &&
                   (isNonlinear(tools.goal()) || lk::contains(tools.goal(), [](Expr part) {
                        return part.kind() == Kind::Call && !isQuantity(part);
                    }))) {}

Formulas Houdini::premisesOn(const Path& path, const LoopFacts& facts) const {
    Formulas premises = path.facts;
    if (const Expr assumed = flow_.assumedBy(path)) {
        premises.push_back(assumed);
    } else {
        premises.insert(premises.end(), facts[path.from].begin(), facts[path.from].end());
    }
    return premises;
}

/// Puts a variable for each product or function value, and a proposition for what else is hard.
Expr Houdini::linearised(Expr expr) {
    if (expr.operands().empty() || tools_.theory().isLength(expr)) {
        return expr;
    }
    if (const auto known = linearised_.find(expr); known != linearised_.end()) {
        return known->second;
    }
    if (isNonlinearTerm(expr) || lk::isQuantifier(expr) || expr.kind() == Kind::Call) {
        const Expr unknown = auxiliaryVariable("product", static_cast<int>(linearised_.size()));
        return linearised_[expr] = Expr::name(expr.sort(), unknown.head());
    }
    return linearised_[expr] = expr.withChildren(linearised(expr.operands()));
}

Formulas Houdini::linearised(std::span<const Expr> exprs) {
    Formulas results;
    for (const Expr expr : exprs) {
        results.push_back(linearised(expr));
    }
    return results;
}

std::vector<bool> Houdini::sift(Formulas premises, const Formulas& goals) {
    std::vector<bool> kept(goals.size(), true);
    const auto dropFalse = [&kept](const smt::Reply& reply) {
        bool any = false;
        for (std::size_t i = 0; i < reply.values.size(); ++i) {
            if (reply.values[i] == lk::truthValue(false)) {
                kept[i] = false;
                any = true;
            }
        }
        return any;
    };
    premises.push_back(negation(conjunction(goals)));
    smt::Question question{.facts = std::move(premises),
                           .watched = goals,
                           .effort = effortPerGuess,
                           .byInstances = byInstances_};
    const smt::Reply together = tools_.ask(question);
    if (together.satisfiable == smt::Satisfiable::No || dropFalse(together)) {
        return kept;
    }
    for (std::size_t i = 0; i < goals.size(); ++i) {
        if (kept[i] && !isAmong(goals[i], question.facts)) {
            question.facts.back() = negation(goals[i]);
            const smt::Reply alone = tools_.ask(question);
            kept[i] = alone.satisfiable == smt::Satisfiable::No;
            dropFalse(alone);
        }
    }
    return kept;
}

std::vector<bool> Houdini::following(const Formulas& premises, const Formulas& goals) {
    std::vector<std::size_t> open(goals.size());
    std::iota(open.begin(), open.end(), 0);
    for (bool dropped = true; dropped && !open.empty();) {
        Formulas asked;
        for (const std::size_t i : open) {
            asked.push_back(goals[i]);
        }
        const std::vector<bool> kept = sift(premises, asked);
        std::size_t next = 0;
        dropped = std::erase_if(open, [&](std::size_t /*goal*/) { return !kept[next++]; }) > 0;
    }
    std::vector<bool> follows(goals.size());
    for (const std::size_t i : open) {
        follows[i] = true;
    }
    return follows;
}

bool Houdini::refine(const Path& path, LoopFacts& guesses, const LoopFacts& known,
                     bool linearOnly) {
    Formulas premises = premisesOn(path, guesses);
    if (path.from != outside) {
        premises.insert(premises.end(), known[path.from].begin(), known[path.from].end());
    }
    Formulas& atEnd = guesses[path.to];
    Formulas goals;
    for (const Expr guess : atEnd) {
        goals.push_back(substitute(guess, path.effect));
    }
    if (linearOnly) {
        premises = linearised(premises);
        goals = linearised(goals);
    }
    const std::vector<bool> kept = sift(std::move(premises), goals);
    std::size_t next = 0;
    return std::erase_if(atEnd, [&](Expr /*guess*/) { return !kept[next++]; }) > 0;
}

LoopFacts Houdini::filter(LoopFacts guesses, const LoopFacts& known, bool linearOnly) {
    const std::vector<Path>& paths = flow_.paths();
    std::vector<bool> settled(paths.size());
    for (auto next = settled.begin(); next != settled.end();
         next = std::find(settled.begin(), settled.end(), false)) {
        if (tools_.outOfTime()) {
            return LoopFacts(guesses.size());
        }
        const Path& path = paths[next - settled.begin()];
        if (path.to == outside || guesses[path.to].empty() ||
            !refine(path, guesses, known, linearOnly)) {
            *next = true;
            continue;
        }
        for (std::size_t i = 0; i < paths.size(); ++i) {
            settled[i] = settled[i] && paths[i].from != path.to;
        }
    }
    return guesses;
}

bool Houdini::suffices(const LoopFacts& facts) {
    return std::all_of(flow_.paths().begin(), flow_.paths().end(), [&](const Path& path) {
        const Expr required = flow_.requiredBy(path);
        if (!required || flow_.assumedBy(path)) {
            return true;
        }
        return tools_.shows(required, {.facts = premisesOn(path, facts),
                                       .effort = effortPerGoal,
                                       .byInstances = byInstances_});
    });
}

void Houdini::dropImplied(Formulas& formulas) {
    const auto follows = [this](Formulas premises, Expr formula) {
        if (flow_.arrays().empty() || !lk::isQuantifier(formula)) {
            premises = linearised(premises);
            formula = linearised(formula);
        }
        return tools_.shows(formula, {.facts = std::move(premises), .effort = effortPerGuess});
    };
    // Going forwards first keeps the questions small, since few formulas say anything new.
    Formulas kept;
    for (const Expr formula : formulas) {
        if (!follows(kept, formula)) {
            kept.push_back(formula);
        }
    }
    for (std::size_t i = kept.size(); i-- > 0;) {
        Formulas rest = kept;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
        if (follows(rest, kept[i])) {
            kept = std::move(rest);
        }
    }
    formulas = std::move(kept);
}

} // namespace espalier::automation::programs
