#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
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
//        | Substitution(A, t, x)   A[t/x]       schemas only; any equations are its hint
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

    static Expr name(Symbol sort, Symbol name) { return intern({Kind::Name, sort, name}, {}); }
    static Expr call(Symbol sort, Symbol name, std::span<const Expr> arguments) {
        return intern({Kind::Call, sort, name}, arguments);
    }
    /// From decimal digits with an optional minus sign.
    static Expr numeral(Symbol sort, std::string_view decimal);
    /// `id` is a notation entry such as "plugin.entry". The sign of a numeral is that numeral.
    static Expr op(Symbol sort, Symbol id, std::span<const Expr> operands);
    static Expr op(Symbol sort, Symbol id, std::initializer_list<Expr> operands) {
        return op(sort, id, std::span(operands));
    }
    /// `plain` with hints, which equality and rules ignore, written by the notation entry `form`.
    static Expr annotated(Expr plain, Symbol form, std::span<const Expr> hints);
    /// `body` already refers to the variable by index; `abstract` takes a named one.
    static Expr scope(Symbol variableSort, Symbol typedName, Expr body) {
        return intern({Kind::Scope, variableSort, {}, typedName}, {&body, 1});
    }
    static Expr bound(Symbol sort, int index) {
        return intern({Kind::Bound, sort, {}, {}, index}, {});
    }
    static Expr list(std::span<const Expr> items) { return intern({Kind::List}, items); }
    /// A list whose order counts.
    static Expr sequence(std::span<const Expr> items);
    /// `name` includes the leading underscore.
    static Expr unknown(Symbol sort, Symbol name) {
        return intern({Kind::Unknown, sort, name}, {});
    }
    static Expr context(Symbol sort, Symbol name) {
        return intern({Kind::Context, sort, name}, {});
    }
    static Expr substitution(Expr body, Expr value, Expr variable, Expr equations);
    static Expr application(Expr function, Expr equations);

    /// The id of the operator that a manifest marks as the sign of numerals.
    static Symbol sign();

    explicit operator bool() const { return node_ != nullptr; }
    [[nodiscard]] Kind kind() const { return node_->shape.kind; }
    /// For a scope, the sort of its variable. Judgements and lists have none.
    [[nodiscard]] Symbol sort() const { return node_->shape.sort; }
    /// The name, the operator's id, or a numeral's digits.
    [[nodiscard]] Symbol head() const { return node_->shape.head; }
    /// A scope's variable as typed, or the entry that writes an annotated operator.
    [[nodiscard]] Symbol label() const { return node_->shape.label; }
    [[nodiscard]] int index() const { return node_->shape.index; }
    [[nodiscard]] bool is(Symbol id) const { return head() == id && kind() == Kind::Operator; }
    [[nodiscard]] bool isSequence() const { return kind() == Kind::List && !head().empty(); }

    [[nodiscard]] std::span<const Expr> operands() const {
        return children().first(children().size() - node_->shape.hintCount);
    }
    [[nodiscard]] std::span<const Expr> hints() const {
        return children().last(node_->shape.hintCount);
    }
    /// The operands, then the hints.
    [[nodiscard]] std::span<const Expr> children() const { return node_->children; }
    Expr operator[](std::size_t operand) const { return operands()[operand]; }
    [[nodiscard]] Expr withChildren(std::span<const Expr> children) const;

    /// The number of nodes when written out.
    [[nodiscard]] int size() const { return node_->size; }
    /// How many enclosing scopes its indices need; 0 when it can stand alone.
    [[nodiscard]] int looseScopes() const { return node_->looseScopes; }
    [[nodiscard]] bool hasUnknown() const { return node_->hasUnknown; }
    /// A quick filter: false means that the Name `name` certainly does not occur.
    [[nodiscard]] bool mayMention(Expr name) const {
        return (name.node_->names & ~node_->names) == 0;
    }

    /// Agrees with `==`, and is the same in every run.
    [[nodiscard]] std::size_t hash() const { return node_ == nullptr ? 0 : node_->hash; }
    /// The very same text, bound names, order and hints included.
    [[nodiscard]] bool identical(Expr other) const { return node_ == other.node_; }
    /// Equal up to bound names, hints and the order within multisets. Definitions count.
    friend bool operator==(Expr a, Expr b) { return a.node_ == b.node_ || equivalent(a, b); }

    /// The memory that the calling thread's new expressions have taken so far.
    static std::size_t bytesInterned();

private:
    class Table;

    /// All that tells one node from another, but for its children.
    struct Shape {
        Kind kind = Kind::Name;
        Symbol sort;
        Symbol head;
        Symbol label;
        int index = 0;
        int hintCount = 0;

        friend bool operator==(const Shape&, const Shape&) = default;
    };

    struct Node {
        Shape shape;
        std::span<const Expr> children;
        std::size_t hash = 0;
        /// The same without bound names, hints and the order of multisets, once it is asked for.
        mutable std::atomic<const Node*> canonical = nullptr;
        /// A Bloom filter of the Names below.
        std::uint64_t names = 0;
        int size = 1;
        std::int16_t depth = 1;
        std::int16_t looseScopes = 0;
        bool hasUnknown = false;
    };

    /// The one copy of that expression. Throws LimitError.
    static Expr intern(const Shape& shape, std::span<const Expr> children);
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
/// The first part that `wanted` accepts, hints aside; absent if there is none.
Expr findPart(Expr expr, const std::function<bool(Expr)>& wanted);

/// The list that follows `where` in a goal; absent if there is none. Only a root has one.
Expr definitionsOf(Expr goal);
/// The label of a goal whose one hint is its definitions.
Symbol definitionsLabel();

} // namespace espalier

template <> struct std::hash<espalier::Symbol> {
    std::size_t operator()(espalier::Symbol symbol) const { return symbol.hash(); }
};

template <> struct std::hash<espalier::Expr> {
    std::size_t operator()(espalier::Expr expr) const { return expr.hash(); }
};
