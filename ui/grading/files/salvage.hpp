// Reads what can be read of a student's file.
#pragma once

#include "espalier/answers.hpp"
#include "espalier/known_goals.hpp"
#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"
#include "ui/course/typed_answers.hpp"

namespace espalier::grading {

struct Salvage {
    struct Work {
        Entry entry;
        /// The line at which its reading stopped, and why; empty if it was read to its end.
        std::string damage;
        /// Its steps were made from an annotated text.
        bool isAnnotated = false;
    };

    std::vector<Work> work;
    /// Why some part gave no goal at all.
    std::vector<std::string> losses;
    std::vector<TextAnswer> answers;
};

/// A line that cannot be read costs only the proof that it stands in. No other file is read:
/// `absentFolder` is where one would be looked for. Typed lines and annotated programs are
/// read as answers to `assignment`.
Salvage salvage(const Registry& registry, const std::string& bytes,
                const std::filesystem::path& absentFolder, KnownGoals& goals,
                const course::Assignment* assignment = nullptr);

} // namespace espalier::grading
