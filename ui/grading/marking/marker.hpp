// Marks one student's files after another, in this process.
#pragma once

#include "espalier/known_goals.hpp"
#include "ui/course/variants/variants.hpp"
#include "ui/grading/files/uploads.hpp"
#include "ui/grading/marking/illustrator.hpp"
#include "ui/grading/marking/scorecard.hpp"
#include "ui/grading/marking/searches.hpp"
#include "ui/grading/marking/text_answers.hpp"

namespace espalier::grading {

/// All that a worker needs to know before its first student.
struct Setup {
    /// The assignment's text and where it came from; each worker reads it for itself.
    std::string assignmentText;
    std::filesystem::path assignmentPath;
    bool drawPictures = false;
    bool keepProofs = false;
    /// The worker's own time for one student.
    double seconds = 30;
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

    /// For one student's variant of what `written` marks.
    Marker(Marker& written, course::Variants::Variant variant);

    Scorecard markAsSet(const std::vector<Upload>& uploads, const Report& report);
    Scorecard markVariant(std::vector<Upload> uploads, const Report& report);
    std::string drawModel(std::size_t index, const course::Variants::Variant& variant);
    /// For each search.
    [[nodiscard]] Deadline::Seconds timeForModel() const;

    const Registry& registry_;
    Setup setup_;
    course::Assignment assignment_;
    KnownGoals goals_;
    Illustrator illustrator_{registry_, assignment_};
    /// These have one for each problem.
    std::vector<Searches> searches_;
    std::vector<TextMarks> textMarks_;
    /// By problem, the model answer from which those of its variants are made.
    std::map<std::size_t, Document> models_;
};

} // namespace espalier::grading
