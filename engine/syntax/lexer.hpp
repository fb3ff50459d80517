#pragma once

#include "engine/syntax/grammar.hpp"
#include "espalier/parse_tree.hpp"

namespace espalier {

/// Ends with an End token. What the grammar does not know becomes a Stray token, so that the
/// parser reports the first mistake in reading order.
std::vector<Token> tokenise(const Grammar& grammar, std::string_view text);

/// Reads `∀xP(x)` as `∀x P(x)`, unless the text has some use for a variable `xP`.
void splitBoundNames(const Grammar& grammar, std::vector<Token>& tokens);

/// Whether a name can be written without backticks.
bool isPlainName(const Grammar& grammar, Symbol name);
/// Whether a name can be written at all.
bool isWritableName(std::string_view name);
bool isUnknownName(std::string_view name);
/// In a schema, whether a name stands for a context: it starts with, or spells, a Greek capital.
bool isContextName(std::string_view name);

} // namespace espalier
