// Bound variables are indices, so nothing here renames and nothing can capture.
#include "espalier/expr.hpp"

#include <bit>
#include <map>

namespace espalier {
namespace {

/// Rebuilds an expression, given what to put for a part that stands under so many scopes. The rule
/// returns nothing to descend.
template <class PartRule> class Rewriter {
public:
    explicit Rewriter(PartRule rule) : rule_(std::move(rule)) {}

    Expr operator()(Expr expr, int scopes = 0) {
        if (const Expr replaced = rule_(expr, scopes)) {
            return replaced;
        }
        if (expr.children().empty()) {
            return expr;
        }
        if (expr.size() < worthRemembering) {
            return rebuild(expr, scopes);
        }
        Expr& known = done_[{std::bit_cast<std::uintptr_t>(expr), scopes}];
        if (!known) {
            known = rebuild(expr, scopes);
        }
        return known;
    }

private:
    /// Shared parts would otherwise take time exponential in their depth.
    static constexpr int worthRemembering = 128;

    Expr rebuild(Expr expr, int scopes) {
        std::vector<Expr> children(expr.children().begin(), expr.children().end());
        bool changed = false;
        for (Expr& child : children) {
            const Expr before = child;
            child = (*this)(child, scopes + (expr.kind() == Kind::Scope ? 1 : 0));
            changed |= !child.identical(before);
        }
        return changed ? expr.withChildren(children) : expr;
    }

    PartRule rule_;
    std::map<std::pair<std::uintptr_t, int>, Expr> done_;
};

/// `expr` as it must read under `extra` more scopes.
Expr lifted(Expr expr, int extra) {
    if (extra == 0 || expr.looseScopes() == 0) {
        return expr;
    }
    return Rewriter([extra](Expr part, int scopes) {
        if (part.looseScopes() <= scopes) {
            return part;
        }
        return part.kind() == Kind::Bound ? Expr::bound(part.sort(), part.index() + extra) : Expr();
    })(expr);
}

} // namespace

Expr instantiate(Expr scope, Expr value) {
    return Rewriter([value](Expr part, int scopes) {
        if (part.looseScopes() <= scopes) {
            return part;
        }
        if (part.kind() != Kind::Bound) {
            return Expr();
        }
        return part.index() == scopes ? lifted(value, scopes)
                                      : Expr::bound(part.sort(), part.index() - 1);
    })(scope[0]);
}

Expr abstract(Expr body, Expr variable) {
    const Expr closed = Rewriter([variable](Expr part, int scopes) {
        if (part.identical(variable)) {
            return Expr::bound(variable.sort(), scopes);
        }
        return part.mayMention(variable) ? Expr() : part;
    })(lifted(body, 1));
    return Expr::scope(variable.sort(), variable.head(), closed);
}

Expr substitute(Expr expr, const Replacements& replacements) {
    return Rewriter([&replacements](Expr part, int scopes) {
        bool mayChange = false;
        for (const auto& [target, value] : replacements) {
            if (part.identical(target)) {
                return lifted(value, scopes);
            }
            mayChange |=
                target.kind() == Kind::Unknown ? part.hasUnknown() : part.mayMention(target);
        }
        return mayChange ? Expr() : part;
    })(expr);
}

} // namespace espalier
