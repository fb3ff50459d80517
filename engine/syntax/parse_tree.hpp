// Text is read in two passes: its shape by precedence alone, then its sorts from the top down.
// So `(x + 1) * 2 > 0` and `(p ∧ q) ∨ r` need no guess at the opening parenthesis.
#pragma once

#include "engine/syntax/lexer.hpp"

#include <deque>
#include <optional>

namespace espalier {

/// An error that knows how far reading got, so that of several attempts the best is reported.
class SyntaxError : public InputError {
public:
    SyntaxError(std::string cause, Location location, std::size_t reached)
        : InputError(std::move(cause), std::move(location)), reached_(reached) {}

    [[nodiscard]] std::size_t reached() const { return reached_; }

private:
    std::size_t reached_;
};

struct ParseNode {
    enum class Type : std::uint8_t { Atom, Call, Form, List, Substitution };

    Type type = Type::Atom;
    /// The name, numeral or unknown, or a form's first literal.
    const Token* token = nullptr;
    const Form* form = nullptr;
    /// For a form, one for each slot that is no literal.
    std::vector<const ParseNode*> children;
    std::size_t offset = 0;
    int depth = 1;
    bool parenthesised = false;
    /// What follows a goal's `where`.
    std::vector<const ParseNode*> definitions;
};

struct ParseInput {
    const Grammar& grammar;
    std::string_view text;
    std::vector<Token> tokens;
    bool schema = false;
    std::deque<ParseNode> nodes;
    /// Of the attempts that were given up, the one that got furthest.
    std::optional<SyntaxError> abandoned;

    /// "; " and the advice for one who typed this where `sort` was expected, or nothing.
    [[nodiscard]] std::string habit(std::string_view typed, Symbol sort) const;
    /// "; " and how to use a reserved word as a name, or nothing for any other token.
    [[nodiscard]] std::string adviceIfReserved(const Token& token) const;
};

/// Each reads the whole input, and throws SyntaxError or LimitError.
const ParseNode& parseShape(ParseInput& input, Symbol sort);
const ParseNode& parseShape(ParseInput& input, const Form& judgement, bool bare);

Expr elaborate(const ParseInput& input, const ParseNode& node, Symbol sort);

/// Where definition `index` starts in a goal's text, which `grammar` must be able to read.
Location locateDefinition(const Grammar& grammar, std::string_view text, std::size_t index);

/// Where a reader from elsewhere would take the text differently. `root` must have been elaborated.
std::vector<Warning> findWarnings(const ParseInput& input, const ParseNode& root, Symbol sort);

} // namespace espalier
