// Marks one student's files after another, in this process.
#pragma once

#include "ui/grading/files/uploads.hpp"
#include "ui/grading/marking/progress.hpp"
#include "ui/grading/marking/scorecard.hpp"

namespace espalier::grading {

/// All that a worker needs to know before its first student.
struct Setup {
    /// The assignment's text and where it came from; each worker reads it for itself.
    std::string assignmentText;
    std::filesystem::path assignmentPath;
    bool drawPictures = false;
    bool keepProofs = false;
    /// The limits for one student.
    double seconds = 30;
    double megabytes = 1024;
    /// 0 for one on each core.
    std::size_t workers = 0;
};

class Marker {
public:
    /// Given the marks so far, so that they outlive a hang or a crash.
    using Report = std::function<void(const Scorecard&)>;

    /// Throws InputError.
    Marker(const Registry& registry, Setup setup);
    Marker(const Marker&) = delete;
    Marker& operator=(const Marker&) = delete;
    ~Marker() = default;

    Scorecard mark(std::vector<Upload> uploads, const Report& report);
    /// The marks of one who hands in what the search finds for that problem.
    Scorecard markModelAnswer(std::size_t problem);

private:
    class Submission;

    const Registry& registry_;
    Setup setup_;
    course::Assignment assignment_;
    std::vector<ProgressMeter> meters_;
};

} // namespace espalier::grading
