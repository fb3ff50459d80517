// Students name the files in their folders as they like, also as a platform would. So a folder is
// opened only where the listing as a whole says that it holds other people's entries.
#include "ui/grading/students/folders.hpp"

#include "espalier/text.hpp"
#include "ui/grading/students/senders.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace espalier::grading {
namespace {

using Level = std::vector<ListedEntry>;

constexpr int deepestWrapper = 8;

/// While the levels are opened, a folder's `files` include the folders in it.
Level entriesIn(const ListedEntry& folder) {
    Level entries;
    std::map<std::string_view, std::size_t> places;
    const std::size_t start = folder.prefixLength;
    for (const Download::Item* item : folder.files) {
        if (item->path.size() == start) {
            continue;
        }
        const std::size_t slash = item->path.find('/', start);
        const bool isFolder = slash != std::string::npos;
        const auto [place, isNew] = places.try_emplace(
            std::string_view(item->path).substr(0, isFolder ? slash + 1 : slash), entries.size());
        if (isNew) {
            entries.push_back({.name = item->path.substr(start, slash - start),
                               .folder = item->path.substr(0, start),
                               .isFolder = isFolder,
                               .prefixLength = isFolder ? slash + 1 : start});
        }
        entries[place->second].files.push_back(item);
    }
    return entries;
}

ListedEntry topFolder(const std::vector<Download::Item>& items) {
    ListedEntry top{.isFolder = true};
    for (const Download::Item& item : items) {
        top.files.push_back(&item);
    }
    return top;
}

std::ptrdiff_t countFiles(const ListedEntry& entry) {
    return std::count_if(entry.files.begin(), entry.files.end(),
                         [](const Download::Item* item) { return !item->isFolder(); });
}

bool isPlain(const ListedEntry& entry) {
    return entry.sender.platform == Platform::Plain;
}

/// Nobody names a file or a folder so by chance.
bool isUnmistakable(const ListedEntry& entry) {
    const Platform platform = entry.sender.platform;
    return platform == Platform::Moodle || platform == Platform::Blackboard ||
           (platform == Platform::Brightspace && entry.isFolder && hasLongId(entry.sender));
}

/// Adds the files, and the folders that a platform may have named, at any depth.
void addOpened(const ListedEntry& entry, int depth, Level& opened) {
    if (!entry.isFolder || depth == deepestWrapper || moodleSender(entry.name) ||
        brightspaceSender(entry.name, true)) {
        opened.push_back(entry);
        return;
    }
    for (const ListedEntry& inner : entriesIn(entry)) {
        addOpened(inner, depth + 1, opened);
    }
}

/// What a platform seems to have named in one entry of a level.
struct Contents {
    std::size_t entries = 0;
    /// Only those of the platform that most students' entries are from.
    std::size_t named = 0;
    std::set<std::string> ids;
    std::set<std::string> names;
    std::set<std::string> unmistakableIds;

    [[nodiscard]] bool mostlyNamed() const { return 2 * named > entries; }
};

std::vector<Contents> contentsOf(const Level& level, std::optional<Platform> platform,
                                 bool shortIdsCount) {
    Level opened;
    std::vector<std::size_t> owners;
    for (std::size_t i = 0; i < level.size(); ++i) {
        addOpened(level[i], 0, opened);
        owners.resize(opened.size(), i);
    }
    chooseSenders(opened, platform);
    std::map<Platform, std::set<std::string>> students;
    Platform usual = Platform::Plain;
    for (const ListedEntry& entry : opened) {
        if (!isPlain(entry)) {
            students[entry.sender.platform].insert(entry.sender.id);
            if (students[entry.sender.platform].size() > students[usual].size()) {
                usual = entry.sender.platform;
            }
        }
    }
    std::vector<Contents> all(level.size());
    for (std::size_t i = 0; i < opened.size(); ++i) {
        const Sender& sender = opened[i].sender;
        Contents& contents = all[owners[i]];
        if (isPlain(opened[i]) &&
            (isInstructorsFile(opened[i].name) || opened[i].name == "index.html")) {
            continue;
        }
        ++contents.entries;
        if (isUnmistakable(opened[i])) {
            contents.unmistakableIds.insert(sender.id);
        }
        if (!isPlain(opened[i]) && sender.platform == usual &&
            (shortIdsCount || (hasLongId(sender) && !hasShortAttachment(sender)) ||
             isUnmistakable(opened[i]))) {
            ++contents.named;
            contents.ids.insert(sender.id);
            contents.names.insert(isAnonymous(sender) ? sender.id : sender.name);
        }
    }
    return all;
}

/// Whether the names that look like a platform's outweigh the signs that each folder is a
/// student's.
bool isPlatformsLevel(const Level& level, const std::vector<Contents>& contents) {
    constexpr std::size_t weightOfFolder = 3;
    std::set<std::string> ids;
    std::size_t folders = 0;
    std::size_t against = 0;
    bool isPlausible = false;
    for (std::size_t i = 0; i < level.size(); ++i) {
        const Contents& inside = contents[i];
        if (!inside.mostlyNamed()) {
            if (inside.entries > 0) {
                against += level[i].isFolder ? weightOfFolder : 1;
            }
            continue;
        }
        const bool mayBeSection = level[i].isFolder && isPlain(level[i]);
        for (const std::string& id : inside.ids) {
            // No student is in two sections, but many students may name their files alike.
            if (!ids.insert(id).second && mayBeSection) {
                against += weightOfFolder;
            }
        }
        if (mayBeSection) {
            ++folders;
        }
        isPlausible = isPlausible || !mayBeSection || inside.names.size() > 1 ||
                      !inside.unmistakableIds.empty();
    }
    return (isPlausible || folders == 1) && ids.size() > against;
}

/// A folder such as “2026-10 - Homework” looks like one from Brightspace.
bool wrapsDespiteItsName(const ListedEntry& folder, std::optional<Platform> platform) {
    const Level inner = entriesIn(folder);
    const std::vector<Contents> contents = contentsOf(inner, platform, false);
    return folder.sender.platform == Platform::Brightspace && folder.sender.attempt.empty() &&
           std::count_if(contents.begin(), contents.end(),
                         [](const Contents& each) { return each.mostlyNamed(); }) > 1 &&
           isPlatformsLevel(inner, contents);
}

/// For each entry, whether it is a folder that is nobody's.
std::vector<bool> sharedFolders(const Level& level, bool zipped, std::optional<Platform> platform) {
    const auto folders = std::count_if(level.begin(), level.end(),
                                       [](const ListedEntry& entry) { return entry.isFolder; });
    const bool alone =
        folders == 1 && std::all_of(level.begin(), level.end(), [](const ListedEntry& entry) {
            return entry.isFolder || isInstructorsFile(entry.name);
        });
    const std::vector<Contents> contents = contentsOf(level, platform, alone || platform);
    const bool fromPlatform = platform || isPlatformsLevel(level, contents);
    std::vector<bool> shared(level.size());
    for (std::size_t i = 0; i < level.size(); ++i) {
        const ListedEntry& entry = level[i];
        if (entry.isFolder && isPlain(entry)) {
            // Zipping a folder wraps the class in it. On the disk, it may be a lone student's.
            shared[i] = contents[i].unmistakableIds.size() > 1 ||
                        (fromPlatform && contents[i].mostlyNamed()) ||
                        (alone && zipped && countFiles(entry) > 1);
        } else if (entry.isFolder && alone) {
            shared[i] = wrapsDespiteItsName(entry, platform);
        }
    }
    return shared;
}

} // namespace

std::vector<ListedEntry> sendersEntries(const std::vector<Download::Item>& items, bool zipped,
                                        std::optional<Platform> platform) {
    Level level = entriesIn(topFolder(items));
    chooseSenders(level, platform);
    for (int depth = 0; depth < deepestWrapper; ++depth) {
        const std::vector<bool> shared = sharedFolders(level, zipped, platform);
        if (std::find(shared.begin(), shared.end(), true) == shared.end()) {
            break;
        }
        Level next;
        for (std::size_t i = 0; i < level.size(); ++i) {
            const Level inner = shared[i] ? entriesIn(level[i]) : Level{level[i]};
            next.insert(next.end(), inner.begin(), inner.end());
        }
        level = std::move(next);
        chooseSenders(level, platform);
    }
    for (ListedEntry& entry : level) {
        std::erase_if(entry.files, [](const Download::Item* item) { return item->isFolder(); });
    }
    if (std::any_of(level.begin(), level.end(), isUnmistakable)) {
        std::erase_if(
            level, [](const ListedEntry& entry) { return isPlain(entry) && entry.files.empty(); });
    }
    return level;
}

bool areFromClass(const std::vector<Download::Item>& items) {
    const Contents contents = contentsOf({topFolder(items)}, std::nullopt, false).at(0);
    return contents.unmistakableIds.size() > 1 ||
           (contents.mostlyNamed() && contents.ids.size() > 1 && contents.names.size() > 1);
}

bool isInstructorsFile(const std::string& name) {
    const std::string ending = lowered(name.substr(std::min(name.rfind('.'), name.size())));
    constexpr std::array endings{".csv", ".tsv", ".xls", ".xlsx", ".ods", ".yaml", ".yml"};
    return std::find(endings.begin(), endings.end(), ending) != endings.end();
}

} // namespace espalier::grading
