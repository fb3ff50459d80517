// All that Z3 is told. Whoever searches for a proof can add to it, but only by the steps here, and
// none of them can make a contradiction where the given formulas have a model.
#pragma once

#include "espalier/lk_theory.hpp"

#include <unordered_map>

namespace espalier::smt {

/// What formulas speak of.
struct Language {
    const Host* host = nullptr;
    /// Null for every non-empty domain; otherwise the integers, with these functions. It is shared
    /// since a job that was left behind may outlive LK's library.
    std::shared_ptr<const lk::Theory> theory;

    friend bool operator==(const Language&, const Language&) = default;
};

/// The formulas that are all true exactly when `sequent` is false.
std::vector<Expr> denialOf(Expr sequent);

enum class DivisionLaw : std::uint8_t { Quotient, NextQuotient, Product, Definition };

/// True for all integers a, b, c, q and r.
Expr formulaOf(DivisionLaw law, const Host& host);

/// A step that is not as described throws std::logic_error.
class Premises {
public:
    Premises(Language language, std::vector<Expr> given)
        : language_(std::move(language)), given_(std::move(given)), facts_(given_) {}

    /// Both add an instance of a listed law, and return it.
    Expr addLaw(const lk::LawUse& use);
    Expr addLaw(DivisionLaw law, const Replacements& values);
    /// Adds len(a) ≥ 0.
    void addLength(Expr length);
    /// Adds (∀x. A) ⇒ A[t/x], or A[t/x] ⇒ ∃x. A. Returns A[t/x].
    Expr addInstance(Expr quantified, Expr term);
    /// Adds (∃x. A) ⇒ A[c/x], or A[c/x] ⇒ ∀x. A, for a new name c. Returns c.
    Expr addWitness(Expr quantified);

    /// Z3 gives up on a bound variable that is divided. This has ∀x. A(t / k, t % k) said as
    /// ∀x, q, r. (q and r are the quotient and remainder of t by k ⇒ A(q, r)), and ∃ likewise.
    /// `body` is A(`quotient()`, `remainder()`), and k is a numeral. Returns the new formula.
    Expr nameDivision(Expr quantified, Expr body, Expr t, Expr k);
    static Expr quotient() { return lk::reservedName("quotient", 0); }
    static Expr remainder() { return lk::reservedName("remainder", 0); }

    [[nodiscard]] const Language& language() const { return language_; }
    [[nodiscard]] const std::vector<Expr>& given() const { return given_; }
    /// Those that were given, and then those that were added.
    [[nodiscard]] const std::vector<Expr>& facts() const { return facts_; }
    [[nodiscard]] const std::unordered_map<Expr, Expr>& restated() const { return restated_; }

private:
    Expr addInstanceOfLaw(Expr law, const Replacements& values);
    [[nodiscard]] Expr bodyAt(Expr quantified, Expr term) const;

    Language language_;
    std::vector<Expr> given_;
    std::vector<Expr> facts_;
    std::unordered_map<Expr, Expr> restated_;
    std::size_t witnesses_ = 0;
};

} // namespace espalier::smt
