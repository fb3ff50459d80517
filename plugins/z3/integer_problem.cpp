#include "integer_problem.hpp"

#include "consequences.hpp"
#include "espalier/lk_structure.hpp"
#include "quotients.hpp"
#include "read_back.hpp"

namespace espalier::smt {
namespace {

bool isLetter(Expr part) {
    return lk::opOf(part) == lk::Op::Letter;
}

bool isConstant(Expr part) {
    return isLetter(part) && part.operands().empty();
}

std::string textOf(Expr literal) {
    if (!literal) {
        throw Inexpressible();
    }
    return literal.kind() == Kind::Numeral ? literal.head().str()
           : literal.is(lk::words().truth) ? "true"
                                           : "false";
}

/// Reads `x = 1 ∧ y = 2` as the arguments 1 and 2. False if it says anything else.
bool readPoint(Expr condition, const std::vector<std::string>& parameters,
               std::vector<std::string>& point) {
    if (condition.is(lk::words().conjunction)) {
        return readPoint(condition[0], parameters, point) &&
               readPoint(condition[1], parameters, point);
    }
    if (!condition.is(lk::words().equal) || condition[0].kind() != Kind::Name ||
        condition[1].kind() != Kind::Numeral) {
        return false;
    }
    std::string& argument =
        point[std::find(parameters.begin(), parameters.end(), condition[0].head().str()) -
              parameters.begin()];
    return std::exchange(argument, condition[1].head().str()).empty();
}

} // namespace

IntegerProblem::IntegerProblem(Context& context, const std::vector<Expr>& facts)
    : facts_(withWitnesses(facts)), translate_(context, true), formula_(translate_.all(facts_)),
      traits_(translate_.traits()), divisors_(translate_.divisors()) {
    if (traits_.quantified && traits_.divides && !traits_.functions && !traits_.nonlinear) {
        std::transform(facts_.begin(), facts_.end(), facts_.begin(), withoutQuotients);
        formula_ = translate_.all(facts_);
    }
}

Satisfiable IntegerProblem::solveInKeptSolver() {
    decider_ = keptDecider(translate_.context());
    const Finding finding = decider_(formula_);
    model_ = finding.model;
    return finding.satisfiable;
}

Satisfiable IntegerProblem::solve(Effort effort) {
    std::optional<z3::expr> consequence;
    if (traits_.nonlinear || (traits_.quantified && traits_.functions)) {
        if (const std::vector<Expr> weaker = consequencesOf(facts_); !weaker.empty()) {
            consequence = translate_.all(weaker);
        }
    }
    const Finding finding =
        decide(translate_.context(), formula_, consequence, traits_, effort, decider_);
    model_ = finding.model;
    return finding.satisfiable;
}

bool IntegerProblem::tidy(const std::vector<Expr>& expressions) {
    z3::expr wanted = formula_;
    for (const Expr divisor : divisors_) {
        if (divisor.looseScopes() == 0) {
            const z3::expr proper = wanted && translate_(divisor) != 0;
            if (const Finding finding = decider_(proper); finding.model) {
                wanted = proper;
                model_ = finding.model;
            }
        }
    }
    std::vector<z3::expr> constants;
    for (const Expr expr : expressions) {
        for (const Expr constant : collect(expr, isConstant)) {
            constants.push_back(translate_(constant));
        }
    }
    for (const Expr fact : facts_) {
        for (const Expr cell : collect(fact, [](Expr part) {
                 return part.looseScopes() == 0 && lk::Letter::of(part).isArray();
             })) {
            constants.push_back(translate_(cell));
        }
    }
    return shrink(*model_, wanted, constants, decider_);
}

bool IntegerProblem::restsOnDivisionByZero() {
    if (std::none_of(divisors_.begin(), divisors_.end(), [this](Expr divisor) {
            return divisor.looseScopes() > 0 || valueOf(divisor) == lk::numeral("0");
        })) {
        return false;
    }
    // The division may stand where its result makes no difference.
    z3::expr_vector constants(formula_.ctx());
    z3::expr_vector values(formula_.ctx());
    for (const Expr fact : facts_) {
        for (const Expr constant : collect(fact, isConstant)) {
            constants.push_back(translate_(constant));
            values.push_back(model_->eval(constants.back(), true));
        }
    }
    return !formula_.substitute(constants, values).simplify().is_true();
}

Expr IntegerProblem::valueOf(Expr expr) {
    return literalOf(model_->eval(translate_(expr), true));
}

IntegerProblem::Entries IntegerProblem::definitionOf(const lk::Letter& letter,
                                                     const Notation& notation) {
    const std::vector<std::string> parameters = lk::parameterNames(letter.arity);
    const z3::func_decl function = translate_.declare(letter);
    if (!model_->has_interp(function)) {
        return {};
    }
    ReadBack read;
    z3::expr_vector arguments(formula_.ctx());
    for (const std::string& parameter : parameters) {
        arguments.push_back(translate_.freshTerm());
        read.name(arguments.back(), lk::variable(parameter));
    }
    const z3::expr body = model_->eval(function(arguments));
    const auto print = [&notation](Expr expr) { return notation.print(expr, Style::Explicit); };
    if (letter.isPredicate()) {
        return {{parameters, print(read.formula(body))}};
    }
    Entries entries;
    std::set<std::vector<std::string>> listed;
    std::string text;
    for (const auto& [condition, value] : read.cases(body)) {
        std::vector<std::string> point(letter.arity);
        if (!condition) {
            text += print(value);
        } else if (text.empty() && value.kind() == Kind::Numeral &&
                   readPoint(condition, parameters, point) &&
                   std::count(point.begin(), point.end(), "") == 0) {
            if (listed.insert(point).second) {
                entries.emplace_back(point, textOf(value));
            }
        } else {
            text += "if " + print(condition) + " then " + print(value) + " else ";
        }
    }
    entries.emplace_back(parameters, text);
    return entries;
}

IntegerProblem::Entries IntegerProblem::entriesOf(const lk::Letter& letter,
                                                  const std::vector<Expr>& uses,
                                                  const Notation& notation) {
    if (letter.arity == 0) {
        return {{{}, textOf(literalOf(model_->eval(translate_.declare(letter)(), true)))}};
    }
    if (std::any_of(uses.begin(), uses.end(), [](Expr use) { return use.looseScopes() > 0; })) {
        return definitionOf(letter, notation);
    }
    Entries entries;
    std::set<std::vector<std::string>> listed;
    for (const Expr use : uses) {
        std::vector<std::string> point;
        for (const Expr argument : use.operands()) {
            point.push_back(textOf(valueOf(argument)));
        }
        if (listed.insert(point).second) {
            entries.emplace_back(point, textOf(valueOf(use)));
        }
    }
    if (letter.isArray()) {
        std::erase_if(entries, [](const auto& entry) { return entry.second == "0"; });
        std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
            return lk::Integer(a.first[0]) < lk::Integer(b.first[0]);
        });
    }
    return entries;
}

std::optional<Countermodel> IntegerProblem::describe(Expr goal, const Notation& notation) {
    std::map<lk::Letter, std::vector<Expr>> uses;
    for (const Expr fact : facts_) {
        for (const Expr use : collect(fact, isLetter)) {
            uses[lk::Letter::of(use)].push_back(use);
        }
    }
    const lk::Signature signature(goal, true);
    Countermodel model;
    try {
        for (const lk::Letter& letter : signature.letters()) {
            for (const auto& [arguments, value] : entriesOf(letter, uses[letter], notation)) {
                model.values.emplace_back(signature.key(letter, arguments, notation), value);
            }
        }
    } catch (const Inexpressible&) {
        return {};
    } catch (const LimitError&) {
        return {};
    }
    return model;
}

} // namespace espalier::smt
