// What the report and the feedback show of a proof.
#pragma once

#include "ui/grading/marking/candidate.hpp"

#include <map>
#include <tuple>

namespace espalier::grading {

/// It remembers its pictures of finished proofs, since a short problem has only a few.
class Illustrator {
public:
    Illustrator(const Host& host, const course::Assignment& assignment)
        : host_(host), assignment_(assignment) {}

    /// `saved` is the work as a proof file.
    std::string draw(const Candidate& work, const std::string& saved, const Verdicts& verdicts);

private:
    const Host& host_;
    const course::Assignment& assignment_;
    /// By the problem, the calculus with its notation, and the file.
    std::map<std::tuple<std::size_t, const Calculus*, std::string>, std::string> known_;
    std::size_t bytes_ = 0;
};

} // namespace espalier::grading
