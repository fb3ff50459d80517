#pragma once

#include "ui/workspace/frontend/frontend.hpp"

class wxWindow;

namespace espalier::desktop {

/// Asks for a printer by the system's dialog.
void printPages(wxWindow* parent, const workspace::PrintJob& job);

} // namespace espalier::desktop
