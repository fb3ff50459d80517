#include "ui/workspace/dialogs/page_choices.hpp"

#include "espalier/fitting.hpp"
#include "espalier/text.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

class PrintDialog final : public Dialog {
public:
    PrintDialog(Session& session, TreeId tree)
        : Dialog(session, "student"), title_(session.workspace.nameOf(tree)),
          choices_(session, tree, true, [this] { layOut(); }) {
        layOut();
    }

    Panel panel() override {
        Element left = column({choices_.controls(true)});
        Element right = column({preview_});
        right.count = 2;
        Panel whole{.title = "Print",
                    .width = 940,
                    .height = 560,
                    .body = {.kind = Element::Kind::Panes,
                             .children = {std::move(left), std::move(right)}}};
        if (!pages_.empty()) {
            whole.footer.add(primaryButton("Print…", [this] {
                closed = true;
                session_.frontend().print({title_, pages_[0].width(), pages_[0].height(),
                                           pages_.size(),
                                           [pages = pages_](Surface& surface, std::size_t page) {
                                               pages.at(page).paint(surface);
                                           }});
            }));
        }
        whole.footer.add(closeButton("Cancel"));
        return whole;
    }

private:
    void layOut() {
        try {
            pages_ = choices_.pages();
            preview_ = previewOf(pages_);
        } catch (const InputError& error) {
            pages_.clear();
            preview_ = text(asSentence(error.cause()), Tone::Bad);
        }
    }

    std::string title_;
    PageChoices choices_;
    std::vector<Picture> pages_;
    Element preview_;
};

} // namespace

PageChoices::PageChoices(Session& session, TreeId tree, bool needsPaper,
                         std::function<void()> changed)
    : session_(session), tree_(tree), needsPaper_(needsPaper), changed_(std::move(changed)) {
    const Workspace& workspace = session.workspace;
    const Settings& settings = workspace.settings();
    session.canvas.refresh();
    const ShownTree& shown = session.canvas.scene().trees().at(tree);
    hasFolds_ = std::ranges::any_of(shown.drawing.nodes(), &PlacedNode::isSummary);
    const bool isKnown =
        std::ranges::count(paperSizes(), Symbol(settings.paper), &PaperSize::name) > 0;
    options_ = {.view = workspace.viewOf(tree),
                .page = {.paper = isKnown      ? Symbol(settings.paper)
                                  : needsPaper ? paperSizes().front().name
                                               : Symbol(),
                         .student = settings.student,
                         .automaticNames = settings.automaticNames},
                .folds = Folds::Closed,
                .shortensGoals = settings.shortenGoals,
                .names = shown.legend};
}

void PageChoices::choosePaper(std::size_t index) {
    options_.page.paper = index < paperSizes().size() ? paperSizes()[index].name : Symbol();
    session_.workspace.changeSettings(
        [this](Settings& settings) { settings.paper = options_.page.paper.str(); });
    changed_();
}

Element PageChoices::controls(bool ofPaper) {
    Element all = column();
    if (ofPaper) {
        std::vector<std::string> labels;
        for (const PaperSize& size : paperSizes()) {
            labels.push_back(size.label);
        }
        if (!needsPaper_) {
            labels.emplace_back("As large as the proof");
        }
        const auto chosen = std::ranges::find(paperSizes(), options_.page.paper, &PaperSize::name) -
                            paperSizes().begin();
        all.add(choice("paper", "Paper", std::move(labels), static_cast<int>(chosen),
                       [this](std::size_t index) { choosePaper(index); }));
    }
    if (ofPaper && !options_.page.paper.empty()) {
        all.add(choice("orientation", "Orientation",
                       {"As suits the proof", "Portrait", "Landscape"},
                       static_cast<int>(options_.page.orientation), [this](std::size_t index) {
                           options_.page.orientation = static_cast<Orientation>(index);
                           changed_();
                       }));
    }
    all.add(field("student", "Your name", options_.page.student, [this](const std::string& typed) {
        options_.page.student = typed;
        session_.workspace.changeSettings(
            [&typed](Settings& settings) { settings.student = typed; });
        changed_();
    }));
    if (hasFolds_) {
        all.add(checkBox("unfold", "Write out the folded steps", options_.folds == Folds::Open,
                         [this](bool open) {
                             options_.folds = open ? Folds::Open : Folds::Closed;
                             changed_();
                         }));
    }
    return all;
}

Figure PageChoices::figure() const {
    const Workspace& workspace = session_.workspace;
    return figureOf(workspace.registry(), workspace.proofs[tree_].entry,
                    workspace.rules.policyOf(tree_), workspace.jobs.verdicts(), options_);
}

std::vector<Picture> PageChoices::pages() const {
    return Picture::pagesOf(figure(), session_.fonts);
}

Element previewOf(const std::vector<Picture>& pages) {
    constexpr std::size_t mostShown = 4;
    // A front end paints a picture anew only under a new key.
    static int previews = 0;
    ++previews;
    Element all = column();
    for (std::size_t i = 0; i < std::min(pages.size(), mostShown); ++i) {
        const std::string number = fmt::format("Page {} of {}", i + 1, pages.size());
        Element sheet{.kind = Element::Kind::Picture,
                      .key = fmt::format("page {} {}", previews, i),
                      .label = number,
                      .picture = std::make_shared<const Picture>(pages[i])};
        if (pages.size() > 1) {
            all.add(note(number));
        }
        all.add(std::move(sheet));
    }
    return all;
}

void askToPrint(Session& session, TreeId tree) {
    session.open(std::make_shared<PrintDialog>(session, tree));
}

} // namespace espalier::workspace
