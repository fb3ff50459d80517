// The browser's file dialogs and clipboard, and the commands that only it has.
#pragma once

#include "ui/course/bundle.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::web {

class BrowserFrontend final : public workspace::Frontend {
public:
    workspace::Session* session = nullptr;
    /// What was published with the site.
    course::Bundle site;

    /// Each waits for the page's answer.
    std::function<void(const std::vector<Path>&)> onFilesChosen;
    std::function<void(const Path&)> onNameChosen;
    std::function<void(const std::string&)> onPasted;
    /// The last, whose pages the browser asks for.
    workspace::PrintJob printing;

    void chooseFilesToOpen(const std::vector<std::string>& extensions, const Path& folder,
                           std::function<void(const std::vector<Path>&)> chosen) override;
    void chooseFileToSave(const std::string& title, const Path& suggestion,
                          std::function<void(const Path&)> chosen) override;
    void deliver(const Path& path, const std::function<void(bool)>& done) override;
    void offerAnotherWay(const Path& path) override;
    /// The page's answer to `deliver`. In a frame, a download may be dropped without a sign.
    void delivered(int id, bool arrived, bool framed);
    bool copy(const std::string& bytes, const std::string& type) override;
    void paste(std::function<void(const std::string&)> pasted) override;
    void print(const workspace::PrintJob& job) override;
    void quit() override {}
    void amend(std::vector<workspace::Command>& commands) override;

private:
    struct Delivery {
        Path path;
        std::function<void(bool)> done;
    };

    std::map<int, Delivery> deliveries_;
    int deliveriesBegun_ = 0;
};

} // namespace espalier::web
