// What an instructor has of a class's work: a folder, an archive or one file.
#pragma once

#include "ui/grading/files/uploads.hpp"
#include "ui/grading/files/zip.hpp"

#include <filesystem>

namespace espalier::grading {

class Download {
public:
    enum class Kind : std::uint8_t { Folder, Archive, File };

    struct Item {
        /// From the top, as readable text with forward slashes. A folder's ends in one.
        std::string path;
        std::uint64_t size = 0;
        /// Why it cannot be read; empty if nothing is known against it.
        std::string fault;
        /// Where it is: on the disk, or in the archive.
        std::filesystem::path file;
        std::size_t index = 0;

        [[nodiscard]] bool isFolder() const { return path.ends_with('/'); }
    };

    static constexpr std::size_t mostItems = 500'000;

    /// `ours` are files that are nobody's work. Throws InputError.
    explicit Download(const std::filesystem::path& path,
                      const std::vector<std::filesystem::path>& ours = {});

    /// Loose files, as if they lay in one folder.
    explicit Download(const std::vector<std::filesystem::path>& files);

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// Sorted by path, and without clutter.
    [[nodiscard]] const std::vector<Item>& items() const { return items_; }
    [[nodiscard]] Upload read(const Item& item, std::string name, Allowance& allowance) const;
    /// The same for the same bytes, whether they lie in an archive or on the disk.
    [[nodiscard]] std::uint32_t checksum(const Item& item) const;

private:
    void listArchive(std::string bytes);
    void addPacked(const std::string& name, std::uint64_t size, std::size_t index);
    void listFolder(const std::vector<std::filesystem::path>& ours);
    void requireFewEnough(std::size_t count) const;

    std::filesystem::path path_;
    Kind kind_ = Kind::Folder;
    std::unique_ptr<ZipReader> zip_;
    std::vector<ZipEntry> tar_;
    std::vector<Item> items_;
};

} // namespace espalier::grading
