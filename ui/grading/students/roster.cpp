#include "ui/grading/students/roster.hpp"

#include "espalier/text.hpp"
#include "ui/grading/students/names.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>

namespace espalier::grading {
namespace {

void addEntry(Student& student, const ListedEntry& entry) {
    const Sender& sender = entry.sender;
    // Canvas takes feedback only under the number of a file.
    if (student.feedbackPrefix.empty() || !sender.attachment.empty()) {
        student.feedbackPrefix = sender.feedbackPrefix;
    }
    student.late = student.late || sender.late;
    for (const Download::Item* item : entry.files) {
        if (!sender.isReceipt) {
            student.files.push_back({item, item->path.substr(entry.prefixLength)});
        }
    }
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
    std::map<std::pair<std::string, std::string>, Student> byNameAndId;
    std::map<std::string, int> bearers;
    std::map<Platform, int> users;
    for (const ListedEntry& entry : listing.entries) {
        const Sender& sender = entry.sender;
        const auto [place, isNew] = byNameAndId.try_emplace(
            {sender.name, sender.id},
            Student{sender.name, sender.id, sender.platform, false, sender.name});
        bearers[sender.name] += isNew ? 1 : 0;
        users[sender.platform] += isNew ? 1 : 0;
        addEntry(place->second, entry);
    }
    Roster roster;
    for (auto& [key, student] : byNameAndId) {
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
    const Sender sender = plainSender(readableName(whole.filename().string()),
                                      download.kind() == Download::Kind::Folder);
    Student student{
        .name = sender.name, .bareName = sender.name, .feedbackPrefix = sender.feedbackPrefix};
    for (const Download::Item& item : download.items()) {
        if (!item.isFolder()) {
            student.files.push_back({&item, item.path});
        }
    }
    return {{std::move(student)}};
}

std::vector<Upload> uploadsOf(const Download& download, const Student& student) {
    Allowance allowance;
    std::vector<Upload> uploads;
    for (auto file = student.files.begin(); file != student.files.end() && !allowance.exhausted();
         ++file) {
        uploads.push_back(download.read(*file->item, file->name, allowance));
    }
    if (uploads.empty() && student.platform == Platform::Blackboard) {
        uploads.push_back({"The attempt", {}, "it has a receipt but no file"});
    }
    return uploads;
}

} // namespace espalier::grading
