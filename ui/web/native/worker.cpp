// The module of a web worker. The page stops a job by ending its worker.
#include "ui/web/native/host.hpp"
#include "ui/workspace/jobs/serve.hpp"

std::string espalier::web::answer(std::string_view request) {
    static jobs::Context context{
        .progress = [](const std::string& news) { hostProgress(news.data(), news.size()); }};
    return jobs::answerRemote(workspace::serve, context, request);
}
