#pragma once

#include "espalier/registry.hpp"

namespace espalier::course {

/// Swaps names in pairs. So it keeps different names apart, and undoes itself.
class Renaming {
public:
    using Pairs = std::vector<std::pair<Symbol, Symbol>>;

    Renaming() = default;
    /// No name is in two pairs.
    explicit Renaming(Pairs pairs) : pairs_(std::move(pairs)) {}

    [[nodiscard]] const Pairs& pairs() const { return pairs_; }

    Symbol operator()(Symbol name) const;
    /// It may be absent.
    Expr operator()(Expr expr) const;
    Countermodel operator()(Countermodel model) const;
    /// For text in which every word may be a name, and no two names touch.
    [[nodiscard]] std::string inWords(std::string_view text) const;
    /// The steps of `proof` for `goal`, which is its own renamed, in any order.
    [[nodiscard]] Proof steps(const Proof& proof, Expr goal) const;
    /// The same, with its typed lines and its countermodel.
    [[nodiscard]] Entry work(const Registry& registry, const Entry& entry, Expr goal) const;

private:
    Pairs pairs_;
};

/// The runs of letters, digits, underscores and primes.
std::vector<std::string_view> wordsIn(std::string_view text);

} // namespace espalier::course
