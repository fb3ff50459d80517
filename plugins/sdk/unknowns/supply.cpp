// New unknowns and names, and the naming of the unknowns that a finished proof leaves free.
#include "espalier/forms.hpp"
#include "espalier/working_out.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_set>

namespace espalier {
namespace {

using TakenNames = std::unordered_set<Symbol>;

void addNamesOf(Expr expr, std::unordered_set<Expr>& seen, TakenNames& names) {
    if (expr && seen.insert(expr).second) {
        names.insert(expr.head());
        for (const Expr child : expr.children()) {
            addNamesOf(child, seen, names);
        }
    }
}

/// Every goal has its names and unknowns from the root and from the values of the steps.
TakenNames takenBy(const Proof& proof, const std::vector<NodeId>& steps) {
    TakenNames names;
    std::unordered_set<Expr> seen;
    addNamesOf(proof.goal(), seen, names);
    for (const NodeId node : steps) {
        for (const Argument& argument : proof.move(node).arguments) {
            addNamesOf(argument.value, seen, names);
        }
    }
    return names;
}

/// The first of a, b … z, a1, b1 … that is not taken.
Expr takeLetter(const Sort& sort, TakenNames& taken) {
    constexpr int letters = 26;
    for (int i = 0; sort.names; ++i) {
        const Symbol name =
            fmt::format("{}{}{}", sort.primed ? "'" : "", static_cast<char>('a' + i % letters),
                        i < letters ? "" : std::to_string(i / letters));
        if (taken.insert(name).second) {
            return Expr::name(sort.id, name);
        }
    }
    return {};
}

/// `_v1`, `_v2` and so on, for each of `v`, `v₁` and `v'`.
Expr takeUnknown(Symbol sort, Symbol variable, TakenNames& taken) {
    const std::string& name = variable.str();
    const std::string stem =
        name.substr(0, std::min(name.find_first_of("0123456789_'"), name.find("\xE2\x82")));
    for (int i = 1;; ++i) {
        if (const Symbol unknown = fmt::format("_{}{}", stem, i); taken.insert(unknown).second) {
            return Expr::unknown(sort, unknown);
        }
    }
}

Expr anyValueOf(Symbol sort, const NotationTables& tables, TakenNames& taken) {
    const Sort& known = *tables.findSort(sort);
    if (known.names || known.numerals) {
        return known.names ? takeLetter(known, taken) : Expr::numeral(sort, "0");
    }
    const auto constant = std::ranges::find_if(tables.forms, [sort](const Form& form) {
        return form.sort == sort && form.childSlots().empty() && !form.means;
    });
    return constant == tables.forms.end() ? Expr() : Expr::op(sort, constant->head, {});
}

} // namespace

Supply supplyFor(const Proof& proof) {
    // Most steps need nothing new, so the proof is read only when one does.
    const auto taken = [&proof,
                        names = std::make_shared<std::optional<TakenNames>>()]() -> TakenNames& {
        return *names ? **names : names->emplace(takenBy(proof, proof.nodes()));
    };
    return {[taken](Symbol sort, Symbol variable) { return takeUnknown(sort, variable, taken()); },
            [taken, &proof](Symbol sort) {
                return takeLetter(*proof.calculus().notation.tables().findSort(sort), taken());
            }};
}

void nameUnknowns(Proof& proof) {
    const std::vector<Expr> unknowns = proof.unknowns();
    if (unknowns.empty()) {
        return;
    }
    // The root reads best with the first letters, though a step above may need them to be new.
    for (const std::vector<NodeId>& steps : {std::vector<NodeId>(), proof.nodes()}) {
        TakenNames taken = takenBy(proof, steps);
        Replacements values;
        for (const Expr unknown : unknowns) {
            if (const Expr value =
                    anyValueOf(unknown.sort(), proof.calculus().notation.tables(), taken)) {
                values.emplace_back(unknown, value);
            }
        }
        if (!proof.fill(values)) {
            return;
        }
    }
}

} // namespace espalier
