// What a manifest declares under `search`. docs/manifest.md says what each fact promises.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier::automation::generic {

enum class Use : std::uint8_t { Freely, Last, Suggested, Never };

struct RuleFacts {
    Use use = Use::Freely;
    /// Higher is tried first.
    int priority = 0;
    /// The premises, from 0, that are provable whenever the conclusion is.
    std::vector<std::size_t> invertiblePremises;
};

struct CalculusFacts {
    /// Patterns for the notation entries of the goals that the search decides.
    std::vector<std::string> complete;
    bool sets = false;
    bool focus = false;
    bool normalForms = false;
    /// A plugin's own search, which goes first.
    Symbol with;

    /// Whether a search that has tried everything shows `goal` to be unprovable.
    [[nodiscard]] bool covers(Expr goal) const;
};

/// Both throw InputError at a key or value that they do not know: a typing mistake must not pass
/// for a claim.
RuleFacts factsOf(const Rule& rule);
CalculusFacts factsOf(const Calculus& calculus);

/// The verdict of a search that has ended with no proof. `doubt` is why it may have missed one, or
/// empty if it tried every way.
Outcome withoutProof(const Calculus& calculus, Expr goal, std::string doubt);

} // namespace espalier::automation::generic
