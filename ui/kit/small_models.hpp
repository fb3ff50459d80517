#pragma once

#include "espalier/small_models.hpp"

#include <unordered_map>

namespace espalier::kit {

using Validity = SmallModelTrial;

struct Effort {
    /// Models of up to this many elements are tried, if there are at most `models` of each size.
    int size;
    std::size_t models;
    /// Over the integers, whether to wait for a solver or for a program that may never end.
    bool patient;
};

/// Judges goals by trying all their small models. Over the integers, these are the models that
/// use only the first few numbers.
class SmallModels {
public:
    explicit SmallModels(const Semantics& semantics) : semantics_(semantics) {}

    [[nodiscard]] bool isFinite(Expr root) const;
    Validity validity(Expr goal, Expr root, const Effort& effort);

private:
    const Semantics& semantics_;
    /// By size, and by whether the domain is finite.
    std::map<std::pair<int, bool>, std::unordered_map<Expr, Validity>> known_;
};

} // namespace espalier::kit
