// The instructor's marks and comments between one grading and the next, a record for each.
#pragma once

#include "ui/grading/marks/adjustments.hpp"
#include "ui/workspace/frontend/records.hpp"

#include <tuple>

namespace espalier::workspace {

/// A record belongs to a student's attempt at these problems. So it outlasts a new name for the
/// assignment or for its file, and a goal that is corrected, but not a resubmission.
class KeptAdjustments {
public:
    KeptAdjustments(Records& records, grading::Gradebook& book);

    /// Gives the book all that is kept, in place of what it has.
    void load();
    /// Whether another window has changed any record since then.
    [[nodiscard]] bool isStale() const { return records_.version() != version_; }
    /// Keeps what has changed in the book, and no more: another window may be changing the rest.
    void save();
    /// Keeps these too, and loads.
    void add(const std::vector<grading::Adjustment>& adjustments);
    void removeAll();

    /// Those that fit no student or problem of the book.
    [[nodiscard]] const std::vector<grading::Adjustment>& unused() const { return unused_; }

private:
    /// The student, the problem and the attempt.
    using Subject = std::tuple<std::string, std::string, std::string>;

    static Subject subjectOf(const grading::Adjustment& adjustment);
    void put(const grading::Adjustment& adjustment, Records::Changes& changes);
    void drop(const Subject& subject, Records::Changes& changes);
    void commit(const Records::Changes& changes);

    Records& records_;
    grading::Gradebook& book_;
    /// That of the keys for these very problems.
    std::string prefix_;
    std::uint64_t version_ = 0;
    std::multimap<Subject, std::string> keys_;
    /// What the book held when it was last loaded or saved.
    std::map<Subject, grading::Adjustment> saved_;
    std::vector<grading::Adjustment> unused_;
};

} // namespace espalier::workspace
