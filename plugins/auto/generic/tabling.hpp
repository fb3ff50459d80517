#pragma once

#include "espalier/plugin.hpp"

namespace espalier::automation::generic {

enum class TableMode : std::uint8_t {
    /// Tries ever taller trees.
    Deepening,
    /// The same, but it asks the oracles, and hands on the goals that have no operator of a user's.
    BesideShipped,
    /// Goes as high as the rules lead it.
    Program,
};

/// Ends a program whose goals turn out not to direct its rules.
struct Undirected : std::exception {};

/// Throws GivenUp, LimitError and Undirected.
Outcome searchWithTable(const Host& host, const Task& task, TableMode mode);

} // namespace espalier::automation::generic
