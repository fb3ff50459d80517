// Who handed in what.
#pragma once

#include "ui/grading/students/listing.hpp"

namespace espalier::grading {

struct Student {
    struct File {
        const Download::Item* item = nullptr;
        std::string name;
        /// The platform wrote it, and only what the student typed into it is work.
        bool isReceipt = false;
    };

    struct Member {
        std::string name;
        std::string id;
    };

    /// No two in a class have the same.
    std::string name;
    /// The number or code that the platform put in the name, if any.
    std::string id;
    Platform platform = Platform::Plain;
    bool late = false;
    /// The name without the id that tells namesakes apart.
    std::string bareName;
    std::string feedbackPrefix;
    std::vector<File> files;
    /// Those of a group, once a sheet has said who they are.
    std::vector<Member> members;
    /// Names this very work, by its contents. It changes when other work is handed in.
    std::string attempt;
    /// How often work was handed in, as far as the download holds it.
    std::size_t attempts = 1;
    /// The platform has the work, but the student never submitted it.
    bool draft = false;
    /// The platform has put a code in place of the id.
    bool anonymous = false;
};

/// It points into its download.
struct Roster {
    /// Sorted by name.
    std::vector<Student> students;
    /// That of most students.
    Platform platform = Platform::Plain;
    /// Sentences on what was left out or had to be guessed.
    std::vector<std::string> warnings;

    /// A sentence on the layout and the number of students.
    [[nodiscard]] std::string summary() const;
};

/// Entries that name the same student are taken together. With no platform, the names decide.
/// Throws InputError.
Roster readRoster(const Download& download, std::optional<Platform> platform);

/// All of a download as one student's work.
Roster soleStudent(const Download& download);

std::vector<Upload> uploadsOf(const Download& download, const Student& student);

} // namespace espalier::grading
