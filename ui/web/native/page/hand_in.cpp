#include "ui/web/native/page/hand_in.hpp"

#include "espalier/platform.hpp"
#include "espalier/proof_file.hpp"
#include "ui/web/native/page/links.hpp"

namespace espalier::web {
namespace {

class HandInDialog final : public workspace::Dialog {
public:
    HandInDialog(workspace::Session& session, const std::filesystem::path& file)
        : Dialog(session, "Copy the Text"), name_(file.filename().string()),
          bytes_(platform::readBytes(file)) {}

    workspace::Panel panel() override {
        using namespace workspace;
        Panel panel{.title = "If " + name_ + " did not arrive", .width = 560};
        panel.body.add(text("A browser may refuse a download without a word, above all inside a "
                            "course page. Your work is still here."));
        if (isText()) {
            panel.body.add(text("This text is all that the file holds. Paste it into the box for "
                                "your answer, or into a plain text file with that name."));
            panel.body.add({.kind = Element::Kind::TextArea,
                            .key = "text",
                            .label = "The text of " + name_,
                            .value = bytes_,
                            .unlabelled = true,
                            .readOnly = true,
                            .count = 8});
            panel.footer
                .add(primaryButton(copied_ ? "Copied" : "Copy the Text",
                                   [this] { copied_ = session_.frontend().copy(bytes_, "text"); }))
                .key = "Copy the Text";
        } else {
            panel.body.add(text("Allow downloads for this site, and try again. Or take the proof "
                                "to a tab of its own, with Make a Link in the File menu."));
        }
        if (isProofFile(bytes_)) {
            panel.body.add(note("Or make a link, open it in a new tab, and save the file there."));
            panel.footer.add(button("Make a Link…", [this] { makeLink({"proof", bytes_}); }));
        }
        panel.footer.add(closeButton());
        return panel;
    }

private:
    [[nodiscard]] bool isText() const {
        constexpr std::size_t mostToShow = std::size_t{4} << 20U;
        return bytes_.size() <= mostToShow && bytes_.find('\0') == std::string::npos &&
               !bytes_.starts_with("%PDF");
    }

    std::string name_;
    std::string bytes_;
    bool copied_ = false;
};

} // namespace

void showWaysToHandIn(workspace::Session& session, const std::filesystem::path& file) {
    session.open(std::make_shared<HandInDialog>(session, file));
}

} // namespace espalier::web
