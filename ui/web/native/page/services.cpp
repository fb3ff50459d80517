#include "ui/web/native/page/services.hpp"

#include "ui/jobs/server.hpp"
#include "ui/web/native/page/orders.hpp"

namespace espalier::web {

void WorkerRunner::launch(int number, jobs::Job& job) {
    order("startJob",
          {{"id", number},
           {"seconds", job.limit.count()},
           {"urgent", job.lane == jobs::Lane::Urgent}},
          jobs::pack(jobs::takeRemoteRequest(job)));
}

void WorkerRunner::abandon(int job) {
    order("cancelJob", {{"id", job}});
}

jobs::Failure failureNamed(const std::string& name, const std::string& detail) {
    using Cause = jobs::Failure::Cause;
    static const std::map<std::string, jobs::Failure> failures{
        {"offline",
         {Cause::NoWorker,
          "This part of Espalier is downloaded when it is first used, and the site "
          "cannot be reached now. Try again when you are online."}},
        {"missing",
         {Cause::NoWorker, "A part of Espalier could not be downloaded. Check your connection, and "
                           "reload the page; your work is kept."}},
        {"memory", {Cause::OutOfMemory, "The browser ran out of memory for this work."}},
        {"late", {Cause::OutOfTime, "The time ran out."}}};
    const auto found = failures.find(name);
    return found != failures.end()
               ? found->second
               : jobs::Failure{Cause::Crashed, "The work ended with an error: " + detail};
}

} // namespace espalier::web
