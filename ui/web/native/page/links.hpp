// What a link holds. src/page/links.ts packs it into an address.
#pragma once

#include "ui/course/bundle.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::web {

struct Link {
    /// "goal", "proof", "assignment" or "open"; or a fault: "long", "damaged" or "unknown".
    std::string kind;
    std::string text;
    std::string calculus;
};

void followLink(workspace::Session& session, const course::Bundle& site, const Link& link);

/// The page answers with the address, for `showLink`.
void makeLink(const Link& link);
std::vector<workspace::Command> linkCommands(workspace::Session& session,
                                             const course::Bundle& site);
/// An empty address means that there was too much to pack.
void showLink(workspace::Session& session, const std::string& address);

} // namespace espalier::web
