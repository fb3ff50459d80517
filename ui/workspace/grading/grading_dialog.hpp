// Course ▸ Grade.
#pragma once

namespace espalier::workspace {

struct Session;

void gradeClass(Session& session);

} // namespace espalier::workspace
