// A request's files are the uploads, and then the assignment's text and path.
#include "ui/grading/marking/jobs.hpp"

#include <fmt/core.h>

namespace espalier::grading {
namespace {

using jobs::Json;

/// Enough jobs are begun to keep every worker busy from one tick of a window to the next.
constexpr std::size_t mostJobsAtOnce = 256;
constexpr std::size_t mostBytesAtOnce = std::size_t{32} << 20U;

int nextGrading() {
    static int gradings = 0;
    return ++gradings;
}

void addSetup(jobs::Message& request, const Setup& setup, int grading) {
    request.fields["marking"] = {{"grading", grading},
                                 {"drawPictures", setup.drawPictures},
                                 {"keepProofs", setup.keepProofs},
                                 {"seconds", setup.seconds}};
    request.files.push_back(setup.assignmentText);
    request.files.push_back(setup.assignmentPath.string());
}

Setup setupIn(const jobs::Message& request) {
    const Json& fields = request.fields.at("marking");
    return {request.files.at(request.files.size() - 2), request.files.back(),
            fields.at("drawPictures").get<bool>(), fields.at("keepProofs").get<bool>(),
            fields.at("seconds").get<double>()};
}

Marker& markerFor(const jobs::Context& context, const jobs::Message& request) {
    struct Kept {
        std::shared_ptr<const Registry> registry;
        Json setup;
        std::unique_ptr<Marker> marker;
    };
    // Never destroyed, since a solver may still be using it when the process ends.
    static auto* const kept = new Kept;
    if (const Json& setup = request.fields.at("marking");
        kept->registry != context.registry || kept->setup != setup) {
        kept->marker = std::make_unique<Marker>(*context.registry, setupIn(request));
        kept->registry = context.registry;
        kept->setup = setup;
    }
    return *kept->marker;
}

} // namespace

jobs::Message submissionJob(std::vector<Upload> uploads) {
    jobs::Message request{{{"uploads", Json::array()}}};
    for (Upload& upload : uploads) {
        request.fields["uploads"].push_back({{"name", upload.name}, {"fault", upload.fault}});
        request.files.push_back(std::move(upload.bytes));
    }
    return request;
}

jobs::Message modelAnswerJob(std::size_t problem) {
    return {{{"modelAnswer", problem}}};
}

bool isMarking(const jobs::Message& request) {
    return request.fields.contains("marking");
}

jobs::Message serveMarking(jobs::Context& context, jobs::Message request) {
    Marker& marker = markerFor(context, request);
    Scorecard card;
    if (request.fields.contains("modelAnswer")) {
        card = marker.markModelAnswer(request.fields["modelAnswer"].get<std::size_t>());
    } else {
        std::vector<Upload> uploads;
        for (const Json& upload : request.fields.at("uploads")) {
            uploads.push_back({upload.at("name").get<std::string>(),
                               std::move(request.files.at(uploads.size())),
                               upload.at("fault").get<std::string>()});
        }
        card = marker.mark(std::move(uploads), [&context](const Scorecard& soFar) {
            context.progress(jobs::pack(encodeMarks(soFar)));
        });
    }
    context.leftRunning = card.overran;
    return encodeScorecard(std::move(card));
}

Marking::Marking(jobs::JobRunner& runner, std::shared_ptr<const Registry> registry, Setup setup,
                 std::size_t problems, JobList list)
    : runner_(runner), registry_(std::move(registry)), setup_(std::move(setup)),
      problems_(problems), list_(std::move(list)), grading_(nextGrading()) {
    beginMore();
}

Marking::~Marking() {
    for (const auto& [job, running] : running_) {
        runner_.cancel(running.number);
    }
}

void Marking::beginMore() {
    while (begun_ < list_.count && running_.size() < mostJobsAtOnce && bytes_ < mostBytesAtOnce) {
        jobs::Message request = list_.job(begun_);
        addSetup(request, setup_, grading_);
        const std::size_t job = begun_++;
        Running& running = running_[job];
        for (const std::string& file : request.files) {
            running.bytes += file.size();
        }
        bytes_ += running.bytes;
        running.number = runner_.start(
            {registry_, std::move(request), Deadline::Seconds(setup_.seconds), jobs::Lane::Isolated,
             [this, job](jobs::Message reply) { takeCard(job, decodeScorecard(std::move(reply))); },
             [this, job](const jobs::Failure& failure) { takeFailure(job, failure); },
             [&running](const std::string& report) { running.report = report; }});
    }
}

void Marking::takeCard(std::size_t job, Scorecard card) {
    bytes_ -= running_.extract(job).mapped().bytes;
    list_.done(job, std::move(card));
    beginMore();
}

void Marking::takeFailure(std::size_t job, const jobs::Failure& failure) {
    const std::string& report = running_.at(job).report;
    Scorecard card = report.empty() ? Scorecard{std::vector<Answer>(problems_)}
                                    : decodeScorecard(jobs::unpack(report));
    switch (failure.cause) {
    case jobs::Failure::Cause::OutOfTime:
        card.breakOff(Undecided::OutOfTime,
                      fmt::format("this submission took more than {:g} s", setup_.seconds));
        break;
    case jobs::Failure::Cause::OutOfMemory:
        card.breakOff(Undecided::OutOfMemory,
                      "this submission could not be checked: " + failure.message);
        break;
    case jobs::Failure::Cause::Crashed:
        card.breakOff(Undecided::Crashed,
                      fmt::format("the checker crashed on this submission ({})", failure.message));
        break;
    case jobs::Failure::Cause::NoWorker:
        card.breakOff(Undecided::Crashed,
                      fmt::format("the checker could not be started ({})", failure.message));
        break;
    }
    takeCard(job, std::move(card));
}

} // namespace espalier::grading
