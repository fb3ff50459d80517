// The worker process of grading.
#include "espalier/thread.hpp"
#include "ui/course/plugin_sources.hpp"
#include "ui/grading/marking/jobs.hpp"
#include "ui/grading/native/pool.hpp"
#include "ui/jobs/system/process.hpp"

#include <fmt/core.h>

namespace espalier::grading {
namespace {

void serveParent(platform::Channel& channel) {
    const std::optional<std::string> first = channel.receive();
    if (!first) {
        throw InputError("only Espalier starts this program, when it grades");
    }
    const std::vector<std::string> fields = unpackFields(*first);
    const auto registry =
        course::PluginSources{unpackFields(fields.at(1)), unpackFields(fields.at(2))}.load();
    Marker marker(*registry, unpackSetup(fields.at(0)));
    channel.send(std::string(1, lastReply));
    while (const std::optional<std::string> job = channel.receive()) {
        const Scorecard card = serveJob(marker, *job, [&channel](const Scorecard& soFar) {
            channel.send(interimReply + packScorecard(soFar));
        });
        channel.send((card.overran ? partingReply : lastReply) + packScorecard(card));
    }
}

int serveAsGrader() {
    platform::Channel channel = platform::Channel::toParent();
    try {
        serveParent(channel);
        return 0;
    } catch (const std::exception& error) {
        fmt::print(stderr, "espalier-grader: {}\n", error.what());
        return 1;
    }
}

} // namespace
} // namespace espalier::grading

int main() {
    return espalier::withLargeStack(espalier::grading::serveAsGrader);
}
