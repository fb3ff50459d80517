#include "ui/course/course_folder.hpp"

#include "espalier/text.hpp"
#include "espalier/text_files.hpp"
#include "ui/course/assignment.hpp"

#include <algorithm>
#include <tuple>

namespace espalier::course {
namespace {

/// What stands before the first number, and how many digits that has.
auto placeInCourse(const std::filesystem::path& path) {
    const std::string name = lowered(path.filename().string());
    const std::size_t number = std::min(name.find_first_of("0123456789"), name.size());
    return std::tuple(name.substr(0, number),
                      std::min(name.find_first_not_of("0123456789", number), name.size()), name);
}

} // namespace

std::vector<std::filesystem::path> assignmentsIn(const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> paths;
    std::error_code missing;
    for (const auto& entry : std::filesystem::directory_iterator(folder, missing)) {
        const std::filesystem::path& path = entry.path();
        const std::string ending = lowered(path.extension().string());
        if ((ending != ".yaml" && ending != ".yml") || path.filename().string().starts_with('.')) {
            continue;
        }
        const std::string text = readTextFile(path);
        if (isCourseFile(text) && !readDraft(text, path.string()).problems.empty()) {
            paths.push_back(path);
        }
    }
    std::ranges::sort(paths, {}, placeInCourse);
    return paths;
}

} // namespace espalier::course
