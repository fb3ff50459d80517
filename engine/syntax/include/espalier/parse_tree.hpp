// How a text was read, for those who look at more than what it says.
#pragma once

#include "espalier/forms.hpp"

#include <deque>

namespace espalier {

struct Token {
    enum class Type : std::uint8_t { Literal, Name, Unknown, Numeral, Stray, End };

    Type type = Type::End;
    /// A name without its backticks.
    Symbol text;
    std::size_t offset = 0;
    std::size_t end = 0;
    /// A name that is also a keyword, where no name could stand.
    bool soft = false;
};

struct ParseNode {
    enum class Type : std::uint8_t { Atom, Call, Form, List, Substitution };

    Type type = Type::Atom;
    /// The name, numeral or unknown, or a form's first literal.
    const Token* token = nullptr;
    const Form* form = nullptr;
    /// For a form, one for each slot that is no literal.
    std::vector<ParseNode*> children;
    /// Where it starts, with any brackets round it, and where it ends, without them.
    std::size_t offset = 0;
    std::size_t end = 0;
    int depth = 1;
    bool bracketed = false;
    /// It needs no brackets to end where it does: a quantifier without its dot, or `a < b < c`.
    bool tight = false;
    Symbol sort;
    /// What follows a goal's `where`.
    std::vector<ParseNode*> definitions;

    [[nodiscard]] bool isClosed() const { return bracketed || tight; }
};

/// It points into its notation, which must outlive it.
struct ParseTree {
    Expr expr;
    const ParseNode* root = nullptr;
    std::vector<Token> tokens;
    /// Owns the nodes. Not every one is in the tree.
    std::deque<ParseNode> nodes;
};

/// `A_1` for `A₁`.
std::string withPlainSubscripts(std::string_view name);
/// With `<U+200B>` for each character that cannot be seen for what it is.
std::string withVisibleCharacters(std::string_view name);

} // namespace espalier
