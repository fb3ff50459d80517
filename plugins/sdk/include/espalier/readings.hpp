// Text that a person has typed. Where people commonly mean it in two ways it is refused, and its
// readings are on offer.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"

namespace espalier {

/// Text that was read, but perhaps has a slip in it.
struct Warning {
    Location location;
    std::string message;
};

struct OtherReading {
    /// It may differ from the other readings in its domain alone.
    Goal goal;
    /// A spelling of it that is accepted in the notation that was asked for.
    std::string text;
    /// The ids of the notations that read the typed text so.
    std::vector<std::string> notations;
};

/// A goal, or a value for a step.
struct TypedGoal {
    /// Its judgement is absent if there is an error.
    Goal goal;
    std::optional<InputError> error;
    std::vector<Warning> warnings;
    /// What the text may mean. Empty unless there is an error.
    std::vector<OtherReading> others;
    /// The error is that the text has two readings, rather than none.
    bool ambiguous = false;

    /// The error, which names the readings. There must be one.
    [[nodiscard]] InputError errorInFull() const;
};

/// `calculus` may be null. Throws InputError only if there is no such notation.
TypedGoal readTypedGoal(const Registry& registry, std::string_view text, const Calculus* calculus,
                        Symbol notation, Symbol domain = {});

/// Reads a value of `sort` for a step at the goal `context`, which has its root's definitions. With
/// no sort, reads a goal that is to take the place of `context`, and gives it `domain`. What is
/// settled in `context`, such as the role of a name, raises no doubt. It may be absent.
TypedGoal readTypedValue(const Calculus& calculus, std::string_view text, Symbol sort, Expr context,
                         Symbol domain = {});

/// A goal that was stored as text, as in an assignment, and so keeps its reading.
struct StoredGoal {
    Goal goal;
    /// Why it would be refused if it were typed: the cause, and both readings.
    std::optional<InputError> ambiguity;
    std::vector<Warning> warnings;
};

/// `calculus` may be null. Throws InputError if the text has no reading.
StoredGoal readStoredGoal(const Registry& registry, std::string_view text, const Calculus* calculus,
                          Symbol notation, Symbol domain = {});

/// As `Notation::print`, with the brackets and backticks that the text needs to be typed again.
std::string printForTyping(const Notation& notation, Expr expr, Style style = Style::Unicode);

/// A sentence that names the domain which was chosen for a root goal; empty if none was.
std::string describeDomain(const Notation& notation, Expr root);

/// A sentence for each pair of names in `expressions` that differ only in letters that look alike.
/// Any of them may be absent.
std::vector<std::string> lookAlikes(std::span<const Expr> expressions);

} // namespace espalier
