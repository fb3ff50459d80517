// Reading many files that have the same goals, as those of a class do.
#pragma once

#include "espalier/documents.hpp"

#include <map>

namespace espalier {

/// Remembers how goals were read. It serves one registry and one thread.
class KnownGoals {
public:
    /// As `Registry::parseGoal`.
    Goal parse(const Registry& registry, std::string_view text, const Calculus* calculus);

private:
    std::map<const Calculus*, std::map<std::string, Goal, std::less<>>> known_;
    std::size_t bytes_ = 0;
};

/// Like the other `readDocument`.
Document readDocument(const Registry& registry, const Source& source, KnownGoals& goals);

} // namespace espalier
