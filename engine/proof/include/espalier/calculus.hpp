// Rules and calculi, as their manifests declare them.
#pragma once

#include "espalier/kernel/oracle.hpp"
#include "espalier/notation.hpp"

#include <map>
#include <set>

namespace espalier {

class SideCondition : public Extension {
public:
    /// Why the condition fails for these values; empty if it holds.
    [[nodiscard]] virtual std::string objection(std::span<const Expr> operands,
                                                const Notation& notation) const = 0;
    /// Values worth offering for the one operand that is absent.
    [[nodiscard]] virtual std::vector<Expr> suggest(std::span<const Expr> operands) const;
};

/// One of a manifest's `checks` throws this to say which of a goal's definitions it refuses.
class DefinitionError : public InputError {
public:
    DefinitionError(std::string cause, std::size_t index)
        : InputError(std::move(cause)), index_(index) {}

    /// Counts from 0, in the order written.
    [[nodiscard]] std::size_t index() const { return index_; }

private:
    std::size_t index_;
};

/// Default values for a rule's parameters, where the goal matches `when`.
struct Suggestion {
    Expr when;
    std::vector<std::pair<Symbol, Expr>> values;
};

/// What a manifest says under `search` or `view`. The engine only carries it to plugins.
using Facts = std::map<std::string, std::vector<std::string>>;

struct Rule : kernel::Rule {
    Symbol plugin;
    std::string label;
    std::string group;
    std::string explanation;
    Location location;
    /// Prints this rule's schemas.
    Notation notation;

    /// The parameters whose values must be new to the whole branch, and not only to the goal.
    std::vector<Symbol> newNames;
    std::vector<Suggestion> suggestions;
    /// The rule that copies this rule's principal formula, for "keep a copy".
    Symbol copyWith;
    bool invertible = false;
    Facts facts;
    /// What views need to know of it.
    Facts viewFacts;
    /// What it is, such as `cut`. Rule sets select by these.
    std::vector<Symbol> kinds;
    /// Off under every rule set that does not name it.
    bool optional = false;
    /// Its parameters start as unknowns, which the steps above it work out.
    bool finds = false;

    /// Whether a condition of it looks at the goal of the whole proof.
    [[nodiscard]] bool asksAboutRoot() const;
};

struct Calculus : kernel::Calculus {
    Symbol id;
    Symbol plugin;
    std::string name;
    std::string explanation;
    Location location;
    Notation notation;
    /// The schemas of the goals that a proof may start from.
    std::vector<Expr> goals;
    /// Takes a goal that matches its first goal schema when no calculus is named.
    bool isDefault = false;
    /// It is tried after the other default ones.
    bool givesWay = false;
    /// If there are any, each premise of a step must match one of these schemas.
    std::vector<Expr> premises;
    std::vector<const Rule*> rules;
    /// The id of the extension that evaluates its countermodels, if it has any.
    Symbol semantics;
    /// Goals to offer a user who has none in mind.
    std::vector<std::string> examples;
    Facts facts;
    /// The heading that it is listed under.
    std::string family;
    /// The views that suit its proofs besides the tree. The first, if any, is shown by default.
    std::vector<Symbol> views;
    Facts viewFacts;
    /// Each may object to a goal that has definitions or a form that version 1 lacks.
    std::vector<std::function<const SideCondition&()>> checks;

    [[nodiscard]] const Rule* rule(Symbol ruleId) const final;
    [[nodiscard]] std::string objection(const Condition& condition,
                                        std::span<const Expr> operands) const final;
    /// Why `goal` cannot start a proof; empty if it can.
    [[nodiscard]] std::string objectionTo(Expr goal) const;
    /// Throws InputError.
    [[nodiscard]] Expr parseGoal(std::string_view text) const;
    /// `goal` over one of the manifests' `domains`. It is unchanged if `domain` is empty, or if the
    /// calculus has none. Throws InputError.
    [[nodiscard]] Expr inDomain(Expr goal, Symbol domain) const;
};

/// What a rule set comes to: the rules and tactics that are off, and the labels it changes.
struct Policy {
    std::set<Symbol> disabled;
    std::map<Symbol, std::string> labels;

    [[nodiscard]] bool allows(Symbol id) const { return !disabled.contains(id); }
    [[nodiscard]] const std::string& label(const Rule& rule) const;
};

} // namespace espalier
