#include "ui/workspace/native/disk_store.hpp"

#include "espalier/error.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <random>
#include <utility>

namespace espalier::workspace {
namespace {

constexpr const char* settingsName = "settings.json";
constexpr const char* lockName = "lock";
constexpr const char* snapshotName = "workspace.json";

} // namespace

std::string DiskStore::readSettings() {
    try {
        return platform::readBytes(config_ / settingsName);
    } catch (const InputError&) {
        return {};
    }
}

void DiskStore::writeSettings(const std::string& text) {
    try {
        std::filesystem::create_directories(config_);
        platform::saveAtomically(config_ / settingsName, text);
    } catch (const std::exception&) {
        // A preference that lasts only for this run is not worth interrupting a proof for.
        return;
    }
}

std::vector<std::string> DiskStore::recover(const std::function<bool(const std::string&)>& take) {
    std::error_code absent;
    std::vector<std::filesystem::path> folders(std::filesystem::directory_iterator(parent_, absent),
                                               {});
    std::sort(folders.begin(), folders.end());
    std::vector<std::string> setAside;
    for (const std::filesystem::path& folder : folders) {
        // Without a snapshot, its window may be just about to take the lock.
        if (!std::filesystem::exists(folder / snapshotName, absent)) {
            continue;
        }
        auto lock = platform::FileLock::tryAcquire(folder / lockName);
        if (!lock) {
            continue;
        }
        std::string text;
        try {
            text = platform::readBytes(folder / snapshotName);
        } catch (const InputError&) {
            text.clear();
        }
        if (take(text)) {
            recovered_.push_back({folder, std::move(lock)});
        } else {
            std::filesystem::rename(folder / snapshotName, folder / "damaged.json", absent);
            setAside.push_back((folder / "damaged.json").string());
        }
    }
    return setAside;
}

void DiskStore::claimFolder() {
    const auto now = std::chrono::system_clock::now().time_since_epoch();
    own_.path =
        parent_ / fmt::format("{}-{:08x}", now / std::chrono::seconds(1), std::random_device()());
    std::error_code error;
    std::filesystem::create_directories(own_.path, error);
    own_.lock = platform::FileLock::tryAcquire(own_.path / lockName);
    if (!own_.lock) {
        trouble_ = fmt::format("{}: {}", parent_.string(),
                               error ? error.message() : "it cannot be written to");
    }
}

void DiskStore::write(std::string text) {
    std::error_code absent;
    if (!own_.lock || !std::filesystem::exists(own_.path, absent)) {
        claimFolder();
    }
    if (!own_.lock) {
        return;
    }
    worker_.post([this, text = std::move(text), path = own_.path / snapshotName] {
        std::string trouble;
        try {
            platform::saveAtomically(path, text);
        } catch (const std::exception& error) {
            trouble = error.what();
        }
        return [this, trouble] {
            trouble_ = trouble;
            if (trouble.empty()) {
                removeRecovered();
            }
        };
    });
}

void DiskStore::removeRecovered() {
    for (Folder& folder : recovered_) {
        std::error_code ignored;
        // Windows does not remove a file that is held, so the snapshot goes first and then the
        // lock.
        std::filesystem::remove(folder.path / snapshotName, ignored);
        folder.lock.reset();
        std::filesystem::remove_all(folder.path, ignored);
    }
    recovered_.clear();
}

bool DiskStore::busy() {
    worker_.deliver();
    return worker_.busy();
}

void DiskStore::discard() {
    worker_.finish();
    if (own_.lock) {
        recovered_.push_back(std::exchange(own_, {}));
    }
    removeRecovered();
}

} // namespace espalier::workspace
