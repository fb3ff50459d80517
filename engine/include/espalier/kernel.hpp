// The one function that accepts a step, and the interfaces it calls.
#pragma once

#include "espalier/calculus.hpp"

#include <atomic>
#include <chrono>
#include <optional>
#include <variant>

namespace espalier {

/// A goal's formulas, numbered from 0 across its lists, left to right. A number is a "place".
std::vector<Expr> formulasOf(Expr goal);
/// The first place of `formula` in the list that is operand `side` of `goal`, or -1.
int placeOf(Expr goal, std::size_t side, Expr formula);

struct Argument {
    Symbol name;
    /// For a parameter.
    Expr value;
    /// For a context: the places of the formulas that it takes.
    std::vector<int> places;
    /// For a value that a file held and that could not be read: its text, so that it is not lost.
    Symbol unread;
};

/// A proposal to use a rule. Anyone may make one.
struct Move {
    Symbol rule;
    /// A place for each formula that the conclusion spells out, in its order. May be left empty
    /// where the goal leaves no choice.
    std::vector<int> principals;
    std::vector<Argument> arguments;
};

struct Refusal {
    std::string reason;
};

namespace kernel {
class Inference;
}

class Step;
using Attempt = std::variant<Step, Refusal>;

/// Computes the premises, or says why it cannot. An oracle's leaf also needs `Verdicts::ask`.
Attempt applyRule(const Calculus& calculus, Expr goal, const Move& move);
/// The same inside a proof of `root`, which a rule's condition may ask about.
Attempt applyRule(const Calculus& calculus, Expr goal, const Move& move, Expr root);

/// A move that the kernel accepted. Only the kernel makes one.
class Step {
public:
    [[nodiscard]] const Rule& rule() const { return *rule_; }
    [[nodiscard]] const Move& move() const { return move_; }
    [[nodiscard]] const std::vector<Expr>& premises() const { return premises_; }

private:
    friend class kernel::Inference;
    Step(const Rule& rule, Move move, std::vector<Expr> premises)
        : rule_(&rule), move_(std::move(move)), premises_(std::move(premises)) {}

    const Rule* rule_;
    Move move_;
    std::vector<Expr> premises_;
};

/// A move for each really different way in which `rule` fits `goal`. It has no values or splits
/// yet, only its choices in any lists inside operators.
std::vector<Move> candidateMoves(const Rule& rule, Expr goal);
std::vector<Move> candidateMoves(const Rule& rule, Expr goal, Expr root);

/// When to give up. Copies share one switch, so any thread can cancel them all.
class Deadline {
public:
    using Seconds = std::chrono::duration<double>;

    explicit Deadline(Seconds limit);

    /// Ends after `limit` or with this one. Cancelling it leaves this one running.
    [[nodiscard]] Deadline within(Seconds limit) const;
    void cancel() const;
    [[nodiscard]] bool cancelled() const;
    /// True once the time is up or the work is cancelled.
    [[nodiscard]] bool passed() const;
    [[nodiscard]] Seconds remaining() const;

private:
    std::chrono::steady_clock::time_point end_;
    std::vector<std::shared_ptr<std::atomic<bool>>> switches_;
};

/// A claim that a goal is false. What is not listed is false or 0.
struct Countermodel {
    /// The number of elements, or none for the integers.
    std::optional<int> domain;
    /// Keys such as `p`, `f(0, 1)` or `f(x)`. A value is `true`, `false`, an integer, or an
    /// expression in the key's variables.
    std::vector<std::pair<std::string, std::string>> values;
    /// The integers that a program draws, in order.
    std::vector<std::string> draws;

    friend bool operator==(const Countermodel&, const Countermodel&) = default;
};

/// The base of all that a plugin's library supplies. Each is called from several threads at once.
class Extension {
public:
    Extension() = default;
    Extension(const Extension&) = delete;
    Extension& operator=(const Extension&) = delete;
    virtual ~Extension();
};

class SideCondition : public Extension {
public:
    /// Why the condition fails for these values; empty if it holds.
    [[nodiscard]] virtual std::string objection(std::span<const Expr> operands,
                                                const Notation& notation) const = 0;
    /// Values worth offering for the one operand that is absent.
    [[nodiscard]] virtual std::vector<Expr> suggest(std::span<const Expr> operands) const;
};

struct Verdict {
    enum class Answer : std::uint8_t { Valid, Refuted, None };

    Answer answer = Answer::None;
    std::optional<Countermodel> countermodel;
    /// Why there is no answer, or a caveat about the countermodel.
    std::string note;
};

class Oracle : public Extension {
public:
    /// `root` is the goal of the whole proof, which fixes what `goal` means.
    [[nodiscard]] virtual Verdict decide(Expr goal, Expr root, const Deadline& deadline) const = 0;
};

/// What an oracle's leaf claims.
struct Claim {
    const Rule* rule = nullptr;
    Expr goal;
    Expr root;
};

/// The oracles' answers so far. Only an oracle can add one. Safe to share between threads.
class Verdicts {
public:
    Verdicts();

    /// Asks the oracle, unless it has already proved or refuted the claim.
    Verdict ask(const Claim& claim, const Deadline& deadline);
    [[nodiscard]] std::optional<Verdict> find(const Claim& claim) const;

private:
    /// Takes the answers that an oracle gave in a worker.
    friend class JobReader;
    Verdict keep(const Claim& claim, Verdict verdict);

    struct Store;
    std::shared_ptr<Store> store_;
};

} // namespace espalier
