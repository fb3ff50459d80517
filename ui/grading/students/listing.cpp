#include "ui/grading/students/listing.hpp"

#include "espalier/text.hpp"
#include "ui/grading/students/senders.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>
#include <set>

namespace espalier::grading {
namespace {

/// Canvas is not among these: its names are too like those that people give their files.
std::optional<Sender> unmistakableSender(const std::string& name, bool isFolder,
                                         std::optional<Platform> platform) {
    for (const std::optional<Sender>& sender :
         {moodleSender(name), isFolder ? std::nullopt : blackboardSender(name),
          brightspaceSender(name, isFolder)}) {
        if (sender && platform.value_or(sender->platform) == sender->platform) {
            return sender;
        }
    }
    return std::nullopt;
}

/// The sender that some part of the path names beyond reasonable doubt.
std::optional<Sender> senderInPath(const std::string& path) {
    const std::vector<std::string> parts = splitAt(path, '/');
    for (const std::string& part : parts) {
        if (std::optional<Sender> sender = unmistakableSender(part, &part != &parts.back(), {})) {
            return sender;
        }
    }
    for (const Sender& sender : canvasSenders(parts.back())) {
        if (hasLongId(sender)) {
            return sender;
        }
    }
    return std::nullopt;
}

/// Whether a platform named most of these files, and for more than one student.
bool areFromClass(const std::vector<std::string>& paths) {
    std::set<std::string> names;
    std::set<std::string> ids;
    std::size_t named = 0;
    for (const std::string& path : paths) {
        if (const std::optional<Sender> sender = senderInPath(path)) {
            const bool mayBeChance = sender->platform == Platform::Canvas && sender->name != "anon";
            names.insert(mayBeChance ? sender->name : sender->id);
            ids.insert(sender->id);
            ++named;
        }
    }
    return 2 * named > paths.size() && names.size() > 1 && ids.size() > 1;
}

bool isClassArchive(std::string bytes) {
    std::vector<std::string> paths;
    try {
        const ZipReader archive(std::move(bytes));
        for (std::size_t i = 0; i < std::min(archive.count(), Allowance::mostFiles); ++i) {
            if (std::string path = archive.item(i).name; !path.ends_with('/') && !isClutter(path)) {
                paths.push_back(std::move(path));
            }
        }
    } catch (const InputError&) {
        // Marking says what is wrong with it.
        return false;
    }
    return areFromClass(paths);
}

class Lister {
public:
    Lister(const Download& download, std::optional<Platform> platform)
        : download_(download), platform_(platform) {}

    Listing run() {
        std::vector<const Download::Item*> others;
        for (const Download::Item& item : download_.items()) {
            if (!addIfUnmistakable(item)) {
                others.push_back(&item);
            }
        }
        const bool hasPlatform = !listing_.entries.empty();
        std::vector<ListedEntry> level = entriesBelow("", others);
        for (std::string folder; const ListedEntry* wrapper = wrapperIn(level, hasPlatform);) {
            folder += wrapper->name + "/";
            std::vector<ListedEntry> inside = entriesBelow(folder, others);
            std::copy_if(level.begin(), level.end(), std::back_inserter(inside),
                         [](const ListedEntry& entry) { return !entry.isFolder; });
            level = std::move(inside);
        }
        for (std::size_t i = 0; i < level.size(); ++i) {
            ListedEntry entry = std::move(level[i]);
            if (isCanvasSection(entry)) {
                const std::vector<ListedEntry> inside =
                    entriesBelow(entry.files[0]->path.substr(0, entry.prefixLength), entry.files);
                level.insert(level.end(), inside.begin(), inside.end());
            } else if (!hasPlatform || !entry.files.empty()) {
                // A folder that held only a platform's entries is nobody's.
                listing_.entries.push_back(std::move(entry));
            }
        }
        std::erase_if(listing_.entries,
                      [this](const ListedEntry& entry) { return isNoWork(entry); });
        if (listing_.entries.empty() && !listing_.classArchives.empty()) {
            throw InputError(fmt::format("{} in it is itself the download of a class; grade that "
                                         "file",
                                         listing_.classArchives[0]),
                             {download_.path().string()});
        }
        settleSenders(download_, listing_.entries, platform_);
        return std::move(listing_);
    }

private:
    static void place(std::vector<ListedEntry>& entries, std::map<std::string, std::size_t>& places,
                      const Download::Item& item, std::size_t start, const Sender& sender) {
        const std::size_t slash = item.path.find('/', start);
        const bool isFolder = slash != std::string::npos;
        const auto [found, isNew] =
            places.try_emplace(item.path.substr(0, isFolder ? slash + 1 : slash), entries.size());
        if (isNew) {
            entries.push_back({item.path.substr(start, slash - start),
                               isFolder,
                               isFolder ? slash + 1 : start,
                               {},
                               sender});
        }
        if (!item.isFolder()) {
            entries[found->second].files.push_back(&item);
        }
    }

    /// At any depth, so that wrapper folders and folders for sections do no harm.
    bool addIfUnmistakable(const Download::Item& item) {
        for (std::size_t start = 0; start < item.path.size();) {
            const std::size_t end = std::min(item.path.find('/', start), item.path.size());
            if (const std::optional<Sender> sender = unmistakableSender(
                    item.path.substr(start, end - start), end < item.path.size(), platform_)) {
                place(listing_.entries, places_, item, start, *sender);
                hasBrightspace_ = hasBrightspace_ || sender->platform == Platform::Brightspace;
                return true;
            }
            start = end + 1;
        }
        return false;
    }

    static std::vector<ListedEntry> entriesBelow(const std::string& folder,
                                                 const std::vector<const Download::Item*>& items) {
        std::vector<ListedEntry> entries;
        std::map<std::string, std::size_t> places;
        for (const Download::Item* item : items) {
            if (item->path.size() > folder.size() && item->path.starts_with(folder)) {
                place(entries, places, *item, folder.size(), {});
            }
        }
        for (ListedEntry& entry : entries) {
            entry.sender = plainSender(entry.name, entry.isFolder);
        }
        return entries;
    }

    /// Zipping a folder wraps the class in it. On the disk, a lone folder may be a lone student.
    [[nodiscard]] const ListedEntry* wrapperIn(const std::vector<ListedEntry>& level,
                                               bool hasPlatform) const {
        const auto isFolder = [](const ListedEntry& entry) { return entry.isFolder; };
        const auto folder = std::find_if(level.begin(), level.end(), isFolder);
        if (std::count_if(level.begin(), level.end(), isFolder) != 1 || folder->files.empty()) {
            return nullptr;
        }
        const auto beside = std::count_if(level.begin(), level.end(), [](const ListedEntry& entry) {
            return !entry.isFolder && !isTable(entry.name);
        });
        const auto fromCanvas = std::count_if(
            folder->files.begin(), folder->files.end(), [](const Download::Item* item) {
                return !canvasSenders(item->path.substr(item->path.rfind('/') + 1)).empty();
            });
        const bool wrapsCanvas = platform_.value_or(Platform::Canvas) == Platform::Canvas &&
                                 2 * fromCanvas > std::ssize(folder->files) && fromCanvas > beside;
        const bool wrapsOthers = std::any_of(places_.begin(), places_.end(), [&](const auto& each) {
            return each.first.starts_with(folder->files[0]->path.substr(0, folder->prefixLength));
        });
        const bool zipped = download_.kind() == Download::Kind::Archive && beside == 0 &&
                            !hasPlatform && folder->files.size() > 1;
        return wrapsCanvas || wrapsOthers || zipped ? &*folder : nullptr;
    }

    [[nodiscard]] bool isCanvasSection(const ListedEntry& entry) const {
        std::vector<std::string> paths;
        paths.reserve(entry.files.size());
        for (const Download::Item* item : entry.files) {
            paths.push_back(item->path);
        }
        return entry.isFolder && platform_.value_or(Platform::Canvas) == Platform::Canvas &&
               areFromClass(paths);
    }

    static bool isTable(const std::string& name) {
        const std::string ending = lowered(name.substr(std::min(name.rfind('.'), name.size())));
        constexpr std::array endings{".csv", ".tsv", ".xls", ".xlsx", ".ods", ".yaml", ".yml"};
        return std::find(endings.begin(), endings.end(), ending) != endings.end();
    }

    bool isNoWork(const ListedEntry& entry) {
        if (entry.isFolder || entry.sender.platform != Platform::Plain ||
            download_.kind() == Download::Kind::File ||
            (platform_ != Platform::Plain && !canvasSenders(entry.name).empty())) {
            return false;
        }
        if (hasBrightspace_ && entry.name == "index.html") {
            return true;
        }
        Allowance allowance;
        std::string bytes = isTable(entry.name) || entry.name.ends_with(".proof")
                                ? ""
                                : download_.read(*entry.files.at(0), {}, allowance).bytes;
        if (isTable(entry.name) || isEarlierResult(bytes)) {
            listing_.passedOver.push_back(entry.name);
            return true;
        }
        if (platform_ != Platform::Plain && isZip(bytes) && isClassArchive(std::move(bytes))) {
            listing_.classArchives.push_back(entry.name);
            return true;
        }
        return false;
    }

    const Download& download_;
    std::optional<Platform> platform_;
    Listing listing_;
    std::map<std::string, std::size_t> places_;
    bool hasBrightspace_ = false;
};

} // namespace

Listing readListing(const Download& download, std::optional<Platform> platform) {
    return Lister(download, platform).run();
}

bool isEarlierResult(std::string_view bytes) {
    return bytes.substr(0, 20).find("student,id,") <= 3 || bytes.starts_with("{\"title\": ") ||
           bytes.starts_with("{\"score\": ") || bytes.ends_with(ownArchiveComment) ||
           bytes.starts_with("<!DOCTYPE html>\n<html lang=\"en\"><head><meta");
}

} // namespace espalier::grading
