// The instructor's own solution: making it as a student would, and showing a public one.
#pragma once

#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

/// Puts the saved assignment in force, at that problem. The side panel then offers to keep the
/// work.
void solveAsStudent(Session& session, const std::filesystem::path& path, std::size_t problem);

/// The side panel's card while that goes on; otherwise empty.
Element solvingCard(Session& session);

/// A button that shows the solution; empty unless that is public.
Element solutionButton(Session& session, const course::Problem& problem);

} // namespace espalier::workspace
