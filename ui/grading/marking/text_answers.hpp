// One student's answers in text, from all their files.
#pragma once

#include "espalier/answers.hpp"
#include "ui/grading/marking/scorecard.hpp"

namespace espalier::grading {

class TextAnswers {
public:
    explicit TextAnswers(const course::Assignment& assignment) : assignment_(assignment) {}

    /// Adds a note to `card` if it answers no problem.
    void add(TextAnswer answer, const std::string& file, Scorecard& card);
    [[nodiscard]] bool has(const course::Problem& problem) const;
    /// Of answers that differ, the worst counts and is flagged, or handing in every possible answer
    /// would earn full marks.
    [[nodiscard]] Answer mark(const course::Problem& problem, const Deadline& deadline) const;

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
