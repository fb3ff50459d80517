// An answer in text as its author saw it in the form: "2" means nothing without the options.
#pragma once

#include "espalier/exercise.hpp"

namespace espalier::grading {

struct ShownAnswer {
    /// Empty if it is a table.
    std::string text;
    std::vector<std::string> columns;
    std::vector<std::vector<std::string>> rows;
};

ShownAnswer shownAnswer(const TextQuestion& question, const std::string& answer);

} // namespace espalier::grading
