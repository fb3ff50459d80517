// One student's answer to one problem, with its tree and the fields that adjust its mark.
#pragma once

#include "ui/workspace/grading/class_marking.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

class AnswerPage {
public:
    AnswerPage(Session& session, ClassMarking& marking, std::size_t studentIndex,
               std::size_t problemIndex);
    AnswerPage(const AnswerPage&) = delete;
    AnswerPage& operator=(const AnswerPage&) = delete;
    ~AnswerPage() { session_.workspace.jobs.cancel(job_); }

    /// `show` turns to another problem of this student, and Enter in a field calls `next`.
    Element element(const std::function<void(std::size_t)>& show,
                    const std::function<void()>& next);

    const std::size_t student;
    const std::size_t problem;

private:
    [[nodiscard]] grading::GradedStudent& graded() const {
        return marking_.book()->students[student];
    }
    /// As it was set for this student.
    [[nodiscard]] const course::Problem& ownProblem() const {
        return (variant_ ? *variant_ : *marking_.assignment()).problems[problem];
    }
    void readTree();
    /// The one that the assignment names, if this proof has it.
    [[nodiscard]] Symbol view() const;
    void drawTree();
    [[nodiscard]] Element verdictCard() const;
    Element adjustingFields(const std::function<void()>& next);
    /// `unit` follows the number, and `read` throws InputError.
    Element numberField(const std::string& key, std::string label, std::optional<double>& value,
                        std::string_view unit,
                        std::function<std::optional<double>(const std::string&)> read);
    [[nodiscard]] Element notes() const;

    Session& session_;
    ClassMarking& marking_;
    std::optional<course::Assignment> variant_;
    std::optional<Entry> entry_;
    Element tree_;
    int job_ = 0;

    struct Typing {
        std::string text;
        /// What it made of the book's number. Once that has changed, the text is out of date.
        std::optional<double> value;
        /// Why it is no such number.
        std::string objection;
    };
    /// By the key of the field.
    std::map<std::string, Typing> typed_;
};

} // namespace espalier::workspace
