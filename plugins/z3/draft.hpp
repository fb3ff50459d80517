#pragma once

#include "trusted/premises.hpp"

namespace espalier::smt {

/// What makes a problem hard.
struct Traits {
    bool quantified = false;
    bool nonlinear = false;
    /// Has a letter with arguments, an array, or a division that may be by zero.
    bool functions = false;
    bool arrays = false;
    bool recursive = false;
    bool divides = false;

    /// Linear and without quantifiers: any correct procedure gives the same answer.
    [[nodiscard]] bool isRoutine() const { return !nonlinear && !quantified; }
    [[nodiscard]] bool needsSmallRanges() const { return recursive || (arrays && quantified); }
};

/// Premises in the making. Whatever they say exists has a witness, and its quantifier is hidden
/// from Z3 unless it is also used as a claim about everything.
class Draft {
public:
    /// The terms that are to stand for a claim about everything; absent to leave it to Z3.
    using TermsFor = std::function<std::optional<std::vector<Expr>>(Expr quantified)>;

    Draft(const Language& language, const std::vector<Expr>& given);

    /// False if it was there already.
    bool addLaw(const lk::LawUse& use);
    void addLaw(DivisionLaw law, const Replacements& values);
    void putInstances(const TermsFor& termsFor);
    /// Takes every division by a numeral out of the quantifiers.
    void nameDivisions();

    [[nodiscard]] const Premises& premises() const { return premises_; }
    [[nodiscard]] const lk::Theory& theory() const { return *premises_.language().theory; }
    [[nodiscard]] std::unordered_set<Expr> hidden() const;
    /// All that Z3 will see.
    [[nodiscard]] const std::vector<Expr>& parts() const;
    [[nodiscard]] Traits traits() const;

    /// What a model is asked to satisfy besides. No contradiction counts that has used these.
    std::vector<Expr> wishes;
    /// Some strategies may take it that no factor of a product is huge, so No is then a guess.
    bool keepsFactorsSmall = false;

private:
    enum class Force : std::uint8_t { Asserted, Denied, Either };
    using Use = std::pair<Expr, Force>;

    void visit(Expr formula, Force force);
    void visitQuantifier(Expr quantified, Force force, std::vector<Use>& pending);
    Use witnessed(Expr quantified);
    void putInstancesOf(const std::vector<Use>& uses, const TermsFor& termsFor);

    Premises premises_;
    std::map<Force, std::unordered_set<Expr>> visited_;
    std::unordered_set<Expr> laws_;
    /// Quantifiers with a witness or instances, and those that Z3 must see all the same.
    std::unordered_set<Expr> opened_;
    std::unordered_set<Expr> kept_;
    std::vector<Use> waiting_;
    mutable std::vector<Expr> parts_;
};

} // namespace espalier::smt
