#include "espalier/platform.hpp"

#include "engine/platform/native/common.hpp"
#include "espalier/error.hpp"

#include <cerrno>
#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

namespace espalier::platform {
namespace {

namespace fs = std::filesystem;

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (number_ >= 0) {
            ::close(number_);
        }
    }

    [[nodiscard]] int get() const { return number_; }

private:
    int number_;
};

[[noreturn]] void failOn(const fs::path& path, std::string_view what, int error) {
    throw InputError(fmt::format("{}: {}", what, std::generic_category().message(error)),
                     {path.string()});
}

bool writeAll(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
    return true;
}

/// Some shared folders cannot be asked, and saving there must still work.
bool reachesDisk(int descriptor) {
#ifdef __APPLE__
    // There, fsync stops at the drive's own cache.
    if (::fcntl(descriptor, F_FULLFSYNC) == 0) {
        return true;
    }
#endif
    return ::fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
}

} // namespace

std::string readBytes(const fs::path& path) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (file.get() < 0 || ::fstat(file.get(), &status) != 0) {
        failOn(path, "cannot be opened", errno);
    }
    return readToEnd(path, status.st_size, [&](char* room, std::size_t size) {
        ssize_t count = 0;
        while ((count = ::read(file.get(), room, size)) < 0) {
            if (errno != EINTR) {
                failOn(path, "cannot be read", errno);
            }
        }
        return static_cast<std::size_t>(count);
    });
}

void saveAtomically(const fs::path& path, std::string_view bytes) {
    constexpr std::string_view failure = "cannot be saved";
    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        // A terminal or a pipe must be written to, not replaced.
        const Descriptor stream(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
        if (stream.get() < 0 || !writeAll(stream.get(), bytes)) {
            failOn(path, failure, errno);
        }
        return;
    }
    if (exists && ::access(path.c_str(), W_OK) != 0) {
        failOn(path, failure, errno);
    }
    std::error_code unresolved;
    fs::path target = fs::canonical(path, unresolved);
    if (unresolved) {
        target = path;
    }
    const fs::path folder = target.has_parent_path() ? target.parent_path() : ".";
    const fs::path draft = folder / draftName();
    const Descriptor file(::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (file.get() < 0) {
        failOn(path, failure, errno);
    }
    if (exists) {
        ::fchmod(file.get(), old.st_mode & 0777U);
    }
    if (!writeAll(file.get(), bytes) || !reachesDisk(file.get()) ||
        ::rename(draft.c_str(), target.c_str()) != 0) {
        const int error = errno;
        ::unlink(draft.c_str());
        failOn(path, failure, error);
    }
    ::fsync(Descriptor(::open(folder.c_str(), O_RDONLY | O_CLOEXEC)).get());
}

} // namespace espalier::platform
