// A place where a text has two readings. Each reading is given as edits that leave only that one,
// so it is the parser that says what the reading is, and the printer how it is spelt.
#pragma once

#include "espalier/readings.hpp"
#include "plugins/sdk/readings/survey.hpp"

namespace espalier::readings {

/// Puts `text` in place of the bytes from `from` up to `to`.
struct Edit {
    std::size_t from = 0;
    std::size_t to = 0;
    std::string text;
};

using Edits = std::vector<Edit>;

inline Edit insertion(std::size_t at, std::string text) {
    return {at, at, std::move(text)};
}

inline Edit replacement(const Token& token, std::string text) {
    return {token.offset, token.end, std::move(text)};
}

inline Edits bracketing(std::size_t from, std::size_t to) {
    return {insertion(from, "("), insertion(to, ")")};
}

/// Puts a name in backticks, where it means just what it says.
Edits quoting(const Token& name);

struct Ambiguity {
    std::size_t offset = 0;
    std::string cause;
    /// For the reading that the parser takes. Empty where the printer spells that clearly anyway.
    Edits asRead;
    /// For the other reading. Empty where none can be made up.
    Edits otherwise;
    /// Nobody means what the parser takes, so typed text is simply read the other way.
    bool settled = false;
};

using Ambiguities = std::vector<Ambiguity>;

/// Those of the first kind that the text has. A later kind may be an effect of an earlier one, as a
/// free variable is of a quantifier that ends early.
Ambiguities firstAmbiguities(const Survey& survey);
Edits editsOf(const Ambiguities& ambiguities, Edits Ambiguity::*reading);
/// Of edits that overlap, the first is made.
std::string edited(std::string_view text, Edits edits);
/// Edits the text for as long as it has doubts, each time towards `reading` if there is such an
/// edit. Throws InputError.
std::string resolved(const Notation& notation, std::string text, Symbol sort, Expr context,
                     Edits Ambiguity::*reading);

/// A `//` that may be a division.
class DoubtfulComment : public InputError {
public:
    using InputError::InputError;
};

/// With spaces in place of each `//` and the rest of its line. Throws DoubtfulComment.
std::string withoutComments(std::string_view text);

// How a text is spelt.
Ambiguities latexTies(const Survey& survey);
Ambiguities mixedSubscripts(const Survey& survey);
Ambiguities invisibleCharacters(const Survey& survey);
Ambiguities lookAlikeNames(const Survey& survey);
Ambiguities hiddenFunctions(const Survey& survey);

// What its names are.
Ambiguities gluedQuantifiers(const Survey& survey);
Ambiguities gluedArguments(const Survey& survey);
Ambiguities namedConstants(const Survey& survey);
Ambiguities earlierValues(const Survey& survey);
Ambiguities copiedTruths(const Survey& survey);
Ambiguities twoRoles(const Survey& survey);
Ambiguities arraysAsNumbers(const Survey& survey);
Ambiguities freeVariables(const Survey& survey);

// How its operators group.
Ambiguities twoArrows(const Survey& survey);
Ambiguities quantifierScopes(const Survey& survey);
Ambiguities runningBodies(const Survey& survey);
Ambiguities chains(const Survey& survey);
Ambiguities mixedConnectives(const Survey& survey);
std::vector<Warning> quantifierWarnings(const Survey& survey);

/// Why a goal that names no domain needs one.
struct DomainDoubt {
    std::string cause;
    /// The one that it has all the same.
    Symbol domain;
};

/// The domain that the goal's signs speak of; empty if they speak of none.
Symbol domainOfSigns(const Notation& notation, Expr goal);

std::optional<DomainDoubt> domainDoubt(const Survey& survey, Expr goal);

} // namespace espalier::readings
