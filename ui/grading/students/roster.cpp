#include "ui/grading/students/roster.hpp"

#include "espalier/encoding.hpp"
#include "espalier/text.hpp"
#include "ui/grading/students/names.hpp"
#include "ui/grading/students/receipts.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>
#include <set>

namespace espalier::grading {
namespace {

std::string attemptOf(const Download& download, const Student& student) {
    std::vector<std::string> parts;
    parts.reserve(student.files.size());
    for (const auto& [item, name, isReceipt] : student.files) {
        // A receipt changes with the mark, but its name has the time of the attempt.
        parts.push_back(isReceipt ? name
                                  : fmt::format("{}:{}", item->size, download.checksum(*item)));
    }
    std::sort(parts.begin(), parts.end());
    // The letter keeps a spreadsheet from taking it for a number.
    return fmt::format("w{:08x}", checksumOf(join(parts, "/")));
}

/// From all the entries that name one student.
Student studentOf(const Download& download, const std::vector<const ListedEntry*>& entries) {
    const Sender& first = entries.at(0)->sender;
    Student student{.name = first.name,
                    .id = first.id,
                    .platform = first.platform,
                    .bareName = first.name,
                    .anonymous = isAnonymous(first)};
    std::set<std::pair<std::string, std::string>> attempts;
    std::map<std::string_view, std::size_t> copies;
    for (const ListedEntry* entry : entries) {
        const Sender& sender = entry->sender;
        // Canvas takes feedback only under the number of a file.
        if (student.feedbackPrefix.empty() || !sender.attachment.empty()) {
            student.feedbackPrefix = sender.feedbackPrefix;
        }
        student.late = student.late || sender.late;
        attempts.emplace(entry->folder, sender.attempt);
        for (const Download::Item* item : entry->files) {
            student.files.push_back(
                {item, item->path.substr(entry->prefixLength), sender.isReceipt});
            // An archive can hold two files of one name.
            student.attempts = std::max(student.attempts, ++copies[item->path]);
        }
    }
    student.attempts = std::max(student.attempts, attempts.size());
    student.attempt = attemptOf(download, student);
    return student;
}

void describeOddities(Roster& roster, const Listing& listing, bool platformGiven) {
    if (!listing.passedOver.empty()) {
        roster.warnings.push_back(
            fmt::format("These files are no student's work, and were passed over: {}.",
                        someOf(listing.passedOver)));
    }
    if (!listing.classArchives.empty()) {
        roster.warnings.push_back(
            fmt::format("Each of these is the download of a whole class, and was passed over: {}. "
                        "If it has other students than those here, grade it by itself.",
                        someOf(listing.classArchives)));
    }
    std::vector<std::string> misfits;
    for (const Student& student : roster.students) {
        if (student.platform != roster.platform) {
            misfits.push_back(student.name);
        }
    }
    if (!misfits.empty()) {
        roster.warnings.push_back(
            fmt::format("These are not named like the rest, and each was taken as a student: {}.",
                        someOf(misfits)));
    }
    if (!platformGiven && roster.platform == Platform::Plain && listing.entries.size() == 1 &&
        listing.entries[0].files.size() > 1) {
        roster.warnings.push_back(fmt::format(
            "All of the folder {} was taken as one student's work. If it holds the class, grade "
            "that folder itself.",
            listing.entries[0].name));
    }
}

} // namespace

std::string Roster::summary() const {
    const std::string count = counted(students.size(), "submission");
    return platform == Platform::Plain
               ? fmt::format("Found {} with plain names: a file or a folder for each student.",
                             count)
               : fmt::format("Found {} from {}.", count, platformName(platform));
}

Roster readRoster(const Download& download, std::optional<Platform> platform) {
    const Listing listing = readListing(download, platform);
    std::map<std::pair<std::string, std::string>, std::vector<const ListedEntry*>> byNameAndId;
    for (const ListedEntry& entry : listing.entries) {
        byNameAndId[{entry.sender.name, entry.sender.id}].push_back(&entry);
    }
    std::map<std::string, int> bearers;
    for (const auto& [key, entries] : byNameAndId) {
        ++bearers[key.first];
    }
    std::map<Platform, int> users;
    Roster roster;
    for (const auto& [key, entries] : byNameAndId) {
        Student student = studentOf(download, entries);
        ++users[student.platform];
        if (bearers[student.name] > 1 && !student.id.empty()) {
            student.name += " (" + student.id + ")";
        }
        roster.students.push_back(std::move(student));
    }
    if (!users.empty()) {
        roster.platform = std::max_element(users.begin(), users.end(), [](auto& a, auto& b) {
                              return a.second < b.second;
                          })->first;
    }
    describeOddities(roster, listing, platform.has_value());
    return roster;
}

Roster soleStudent(const Download& download) {
    std::error_code error;
    const std::filesystem::path whole = std::filesystem::weakly_canonical(download.path(), error);
    const Sender sender = plainSender(decodeName(whole.filename().string()),
                                      download.kind() == Download::Kind::Folder);
    Student student{
        .name = sender.name, .bareName = sender.name, .feedbackPrefix = sender.feedbackPrefix};
    for (const Download::Item& item : download.items()) {
        if (!item.isFolder()) {
            student.files.push_back({&item, item.path});
        }
    }
    student.attempt = attemptOf(download, student);
    return {{std::move(student)}};
}

std::vector<Upload> uploadsOf(const Download& download, const Student& student) {
    Allowance allowance;
    std::vector<Upload> uploads;
    for (auto file = student.files.begin(); file != student.files.end() && !allowance.exhausted();
         ++file) {
        Upload upload = download.read(*file->item, file->name, allowance);
        if (file->isReceipt) {
            upload = {"The typed text", readReceipt(upload.bytes).typed};
        }
        if (!file->isReceipt || !trim(upload.bytes).empty()) {
            uploads.push_back(std::move(upload));
        }
    }
    if (uploads.empty() && student.platform == Platform::Blackboard) {
        uploads.push_back({"The attempt", {}, "it has a receipt but no file"});
    }
    return uploads;
}

} // namespace espalier::grading
