// The names, binders and forms of a text that was read, as lists for the doubts to go through.
#pragma once

#include "espalier/parse_tree.hpp"

#include <unordered_map>

namespace espalier::readings {

struct Binder {
    const ParseNode* node = nullptr;
    Symbol variable;
    const Binder* outer = nullptr;
    /// Where it would end if it ran as far right as it can.
    std::size_t limit = 0;
    bool used = false;
    /// Its variable stands between its end and its limit.
    bool usedAfter = false;

    /// A λ may well end early or ignore its variable.
    [[nodiscard]] bool isQuantifier() const { return node->form->dotless > 0; }
    /// The nearest binder of `name`, from `scope` outwards. Both may be null.
    static const Binder* of(Symbol name, const Binder* scope);
};

/// A name where it stands alone or has arguments.
struct NameUse {
    const ParseNode* node = nullptr;
    /// Null at the top.
    const ParseNode* parent = nullptr;
    /// The item of the goal's lists that holds it; null if there is none.
    const ParseNode* item = nullptr;
    /// The innermost binder round it.
    const Binder* scope = nullptr;
    bool bound = false;
    bool inDefinition = false;
    /// It is in backticks, or the context uses it so. Then it means just what it says.
    bool literal = false;

    [[nodiscard]] Symbol name() const { return node->token->text; }
    [[nodiscard]] bool isCall() const { return node->type == ParseNode::Type::Call; }
    /// Whether a doubt can be about it.
    [[nodiscard]] bool isOpen() const { return !bound && !literal; }
};

class Survey {
public:
    /// `goalAround` may be absent.
    Survey(const Notation& reader, std::string_view typed, Symbol sort, Expr goalAround);
    Survey(const Survey&) = delete;
    Survey& operator=(const Survey&) = delete;
    ~Survey() = default;

    [[nodiscard]] bool isGoal() const { return tree.expr.sort().empty(); }
    [[nodiscard]] bool isQuoted(const Token& token) const { return text[token.offset] == '`'; }
    /// Whether the names of `sort` are propositions and predicates, which have terms as arguments.
    [[nodiscard]] bool isFormula(Symbol sort) const;
    [[nodiscard]] bool isTerm(Symbol sort) const;
    /// The entry of the manifests' `doubts` of that kind and about that subject; null if none is.
    [[nodiscard]] const Doubt* doubt(Symbol kind, Symbol subject) const;
    /// The first sign of a form; empty if there is no such form.
    [[nodiscard]] std::string signOf(Symbol id) const;
    /// That of the first form that `doubts` names under `kind`.
    [[nodiscard]] std::string signUnder(Symbol kind) const;
    /// `base`, with as many primes as it needs to be no name of the text.
    [[nodiscard]] std::string unusedName(std::string base) const;

    const Notation& notation;
    const std::string_view text;
    const ParseTree tree;
    const Expr context;
    /// Each in reading order.
    std::deque<Binder> binders;
    std::vector<NameUse> names;
    std::vector<const ParseNode*> forms;

private:
    /// `at` has all but what depends on the name.
    void visit(const ParseNode& node, NameUse at, std::size_t limit);
    void visitForm(const ParseNode& node, NameUse inside, std::size_t limit);
    void addName(NameUse use);

    /// For each variable, the binders so far that may still reach a later use.
    std::unordered_map<Symbol, std::vector<Binder*>> reaching_;
    /// The names and calls of the context.
    std::unordered_multimap<Symbol, Expr> known_;
};

} // namespace espalier::readings
