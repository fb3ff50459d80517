#include "ui/grading/marking/jobs.hpp"

#include "espalier/text.hpp"

#include <fmt/core.h>

namespace espalier::grading {

std::string packSetup(const Setup& setup) {
    return packFields({setup.assignmentText, setup.assignmentPath.string(),
                       packFlag(setup.drawPictures), packFlag(setup.keepProofs),
                       fmt::format("{:f}", setup.seconds), fmt::format("{:f}", setup.megabytes),
                       std::to_string(setup.workers)});
}

Setup unpackSetup(std::string_view packed) {
    const std::vector<std::string> fields = unpackFields(packed);
    return {fields.at(0),
            fields.at(1),
            !fields.at(2).empty(),
            !fields.at(3).empty(),
            toNumber(fields.at(4)).value_or(0),
            toNumber(fields.at(5)).value_or(0),
            std::stoul(fields.at(6))};
}

// The first field is the problem of a model answer, or is empty. Three follow for each upload.

std::string submissionJob(const std::vector<Upload>& uploads) {
    std::vector<std::string> fields(1);
    for (const Upload& upload : uploads) {
        fields.insert(fields.end(), {upload.name, upload.bytes, upload.fault});
    }
    return packFields(fields);
}

std::string modelAnswerJob(std::size_t problem) {
    return packFields({std::to_string(problem)});
}

Scorecard serveJob(Marker& marker, std::string_view job, const Marker::Report& report) {
    std::vector<std::string> fields = unpackFields(job);
    if (!fields.at(0).empty()) {
        return marker.markModelAnswer(std::stoul(fields[0]));
    }
    std::vector<Upload> uploads;
    for (std::size_t i = 1; i + 2 < fields.size(); i += 3) {
        uploads.push_back({fields[i], std::move(fields[i + 1]), fields[i + 2]});
    }
    return marker.mark(std::move(uploads), report);
}

} // namespace espalier::grading
