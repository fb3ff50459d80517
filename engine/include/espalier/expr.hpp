#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace espalier {

/// An interned string: copying and comparing cost one word. Making one takes a table look-up.
class Symbol {
public:
    Symbol() = default;
    Symbol(std::string_view text);
    Symbol(const char* text) : Symbol(std::string_view(text)) {}
    Symbol(const std::string& text) : Symbol(std::string_view(text)) {}

    [[nodiscard]] const std::string& str() const;
    [[nodiscard]] bool empty() const { return entry_ == nullptr; }
    /// Depends on the text alone, so it is the same in every run.
    [[nodiscard]] std::size_t hash() const { return empty() ? 0 : entry_->hash; }

    friend bool operator==(Symbol, Symbol) = default;
    friend bool operator<(Symbol a, Symbol b) { return a.str() < b.str(); }

private:
    struct Entry {
        std::string text;
        std::size_t hash;
    };
    const Entry* entry_ = nullptr;
};

// expr ::= Name                    p, x         in a schema, a variable of the schema
//        | Call(expr...)           P(x), f()
//        | Numeral                 -12          of any size
//        | Operator(expr...)       A ∧ B        a judgement too; may carry hints
//        | Scope(expr)             x. A         only as an operand of an operator that binds
//        | Bound                   an index: 0 is the nearest enclosing scope
//        | List(expr...)           a multiset, or a sequence; only as an operand
//        | Unknown                 _M
//        | Context                 Γ            schemas only
//        | Substitution(A, t, x)   A[t/x]       schemas only
//        | Application(expr)       A^⊥          schemas only; its hint holds the equations
enum class Kind : std::uint8_t {
    Name,
    Call,
    Numeral,
    Operator,
    Scope,
    Bound,
    List,
    Unknown,
    Context,
    Substitution,
    Application,
};

/// Building an expression past one of these throws LimitError, so recursion over one is safe.
inline constexpr int maxNesting = 2'000;
inline constexpr int maxExprSize = 4'000'000;
inline constexpr int maxListLength = 10'000;

/// An immutable, interned expression: one word, valid for the life of the process, on any thread.
class Expr {
public:
    /// No expression. Only testing, comparing and hashing are allowed on it.
    Expr() = default;

    static Expr name(Symbol sort, Symbol name);
    static Expr call(Symbol sort, Symbol name, std::span<const Expr> arguments);
    /// From decimal digits with an optional minus sign.
    static Expr numeral(Symbol sort, std::string_view decimal);
    /// `id` is a notation entry such as "plugin.entry". The sign of a numeral is that numeral.
    static Expr op(Symbol sort, Symbol id, std::span<const Expr> operands);
    static Expr op(Symbol sort, Symbol id, std::initializer_list<Expr> operands);
    /// `plain` with hints, which equality and rules ignore, written by the notation entry `form`.
    static Expr annotated(Expr plain, Symbol form, std::span<const Expr> hints);
    /// `body` already refers to the variable by index; `abstract` takes a named one.
    static Expr scope(Symbol variableSort, Symbol typedName, Expr body);
    static Expr bound(Symbol sort, int index);
    static Expr list(std::span<const Expr> items);
    /// A list whose order counts.
    static Expr sequence(std::span<const Expr> items);
    /// `name` includes the leading underscore.
    static Expr unknown(Symbol sort, Symbol name);
    static Expr context(Symbol sort, Symbol name);
    static Expr substitution(Expr body, Expr value, Expr variable);
    static Expr application(Expr function, Expr equations);

    /// The id of the operator that a manifest marks as the sign of numerals.
    static Symbol sign();

    explicit operator bool() const { return node_ != nullptr; }
    [[nodiscard]] Kind kind() const;
    /// For a scope, the sort of its variable. Judgements and lists have none.
    [[nodiscard]] Symbol sort() const;
    /// The name, the operator's id, or a numeral's digits.
    [[nodiscard]] Symbol head() const;
    /// A scope's variable as typed, or the entry that writes an annotated operator.
    [[nodiscard]] Symbol label() const;
    [[nodiscard]] int index() const;
    [[nodiscard]] bool is(Symbol operatorId) const;
    [[nodiscard]] bool isSequence() const { return kind() == Kind::List && !head().empty(); }

    [[nodiscard]] std::span<const Expr> operands() const;
    [[nodiscard]] std::span<const Expr> hints() const;
    /// The operands, then the hints.
    [[nodiscard]] std::span<const Expr> children() const;
    Expr operator[](std::size_t operand) const { return operands()[operand]; }
    [[nodiscard]] Expr withChildren(std::span<const Expr> children) const;

    /// The number of nodes when written out.
    [[nodiscard]] int size() const;
    /// How many enclosing scopes its indices need; 0 when it can stand alone.
    [[nodiscard]] int looseScopes() const;
    [[nodiscard]] bool hasUnknown() const;
    /// A quick filter: false means that the Name `name` certainly does not occur.
    [[nodiscard]] bool mayMention(Expr name) const;

    /// Agrees with `==`, and is the same in every run.
    [[nodiscard]] std::size_t hash() const;
    /// The very same text, bound names, order and hints included.
    [[nodiscard]] bool identical(Expr other) const { return node_ == other.node_; }
    /// Equal up to bound names, hints and the order within multisets. Definitions count.
    friend bool operator==(Expr a, Expr b) { return a.node_ == b.node_ || equivalent(a, b); }

    struct Node;

private:
    explicit Expr(const Node* node) : node_(node) {}
    static bool equivalent(Expr a, Expr b);
    [[nodiscard]] Expr canonical() const;

    const Node* node_ = nullptr;
};

/// Names or unknowns, each with the value that takes its place.
using Replacements = std::vector<std::pair<Expr, Expr>>;

/// The body of `scope` with `value` for its variable.
Expr instantiate(Expr scope, Expr value);
/// The scope that binds the Name `variable` in `body`.
Expr abstract(Expr body, Expr variable);
/// Replaces all at once. Nothing is captured.
Expr substitute(Expr expr, const Replacements& replacements);
/// Whether `part` occurs in `expr`, hints aside.
bool occurs(Expr part, Expr expr);
/// The distinct parts that `wanted` accepts, in reading order, hints aside.
std::vector<Expr> collect(Expr expr, const std::function<bool(Expr)>& wanted);
/// The first of `base`, `base'`, `base1`, `base2`… that names nothing in `taken`.
Symbol freshName(Symbol base, std::span<const Expr> taken);

/// The operator `inner` with one more hint, which the notation entry `form` writes before or after
/// it. It equals `inner`, and the new hint is its first.
Expr wrapped(Expr inner, Symbol form, Expr hint);
/// What `wrapped` was given; absent if `expr` was not made by it.
Expr unwrapped(Expr expr);

/// The list that follows `where` in a goal; absent if there is none. Only a root has one.
Expr definitionsOf(Expr goal);
/// `goal` with these definitions in place of its own. They may be absent.
Expr withDefinitions(Expr goal, Expr definitions);
/// Among definitions, this name says that the manifests' `functions` have no meaning in the goal.
inline constexpr const char* uninterpreted = "uninterpreted";

} // namespace espalier

template <> struct std::hash<espalier::Symbol> {
    std::size_t operator()(espalier::Symbol symbol) const { return symbol.hash(); }
};

template <> struct std::hash<espalier::Expr> {
    std::size_t operator()(espalier::Expr expr) const { return expr.hash(); }
};
