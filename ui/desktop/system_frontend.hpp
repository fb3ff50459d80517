#pragma once

#include "ui/desktop/toolkit.hpp"
#include "ui/workspace/frontend/frontend.hpp"

namespace espalier::desktop {

/// The system's file choosers and clipboard.
class SystemFrontend final : public workspace::Frontend {
public:
    /// `front` gives the window that is in front.
    SystemFrontend(std::function<wxWindow*()> front, std::function<void()> quit)
        : front_(std::move(front)), quit_(std::move(quit)) {}

    void chooseFilesToOpen(const std::vector<std::string>& extensions, const Path& folder,
                           std::function<void(const std::vector<Path>&)> chosen) override;
    void chooseFileToSave(const std::string& title, const Path& suggestion,
                          std::function<void(const Path&)> chosen) override;
    void chooseFolder(const std::string& title, const Path& suggestion,
                      const std::function<void(const Path&)>& chosen) override;
    bool copy(const std::string& bytes, const std::string& type) override;
    void paste(std::function<void(const std::string&)> pasted) override;
    void print(const workspace::PrintJob& job) override;
    void quit() override;

private:
    std::function<wxWindow*()> front_;
    std::function<void()> quit_;
    bool copied_ = false;
};

} // namespace espalier::desktop
