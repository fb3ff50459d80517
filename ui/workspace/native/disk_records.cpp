#include "ui/workspace/native/disk_records.hpp"

#include "espalier/error.hpp"
#include "espalier/platform.hpp"
#include "ui/jobs/system/system.hpp"

#include <nlohmann/json.hpp>
#include <thread>

namespace espalier::workspace {
namespace {

/// Another window holds the lock only while it writes. Throws InputError.
std::unique_ptr<platform::FileLock> waitForLock(const std::filesystem::path& path) {
    constexpr int tries = 200;
    for (int i = 0; i < tries; ++i) {
        if (auto lock = platform::FileLock::tryAcquire(path)) {
            return lock;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    throw InputError("it cannot be locked");
}

} // namespace

Records::Entries DiskRecords::stored() const {
    return std::filesystem::exists(file_)
               ? nlohmann::json::parse(platform::readBytes(file_)).get<Entries>()
               : Entries();
}

const Records::Entries& DiskRecords::entries() {
    try {
        Entries now = stored();
        apply(unstored_, now);
        version_ += now == entries_ ? 0 : 1;
        entries_ = std::move(now);
    } catch (const std::exception& error) {
        trouble_ = file_.string() + " cannot be read: " + error.what();
    }
    return entries_;
}

std::uint64_t DiskRecords::version() {
    std::error_code absent;
    if (const auto written = std::filesystem::last_write_time(file_, absent); written != readAt_) {
        // Windows gives whole seconds, so a file this new may change again and keep its time.
        const bool isNew = written > decltype(written)::clock::now() - std::chrono::seconds(2);
        readAt_ = isNew ? std::filesystem::file_time_type() : written;
        entries();
    }
    return version_;
}

void DiskRecords::change(const Changes& changes) {
    apply(changes, entries_);
    for (const auto& [key, text] : changes) {
        unstored_[key] = text;
    }
    try {
        std::filesystem::create_directories(file_.parent_path());
        const auto lock = waitForLock(file_.parent_path() / "records.lock");
        // A damaged file throws here, and so is never written over.
        Entries now = stored();
        apply(unstored_, now);
        platform::saveAtomically(
            file_,
            nlohmann::json(now).dump(2, ' ', false, nlohmann::json::error_handler_t::replace));
        unstored_.clear();
        trouble_.clear();
    } catch (const std::exception& error) {
        trouble_ = file_.string() + " cannot be written: " + error.what();
    }
}

} // namespace espalier::workspace
