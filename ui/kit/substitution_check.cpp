// Substitution knows only the forms that bind a variable. A form with a `name:` slot, such as an
// assignment inside a formula, gives its name a new value without binding it, so putting a term
// under it can change what the term means. No small model shows this unless the form has a meaning.
#include "espalier/signs.hpp"
#include "ui/kit/checks.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::kit {
namespace {

/// A form with a name slot that can stand inside an expression of `sort`; null if there is none.
const Form* nameSlotWithin(const Notation& notation, Symbol sort) {
    const std::set<Symbol> sorts = sortsWithin(notation, sort);
    for (const Form& form : notation.tables().forms) {
        // A form with hints assigns what its plain form does.
        if (form.takesName() && form.head == form.id && !form.assigns && !form.means &&
            sorts.contains(form.sort)) {
            return &form;
        }
    }
    return nullptr;
}

} // namespace

void checkSubstitutions(const Subject& subject) {
    std::set<Symbol> warned;
    for (const Calculus* calculus : subject.registry.calculi()) {
        for (const Rule* rule : calculus->rules) {
            std::vector<Expr> schemas = rule->premises;
            schemas.push_back(rule->conclusion);
            for (const Expr part : collect(Expr::list(schemas), [](Expr each) {
                     return each.kind() == Kind::Substitution;
                 })) {
                const Form* form = nameSlotWithin(calculus->notation, part.sort());
                const bool own = rule->plugin == subject.plugin.id;
                const bool fresh = std::any_of(rule->parameters.begin(), rule->parameters.end(),
                                               [part](const Parameter& each) {
                                                   return each.fresh && each.name == part[1].head();
                                               });
                if (form != nullptr && !fresh && (own || calculus->plugin == subject.plugin.id) &&
                    warned.insert(rule->id).second) {
                    subject.report(
                        {Finding::Level::Warning, own ? rule->location : calculus->location,
                         fmt::format("{} substitutes in {}, which in {} may hold {}. That form "
                                     "may assign to a name, so the substitution can change what a "
                                     "term means; say under its “assigns” whether it does",
                                     rule->id.str(), rule->notation.print(part[0]),
                                     calculus->id.str(), form->id.str())});
                }
            }
        }
    }
}

} // namespace espalier::kit
