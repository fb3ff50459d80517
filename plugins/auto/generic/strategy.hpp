// The ways of searching that take turns at a goal.
#pragma once

#include "generic/derivation.hpp"

namespace espalier::automation::generic {

/// How a strategy ended. With neither proof nor doubt, it has shown that there is no proof.
struct Finding {
    const Derivation* derivation = nullptr;
    /// Why there may be a proof although it found none.
    std::string doubt;
};

class Strategy {
public:
    Strategy() = default;
    Strategy(const Strategy&) = delete;
    Strategy& operator=(const Strategy&) = delete;
    virtual ~Strategy() = default;

    /// May never return.
    virtual Routine<Finding> run() = 0;
};

/// Why a round that ended without a proof, and was not bounded, may have missed one.
inline std::string doubtAfter(const Reach& reach, const Rulebook& book) {
    if (reach.heldBack != nullptr) {
        return "a proof may need the rule " + reach.heldBack->id.str();
    }
    return book.leftOut.empty() ? reach.partial : book.leftOut;
}

struct SetOptions {
    bool lastResorts = false;
    /// Of a rule with premises of both kinds, try the invertible ones first.
    bool invertibleFirst = false;
};

struct ResourceOptions {
    bool lastResorts = false;
    /// Which of the two formulas of an axiom must close as soon as a focus reaches it. With none,
    /// the search does not focus.
    std::optional<std::size_t> bias;
};

/// Needs `suitsSets`.
std::unique_ptr<Strategy> setSearch(Catalogue& catalogue, SetOptions options);
std::unique_ptr<Strategy> resourceSearch(Catalogue& catalogue, ResourceOptions options);

} // namespace espalier::automation::generic
