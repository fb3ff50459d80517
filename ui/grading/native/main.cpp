// The worker process of grading.
#include "espalier/thread.hpp"
#include "ui/grading/marking/jobs.hpp"
#include "ui/jobs/native/worker_process.hpp"

int main() {
    return espalier::withLargeStack(
        [] { return espalier::jobs::serveParent(espalier::grading::serveMarking); });
}
