// A manifest's `meanings`: what its operators and judgements say, in terms of others.
#pragma once

#include "engine/syntax/grammar.hpp"
#include "espalier/notation.hpp"
#include "espalier/yaml.hpp"

#include <unordered_map>

namespace espalier {

struct Definition {
    /// An operator or judgement with a variable for each operand.
    Expr pattern;
    Expr body;
};

using Definitions = std::unordered_map<Symbol, Definition>;

/// A definition may use only those above it, so expanding always ends. Throws InputError.
Definitions readMeanings(const Yaml& section, Symbol plugin, const Notation& notation);

/// Throws InputError.
Expr expandAll(Expr expr, const Definitions& definitions);

/// A judgement that replaces another means what that does, whatever the order of its lists.
Definition meaningOfReplacement(const Form& form);

/// A manifest's `equations`, each as an operator over its two sides.
std::vector<Expr> readEquations(const Yaml& section, Symbol plugin, const Notation& notation);

} // namespace espalier
