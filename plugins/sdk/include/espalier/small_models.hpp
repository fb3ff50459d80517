// Any semantics can list what a model must say and evaluate one, and that is enough to judge small
// goals.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier {

struct SmallModelTrial {
    enum class Answer : std::uint8_t {
        /// True in every model of that size.
        Holds,
        Fails,
        /// It has too many models, or the semantics could not evaluate one.
        Unknown,
    };

    Answer answer = Answer::Unknown;
    Countermodel countermodel;
};

struct SmallModelLimits {
    /// The number of elements. Over the integers, values are below this and not negative.
    int size;
    std::size_t models;
    /// If there are more models than that, whether to try so many at random rather than none.
    bool samples;
};

/// The same goal gets the same answer every time, unless the deadline passes.
SmallModelTrial trySmallModels(const Semantics& semantics, Expr goal, Expr root,
                               const SmallModelLimits& limits, const Deadline& deadline);

} // namespace espalier
