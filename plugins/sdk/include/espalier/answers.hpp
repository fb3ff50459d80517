// Answers in text, which a proof file holds beside its proofs; docs/proof-files.md defines them.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"

namespace espalier {

struct TextAnswer {
    /// The id of the problem.
    std::string problem;
    std::string text;

    friend bool operator==(const TextAnswer&, const TextAnswer&) = default;
};

struct SeparatedFile {
    /// The file with a blank line for each line of an answer, so that all others keep their number.
    std::string rest;
    std::vector<TextAnswer> answers;
    /// Whether `rest` has anything but first lines and comments.
    bool hasProofs = false;
};

/// A text that is no proof file has no answers.
SeparatedFile separateAnswers(std::string_view text);

/// All that one file holds.
struct Work {
    Document proofs;
    std::vector<TextAnswer> answers;
};

/// As `readDocument`, but a file with answers needs no goal.
Work readWork(const Registry& registry, const Source& source);

/// Blank lines round an answer are left out.
std::string writeWork(const std::vector<const Entry*>& proofs,
                      const std::vector<TextAnswer>& answers);
std::string writeWork(const Work& work);

} // namespace espalier
