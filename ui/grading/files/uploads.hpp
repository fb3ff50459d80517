// The files of one student, and the limits on them.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace espalier::grading {

struct Upload {
    /// For messages only.
    std::string name;
    std::string bytes;
    /// Why it cannot be had; empty if it can.
    std::string fault;
};

/// What is left of one student's share of files and bytes.
class Allowance {
public:
    static constexpr std::size_t mostFiles = 1'000;
    static constexpr std::uint64_t mostMegabytes = 64;
    static constexpr int deepestArchive = 3;

    /// Calls `read` only if a file of that size is within the limits.
    Upload take(std::string name, std::uint64_t size, const std::function<std::string()>& read);
    /// True once a file has been refused because there are too many.
    [[nodiscard]] bool exhausted() const { return files_ > mostFiles; }
    [[nodiscard]] std::uint64_t bytesLeft() const { return (mostMegabytes << 20U) - bytes_; }

private:
    std::size_t files_ = 0;
    std::uint64_t bytes_ = 0;
};

/// With the files of each archive in its place, and the text of each web page in its place.
std::vector<Upload> unpackArchives(std::vector<Upload> uploads);

/// Whether a file manager, an archiver or version control made some part of this path.
bool isClutter(std::string_view path);

/// The parts between the separators, empty ones too.
std::vector<std::string> splitAt(std::string_view text, char separator);

} // namespace espalier::grading
