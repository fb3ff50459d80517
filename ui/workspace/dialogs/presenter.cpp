// View ▸ Present: a proof on the whole screen, a step at a time. It changes nothing.
#include "espalier/documents.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/slide_painter.hpp"
#include "ui/workspace/session/session.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

class Presenter final : public Dialog {
public:
    /// Throws InputError.
    Presenter(Session& session, TreeId tree) : Dialog(session, "Next"), tree_(tree) { update(); }

    /// A solver's answer may still arrive, and changes what a leaf shows.
    void update() override {
        Workspace& workspace = session_.workspace;
        std::string status = workspace.statusOf(tree_).summary();
        if (painter_ && status == status_) {
            return;
        }
        status_ = std::move(status);
        ExportOptions options{workspace.viewOf(tree_)};
        options.page.automaticNames = workspace.settings().automaticNames;
        options.shortensGoals = workspace.settings().shortenGoals;
        painter_ = std::make_shared<SlidePainter>(
            figureOf(workspace.registry(), workspace.proofs[tree_].entry,
                     workspace.rules.policyOf(tree_), workspace.jobs.verdicts(), options),
            workspace.proof(tree_), session_.typesetter);
        slide_ = std::min(slide_, last());
    }

    Panel panel() override {
        const auto back = [this] { slide_ -= slide_ > 0 ? 1 : 0; };
        const auto next = [this] { slide_ = std::min(slide_ + 1, last()); };
        Element place = note(fmt::format("{} of {}", slide_ + 1, last() + 1));
        place.spoken = fmt::format("Slide {}. {}", place.label, caption());
        Element controls =
            row({button("First", [this] { slide_ = 0; }), button("Back", back),
                 button("Next", next), button("Last", [this] { slide_ = last(); }),
                 button(
                     whole_ ? "Follow the Steps" : "Show It Whole", [this] { whole_ = !whole_; },
                     "whole"),
                 closeButton(), std::move(place),
                 note("The arrows and the space bar turn the slides. Escape ends.")})
                .on(Element::Event::Next, [next](const std::string&) { next(); })
                .on(Element::Event::Previous, [back](const std::string&) { back(); });
        controls.key = "slide";
        for (Element& control : controls.children) {
            control.small = true;
        }
        return {.title = "Presenting " + session_.workspace.nameOf(tree_),
                .footer = std::move(controls),
                .slide = [painter = painter_, slide = slide_, words = caption(),
                          whole = whole_](Surface& surface, const Rect& room) {
                    painter->paint(surface, room, slide, words, whole);
                }};
    }

private:
    [[nodiscard]] std::size_t last() const { return painter_->slides().count() - 1; }

    /// What the newest step does.
    [[nodiscard]] std::string caption() const {
        const Workspace& workspace = session_.workspace;
        const Proof& proof = workspace.proof(tree_);
        const FigureNode& node = painter_->figure().nodes[painter_->slides().newOn(slide_)];
        const Rule* rule = proof.calculus().rule(proof.move(node.node).rule);
        if (slide_ == 0) {
            return painter_->figure().view == nullptr
                       ? "The goal"
                       : "The goal is " + proof.calculus().notation.brief(proof.goal());
        }
        if (rule == nullptr || !isRight(node.status)) {
            return node.caption();
        }
        // A line of a view, such as a premise, may belong to a step that it does not show.
        const std::string& label = workspace.rules.policyOf(tree_).label(*rule);
        if (painter_->figure().view != nullptr &&
            node.label.str().find(label) == std::string::npos) {
            return {};
        }
        return rule->explanation.empty() ? label : label + ": " + rule->explanation;
    }

    TreeId tree_;
    std::string status_;
    std::shared_ptr<SlidePainter> painter_;
    std::size_t slide_ = 0;
    bool whole_ = false;
};

} // namespace

void presentTree(Session& session, TreeId tree) {
    try {
        session.open(std::make_shared<Presenter>(session, tree));
    } catch (const InputError& error) {
        session.workspace.messages.refuse("This proof cannot be presented", error.what());
    }
}

} // namespace espalier::workspace
