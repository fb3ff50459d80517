// What exporting and printing both ask: the paper, the student's name, and how much is shown.
#pragma once

#include "espalier/documents.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

class PageChoices {
public:
    /// They start as the window shows the tree. Printing `needsPaper`.
    PageChoices(Session& session, TreeId tree, bool needsPaper, std::function<void()> changed);

    [[nodiscard]] const ExportOptions& options() const { return options_; }
    /// Without `ofPaper`, only those for the name and the folds.
    Element controls(bool ofPaper);

    /// These throw InputError.
    [[nodiscard]] Figure figure() const;
    [[nodiscard]] std::vector<Picture> pages() const;

private:
    void choosePaper(std::size_t index);

    Session& session_;
    TreeId tree_;
    bool needsPaper_;
    bool hasFolds_ = false;
    std::function<void()> changed_;
    ExportOptions options_;
};

/// The first few, each under its number.
Element previewOf(const std::vector<Picture>& pages);

void askToPrint(Session& session, TreeId tree);

} // namespace espalier::workspace
