// Type schemes. One binds its variables as a quantifier does, so they cannot be captured.
#include "conditions.hpp"
#include "espalier/working_out.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::ml {
namespace {

Symbol schemeId() {
    static const Symbol id = "ml-types.scheme";
    return id;
}

std::string objectionToScheme(Expr type, const Notation& notation) {
    const Expr scheme = findPart(type, [](Expr part) { return part.is(schemeId()); });
    return scheme ? notation.brief(scheme) + " is a scheme, where only a type may stand" : "";
}

/// The scheme's type with something new for each of its variables.
Expr opened(Expr scheme, const std::function<Expr(Symbol sort)>& next) {
    while (scheme.is(schemeId())) {
        scheme = instantiate(scheme[0], next(scheme.sort()));
    }
    return scheme;
}

/// What the scheme's variables must be to give `type`; nothing if no types will do.
std::optional<Replacements> instantiation(Expr scheme, Expr type) {
    Replacements filling;
    int count = 0;
    // Nobody can type such an unknown, so the operands have none like it.
    const auto next = [&count](Symbol sort) {
        return Expr::unknown(sort, fmt::format("_ {}", ++count));
    };
    return unify(opened(scheme, next), type, filling) ? std::optional(filling) : std::nullopt;
}

/// Operand: a type.
class Plain final : public SideCondition {
public:
    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        requireOperands(operands, 1, 1);
        return objectionToScheme(operands[0], notation);
    }
};

/// Operands: a scheme and a type.
class Instance final : public Computation {
public:
    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        requireOperands(operands, 2, 2);
        if (instantiation(operands[0], operands[1])) {
            return objectionToScheme(operands[1], notation);
        }
        return fmt::format(operands[0].is(schemeId()) ? fmt::runtime("{1} is no instance of {0}")
                           : operands[0].hasUnknown() || operands[1].hasUnknown()
                               ? fmt::runtime("the variable has the type {0}, which cannot be {1}")
                               : fmt::runtime("the variable has the type {0}, not {1}"),
                           notation.brief(operands[0]), notation.brief(operands[1]));
    }

    [[nodiscard]] Replacements equations(std::span<const Expr> operands,
                                         const Supply& supply) const override {
        return {{opened(operands[0], [&supply](Symbol sort) { return supply.unknown(sort, "τ"); }),
                 operands[1]}};
    }
};

/// Operands: a context, a type and a scheme. Two types stand for the function from one to the
/// other.
class Generalises final : public Computation {
public:
    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        requireOperands(operands, 3, 4);
        const Expr type = typeIn(operands);
        const Expr scheme = operands.back();
        if (type.hasUnknown() || scheme.hasUnknown()) {
            return {};
        }
        const std::optional<Replacements> chosen = instantiation(scheme, type);
        const auto isOwnVariable = [&](const auto& entry) {
            return entry.second.kind() == Kind::Name && !occurs(entry.second, scheme) &&
                   std::ranges::count(*chosen, entry.second, &Replacements::value_type::second) ==
                       1;
        };
        if (!chosen || !std::ranges::all_of(*chosen, isOwnVariable)) {
            return fmt::format("{} is not {} with some of its type variables bound",
                               notation.brief(scheme), notation.brief(type));
        }
        for (const auto& [bound, variable] : *chosen) {
            if (occurs(variable, operands[0])) {
                return notation.brief(variable) + " is free in the context, so it cannot be bound";
            }
        }
        return objectionToScheme(type, notation);
    }

    /// The most general scheme. What is still unknown, and is not tied to the context, may be any
    /// type, and so becomes a new variable.
    [[nodiscard]] Replacements equations(std::span<const Expr> operands,
                                         const Supply& supply) const override {
        if (!isUnknown(operands.back())) {
            return {};
        }
        const Expr type = typeIn(operands);
        Replacements named;
        std::vector<Expr> variables = collect(type, [&](Expr part) {
            return kernel::mayBeVariable(part) && !occurs(part, operands[0]);
        });
        for (Expr& variable : variables) {
            if (isUnknown(variable)) {
                variable = named.emplace_back(variable, supply.name(variable.sort())).second;
            }
        }
        Expr scheme = substitute(type, named);
        for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
            scheme = Expr::op(scheme.sort(), schemeId(), {abstract(scheme, *variable)});
        }
        named.emplace_back(operands.back(), scheme);
        return named;
    }

private:
    static Expr typeIn(std::span<const Expr> operands) {
        return operands.size() == 3
                   ? operands[1]
                   : Expr::op(operands[1].sort(), "ml-types.arrow", {operands[1], operands[2]});
    }
};

} // namespace

void addTypeConditions(Extensions& extensions) {
    extensions["plain"] = std::make_unique<Plain>();
    extensions["instance"] = std::make_unique<Instance>();
    extensions["generalises"] = std::make_unique<Generalises>();
}

} // namespace espalier::ml
