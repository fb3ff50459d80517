#include "espalier/text_files.hpp"

#include "espalier/encoding.hpp"
#include "espalier/error.hpp"
#include "espalier/platform.hpp"

#include <algorithm>
#include <utility>

namespace espalier {
namespace {

thread_local FilesRead* filesRead = nullptr;

} // namespace

FilesRead::FilesRead() : outer_(std::exchange(filesRead, this)) {}

FilesRead::~FilesRead() {
    filesRead = outer_;
}

bool FilesRead::contains(const std::filesystem::path& path) const {
    return std::any_of(paths_.begin(), paths_.end(), [&path](const std::filesystem::path& read) {
        std::error_code missing;
        return std::filesystem::equivalent(read, path, missing);
    });
}

std::string readTextFile(const std::filesystem::path& path) {
    if (filesRead != nullptr) {
        filesRead->paths_.insert(path);
    }
    std::string bytes = platform::readBytes(path);
    try {
        return decodeText(std::move(bytes));
    } catch (const InputError& error) {
        throw InputError(error.cause(),
                         {path.string(), error.location().line, error.location().column});
    }
}

} // namespace espalier
