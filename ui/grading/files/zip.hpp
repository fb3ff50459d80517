// Zip archives, read and written in memory.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

struct zip;

namespace espalier::grading {

bool isZip(std::string_view bytes);
/// The CRC-32, which a zip archive keeps of each file.
std::uint32_t checksumOf(std::string_view bytes);

class ZipReader {
public:
    struct Item {
        /// In UTF-8, with forward slashes. A folder's ends in one.
        std::string name;
        /// What the archive claims. `read` holds it to that.
        std::uint64_t size = 0;
        std::uint32_t checksum = 0;
    };

    /// Throws InputError.
    explicit ZipReader(std::string bytes);
    ZipReader(const ZipReader&) = delete;
    ZipReader& operator=(const ZipReader&) = delete;
    ~ZipReader();

    [[nodiscard]] std::size_t count() const;
    [[nodiscard]] Item item(std::size_t index) const;
    /// Throws InputError.
    [[nodiscard]] std::string read(std::size_t index) const;

private:
    std::string bytes_;
    ::zip* archive_ = nullptr;
};

struct ZipEntry {
    std::string name;
    std::string bytes;
    bool executable = false;
};

/// The archive ends with `comment`. Throws InputError.
std::string writeZip(const std::vector<ZipEntry>& entries, std::string_view comment = {});

} // namespace espalier::grading
