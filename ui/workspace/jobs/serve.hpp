// The other end of the workspace's jobs, on a thread or in a web worker.
#pragma once

#include "ui/jobs/server.hpp"

namespace espalier::workspace {

jobs::Message serve(jobs::Context& context, jobs::Message request);

} // namespace espalier::workspace
