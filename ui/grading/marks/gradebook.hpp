// A class's marks: what was computed, what the instructor changed, and what the two come to.
#pragma once

#include "ui/grading/marking/scorecard.hpp"
#include "ui/grading/students/roster.hpp"

namespace espalier::grading {

/// What the instructor has said of one mark.
struct Override {
    std::optional<double> value;
    std::string comment;
};

struct GradedStudent {
    Student student;
    Scorecard card;
    /// One for each problem.
    std::vector<Override> adjusted;
    Override total;
    /// In per cent.
    Override penalty;
    /// The seeds that the platform's facts about the student give; empty if it has told none.
    std::vector<std::string> ownSeeds;

    /// Where the mark is undecided, only what the answer is known to earn.
    [[nodiscard]] double scoreOf(std::size_t problem) const;
    /// The answer is flagged, and the instructor has not yet given it a mark.
    [[nodiscard]] bool awaitsReview(std::size_t problem) const;
    /// The problem is not solved, and the instructor has not given it a mark.
    [[nodiscard]] bool mayEarnMore(std::size_t problem) const;
    /// False while marking could not tell what the answer earns, and the instructor has not said.
    [[nodiscard]] bool isDecided(std::size_t problem) const;
    /// Whether the total is final. If not, it goes into no sheet.
    [[nodiscard]] bool isDecided() const;
    /// A review may raise the total.
    [[nodiscard]] bool hasDoubtfulAnswer() const;
    /// Why this work may not be what should count. Any mark from the instructor says that it is.
    [[nodiscard]] std::vector<std::string> doubtsOnHandingIn() const;
};

struct Gradebook {
    const course::Assignment& assignment;
    Platform platform = Platform::Plain;
    std::vector<GradedStudent> students;
    /// One for each problem. It is solved only where a model answer is to be handed out.
    std::vector<Answer> models;
    /// Sentences on how the download was read.
    std::vector<std::string> warnings;
    /// The adjustments that were made for other work than this, each in a few words.
    std::vector<std::string> outdated;
    /// The platform has said who was late.
    bool knowsLateness = false;
    /// By seed, the places of the students whose work names it.
    std::map<std::string, std::set<std::size_t>> seedUsers;

    /// The student's variant; absent if there are none, or the work names none.
    [[nodiscard]] std::optional<course::Assignment> variantOf(const GradedStudent& graded) const;
    /// Each reason to think that the work's variant is not the student's own. None costs a mark.
    [[nodiscard]] std::vector<std::string> doubtsOnVariant(const GradedStudent& graded) const;
    /// Whether `models` has an answer to that problem which may be shown.
    [[nodiscard]] bool hasModel(std::size_t problem) const;
    /// In per cent.
    [[nodiscard]] double penaltyOf(const GradedStudent& graded) const;
    /// With the adjustments and the penalty.
    [[nodiscard]] double scoreOf(const GradedStudent& graded) const;
    /// Each reason why a person should look at these marks.
    [[nodiscard]] std::vector<std::string> doubtsOf(const GradedStudent& graded) const;
    /// Sentences on why the score is not the sum of the problems' marks, and any comment on it.
    [[nodiscard]] std::vector<std::string> remarksOn(const GradedStudent& graded) const;
};

/// “Problem a is complete, and earns 2 of 2”.
std::string verdictInWords(const Gradebook& book, const GradedStudent& graded, std::size_t problem);
/// A mark for people: “2”, or while it is undecided “at least 2” or “?”.
std::string markInWords(const GradedStudent& graded, std::size_t problem);
std::string totalInWords(const Gradebook& book, const GradedStudent& graded);

/// With every answer missing.
Gradebook emptyGradebook(const course::Assignment& assignment, const Roster& roster);

// Marking a class is a job for each student, and then one for each model answer.
std::size_t countJobs(const Gradebook& book, bool withModels);
jobs::Message jobOf(const Gradebook& book, const Download& download, std::size_t job);
void takeResult(Gradebook& book, std::size_t job, Scorecard card);

} // namespace espalier::grading
