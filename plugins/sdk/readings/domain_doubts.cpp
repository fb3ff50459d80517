// With no domain named, a goal's signs decide what it speaks of. These are the goals whose signs
// decide against what their writer is likely to mean.
#include "espalier/domain.hpp"
#include "plugins/sdk/readings/ambiguity.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::readings {
namespace {

/// The form of a sign that speaks of a domain; null for any other part.
const Form* domainSign(const Notation& notation, Expr part) {
    const Form* form = notation.formOf(part);
    return form != nullptr && !form->domain.empty() ? form : nullptr;
}

/// A law is an assumption that says of all things how a sign behaves on them.
class LawFinder {
public:
    explicit LawFinder(const Survey& survey) : survey_(survey) {}

    /// The sign of the first law; null if there is none.
    [[nodiscard]] const Form* signIn(Expr goal) const {
        const std::span<const Expr> sides = goal.operands();
        for (std::size_t i = 0; i < sides.size(); ++i) {
            const bool assumed = i + 1 < sides.size();
            if (const Form* sign = signIn(sides[i], assumed, assumed)) {
                return sign;
            }
        }
        return nullptr;
    }

private:
    /// `holds` is false under a negation, where it is ∃ that speaks of all things.
    [[nodiscard]] const Form* signIn(Expr part, bool inAssumption, bool holds) const {
        const Form* form = survey_.notation.formOf(part);
        if (form != nullptr && form->dotless > 0 && inAssumption &&
            holds == (survey_.doubt(universal_, form->id) != nullptr)) {
            const std::vector<Expr> uses = collect(part, [this](Expr each) {
                return each.looseScopes() > 0 && domainSign(survey_.notation, each) != nullptr;
            });
            return uses.empty() ? nullptr : survey_.notation.formOf(uses[0]);
        }
        const bool turns = form != nullptr && survey_.doubt(assumes_, form->id) != nullptr;
        for (std::size_t i = 0; i < part.operands().size(); ++i) {
            const bool turned = turns && i == 0;
            const bool assumed = inAssumption || (turned && !holds && form->isConnective());
            if (const Form* sign = signIn(part[i], assumed, holds != turned)) {
                return sign;
            }
        }
        return nullptr;
    }

    const Survey& survey_;
    const Symbol universal_ = "universal";
    const Symbol assumes_ = "assumes";
};

/// A call of one of the manifests' `functions`; absent if there is none.
Expr usualCall(const Notation& notation, Expr goal) {
    const std::vector<Function>& functions = notation.functions();
    for (const Expr call : collect(goal, [](Expr part) { return part.kind() == Kind::Call; })) {
        const auto function = std::ranges::find(functions, call.head(), &Function::name);
        if (function == functions.end()) {
            continue;
        }
        const Symbol formula = notation.tables().sorts.front().id;
        const Expr usual = notation.standard().parse(function->definition, formula)[0];
        if (usual.sort() == call.sort() && usual.operands().size() == call.operands().size()) {
            return call;
        }
    }
    return {};
}

} // namespace

Symbol domainOfSigns(const Notation& notation, Expr goal) {
    const std::vector<Form>& forms = notation.tables().forms;
    const auto sign = std::ranges::find(forms, Expr::sign(), &Form::head);
    const bool hasNumbers =
        definitionsOf(goal) || findPart(goal, [&notation](Expr part) {
            return part.kind() == Kind::Numeral || domainSign(notation, part) != nullptr;
        });
    return hasNumbers && sign != forms.end() ? sign->domain : Symbol();
}

std::optional<DomainDoubt> domainDoubt(const Survey& survey, Expr goal) {
    const Notation& notation = survey.notation;
    const std::vector<Domain>& domains = notation.tables().domains;
    const Symbol arrays = "arrays";
    const auto settlesIt = [&](Expr part) {
        return part.kind() == Kind::Numeral ||
               (part.kind() == Kind::Operator && survey.doubt(arrays, part.head()) != nullptr);
    };
    if (domains.empty() || definitionsOf(goal) || domainSign(notation, goal) != nullptr ||
        !collect(goal, settlesIt).empty()) {
        return std::nullopt;
    }
    const std::vector<Expr> signs =
        collect(goal, [&notation](Expr part) { return domainSign(notation, part) != nullptr; });
    if (const Expr call = signs.empty() ? usualCall(notation, goal) : Expr()) {
        return DomainDoubt{fmt::format("the name {} may have its usual meaning, or be your own",
                                       call.head().str()),
                           domains.front().id};
    }
    if (const Form* sign = signs.empty() ? nullptr : LawFinder(survey).signIn(goal)) {
        return DomainDoubt{fmt::format("the goal assumes a law of “{}”, which may have its usual "
                                       "meaning, or only what the assumptions give it",
                                       survey.signOf(sign->head)),
                           sign->domain};
    }
    return std::nullopt;
}

} // namespace espalier::readings

namespace espalier {

std::string describeDomain(const Notation& notation, Expr root) {
    const std::vector<Domain>& domains = notation.tables().domains;
    const auto chosen = std::ranges::find(domains, domainOf(root), &Domain::id);
    return chosen == domains.end() ? "" : fmt::format("The goal speaks of {}.", chosen->name);
}

} // namespace espalier
