// A goal that someone typed, and what it would mean in the other notations.
#pragma once

#include "espalier/registry.hpp"

namespace espalier {

struct OtherReading {
    /// The ids of the notations that read it so, with no warning.
    std::vector<std::string> notations;
    Goal goal;
};

struct TypedGoal {
    /// Its judgement is absent if there is an error.
    Goal goal;
    std::optional<InputError> error;
    std::vector<Warning> warnings;
    /// Empty unless there is an error or a warning. The best comes first.
    std::vector<OtherReading> others;

    /// The error, which names the other readings. There must be one.
    [[nodiscard]] InputError errorInFull() const;
    /// The warnings, and a last one that names the other readings.
    [[nodiscard]] std::vector<Warning> warningsInFull() const;
};

/// `calculus` may be null. Throws InputError only if there is no such notation or domain.
TypedGoal readTypedGoal(const Registry& registry, std::string_view text, const Calculus* calculus,
                        Symbol notation, Symbol domain = {});

/// A goal that was stored as text, as in an assignment, and so keeps its reading.
struct StoredGoal {
    Goal goal;
    /// Why it would be refused if it were typed: the cause, and both readings.
    std::optional<InputError> ambiguity;
};

/// `calculus` may be null. Throws InputError if the text has no reading.
StoredGoal readStoredGoal(const Registry& registry, std::string_view text, const Calculus* calculus,
                          Symbol notation, Symbol domain = {});

} // namespace espalier
