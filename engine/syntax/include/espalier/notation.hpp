#pragma once

#include "espalier/error.hpp"
#include "espalier/expr.hpp"

#include <memory>

namespace espalier {

enum class Style : std::uint8_t {
    Unicode,  ///< For people.
    Ascii,    ///< The same, in the spellings of a keyboard; for proof files.
    Explicit, ///< ASCII with every operator in its own parentheses; for scripts.
};

/// One run of printed text, for those who set it in type.
struct Piece {
    enum class Role : std::uint8_t { Name, Unknown, Numeral, Keyword, Sign, Punctuation, Space };

    Role role = Role::Space;
    /// As in Style::Unicode. For a name this is the user's text and needs escaping.
    std::string text;
    /// The manifest's LaTeX for a sign or keyword, if it gives any.
    std::string latex;
    /// The place of the goal's formula that this belongs to, or -1.
    int place = -1;
    /// What the sign's form says for it aloud, if anything. It lives as long as the notation.
    std::string_view spoken = {};
};

/// An entry of a manifest's `functions`. Its plugin's library gives it its meaning.
struct Function {
    Symbol name;
    /// Formulas, as the manifest writes them.
    std::string definition;
    std::vector<std::string> lemmas;
};

/// The distinct parts that `wanted` accepts, in reading order, hints aside.
std::vector<Expr> collect(Expr expr, const std::function<bool(Expr)>& wanted);
/// The first of `base`, `base'`, `base1`, `base2`… that names nothing in `taken`.
Symbol freshName(Symbol base, std::span<const Expr> taken);

/// `goal` with these definitions in place of its own. They may be absent.
Expr withDefinitions(Expr goal, Expr definitions);

/// The operator `inner` with one more hint, which the notation entry `form` writes before or after
/// it. It equals `inner`, and the new hint is its first.
Expr wrapped(Expr inner, Symbol form, Expr hint);
/// What `wrapped` was given; absent if `expr` was not made by it.
Expr unwrapped(Expr expr);

/// Among definitions, this name says that the manifests' `functions` have no meaning in the goal.
inline constexpr const char* uninterpreted = "uninterpreted";

struct Form;
struct Grammar;
struct NotationTables;
struct ParseTree;

/// Reads and prints the expressions of one calculus. What it prints it reads back the same.
/// The parsers throw InputError with a line and a column.
class Notation {
public:
    Notation() = default;
    explicit Notation(std::shared_ptr<const Grammar> grammar) : grammar_(std::move(grammar)) {}

    /// With no sort, these read a judgement. They take one reading where there are two, as saved
    /// text needs; `readings.hpp` is for what a person has just typed.
    [[nodiscard]] Expr parse(std::string_view text, Symbol sort) const;
    [[nodiscard]] ParseTree parseTree(std::string_view text, Symbol sort) const;
    [[nodiscard]] Expr parseJudgement(std::string_view text) const { return parse(text, {}); }
    /// Every name is a variable of the schema. With no sort, reads a judgement.
    [[nodiscard]] Expr parseSchema(std::string_view text, Symbol sort = {}) const;

    [[nodiscard]] std::string print(Expr expr, Style style = Style::Unicode) const;
    /// Cut short with an ellipsis where it is too long for a message.
    [[nodiscard]] std::string brief(Expr expr) const;
    /// Stops after about `most` pieces.
    [[nodiscard]] std::vector<Piece> typeset(Expr expr, std::size_t most = SIZE_MAX) const;

    /// Whether `expr` stands alone and could have been read by this notation.
    [[nodiscard]] bool admits(Expr expr) const;

    /// The calculus's own notation, of which this may be a textbook's variant. Files hold that one,
    /// and so do the styles Ascii and Explicit.
    [[nodiscard]] Notation standard() const;

    [[nodiscard]] const std::vector<Function>& functions() const;
    /// All that its manifests declare; see `forms.hpp`.
    [[nodiscard]] const NotationTables& tables() const;
    /// The form that prints an operator; null if there is none.
    [[nodiscard]] const Form* formOf(Expr expr) const;

    /// For the engine alone.
    [[nodiscard]] const Grammar& grammar() const { return *grammar_; }

private:
    std::shared_ptr<const Grammar> grammar_;
};

} // namespace espalier
