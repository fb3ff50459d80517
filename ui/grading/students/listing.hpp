// Judges from all the names in a download who sent each entry.
#pragma once

#include "espalier/error.hpp"
#include "ui/grading/files/download.hpp"
#include "ui/grading/students/layouts.hpp"

namespace espalier::grading {

/// The names can be read in two ways, so the instructor must say which platform made them.
class DoubtfulLayout : public InputError {
public:
    using InputError::InputError;
};

/// A file or a folder that comes from one sender.
struct ListedEntry {
    std::string name;
    /// The path of the folder that it lies in.
    std::string folder;
    bool isFolder = false;
    /// How much of its files' paths says nothing about them.
    std::size_t prefixLength = 0;
    std::vector<const Download::Item*> files;
    Sender sender;
};

struct Listing {
    std::vector<ListedEntry> entries;
    /// Tables, assignments and earlier results that lay among the submissions.
    std::vector<std::string> passedOver;
    /// Archives that hold a platform's files for several students, and were passed over too.
    std::vector<std::string> classArchives;
};

/// With no platform, the names decide. Throws InputError.
Listing readListing(const Download& download, std::optional<Platform> platform);

/// Whether `grade` wrote this.
bool isEarlierResult(std::string_view bytes);

/// The last bytes of an archive that `grade` wrote.
inline constexpr std::string_view ownArchiveComment = "Written by espalier grade";

} // namespace espalier::grading
