// What can be seen only in the whole class.
#pragma once

#include "ui/grading/marks/gradebook.hpp"

namespace espalier::grading {

struct Mistake {
    /// Words that can follow "3 students".
    std::string words;
    std::size_t count = 0;
    /// The index of the first who made it.
    std::size_t student = 0;
};

/// The commonest few, the commonest first.
std::vector<Mistake> commonMistakes(const Gradebook& book, std::size_t problem);

/// Sentences that the instructor should read before handing back any marks.
std::vector<std::string> classWarnings(const Gradebook& book);

std::size_t countToReview(const Gradebook& book);

} // namespace espalier::grading
