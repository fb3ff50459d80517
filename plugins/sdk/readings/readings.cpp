#include "espalier/readings.hpp"

#include "espalier/domain.hpp"
#include "espalier/goal_domains.hpp"
#include "espalier/matching.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/readings/ambiguity.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace readings {
namespace {

/// Past this, a text's other readings are not worked out.
constexpr std::size_t longestToCompare = 20'000;

/// One way of reading text: all that is needed but the text.
struct TextReader {
    const Calculus& calculus;
    Symbol sort;
    Expr context;
    Symbol domain;
    /// The notation's own, for a goal about numbers that names none.
    Symbol usualDomain;

    /// The reading that the parser takes. Throws InputError.
    [[nodiscard]] Expr plainly(std::string_view text) const {
        return sort.empty() ? parseGoalOver(domain, calculus, text)
                            : parseOver(domain.empty() ? domainOf(context) : domain,
                                        calculus.notation, text, sort);
    }

    [[nodiscard]] OtherReading offer(Expr meaning) const {
        return {{&calculus, meaning}, printForTyping(calculus.notation, meaning)};
    }

    /// Throws InputError if the text has no reading. With `stored`, no doubt counts as settled.
    [[nodiscard]] TypedGoal read(std::string_view text, bool stored = false) const {
        const bool takesUsualDomain =
            domain.empty() && !usualDomain.empty() && !calculus.notation.tables().domains.empty() &&
            !domainOfSigns(calculus.notation, calculus.notation.parseJudgement(text)).empty();
        if (takesUsualDomain && !stored) {
            return TextReader{calculus, sort, context, usualDomain}.read(text);
        }
        const Expr meaning = plainly(text);
        if (calculus.notation.tables().dialect.lenient) {
            return {{&calculus, meaning}};
        }
        const Survey survey(calculus.notation, text, sort, context);
        const Ambiguities found = firstAmbiguities(survey);
        if (!found.empty() && found[0].settled && !stored) {
            return read(edited(text, editsOf(found, &Ambiguity::otherwise)));
        }
        if (!found.empty()) {
            return refusal(found[0].cause, locate(text, found[0].offset),
                           bothReadings(text, meaning));
        }
        if (isUninterpreted(meaning) && !isUninterpreted(context)) {
            return refusal("“where uninterpreted” takes away the meaning of the usual functions, "
                           "and is only for the goals of old files",
                           {}, {offer(withUninterpreted(meaning, false))});
        }
        if (takesUsualDomain) {
            return inEitherDomain(text);
        }
        const std::optional<DomainDoubt> doubt =
            sort.empty() ? domainDoubt(survey, meaning) : std::nullopt;
        if (doubt && !(context && domainDoubt(survey, context))) {
            return refusal(doubt->cause, {}, inEachDomain(text, doubt->domain));
        }
        return {{&calculus, meaning}, {}, quantifierWarnings(survey)};
    }

private:
    /// Goals that were stored before their notation had a domain spoke of the integers.
    [[nodiscard]] TypedGoal inEitherDomain(std::string_view text) const {
        const Expr before = plainly(text);
        std::vector<OtherReading> offers{
            offer(withDomain(before, domainOfSigns(calculus.notation, before)))};
        try {
            offers.push_back(offer(TextReader{calculus, sort, context, usualDomain}.plainly(text)));
        } catch (const InputError&) {
            // It has no other reading.
            return {{&calculus, before}};
        }
        const auto nameOf = [this](Symbol id) {
            return std::ranges::find(calculus.notation.tables().domains, id, &Domain::id)->name;
        };
        std::string cause =
            fmt::format("the goal may speak of {}, as its signs suggest, or of {}, as in the book "
                        "of its notation",
                        nameOf(domainOf(offers[0].goal.judgement)), nameOf(usualDomain));
        return refusal(std::move(cause), {}, std::move(offers));
    }

    [[nodiscard]] TypedGoal refusal(std::string cause, Location location,
                                    std::vector<OtherReading> offers) const {
        return {.goal = {&calculus},
                .error = InputError(std::move(cause), std::move(location)),
                .others = std::move(offers),
                .ambiguous = true};
    }

    [[nodiscard]] std::vector<OtherReading> bothReadings(std::string_view text,
                                                         Expr meaning) const {
        if (text.size() > longestToCompare) {
            return {};
        }
        std::vector<OtherReading> offers{offer(meaning)};
        try {
            const Expr other = plainly(resolved(calculus.notation, std::string(text), sort, context,
                                                &Ambiguity::otherwise));
            if (other != meaning) {
                offers.push_back(offer(other));
            }
        } catch (const InputError&) {
            // The edits made nothing that is a goal of this calculus.
            return offers;
        }
        return offers;
    }

    /// The domain that the goal has as it stands comes first.
    [[nodiscard]] std::vector<OtherReading> inEachDomain(std::string_view text,
                                                         Symbol usual) const {
        std::vector<OtherReading> offers;
        for (const Domain& each : calculus.notation.tables().domains) {
            const Expr goal = withDomain(parseOver(each.id, calculus.notation, text), each.id);
            if (calculus.objectionTo(goal).empty()) {
                offers.insert(each.id == usual ? offers.begin() : offers.end(), offer(goal));
            }
        }
        return offers;
    }
};

std::size_t countNames(const OtherReading& reading) {
    std::set<Symbol> names;
    for (const Expr part : collect(reading.goal.judgement, [](Expr each) {
             return each.kind() == Kind::Name || each.kind() == Kind::Call;
         })) {
        names.insert(part.head());
    }
    return names.size();
}

/// A goal as it was asked for.
struct Request {
    const Registry& registry;
    std::string_view text;
    const Calculus* calculus;
    Symbol domain;

    /// A definition may be refused over the integers and yet be accepted in the goal's domain, so
    /// only the form of the goal counts here. Throws InputError.
    [[nodiscard]] const Calculus& defaultFor(Symbol notation) const {
        try {
            return *registry.parseGoal(text, nullptr, notation).calculus;
        } catch (const InputError&) {
            for (const Calculus* each : domain.empty() && notation.empty()
                                            ? std::vector<const Calculus*>()
                                            : registry.calculi()) {
                if (each->isDefault && hasFormOf(registry.inNotation(*each, notation))) {
                    return registry.inNotation(*each, notation);
                }
            }
            throw;
        }
    }

    [[nodiscard]] bool hasFormOf(const Calculus& candidate) const {
        try {
            return !candidate.goals.empty() &&
                   matchesSchema(candidate.goals[0], candidate.notation.parseJudgement(text));
        } catch (const InputError&) {
            return false;
        }
    }

    /// Throws InputError.
    [[nodiscard]] TextReader readerIn(Symbol notation) const {
        return {calculus != nullptr ? registry.inNotation(*calculus, notation)
                                    : defaultFor(notation),
                {},
                {},
                domain,
                registry.notation(notation) != nullptr ? registry.notation(notation)->domain
                                                       : Symbol()};
    }

    /// What the notations make of the text with no doubt, spelt in `own`. Those that need the
    /// fewest names come first: `Fa, Fb` is better read with one predicate than with two letters.
    [[nodiscard]] std::vector<OtherReading> inOtherNotations(Symbol own) const {
        std::vector<Symbol> ids{"standard"};
        for (const Dialect* dialect : registry.notations()) {
            ids.push_back(dialect->id);
        }
        std::vector<OtherReading> found;
        for (const Symbol id : ids) {
            try {
                TextReader reader = readerIn(id);
                // Only the spelling is in question.
                reader.usualDomain = {};
                const bool applies =
                    id == ids[0] || reader.calculus.notation.tables().dialect.id == id;
                if (const TypedGoal typed = applies ? reader.read(text) : TypedGoal();
                    typed.goal.judgement && typed.warnings.empty()) {
                    const TextReader spelling{registry.inNotation(reader.calculus, own)};
                    addTo(found, spelling.offer(typed.goal.judgement))
                        .notations.push_back(id.str());
                }
            } catch (const InputError&) {
                continue;
            }
        }
        std::ranges::stable_sort(found, {}, countNames);
        return found;
    }

    static OtherReading& addTo(std::vector<OtherReading>& all, OtherReading reading) {
        const auto same = std::ranges::find_if(all, [&reading](const OtherReading& each) {
            return each.goal.judgement == reading.goal.judgement;
        });
        return same != all.end() ? *same : all.emplace_back(std::move(reading));
    }

    [[nodiscard]] TypedGoal read(Symbol notation, bool stored) const {
        std::ignore = registry.notation(notation);
        TypedGoal typed;
        try {
            typed.goal.calculus =
                calculus != nullptr ? &registry.inNotation(*calculus, notation) : nullptr;
            typed = readerIn(notation).read(text, stored);
        } catch (const InputError& error) {
            typed.error = error;
        }
        // Where only the notation's own domain is in doubt, no other notation is of help.
        const Dialect* own = registry.notation(notation);
        const bool byOwnDomain = own != nullptr && !own->domain.empty() && domain.empty() &&
                                 typed.ambiguous && !typed.others.empty() &&
                                 domainOf(typed.others[0].goal.judgement) !=
                                     domainOf(typed.others.back().goal.judgement);
        if (typed.error && text.size() <= longestToCompare && !byOwnDomain &&
            !(typed.ambiguous && typed.others.empty())) {
            std::vector<OtherReading> found = inOtherNotations(notation);
            if (typed.ambiguous) {
                // One who chose a notation does not mean what only another would read.
                addNotations(typed.others, std::move(found),
                             registry.notation(notation) == nullptr);
            } else {
                typed.others = withoutLenient(std::move(found));
            }
        }
        return typed;
    }

private:
    [[nodiscard]] bool isLenient(Symbol notation) const {
        return registry.notation(notation) != nullptr && registry.notation(notation)->lenient;
    }

    /// A lenient notation is a way to keep an old reading, and no way to mend a mistake.
    [[nodiscard]] std::vector<OtherReading> withoutLenient(std::vector<OtherReading> all) const {
        for (OtherReading& reading : all) {
            std::erase_if(reading.notations, [this](Symbol id) { return isLenient(id); });
        }
        std::erase_if(all, [](const OtherReading& each) { return each.notations.empty(); });
        return all;
    }

    /// Names the notations that agree with the readings on offer. If none agrees with the second,
    /// `mayAdd` lets theirs be offered too, unless they need more names.
    void addNotations(std::vector<OtherReading>& offers, std::vector<OtherReading> found,
                      bool mayAdd) const {
        const Expr asRead = withDomain(offers.at(0).goal.judgement, domain);
        mayAdd = mayAdd && asRead == offers[0].goal.judgement;
        std::vector<OtherReading> more;
        for (OtherReading& reading : found) {
            const Expr meaning = reading.goal.judgement;
            if (meaning == asRead) {
                const auto lenient = std::ranges::find_if(
                    reading.notations, [this](Symbol id) { return isLenient(id); });
                offers[0].notations = {lenient != reading.notations.end() ? *lenient
                                                                          : reading.notations[0]};
            } else if (offers.size() > 1 && meaning == offers[1].goal.judgement) {
                offers[1].notations = reading.notations;
                mayAdd = false;
            } else if (!isUninterpreted(meaning) && countNames(reading) <= countNames(offers[0])) {
                more.push_back(std::move(reading));
            }
        }
        if (!mayAdd || more.empty()) {
            return;
        }
        if (offers.size() > 1 && countNames(more[0]) < countNames(offers[1])) {
            offers.pop_back();
        }
        offers.insert(offers.end(), more.begin(), more.end());
    }
};

} // namespace
} // namespace readings

TypedGoal readTypedGoal(const Registry& registry, std::string_view text, const Calculus* calculus,
                        Symbol notation, Symbol domain) {
    try {
        return readings::Request{registry, readings::withoutComments(text), calculus, domain}.read(
            notation, false);
    } catch (const readings::DoubtfulComment& error) {
        return {.goal = {calculus}, .error = error};
    }
}

Expr parseGoalOver(Symbol domain, const Calculus& calculus, std::string_view text) {
    if (domain.empty() || calculus.notation.tables().domains.empty()) {
        return calculus.parseGoal(text);
    }
    const Expr goal = withDomain(parseOver(domain, calculus.notation, text), domain);
    requireGoal(calculus, goal, text);
    return calculus.inDomain(goal, domain);
}

TypedGoal readGoalToStore(const Registry& registry, std::string_view text, const Calculus* calculus,
                          Symbol notation, Symbol domain) {
    const std::string plain = readings::withoutComments(text);
    return readings::Request{registry, plain, calculus, domain}.read(notation, true);
}

TypedGoal readTypedValue(const Calculus& calculus, std::string_view text, Symbol sort, Expr context,
                         Symbol domain) {
    try {
        return readings::TextReader{calculus, sort, context, domain}.read(
            readings::withoutComments(text));
    } catch (const InputError& error) {
        return {{&calculus}, error};
    }
}

StoredGoal readStoredGoal(const Registry& registry, std::string_view text, const Calculus* calculus,
                          Symbol notation, Symbol domain) {
    const std::string plain = readings::withoutComments(text);
    const readings::Request request{registry, plain, calculus, domain};
    const TypedGoal typed = request.read(notation, true);
    if (!typed.error) {
        return {typed.goal, std::nullopt, typed.warnings};
    }
    if (!typed.ambiguous) {
        // Where a notation has changed since version 2, its id and “-2” name what it was then.
        for (const OtherReading& other : typed.others) {
            if (std::ranges::count(other.notations, notation.str() + "-2") > 0) {
                return {other.goal, typed.errorInFull()};
            }
        }
        throw typed.errorInFull();
    }
    const readings::TextReader reader = request.readerIn(notation);
    return {{&reader.calculus, reader.plainly(plain)}, typed.errorInFull()};
}

std::string printForTyping(const Notation& notation, Expr expr, Style style) {
    std::string text = notation.print(expr, style);
    try {
        return text.size() > readings::longestToCompare
                   ? text
                   : readings::resolved(style == Style::Unicode ? notation : notation.standard(),
                                        text, expr.sort(), {}, &readings::Ambiguity::asRead);
    } catch (const InputError&) {
        // It is no expression of this notation, so no spelling would be accepted.
        return text;
    }
}

} // namespace espalier
