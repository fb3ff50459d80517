// Answers in text: what each earns, and which of a student's counts.
#pragma once

#include "espalier/answers.hpp"
#include "ui/course/variants/varied_problem.hpp"
#include "ui/grading/marking/scorecard.hpp"

#include <unordered_map>

namespace espalier::grading {

/// It remembers its marks, since a class gives the same answers again and again.
class TextMarks {
public:
    /// Each answer may take `time`.
    TextMarks(const course::Problem& problem, Deadline::Seconds time)
        : problem_(problem), time_(time) {}
    /// For a variant of what `written` marks.
    TextMarks(TextMarks& written, const course::Problem& variant, const course::VariedProblem& how)
        : problem_(variant), time_(written.time_), same_(how.varies() ? nullptr : &written),
          isQuick_(how.isQuickToJudge()) {}

    [[nodiscard]] const course::Problem& problem() const { return problem_; }
    /// `beforeWork` is called unless the mark is known.
    Answer of(const std::string& text, const Deadline& deadline,
              const std::function<void()>& beforeWork);

private:
    const course::Problem& problem_;
    Deadline::Seconds time_;
    /// Null unless another has the very same problem, and marks for this one.
    TextMarks* same_ = nullptr;
    bool isQuick_ = false;
    std::unordered_map<std::string, Answer> known_;
};

/// One student's, from all their files.
class TextAnswers {
public:
    explicit TextAnswers(const course::Assignment& assignment) : assignment_(assignment) {}

    /// Adds a note to `card` if it answers no problem.
    void add(TextAnswer answer, const std::string& file, Scorecard& card);
    [[nodiscard]] bool has(const course::Problem& problem) const;

    struct Marked {
        Answer answer;
        std::string text;
    };
    /// Of answers that differ, the worst counts and is flagged, or handing in every possible answer
    /// would earn full marks.
    [[nodiscard]] Marked mark(TextMarks& marks, const Deadline& deadline,
                              const std::function<void()>& beforeWork) const;

private:
    struct Given {
        std::string text;
        std::string file;
    };

    const course::Assignment& assignment_;
    /// By the id of the problem. No two of one problem have the same text.
    std::map<std::string, std::vector<Given>> given_;
};

} // namespace espalier::grading
