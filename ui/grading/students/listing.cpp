#include "ui/grading/students/listing.hpp"

#include "ui/grading/files/tar.hpp"
#include "ui/grading/students/folders.hpp"
#include "ui/grading/students/senders.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

bool isClassArchive(std::string bytes) {
    std::vector<Download::Item> items;
    try {
        if (isZip(bytes)) {
            const ZipReader archive(std::move(bytes));
            for (std::size_t i = 0; i < std::min(archive.count(), Allowance::mostFiles); ++i) {
                items.push_back({archive.item(i).name});
            }
        } else if (isTar(bytes)) {
            for (ZipEntry& entry : readTar(bytes, Download::mostItems, Allowance().bytesLeft())) {
                items.push_back({std::move(entry.name)});
            }
        }
    } catch (const InputError&) {
        // Marking says what is wrong with it.
        return false;
    }
    std::erase_if(items, [](const Download::Item& item) { return isClutter(item.path); });
    return areFromClass(items);
}

/// A file with a plain name that lies among the submissions need not be one.
void addLooseFile(Listing& listing, ListedEntry entry, const Download& download,
                  std::optional<Platform> platform) {
    Allowance allowance;
    std::string bytes = isInstructorsFile(entry.name) || entry.name.ends_with(".proof")
                            ? ""
                            : download.read(*entry.files.at(0), {}, allowance).bytes;
    if (isInstructorsFile(entry.name) || isEarlierResult(bytes)) {
        listing.passedOver.push_back(entry.name);
    } else if (platform != Platform::Plain && isClassArchive(std::move(bytes))) {
        listing.classArchives.push_back(entry.name);
    } else {
        listing.entries.push_back(std::move(entry));
    }
}

} // namespace

Listing readListing(const Download& download, std::optional<Platform> platform) {
    std::vector<ListedEntry> entries =
        sendersEntries(download.items(), download.kind() == Download::Kind::Archive, platform);
    const bool hasIndex = std::any_of(entries.begin(), entries.end(), [](const ListedEntry& entry) {
        return entry.sender.platform == Platform::Brightspace;
    });
    Listing listing;
    for (ListedEntry& entry : entries) {
        if (entry.isFolder || entry.sender.platform != Platform::Plain ||
            download.kind() == Download::Kind::File) {
            listing.entries.push_back(std::move(entry));
        } else if (!hasIndex || entry.name != "index.html") {
            addLooseFile(listing, std::move(entry), download, platform);
        }
    }
    if (listing.entries.empty() && !listing.classArchives.empty()) {
        throw InputError(fmt::format("{} in it is itself the download of a class; grade that file",
                                     listing.classArchives[0]),
                         {download.path().string()});
    }
    settleSenders(download, listing.entries, platform);
    return listing;
}

bool isEarlierResult(std::string_view bytes) {
    return bytes.substr(0, 20).find("student,id,") <= 3 || bytes.starts_with("{\"title\": ") ||
           bytes.starts_with("{\"score\": ") || bytes.ends_with(ownArchiveComment) ||
           bytes.starts_with("<!DOCTYPE html>\n<html lang=\"en\"><head><meta");
}

} // namespace espalier::grading
