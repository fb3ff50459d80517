#include "plugins/sdk/readings/ambiguity.hpp"

#include <algorithm>
#include <array>

namespace espalier::readings {
namespace {

/// Edits can bring the next doubt to light, as when one loop stands in another.
constexpr int mostRounds = 40;

/// Writes `Rxy` as `R(x, y)` where `edits` change one of its names, which could run into the next.
Edits partingArguments(const Survey& survey, const Edits& edits) {
    std::set<std::size_t> changed;
    for (const Edit& edit : edits) {
        if (edit.from != edit.to) {
            changed.insert(edit.from);
        }
    }
    Edits parting;
    for (const NameUse& use : survey.names) {
        const ParseNode& call = *use.node;
        const auto next = changed.lower_bound(call.token->offset);
        if (call.children.empty() || call.children[0]->offset != call.token->end ||
            next == changed.end() || *next >= call.end) {
            continue;
        }
        parting.push_back(insertion(call.token->end, "("));
        for (const ParseNode* argument : call.children) {
            parting.push_back(
                insertion(argument->end, argument == call.children.back() ? ")" : ", "));
        }
    }
    return parting;
}

} // namespace

Ambiguities firstAmbiguities(const Survey& survey) {
    constexpr std::array kinds{
        mixedSubscripts, hiddenFunctions,  latexTies,      invisibleCharacters, lookAlikeNames,
        twoArrows,       gluedQuantifiers, gluedArguments, quantifierScopes,    runningBodies,
        chains,          mixedConnectives, namedConstants, earlierValues,       copiedTruths,
        twoRoles,        arraysAsNumbers,  freeVariables};
    for (const auto find : kinds) {
        if (Ambiguities found = find(survey); !found.empty()) {
            return found;
        }
    }
    return {};
}

std::string edited(std::string_view text, Edits edits) {
    std::ranges::stable_sort(edits, {},
                             [](const Edit& edit) { return std::pair(edit.from, edit.to); });
    std::string result;
    std::size_t at = 0;
    for (const Edit& edit : edits) {
        if (edit.from >= at) {
            result.append(text.substr(at, edit.from - at)).append(edit.text);
            at = edit.to;
        }
    }
    return result.append(text.substr(at));
}

Edits editsOf(const Ambiguities& ambiguities, Edits Ambiguity::*reading) {
    Edits all;
    for (const Ambiguity& each : ambiguities) {
        all.insert(all.end(), (each.*reading).begin(), (each.*reading).end());
    }
    return all;
}

std::string resolved(const Notation& notation, std::string text, Symbol sort, Expr context,
                     Edits Ambiguity::*reading) {
    for (int round = 0; round < mostRounds; ++round) {
        const Survey survey(notation, text, sort, context);
        const Ambiguities found = firstAmbiguities(survey);
        Edits edits = editsOf(found, reading);
        if (edits.empty()) {
            edits = editsOf(found, &Ambiguity::asRead);
        }
        if (edits.empty()) {
            break;
        }
        std::ranges::copy(partingArguments(survey, edits), std::back_inserter(edits));
        text = edited(text, std::move(edits));
    }
    return text;
}

} // namespace espalier::readings
