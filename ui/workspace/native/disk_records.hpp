// Records as one JSON file, which a window reads, changes and replaces while it holds a lock.
#pragma once

#include "ui/workspace/frontend/records.hpp"

#include <filesystem>

namespace espalier::workspace {

class DiskRecords final : public Records {
public:
    explicit DiskRecords(const std::filesystem::path& folder) : file_(folder / "records.json") {}

    void change(const Changes& changes) override;
    std::uint64_t version() override;
    /// Why the last change was not stored; empty if it was.
    [[nodiscard]] const std::string& trouble() const { return trouble_; }

private:
    const Entries& entries() override;
    /// Throws if the file is there but cannot be read.
    [[nodiscard]] Entries stored() const;

    std::filesystem::path file_;
    Entries entries_;
    Changes unstored_;
    std::filesystem::file_time_type readAt_;
    std::uint64_t version_ = 0;
    std::string trouble_;
};

} // namespace espalier::workspace
