#include "espalier/documents.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/dialogs/page_choices.hpp"

#include <array>

namespace espalier::workspace {
namespace {

class ExportDialog final : public Dialog {
public:
    ExportDialog(Session& session, TreeId tree)
        : Dialog(session, "format"), tree_(tree),
          formats_(exportFormats(session.workspace.registry())),
          choices_(session, tree, false, [this] { choose(chosen_); }) {
        const auto last =
            std::find_if(formats_.begin(), formats_.end(), [&session](const FormatInfo& each) {
                return each.name == session.exportFormat;
            });
        choose(last == formats_.end() ? 0 : last - formats_.begin());
    }
    ExportDialog(const ExportDialog&) = delete;
    ExportDialog& operator=(const ExportDialog&) = delete;
    ~ExportDialog() override { session_.workspace.jobs.cancel(job_); }

    Panel panel() override {
        std::vector<std::string> labels(formats_.size());
        std::transform(formats_.begin(), formats_.end(), labels.begin(),
                       [](const FormatInfo& each) { return each.label; });
        Element formats =
            column({list("format", "Format", std::move(labels), static_cast<int>(chosen_), 11,
                         [this](std::size_t index) { choose(index); })});
        if (isDrawn()) {
            // A fragment fits the text of any article.
            formats.add(choices_.controls(isPicture() || format().name == "latex" ||
                                          format().name == "ebproof"));
        }
        Element shown = column({preview_});
        formats.count = 1;
        shown.count = 2;
        Panel whole{.title = "Export",
                    .width = 940,
                    .height = 560,
                    .body = {.kind = Element::Kind::Panes,
                             .children = {std::move(formats), std::move(shown)}}};
        whole.footer.add(primaryButton("Save…", [this] { whenReady(&ExportDialog::save); }));
        whole.footer.add(button("Copy", [this] { whenReady(&ExportDialog::copy); }));
        whole.footer.add(closeButton());
        whole.footer.add(text(report_));
        return whole;
    }

private:
    using Deed = void (ExportDialog::*)();

    [[nodiscard]] const FormatInfo& format() const { return formats_.at(chosen_); }

    [[nodiscard]] bool isPicture() const {
        return format().clipboard == "image" || format().extension == "pdf" ||
               format().extension == "svg";
    }

    /// The formats that list every step have no plugin.
    [[nodiscard]] bool isDrawn() const { return !format().id.empty(); }

    void choose(std::size_t index) {
        Workspace& workspace = session_.workspace;
        chosen_ = index;
        session_.exportFormat = format().name;
        bytes_.clear();
        report_.clear();
        waiting_ = nullptr;
        preview_ = text("The export is being made…", Tone::Muted);
        workspace.jobs.cancel(job_);
        job_ = workspace.jobs.exportEntry(
            workspace.proofs[tree_].entry, format().name, choices_.options(),
            workspace.rules.policyOf(tree_),
            [this](const std::string& bytes, const std::string& error) {
                job_ = 0;
                bytes_ = bytes;
                preview_ = error.empty() ? previewOfBytes() : text(error, Tone::Bad);
                session_.workspace.touch();
                if (const Deed deed = std::exchange(waiting_, nullptr)) {
                    whenReady(deed);
                }
            });
    }

    Element previewOfBytes() {
        constexpr std::size_t mostShown = 100'000;
        if (!isPicture()) {
            return {.kind = Element::Kind::TextArea,
                    .key = "preview",
                    .label = "Preview",
                    .value = shorten(bytes_, mostShown),
                    .unlabelled = true,
                    .readOnly = true,
                    .count = 18};
        }
        try {
            return format().extension == "pdf" && !choices_.options().page.paper.empty()
                       ? previewOf(choices_.pages())
                       : previewOf({Picture(std::array{choices_.figure()}, session_.fonts)});
        } catch (const InputError& error) {
            return text(error.what(), Tone::Muted);
        }
    }

    void whenReady(Deed deed) {
        if (job_ != 0) {
            waiting_ = deed;
        } else if (bytes_.empty()) {
            report_ = "There is nothing to save or to copy.";
        } else {
            (this->*deed)();
        }
    }

    void copy() {
        report_ = format().clipboard.empty() ? "This format cannot be copied, but it can be saved."
                  : session_.frontend().copy(bytes_, format().clipboard)
                      ? "It is on the clipboard."
                      : "The clipboard cannot be used.";
    }

    void save() {
        const File& file = session_.workspace.files[session_.workspace.proofs[tree_].file];
        std::filesystem::path path =
            (file.path.empty() ? usualFolder(session_.workspace) : file.path.parent_path()) /
            file.name;
        // Never the name of the file itself, which may hold other trees too.
        path.replace_filename(path.stem() +=
                              path.extension() == "." + format().extension ? "-copy." : ".") +=
            format().extension;
        saveBytes(session_, "Export", path, bytes_,
                  [self = shared_from_this()] { self->closed = true; });
    }

    TreeId tree_;
    std::vector<FormatInfo> formats_;
    PageChoices choices_;
    std::size_t chosen_ = 0;
    int job_ = 0;
    Deed waiting_ = nullptr;
    std::string bytes_;
    Element preview_;
    std::string report_;
};

} // namespace

void exportTree(Session& session, TreeId tree) {
    session.open(std::make_shared<ExportDialog>(session, tree));
}

} // namespace espalier::workspace
