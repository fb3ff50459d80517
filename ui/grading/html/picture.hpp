// A student's work as a fragment of the report.
#pragma once

#include "espalier/exercise.hpp"
#include "espalier/plugin.hpp"

namespace espalier::grading {

/// Stands once in a picture that has a culprit. The report puts an id of its own there.
inline constexpr std::string_view culpritAnchor = R"( id="culprit")";

/// The countermodel, if any, and the whole tree with its holes and wrong steps marked. `view` is
/// the one that the assignment names.
std::string drawEntry(const Host& host, const Entry& entry, const Policy& policy,
                      const Verdicts& verdicts, std::optional<NodeId> culprit, Symbol view = {});

/// An answer that is text and not a proof.
std::string drawText(const TextQuestion& question, const std::string& answer);

} // namespace espalier::grading
