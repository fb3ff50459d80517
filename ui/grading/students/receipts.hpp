// The text file that Blackboard writes for each attempt, in the language of the course.
#pragma once

#include <string>

namespace espalier::grading {

/// What it does not say is empty.
struct Receipt {
    std::string name;
    std::string user;
    /// The work that the student typed in.
    std::string typed;
};

Receipt readReceipt(const std::string& bytes);

} // namespace espalier::grading
