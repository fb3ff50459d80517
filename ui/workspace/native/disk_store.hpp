// Each window keeps its snapshot in a folder of its own, and holds a lock on it while it lives.
// A folder whose lock is free was left by a window that died.
#pragma once

#include "ui/jobs/system/system.hpp"
#include "ui/workspace/frontend/frontend.hpp"
#include "ui/workspace/native/disk_records.hpp"
#include "ui/workspace/native/worker.hpp"

namespace espalier::workspace {
class DiskStore final : public Store, public Snapshots {
public:
    DiskStore(std::filesystem::path config, const std::filesystem::path& state)
        : config_(std::move(config)), parent_(state / "recovery") {}
    ~DiskStore() override { worker_.finish(); }

    Records& records() override { return records_; }
    Snapshots* snapshots() override { return this; }
    std::string readSettings() override;
    void writeSettings(const std::string& text) override;
    std::vector<std::string> recover(const std::function<bool(const std::string&)>& take) override;
    void write(std::string text) override;
    void discard() override;
    bool busy() override;
    [[nodiscard]] std::string trouble() const override {
        return trouble_.empty() ? records_.trouble() : trouble_;
    }

private:
    struct Folder {
        std::filesystem::path path;
        std::unique_ptr<platform::FileLock> lock;
    };

    void claimFolder();
    void removeRecovered();

    std::filesystem::path config_;
    std::filesystem::path parent_;
    DiskRecords records_{config_};
    Folder own_;
    std::vector<Folder> recovered_;
    std::string trouble_;
    Worker worker_;
};

} // namespace espalier::workspace
