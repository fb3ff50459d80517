// Lets a goal stand in YAML without quotes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace espalier::course {

struct Comment {
    /// The line that it speaks of: its own if it ends one, or else the next that says something.
    int line = 0;
    std::string text;
};

struct PreparedYaml {
    /// Has the same lines as the original.
    std::string text;
    std::vector<Comment> comments;
};

/// Quotes each goal, title, text and pattern that has no quotes, so that it is read as typed.
/// Throws InputError at what YAML would misread or not explain, such as a goal's backslash or a
/// tab.
PreparedYaml quoteBareValues(std::string_view text, const std::string& file);

std::string inSingleQuotes(std::string_view text);

/// Where a later line of a value's `text` starts what looks like a problem of its own.
std::optional<std::size_t> findBuriedProblem(std::string_view text);

} // namespace espalier::course
