// Text is read in two passes: its shape by precedence alone, then its sorts from the top down.
// So `(x + 1) * 2 > 0` and `(p ∧ q) ∨ r` need no guess at the opening parenthesis.
#pragma once

#include "engine/syntax/lexer.hpp"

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

struct ParseInput {
    const Grammar& grammar;
    std::string_view text;
    bool schema = false;
    Symbol domain;
    std::vector<Token> tokens;
    std::deque<ParseNode> nodes;
    /// Of the attempts that were given up, the one that got furthest.
    std::optional<SyntaxError> abandoned;

    /// "; " and the advice for one who typed this where `sort` was expected, or nothing.
    [[nodiscard]] std::string habit(std::string_view typed, Symbol sort) const;
    /// "; " and how to use a reserved word as a name, or nothing for any other token.
    [[nodiscard]] std::string adviceIfReserved(const Token& token) const;
};

/// Each reads the whole input, and throws SyntaxError or LimitError.
ParseNode& parseShape(ParseInput& input, Symbol sort);
ParseNode& parseShape(ParseInput& input, const Form& judgement, bool bare);

/// Also gives each node its sort.
Expr elaborate(const ParseInput& input, ParseNode& node, Symbol sort);

} // namespace espalier
