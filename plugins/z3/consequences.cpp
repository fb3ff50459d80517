// Z3 is weak on three things that textbook programs are full of: division, a witness for a product
// as in ∃q. a = q * b + r, and a function defined by recursion, which it unfolds without end. Each
// becomes easy once the right instance is written down, and that instance is nearly always next to
// a term that the goal already has.
#include "consequences.hpp"

#include "espalier/lk_structure.hpp"

namespace espalier::smt {
namespace {

using Exprs = std::vector<Expr>;

bool takesArguments(Expr part) {
    return part.kind() == Kind::Call || part.is(lk::words().select);
}

bool dividesByVariable(Expr part) {
    return lk::isDivision(part) && part[1].kind() != Kind::Numeral;
}

/// The first few that are wanted and can stand alone.
Exprs someOf(const Exprs& parts, const std::function<bool(Expr)>& wanted) {
    constexpr std::size_t most = 8;
    Exprs found;
    for (const Expr part : parts) {
        if (found.size() < most && part.looseScopes() == 0 && wanted(part)) {
            found.push_back(part);
        }
    }
    return found;
}

/// The arguments of functions and the indices of cells, from the last fact to the first.
Exprs argumentsIn(const Draft& draft) {
    constexpr std::size_t most = 12;
    const Exprs& facts = draft.premises().facts();
    Exprs terms;
    for (const Expr part :
         lk::partsOf({facts.rbegin(), facts.rend()}, &draft.theory(), draft.hidden())) {
        if (!takesArguments(part) || terms.size() >= most) {
            continue;
        }
        const Exprs arrays = draft.theory().arraysOf(part);
        for (const Expr argument : part.operands()) {
            if (argument.looseScopes() == 0 && terms.size() < most &&
                !argument.is(lk::words().store) &&
                std::count(arrays.begin(), arrays.end(), argument) == 0 &&
                std::count(terms.begin(), terms.end(), argument) == 0) {
                terms.push_back(argument);
            }
        }
    }
    return terms;
}

/// The variables with their neighbours, sums and differences, and the quotients.
Exprs likelyWitnesses(const Exprs& parts) {
    const lk::Vocabulary& w = lk::words();
    const Expr one = lk::numeral("1");
    Exprs terms{lk::numeral("0"), one};
    const Exprs names = someOf(
        parts, [&w](Expr part) { return part.kind() == Kind::Name && part.sort() == w.term; });
    for (const Expr name : names) {
        terms.insert(terms.end(),
                     {name, lk::term(w.plus, {name, one}), lk::term(w.minus, {name, one})});
    }
    for (const Expr division : someOf(parts, dividesByVariable)) {
        terms.push_back(lk::term(w.divide, {division[0], division[1]}));
    }
    for (std::size_t i = 0; i < names.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            terms.insert(terms.end(), {lk::term(w.plus, {names[i], names[j]}),
                                       lk::term(w.minus, {names[i], names[j]}),
                                       lk::term(w.minus, {names[j], names[i]})});
        }
    }
    return terms;
}

/// The values of a law's a and b, and of its other names.
Replacements valuesFor(Expr a, Expr b, std::initializer_list<std::pair<const char*, Expr>> others) {
    Replacements values{{lk::variable("a"), a}, {lk::variable("b"), b}};
    for (const auto& [name, value] : others) {
        values.emplace_back(lk::variable(name), value);
    }
    return values;
}

} // namespace

void putLikelyInstances(Draft& draft) {
    if (!draft.traits().quantified) {
        return;
    }
    const Exprs arguments = argumentsIn(draft);
    const Exprs witnesses = likelyWitnesses(draft.parts());
    // What is left of the size that all instances together may have.
    int room = 10'000;
    draft.putInstances([&](Expr quantified) {
        const Exprs parts = lk::partsOf({quantified}, &draft.theory());
        const Exprs& likely =
            std::any_of(parts.begin(), parts.end(), takesArguments) ? arguments : witnesses;
        Exprs terms;
        for (auto term = likely.begin(); term != likely.end() && room > 0; ++term) {
            room -= quantified.size();
            terms.push_back(*term);
        }
        return terms;
    });
}

void addLawsOfDivision(Draft& draft) {
    const Exprs parts = draft.parts();
    const Exprs divisions = someOf(parts, dividesByVariable);
    for (const Expr division : divisions) {
        const Expr divisor = division[1];
        Exprs quotients{lk::numeral("0"), lk::numeral("1")};
        for (const Expr product : someOf(parts, [divisor](Expr part) {
                 return part.is(lk::words().times) && (part[0] == divisor || part[1] == divisor);
             })) {
            quotients.push_back(product[product[0] == divisor ? 1 : 0]);
        }
        for (const Expr quotient : quotients) {
            draft.addLaw(DivisionLaw::Quotient, valuesFor(division[0], divisor, {{"q", quotient}}));
        }
        for (const Expr other : divisions) {
            if (other[1] == divisor && other[0] != division[0]) {
                draft.addLaw(DivisionLaw::NextQuotient,
                             valuesFor(division[0], divisor, {{"c", other[0]}}));
            }
        }
    }
}

void addLawsOfRemainders(Draft& draft) {
    constexpr int greatestDivisor = 12;
    const auto isNumeral = [](Expr term) { return term.kind() == Kind::Numeral; };
    const auto isProduct = [&](Expr part) {
        return part.is(lk::words().times) && !isNumeral(part[0]) && !isNumeral(part[1]);
    };
    // An equation may bring a product into the dividend, so those that stand elsewhere count too.
    const Exprs products = someOf(draft.parts(), isProduct);
    std::set<int> done;
    for (const Expr division : someOf(draft.parts(), [&](Expr part) {
             return lk::isDivision(part) && isNumeral(part[1]) &&
                    abs(lk::Integer(part[1].head().str())) <= greatestDivisor;
         })) {
        const int size = std::abs(std::stoi(division[1].head().str()));
        if (!done.insert(size).second) {
            continue;
        }
        for (const Expr product : products) {
            for (int remainder = 0; remainder < size; ++remainder) {
                draft.addLaw(
                    DivisionLaw::Product,
                    valuesFor(product[0], division[1],
                              {{"c", product[1]}, {"r", lk::numeral(std::to_string(remainder))}}));
            }
        }
    }
}

} // namespace espalier::smt
