// A reading is better if it needs fewer names of the user's own. So `True` is better read as a
// constant, and `Fa ⊢ Fb` beside `a = b` with one predicate than with two propositions.
#include "espalier/readings.hpp"

#include "engine/syntax/grammar.hpp"
#include "espalier/domain.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

std::set<Symbol> freeNames(Expr goal) {
    std::set<Symbol> names;
    for (const Expr part : collect(goal, [](Expr each) {
             return each.kind() == Kind::Name || each.kind() == Kind::Call;
         })) {
        names.insert(part.head());
    }
    return names;
}

std::vector<OtherReading> readingsBesides(const Registry& registry, std::string_view text,
                                          const Calculus* calculus, Symbol notation, Expr known) {
    std::vector<Symbol> ids{"standard"};
    for (const Dialect* dialect : registry.notations()) {
        ids.push_back(dialect->id);
    }
    std::vector<OtherReading> readings;
    for (const Symbol id : ids) {
        try {
            std::vector<Warning> warnings;
            const Goal goal = registry.parseGoal(text, calculus, &warnings, id);
            const Dialect& dialect = goal.calculus->notation.grammar().dialect;
            if (id == notation || !warnings.empty() || goal.judgement == known ||
                (dialect.id != id && id != ids.front())) {
                continue;
            }
            const auto same =
                std::find_if(readings.begin(), readings.end(), [&goal](const OtherReading& each) {
                    return each.goal.judgement == goal.judgement;
                });
            (same == readings.end() ? readings.emplace_back(OtherReading{{}, goal}) : *same)
                .notations.push_back(id.str());
        } catch (const InputError&) {
            continue;
        }
    }
    std::stable_sort(readings.begin(), readings.end(), [](const auto& a, const auto& b) {
        return freeNames(a.goal.judgement).size() < freeNames(b.goal.judgement).size();
    });
    return readings;
}

std::string describe(const std::vector<OtherReading>& readings) {
    std::vector<std::string> sentences;
    sentences.reserve(readings.size());
    for (const OtherReading& each : readings) {
        const bool several = each.notations.size() > 1;
        sentences.push_back(
            fmt::format("The notation{} {} read{} it as {}", several ? "s" : "",
                        join(each.notations, ", "), several ? "" : "s",
                        each.goal.calculus->notation.standard().brief(each.goal.judgement)));
    }
    return join(sentences, ". ");
}

} // namespace

InputError TypedGoal::errorInFull() const {
    return others.empty() ? error.value()
                          : InputError(error.value().cause() + ". " + describe(others),
                                       error.value().location());
}

std::vector<Warning> TypedGoal::warningsInFull() const {
    std::vector<Warning> all = warnings;
    if (!others.empty()) {
        all.push_back({{}, describe(others) + "."});
    }
    return all;
}

TypedGoal readTypedGoal(const Registry& registry, std::string_view text, const Calculus* calculus,
                        Symbol notation, Symbol domain) {
    constexpr std::size_t longestToCompare = 5000;
    const bool standard = registry.notation(notation) == nullptr;
    TypedGoal typed;
    try {
        typed.goal.calculus =
            calculus != nullptr ? &registry.inNotation(*calculus, notation) : nullptr;
        typed.goal = registry.parseGoal(text, calculus, &typed.warnings, notation);
        typed.goal.judgement = withDomain(typed.goal.judgement, domain);
    } catch (const InputError& error) {
        typed.error = error;
    }
    const bool doubtful = typed.error || !typed.warnings.empty();
    if (text.size() > longestToCompare || (!doubtful && !standard)) {
        return typed;
    }
    typed.others = readingsBesides(registry, text, calculus, notation, typed.goal.judgement);
    if (doubtful) {
        return typed;
    }
    std::set<Symbol> names = freeNames(typed.goal.judgement);
    std::erase_if(typed.others, [&names](const OtherReading& each) {
        return freeNames(each.goal.judgement).size() >= names.size();
    });
    if (!typed.others.empty()) {
        const std::set<Symbol> needed = freeNames(typed.others.front().goal.judgement);
        std::erase_if(names, [&needed](Symbol name) { return needed.contains(name); });
        const auto longest = std::max_element(names.begin(), names.end(), [](Symbol a, Symbol b) {
            return a.str().size() < b.str().size();
        });
        typed.warnings.push_back(
            {{},
             fmt::format("“{}” is read as one name of your own, with no meaning to it.",
                         shorten(longest->str(), 40))});
    }
    return typed;
}

StoredGoal readStoredGoal(const Registry& registry, std::string_view text, const Calculus* calculus,
                          Symbol notation, Symbol domain) {
    const TypedGoal typed = readTypedGoal(registry, text, calculus, notation, domain);
    if (typed.error) {
        throw typed.errorInFull();
    }
    return {typed.goal, std::nullopt};
}

} // namespace espalier
