#include "ui/workspace/actions/own_assignments.hpp"

#include "espalier/text.hpp"
#include "ui/course/plugin_files.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {

std::optional<OwnAssignment> ownAssignmentAt(const std::filesystem::path& path) {
    constexpr std::uintmax_t largest = 1U << 20U;
    std::error_code unreadable;
    if (!course::isYaml(path) || std::filesystem::file_size(path, unreadable) > largest) {
        return std::nullopt;
    }
    try {
        const std::string content = readTextFile(path);
        if (!course::isCourseFile(content)) {
            return std::nullopt;
        }
        const course::Draft draft = course::readDraft(content);
        const std::string name = path.filename().string();
        return OwnAssignment{
            std::filesystem::absolute(path).lexically_normal(),
            draft.title.empty() ? name : fmt::format("{} ({})", shorten(draft.title, 40), name),
            !draft.problems.empty()};
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::vector<OwnAssignment> ownAssignments(const Workspace& workspace,
                                          const std::filesystem::path& folder) {
    const std::vector<std::string>& recent = workspace.settings().recentFiles;
    std::set<std::filesystem::path> paths(recent.begin(), recent.end());
    std::error_code unreadable;
    for (const auto& entry : std::filesystem::directory_iterator(folder, unreadable)) {
        paths.insert(std::filesystem::absolute(entry.path()).lexically_normal());
    }
    std::vector<OwnAssignment> all;
    for (const std::filesystem::path& path : paths) {
        if (std::optional<OwnAssignment> own = ownAssignmentAt(path)) {
            all.push_back(std::move(*own));
        }
    }
    std::ranges::stable_sort(all, {}, [](const OwnAssignment& own) {
        const std::string stem = lowered(own.path.stem().string());
        const std::size_t start = std::min(stem.find_first_of("0123456789"), stem.size());
        const std::size_t end = std::min(stem.find_first_not_of("0123456789", start), stem.size());
        return std::tuple(stem.substr(0, start), end - start, stem);
    });
    return all;
}

} // namespace espalier::workspace
