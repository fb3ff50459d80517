#include "catalogue.hpp"

#include "espalier/lk.hpp"
#include "espalier/same_lines.hpp"

namespace espalier::books {
namespace {

bool isWorthCases(Expr part) {
    return part.sort() == lk::words().formula && part.looseScopes() == 0 &&
           !part.is(lk::words().negation);
}

} // namespace

Catalogue::Catalogue(const Task& task, Allowance& allowance)
    : allowance_(allowance), samples_(allowance), uses_(task, allowance),
      numbers_(0, std::hash<Expr>(), SameLine{boundNamesCount(task.proof.calculus())}) {}

Number Catalogue::numberOf(Expr expr) {
    const auto [entry, isNew] = numbers_.try_emplace(expr, static_cast<Number>(known_.size()));
    const Number number = entry->second;
    if (isNew) {
        Known& known = known_.emplace_back(Known{expr});
        if (expr.sort() == lk::words().formula) {
            known.values = samples_.evaluate(expr);
            known.invertiblePremises = uses_.invertiblePremises(expr);
            for (const Expr term : closedTermsOf(expr)) {
                known.terms.push_back(numberOf(term));
            }
        }
    }
    return number;
}

Numbers Catalogue::guessesIn(Expr expr) {
    Numbers guesses;
    for (const Expr part : collect(expr, isWorthCases)) {
        guesses.push_back(numberOf(part));
    }
    return guesses;
}

const Options& Catalogue::optionsOf(Source source, Number formula, Number goal, Number terms) {
    allowance_.spend(2);
    const auto [entry, isNew] = listed_.try_emplace({source, formula, goal, terms});
    if (!isNew) {
        return entry->second;
    }
    const Expr given = known_[formula].expr;
    const Expr wanted = goal < 0 ? Expr() : known_[goal].expr;
    const auto list = terms < 0 ? std::span<const Expr>() : known_[terms].expr.operands();
    for (RuleUse& use : source == Source::Towards   ? uses_.towards(given, list)
                        : source == Source::From    ? uses_.from(given, list)
                        : source == Source::Through ? uses_.through(given, wanted, list)
                                                    : uses_.guessing(given, wanted)) {
        Option& option =
            options_.emplace_back(Option{std::move(use.move), numberOf(use.conclusion)});
        for (const Citation& premise : use.premises) {
            // An equation may have to be turned round first.
            option.premises.push_back({premise.assumption ? numberOf(premise.assumption) : -1,
                                       numberOf(premise.formula),
                                       premise.isMajor && !premise.formula.is(lk::words().equal)});
        }
        for (const Expr each : use.idleWith) {
            option.idleWith.push_back(numberOf(each));
        }
        entry->second.push_back(&option);
    }
    return entry->second;
}

} // namespace espalier::books
