// Rules and calculi, as their manifests declare them.
#pragma once

#include "espalier/notation.hpp"

#include <map>
#include <set>

namespace espalier {

class Oracle;
class SideCondition;

/// A value that only the user can supply.
struct Parameter {
    Symbol name;
    Symbol sort;
    std::string prompt;
    /// A schema that the value must match, and whose variables it supplies; may be absent.
    Expr shape;
    bool variable = false;
    bool fresh = false;
};

/// An entry of a rule's `where`.
struct Condition {
    Symbol test;
    std::vector<Expr> operands;
    /// Loads a plugin's test. Empty for the tests that the kernel has itself.
    std::function<const SideCondition&()> load;
};

/// Default values for a rule's parameters, where the goal matches `when`.
struct Suggestion {
    Expr when;
    std::vector<std::pair<Symbol, Expr>> values;
};

/// What a manifest says under `search` or `view`. The engine only carries it to plugins.
using Facts = std::map<std::string, std::vector<std::string>>;

struct Rule {
    Symbol id;
    Symbol plugin;
    std::string label;
    std::string group;
    std::string explanation;
    Location location;
    /// Prints this rule's schemas.
    Notation notation;

    Expr conclusion;
    std::vector<Expr> premises;
    std::vector<Parameter> parameters;
    /// The contexts whose formulas the user picks; the side's last context takes the rest.
    std::vector<Symbol> splits;
    std::vector<Condition> conditions;
    /// Loads the oracle that vouches for this leaf. Empty for a rule of the calculus proper.
    std::function<const Oracle&()> oracle;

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
};

struct Calculus {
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
    /// As for a form. A later calculus gives way to a user's.
    int since = 1;

    [[nodiscard]] const Rule* rule(Symbol ruleId) const;
    /// Why `goal` cannot start a proof; empty if it can.
    [[nodiscard]] std::string objectionTo(Expr goal) const;
    /// Throws InputError.
    [[nodiscard]] Expr parseGoal(std::string_view text,
                                 std::vector<Warning>* warnings = nullptr) const;
};

/// What a rule set comes to: the rules and tactics that are off, and the labels it changes.
struct Policy {
    std::set<Symbol> disabled;
    std::map<Symbol, std::string> labels;

    [[nodiscard]] bool allows(Symbol id) const { return !disabled.contains(id); }
    [[nodiscard]] const std::string& label(const Rule& rule) const;
};

} // namespace espalier
