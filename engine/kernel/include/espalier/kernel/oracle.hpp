// What an oracle may say of a leaf, and the record of what it has said.
#pragma once

#include "espalier/kernel/inference.hpp"

#include <memory>

namespace espalier {

class Deadline;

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
    const kernel::Rule* rule = nullptr;
    Expr goal;
    Expr root;

    friend bool operator==(const Claim&, const Claim&) = default;
};

/// The oracles' answers so far. Only an oracle can add one. Safe to share between threads.
class Verdicts {
public:
    Verdicts();

    /// Asks the rule's oracle, unless it has already proved or refuted the claim. A `relay` stands
    /// in for an oracle that runs in a worker.
    Verdict ask(const Claim& claim, const Deadline& deadline, const Oracle* relay = nullptr);
    [[nodiscard]] std::optional<Verdict> find(const Claim& claim) const;

private:
    struct Store;
    std::shared_ptr<Store> store_;
};

} // namespace espalier
