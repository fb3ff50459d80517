// LK's semantics as a service, for plugins that evaluate formulas over the integers:
// `host.find<lk::FirstOrderSemantics>(lk::semanticsId)`.
#pragma once

#include "espalier/plugin.hpp"

#include <boost/multiprecision/cpp_int.hpp>

namespace espalier::lk {

inline constexpr const char* semanticsId = "lk.first-order";

/// Evaluation could not tell. `what()` says why.
class Undecided : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Bounds an evaluation, whatever a model asks of it.
class Budget {
public:
    explicit Budget(Deadline deadline) : deadline_(std::move(deadline)) {}
    /// For a short computation, which no clock watches and which may not ask Z3.
    static Budget ofSteps(std::size_t steps) { return Budget(steps); }

    void spend(std::size_t work = 1) {
        spent_ += work;
        if (spent_ < nextLook_) {
            return;
        }
        if (spent_ > limit_) {
            throw Undecided("it takes too many steps to evaluate");
        }
        if (deadline_ && deadline_->passed()) {
            throw Undecided(deadline_->cancelled() ? "evaluation was cancelled"
                                                   : "the time for evaluating it ran out");
        }
        nextLook_ = spent_ + betweenLooks;
    }

    [[nodiscard]] const std::optional<Deadline>& deadline() const { return deadline_; }

private:
    static constexpr std::size_t usualLimit = 200'000'000;
    static constexpr std::size_t betweenLooks = 20'000;

    explicit Budget(std::size_t limit) : limit_(limit) {}

    std::optional<Deadline> deadline_;
    std::size_t limit_ = usualLimit;
    std::size_t spent_ = 0;
    std::size_t nextLook_ = betweenLooks;
};

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

/// The integers, with a value for every letter. For one thread. Evaluation throws Undecided.
class Structure {
public:
    Structure() = default;
    Structure(const Structure&) = delete;
    Structure& operator=(const Structure&) = delete;
    virtual ~Structure() = default;

    virtual Integer valueOf(Expr term) = 0;
    /// A quantifier whose variable has no bounds goes to Z3.
    virtual bool truthOf(Expr formula) = 0;
    /// `variable` may be a cell, as in `a[i]`.
    virtual void assign(Expr variable, const Integer& value) = 0;

    /// Gives every division by zero this result. Until then, evaluating one is undecided.
    virtual void defineDivisionByZero(const Integer& result) = 0;
    [[nodiscard]] virtual bool dividedByZero() const = 0;
    /// The plugins whose oracles have been asked.
    [[nodiscard]] virtual std::vector<Symbol> oracles() const = 0;

    /// The cells that were read or written since the last call, each with a numeral for its index.
    virtual std::vector<Expr> takeTouchedCells() = 0;
    /// Notes the values of all variables and cells.
    virtual void remember() = 0;
    [[nodiscard]] virtual bool isAsRemembered() const = 0;
};

class FirstOrderSemantics : public Semantics {
public:
    /// Reads a model of the letters of `goal`, which has its root's definitions. Throws InputError
    /// if it is malformed or finite.
    [[nodiscard]] virtual std::unique_ptr<Structure> read(const Countermodel& model, Expr goal,
                                                          const Deadline& deadline) const = 0;
};

} // namespace espalier::lk
