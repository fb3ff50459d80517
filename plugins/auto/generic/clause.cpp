#include "generic/clause.hpp"

#include "generic/pattern.hpp"

#include <algorithm>
#include <numeric>

namespace espalier::automation::generic {
namespace {

/// Puts one variable for each `x. A`, and one for each `A[t/x]`.
class Unbinder {
public:
    explicit Unbinder(const Rule& rule) : rule_(rule) {
        for (const Expr schema : schemasOf(rule)) {
            for (const Expr scope :
                 collect(schema, [](Expr e) { return e.kind() == Kind::Scope; })) {
                failed_ |= scope[0].kind() != Kind::Name ||
                           scopes_.try_emplace(scope[0].head(), scope).first->second.label() !=
                               scope.label();
            }
        }
    }

    [[nodiscard]] bool failed() const { return failed_; }

    /// Without `openings`, the schema may have no substitution.
    Expr operator()(Expr schema, std::vector<Clause::Opening>* openings = nullptr) {
        if (failed_) {
            return schema;
        }
        if (schema.kind() == Kind::Scope) {
            return whole(schema[0]);
        }
        if (schema.kind() == Kind::Substitution) {
            return opened(schema[0], schema[1], schema[2].head(), openings);
        }
        if (schema.kind() == Kind::Name) {
            const auto scope = scopes_.find(schema.head());
            if (scope != scopes_.end()) {
                const Expr variable = Expr::name(scope->second.sort(), scope->second.label());
                failed_ |= !isAsked(variable.head());
                return opened(schema, variable, variable.head(), openings);
            }
            const auto binds = [schema](const auto& known) {
                return known.second.label() == schema.head();
            };
            failed_ |=
                !isAsked(schema.head()) && std::any_of(scopes_.begin(), scopes_.end(), binds);
        }
        failed_ |= schema.kind() == Kind::Operator && !schema.sort().empty() && contextIn(schema);
        std::vector<Expr> children;
        for (const Expr child : schema.children()) {
            children.push_back((*this)(child, openings));
        }
        return children.empty() ? schema : schema.withChildren(children);
    }

private:
    static Expr whole(Expr body) { return Expr::name(body.sort(), body.head().str() + "."); }

    [[nodiscard]] bool isAsked(Symbol name) const {
        return std::any_of(rule_.parameters.begin(), rule_.parameters.end(),
                           [name](const Parameter& parameter) { return parameter.name == name; });
    }

    Expr opened(Expr body, Expr value, Symbol variable, std::vector<Clause::Opening>* openings) {
        const auto scope = body.kind() == Kind::Name ? scopes_.find(body.head()) : scopes_.end();
        if (openings == nullptr || scope == scopes_.end() || scope->second.label() != variable) {
            failed_ = true;
            return body;
        }
        const Expr result = Expr::name(body.sort(), "/" + std::to_string(openings->size()));
        openings->push_back({result, whole(body), value});
        return result;
    }

    const Rule& rule_;
    /// By the variable that is their body.
    std::map<Symbol, Expr> scopes_;
    bool failed_ = false;
};

} // namespace

std::optional<Clause> clauseOf(const Rule& rule) {
    Unbinder unbind(rule);
    const Expr conclusion = unbind(rule.conclusion);
    Clause clause{.rule = &rule, .contexts = std::vector<Symbol>(conclusion.operands().size())};
    for (const Expr schema : rule.premises) {
        Clause::Premise& premise = clause.premises.emplace_back();
        premise.schema = unbind(schema, &premise.openings);
    }
    for (const Parameter& parameter : rule.parameters) {
        clause.shapes.push_back(parameter.shape ? unbind(parameter.shape) : Expr());
    }
    if (unbind.failed() || !rule.splits.empty()) {
        return std::nullopt;
    }
    for (std::size_t side = 0; side < clause.contexts.size(); ++side) {
        for (const Expr formula : formulasAt(conclusion, side)) {
            if (formula.kind() != Kind::Context) {
                clause.principals.push_back({side, formula});
            } else if (std::count(clause.contexts.begin(), clause.contexts.end(), formula.head()) ==
                       0) {
                clause.contexts[side] = formula.head();
            } else {
                return std::nullopt;
            }
        }
    }
    const auto rank = [&clause](std::size_t i) {
        return std::pair(!clause.premises[i].openings.empty(), -clause.premises[i].schema.size());
    };
    clause.order.resize(rule.premises.size());
    std::iota(clause.order.begin(), clause.order.end(), 0);
    std::stable_sort(clause.order.begin(), clause.order.end(),
                     [&rank](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
    return clause;
}

} // namespace espalier::automation::generic
