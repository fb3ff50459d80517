// The panels around the canvas.
#pragma once

#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

Panel sidePanel(Session& session);
Panel stepPanel(Session& session);
/// The step panel while a prompt is open.
Panel promptPanel(Session& session);
Panel messagePanel(Session& session);
/// What stands in the last two while a problem is answered in text.
Panel answerPanel(Session& session, const course::Problem& problem);
Element answerVerdict(Session& session, const course::Problem& problem);

/// Those in the message panel, from the top.
std::vector<Message> shownMessages(Session& session);
/// A button that runs a command.
Element commandButton(Session& session, const std::string& id, std::string label,
                      std::string tip = {});

} // namespace espalier::workspace
