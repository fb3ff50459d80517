// What the Z3 plugin does for other plugins: `host.find<smt::Solver>(smt::solverId)`.
// Only `Judgement::valid` is certain. A model, or a value, counts once LK's semantics has checked
// it.
#pragma once

#include "espalier/deadline.hpp"
#include "espalier/moves.hpp"

namespace espalier::lk {
class Theory;
}

namespace espalier::smt {

/// Work is measured in Z3's own steps, a few million a second. Unlike a time limit, such a limit
/// gives the same answers on every machine.
using Effort = unsigned;

struct Question {
    /// Can all of these be true at once?
    std::vector<Expr> facts;
    /// Terms and formulas whose values are wanted if so.
    std::vector<Expr> watched;
    /// If present, the reply has a model of the letters in this, with numbers as small as can be.
    Expr described;
    Effort effort = 100'000;
    /// Puts a few instances for each quantifier. That is much quicker, but Yes is then a guess.
    bool byInstances = false;
};

enum class Satisfiable : std::uint8_t { Yes, No, Unknown };

struct Reply {
    Satisfiable satisfiable = Satisfiable::Unknown;
    /// A numeral or truth value for each watched expression; absent where Z3 gives none.
    std::vector<Expr> values;
    std::optional<Countermodel> model;
};

struct Judgement {
    /// As certain as the oracle's word.
    bool valid = false;
    /// If Z3 thinks that it has a countermodel: as `Reply::values`.
    std::vector<Expr> values;
    /// Unless it is valid: words that can follow "Z3 gave no answer:".
    std::string whyNot;
};

struct HornProblem {
    /// Each unknown relation, applied to different variables.
    std::vector<Expr> relations;
    /// Implications that must hold for all values of their variables.
    std::vector<Expr> clauses;
    Effort effort = 1'000'000;
};

/// For one thread. Its answers depend on nothing but the questions put to it. It may overlook
/// models in which a factor of a product has more than twelve digits.
class Session {
public:
    Session() = default;
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    virtual ~Session() = default;

    virtual Reply satisfy(const Question& question) = 0;
    /// A formula for each relation, in its variables. Empty if Spacer finds none.
    virtual std::vector<Expr> solve(const HornProblem& problem) = 0;
};

inline constexpr const char* solverId = "z3.solver";

class Solver : public Extension {
public:
    /// A countermodel with as few elements as possible, taking any numerals, arithmetic and order
    /// as uninterpreted. It tries one size after another, so on a valid sequent it may use all its
    /// time; it returns within a few milliseconds of the deadline passing or being cancelled.
    /// For a sequent about the integers, ask the oracle `z3.valid` instead.
    [[nodiscard]] virtual std::optional<Countermodel>
    smallestCountermodel(Expr sequent, const Deadline& deadline) const = 0;

    /// The oracle's work on a sequent about the integers, short of evaluating a countermodel.
    [[nodiscard]] virtual Judgement judge(Expr sequent, const lk::Theory& theory,
                                          const std::vector<Expr>& watched,
                                          const Deadline& deadline) const = 0;

    /// Starts a series of questions about numbers, with the domain and the functions of `root`.
    /// Without `described`, Yes is only a guess where a function calls itself; with it, No is only
    /// a guess where a quantifier has bounds.
    [[nodiscard]] virtual std::unique_ptr<Session> openFor(Expr root,
                                                           const Deadline& deadline) const = 0;
};

} // namespace espalier::smt
