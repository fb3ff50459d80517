// Several countermodels for one problem. Were the best to count, handing in every valuation would
// earn full marks.
#pragma once

#include "ui/grading/marking/candidate.hpp"

#include <map>

namespace espalier::grading {

/// One student's, from all their files.
class Guesses {
public:
    /// Does nothing unless `candidate` has a countermodel.
    void add(std::size_t problem, const Candidate& candidate);
    /// Where a countermodel has solved the problem, one wrong one beside it flags `answer`, and two
    /// cost its marks.
    void weigh(const Host& host, std::size_t problem, Answer& answer,
               const Deadline& deadline) const;

private:
    /// By problem. No two of one problem have the same countermodel.
    std::map<std::size_t, std::vector<std::shared_ptr<const Entry>>> given_;
};

} // namespace espalier::grading
