#include "trusted/premises.hpp"

namespace espalier::smt {
namespace {

void require(bool condition) {
    if (!condition) {
        throw std::logic_error("a step on the way to Z3 was refused");
    }
}

bool isClosedTerm(Expr expr) {
    return expr.sort() == lk::words().term && expr.kind() != Kind::Scope && expr.looseScopes() == 0;
}

using lk::implication;

} // namespace

std::vector<Expr> denialOf(Expr sequent) {
    std::vector<Expr> facts(sequent[0].operands().begin(), sequent[0].operands().end());
    for (const Expr conclusion : sequent[1].operands()) {
        facts.push_back(lk::formula(lk::words().negation, {conclusion}));
    }
    return facts;
}

Expr formulaOf(DivisionLaw law, const Host& host) {
    const auto read = [&host](const char* text) {
        return host.findCalculus("lk")->notation.parse(text, lk::words().formula);
    };
    static const std::map<DivisionLaw, Expr> laws{
        {DivisionLaw::Quotient, read("0 ≤ a − q * b ∧ (a − q * b < b ∨ a − q * b < −b) ⇒ "
                                     "a / b = q ∧ a % b = a − q * b")},
        {DivisionLaw::NextQuotient,
         read("¬(b = 0) ∧ a = c + b ⇒ a / b = c / b + 1 ∧ a % b = c % b")},
        {DivisionLaw::Product, read("¬(b = 0) ∧ a % b = r ⇒ (a * c) % b = (r * c) % b")},
        {DivisionLaw::Definition, read("¬(b = 0) ⇒ ((a = b * q + r ∧ 0 ≤ r ∧ (r < b ∨ r < −b)) ⇔ "
                                       "(q = a / b ∧ r = a % b))")}};
    return laws.at(law);
}

Expr Premises::addLaw(const lk::LawUse& use) {
    require(language_.theory != nullptr);
    const std::span<const Expr> laws = language_.theory->lawsOf(use.call);
    require(use.index < laws.size());
    return addInstanceOfLaw(laws[use.index], use.values);
}

Expr Premises::addLaw(DivisionLaw law, const Replacements& values) {
    require(language_.theory != nullptr);
    return addInstanceOfLaw(formulaOf(law, *language_.host), values);
}

void Premises::addLength(Expr length) {
    require(language_.theory != nullptr && language_.theory->isLength(length) &&
            isClosedTerm(length));
    facts_.push_back(lk::atLeastZero(length));
}

Expr Premises::addInstanceOfLaw(Expr law, const Replacements& values) {
    for (const auto& [name, value] : values) {
        require(name.kind() == Kind::Name && isClosedTerm(name) && isClosedTerm(value));
    }
    return facts_.emplace_back(substitute(law, values));
}

Expr Premises::bodyAt(Expr quantified, Expr term) const {
    require(lk::isQuantifier(quantified) && quantified.looseScopes() == 0 && isClosedTerm(term));
    require(!lk::contains(quantified, [this](Expr part) {
        return part.looseScopes() > 0 && lk::isOpaque(*language_.host, part);
    }));
    return instantiate(quantified[0], term);
}

Expr Premises::addInstance(Expr quantified, Expr term) {
    const Expr body = bodyAt(quantified, term);
    facts_.push_back(quantified.is(lk::words().forall) ? implication(quantified, body)
                                                       : implication(body, quantified));
    return body;
}

Expr Premises::addWitness(Expr quantified) {
    const Expr name = lk::reservedName("witness", witnesses_++);
    const auto hasName = [name](Expr fact) { return occurs(name, fact); };
    require(!hasName(quantified) && std::none_of(facts_.begin(), facts_.end(), hasName));
    const Expr body = bodyAt(quantified, name);
    facts_.push_back(quantified.is(lk::words().exists) ? implication(quantified, body)
                                                       : implication(body, quantified));
    return name;
}

Expr Premises::nameDivision(Expr quantified, Expr body, Expr t, Expr k) {
    const lk::Vocabulary& w = lk::words();
    require(language_.theory != nullptr && lk::isQuantifier(quantified));
    require(k.kind() == Kind::Numeral && k != lk::numeral("0"));
    for (const Expr name : {quotient(), remainder()}) {
        require(!occurs(name, quantified) && !occurs(name, t));
    }
    require(substitute(body, {{quotient(), lk::term(w.divide, {t, k})},
                              {remainder(), lk::term(w.modulo, {t, k})}}) ==
            language_.theory->inlined(quantified[0][0]));

    const Expr areResults = substitute(formulaOf(DivisionLaw::Definition, *language_.host)[1][0],
                                       {{lk::variable("a"), t},
                                        {lk::variable("b"), k},
                                        {lk::variable("q"), quotient()},
                                        {lk::variable("r"), remainder()}});
    Expr inner =
        lk::formula(quantified.is(w.forall) ? w.implication : w.conjunction, {areResults, body});
    for (const Expr name : {remainder(), quotient()}) {
        inner = lk::formula(quantified.head(), {abstract(inner, name)});
    }
    return restated_[quantified] =
               lk::formula(quantified.head(), {quantified[0].withChildren({&inner, 1})});
}

} // namespace espalier::smt
