// Beyond linear arithmetic, none of Z3's procedures is best: each answers at once some questions on
// which the others spend minutes. They therefore take turns, with four times the effort in each
// round. Effort is counted in steps, so which one answers does not depend on the machine's load.
#include "integer_problem.hpp"

#include "consequences.hpp"
#include "model_description.hpp"
#include "read_back.hpp"
#include "shrink.hpp"

namespace espalier::smt {
namespace {

constexpr Effort effortOfFirstRound = 25'000;
constexpr Effort effortForRemainders = 400'000;
constexpr std::int64_t greatestFactor = 1'000'000'000'000;
/// Where no strategy lacks effort, other seeds may still help.
constexpr unsigned seedsTried = 3;

std::vector<Strategy> strategiesFor(const Traits& traits) {
    using enum Strategy;
    if (traits.nonlinear) {
        return traits.functions || traits.quantified
                   ? std::vector{Groebner, Lemmas, Plain}
                   : std::vector{Groebner, Lemmas, Cylinders, Plain};
    }
    if (!traits.quantified) {
        return {Plain};
    }
    if (traits.functions) {
        return {Plain, Groebner};
    }
    return {Projection, Plain};
}

Draft readyForProjection(Draft draft, const Traits& traits) {
    if (traits.quantified && traits.divides && !traits.functions && !traits.nonlinear) {
        try {
            draft.nameDivisions();
        } catch (const LimitError&) {
            // Z3 may do without.
        }
    }
    return draft;
}

} // namespace

IntegerProblem::IntegerProblem(Context& context, Draft draft)
    : context_(context), traits_(draft.traits()),
      draft_(readyForProjection(std::move(draft), traits_)),
      problem_(context, draft_.premises(), draft_.hidden()),
      wanted_(draft_.wishes.empty()
                  ? problem_.formula()
                  : problem_.formula() && problem_.translator().all(draft_.wishes)) {}

/// Z3's newer arithmetic may square a number at each step, and so take hours over a little effort.
std::optional<z3::expr> IntegerProblem::limitsFor(const Method& method, Problem& problem) const {
    if (!draft_.keepsFactorsSmall || !traits_.nonlinear ||
        (method.strategy != Strategy::Lemmas && method.strategy != Strategy::Plain)) {
        return {};
    }
    const lk::Vocabulary& w = lk::words();
    std::vector<Expr> factors;
    for (const Expr part : draft_.parts()) {
        if ((part.is(w.times) || lk::isDivision(part)) && part[1].kind() != Kind::Numeral &&
            (lk::isDivision(part) || part[0].kind() != Kind::Numeral)) {
            factors.push_back(part);
        }
    }
    const z3::expr limit = context_.z3.int_val(greatestFactor);
    z3::expr all = context_.z3.bool_val(true);
    for (const Expr part : lk::partsOf(factors, &draft_.theory())) {
        if (part.sort() == w.term && part.looseScopes() == 0 &&
            (lk::opOf(part) == lk::Op::Letter || part.is(w.select))) {
            const z3::expr factor = problem.translator()(part);
            all = all && -limit <= factor && factor <= limit;
        }
    }
    return all;
}

Finding IntegerProblem::attempt(const Method& method) {
    const std::optional<z3::expr> limits = limitsFor(method, problem_);
    Finding finding = limits                  ? check(context_, method, wanted_ && *limits)
                      : draft_.wishes.empty() ? problem_.check(method)
                                              : check(context_, method, wanted_);
    method_ = method;
    model_ = finding.model;
    return finding;
}

Finding IntegerProblem::solveInKeptSolver() {
    return attempt({Strategy::Kept});
}

std::optional<Problem> IntegerProblem::extended(const std::function<void(Draft&)>& extend) const {
    Draft more = draft_;
    try {
        extend(more);
    } catch (const LimitError&) {
        return {};
    }
    if (more.premises().facts().size() == draft_.premises().facts().size() &&
        more.hidden() == draft_.hidden()) {
        return {};
    }
    return std::make_optional<Problem>(context_, more.premises(), more.hidden());
}

Finding IntegerProblem::solve(Effort most) {
    if (const std::optional<Problem> byCases =
            traits_.nonlinear && traits_.divides ? extended(addLawsOfRemainders) : std::nullopt) {
        if (Finding finding =
                byCases->check({Strategy::Linear, std::min(most, effortForRemainders)});
            finding.contradiction) {
            return finding;
        }
    }
    // This one takes turns too, but it has only instances, so its models show nothing.
    std::optional<Problem> weaker = traits_.nonlinear || (traits_.quantified && traits_.functions)
                                        ? extended([](Draft& draft) {
                                              putLikelyInstances(draft);
                                              addLawsOfDivision(draft);
                                          })
                                        : std::nullopt;
    const std::vector<Strategy> strategies = strategiesFor(traits_);
    Effort effort = strategies.size() == 1 ? most : std::min(effortOfFirstRound, most);
    for (unsigned round = 0;; ++round) {
        if (weaker) {
            const Method method{round % 2 == 0 ? Strategy::Groebner : Strategy::Lemmas, effort,
                                round};
            const std::optional<z3::expr> limits = limitsFor(method, *weaker);
            Finding finding = limits ? check(context_, method, weaker->formula() && *limits)
                                     : weaker->check(method);
            if (finding.satisfiable == Satisfiable::No) {
                return finding;
            }
            if (finding.model) {
                weaker.reset();
            }
        }
        bool exhausted = false;
        for (const Strategy strategy : strategies) {
            Finding finding = attempt({strategy, effort, round});
            if (finding.satisfiable != Satisfiable::Unknown) {
                return finding;
            }
            exhausted = exhausted || finding.exhausted;
        }
        if (effort == most || (!exhausted && round + 1 >= seedsTried)) {
            return {};
        }
        effort = std::min(effort * 4, most);
    }
}

bool IntegerProblem::tidy(const std::vector<Expr>& expressions) {
    Translator& translate = problem_.translator();
    const Decider decider = [this](const z3::expr& formula) {
        return check(context_, method_, formula);
    };
    lk::Signature letters;
    std::vector<z3::expr> constants;
    for (const Expr expr : expressions) {
        const lk::Signature own = draft_.theory().signatureOf(expr);
        for (const lk::Letter& letter : own.letters()) {
            if (letter.arity == 0 && !letters.has(letter)) {
                letters.add(letter);
                constants.push_back(constantFor(letter, translate));
            }
        }
    }
    const std::optional<z3::expr> limits = limitsFor(method_, problem_);
    z3::expr wanted = limits ? wanted_ && *limits : wanted_;
    for (const Expr part : draft_.parts()) {
        if (part.is(lk::words().select) && part[1].looseScopes() == 0 &&
            lk::withoutUpdates(part[0]).kind() == Kind::Name) {
            constants.push_back(
                translate(lk::term(part.head(), {lk::withoutUpdates(part[0]), part[1]})));
        } else if (lk::isDivision(part) && part[1].kind() != Kind::Numeral &&
                   part[1].looseScopes() == 0) {
            const z3::expr proper = wanted && translate(part[1]) != 0;
            if (const Finding finding = decider(proper); finding.model) {
                wanted = proper;
                model_ = finding.model;
            }
        }
    }
    return shrink(*model_, wanted, constants, decider);
}

Expr IntegerProblem::valueOf(Expr expr) {
    // The value that a hidden quantifier has in the model need not be its true one.
    if (const std::vector<Expr> parts = lk::partsOf({expr}, &draft_.theory());
        std::any_of(parts.begin(), parts.end(), lk::isQuantifier) &&
        expr.sort() == lk::words().formula) {
        return {};
    }
    return literalOf(model_->eval(problem_.translator()(expr), true));
}

std::optional<Countermodel> IntegerProblem::describe(Expr goal) {
    return smt::describe(*model_, problem_.translator(), draft_.parts(),
                         draft_.theory().signatureOf(goal),
                         lk::notationFor(*draft_.premises().language().host, goal));
}

} // namespace espalier::smt
