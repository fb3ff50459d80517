#include "ui/grading/files/tar.hpp"

#include "espalier/encoding.hpp"
#include "espalier/error.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <array>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

void requireIntact(bool intact) {
    if (!intact) {
        throw InputError("the tar archive is damaged or cut short");
    }
}

std::string readTarEntry(archive* reader, std::uint64_t mostBytes) {
    std::string bytes;
    std::array<char, 16'384> block{};
    while (const la_ssize_t size = archive_read_data(reader, block.data(), block.size())) {
        requireIntact(size > 0);
        bytes.append(block.data(), static_cast<std::size_t>(size));
        if (bytes.size() > mostBytes) {
            break;
        }
    }
    return bytes;
}

} // namespace

bool isTar(std::string_view bytes) {
    constexpr std::size_t signature = 257;
    // A text may have that word in the same place, but it has no zero byte to end a name.
    return bytes.starts_with("\x1F\x8B") ||
           (bytes.size() > signature && bytes.substr(signature).starts_with("ustar") &&
            bytes.substr(0, signature).find('\0') != std::string_view::npos);
}

std::vector<ZipEntry> readTar(std::string_view bytes, std::size_t mostEntries,
                              std::uint64_t mostBytes) {
    const std::unique_ptr<archive, decltype(&archive_read_free)> reader(archive_read_new(),
                                                                        archive_read_free);
    archive_read_support_filter_gzip(reader.get());
    archive_read_support_format_tar(reader.get());
    archive_read_support_format_raw(reader.get());
    requireIntact(archive_read_open_memory(reader.get(), bytes.data(), bytes.size()) == ARCHIVE_OK);
    std::vector<ZipEntry> entries;
    std::uint64_t total = 0;
    for (std::size_t count = 1;; ++count) {
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(reader.get(), &entry);
        if (status == ARCHIVE_EOF) {
            return entries;
        }
        // It warns of a name that the locale cannot spell, and hands that on unchanged.
        requireIntact((status == ARCHIVE_OK || status == ARCHIVE_WARN) &&
                      archive_entry_pathname(entry) != nullptr);
        std::string contents = readTarEntry(reader.get(), mostBytes - total);
        total += contents.size();
        if (count > mostEntries || total > mostBytes) {
            throw LimitError(fmt::format("the tar archive holds more than {} files or {} MB",
                                         mostEntries, mostBytes >> 20U));
        }
        const std::string name = decodeName(archive_entry_pathname(entry));
        const bool isFolder = archive_entry_filetype(entry) == AE_IFDIR;
        // A link is not followed, and so is an empty file.
        entries.push_back({isFolder ? name + "/" : name, std::move(contents)});
    }
}

} // namespace espalier::grading
