// The rule sheet, which stays open beside the work and follows the rules in force there.
#include "ui/course/shown_view.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/jobs/handout_job.hpp"
#include "ui/workspace/steps/offers.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

class RuleSheetDialog final : public Dialog {
public:
    using Dialog::Dialog;
    RuleSheetDialog(const RuleSheetDialog&) = delete;
    RuleSheetDialog& operator=(const RuleSheetDialog&) = delete;
    ~RuleSheetDialog() override { session_.workspace.jobs.cancel(job_); }

    Panel panel() override {
        const RuleSheet now = sheetInForce();
        // Its pictures take long enough to draw that they should not be drawn after every click.
        if (now.calculus != sheet_.calculus || now.title != sheet_.title ||
            now.view.name != sheet_.view.name || now.policy.disabled != sheet_.policy.disabled ||
            now.policy.labels != sheet_.policy.labels) {
            sheet_ = now;
            body_ = sheet_.calculus != nullptr ? body() : text("No calculus is installed.");
        }
        return {.title = "Rule Sheet",
                .width = 860,
                .height = 580,
                .body = body_,
                .footer =
                    row({button("Print…", [this] { print(); }),
                         button("Save as a Handout…", [this] { saveHandout(); }), closeButton()})};
    }

private:
    /// The user's choice of a calculus holds until a proof in another one is selected.
    RuleSheet sheetInForce() {
        const Workspace& workspace = session_.workspace;
        const Registry& registry = workspace.registry();
        const NodeRef at = workspace.selection();
        if (const Symbol own = at ? workspace.proof(at.tree).calculus().id : Symbol();
            std::exchange(selected_, own) != own && at) {
            shown_ = own;
        }
        const Calculus* calculus = registry.findCalculus(shown_);
        if (calculus == nullptr && !registry.calculi().empty()) {
            calculus = prominentCalculi(registry).front();
        }
        if (calculus == nullptr) {
            return {};
        }
        const Symbol view =
            at && shown_ == selected_ ? workspace.viewOf(at.tree) : workspace.rules.ruleSet().view;
        const course::Problem* problem = workspace.rules.problemOf(at.tree);
        const bool hasOwnRules =
            problem != nullptr &&
            std::ranges::any_of(workspace.rules.assignment()->problems, [&](const auto& other) {
                return other.start && other.policy.disabled != problem->policy.disabled;
            });
        return {&registry.inNotation(*calculus, workspace.notation()),
                workspace.rules.policyOf(at.tree),
                workspace.rules.path().empty()
                    ? ""
                    : workspace.rules.title() + (hasOwnRules ? ", problem " + problem->id : ""),
                course::viewOfRules(registry, *calculus, view)};
    }

    Element body() {
        constexpr std::size_t across = 2;
        const std::vector<const Calculus*>& all = session_.workspace.registry().calculi();
        std::vector<std::string> names(all.size());
        std::ranges::transform(all, names.begin(), &Calculus::name);
        const auto index = std::ranges::find(all, sheet_.calculus->id, &Calculus::id) - all.begin();
        Element whole = column(
            {choice("calculus", "Calculus", std::move(names), static_cast<int>(index),
                    [this, all](std::size_t picked) { shown_ = all[picked]->id; }),
             text(sheet_.calculus->explanation),
             note(sheet_.title.empty() ? "" : "These are the rules of “" + sheet_.title + "”.")});
        for (const RuleGroup& group : sheet_.groups()) {
            whole.add(heading(group.name));
            for (std::size_t i = 0; i < group.rules.size(); i += across) {
                Element& pair = whole.add({.kind = Element::Kind::Panes});
                for (std::size_t j = i; j < i + across; ++j) {
                    pair.add(j < group.rules.size()
                                 ? entryFor(*group.rules[j])
                                 : column({{.kind = Element::Kind::Text, .label = " "}}));
                }
            }
        }
        return whole;
    }

    [[nodiscard]] Element entryFor(const Rule& rule) const {
        return card(
            labelToChoose(rule, sheet_.policy), Tone::Muted,
            {ruleCard(session_.fonts, rule, sheet_.policy, *sheet_.calculus, sheet_.view.view),
             note("Its name is " + rule.id.str() + ".")});
    }

    [[nodiscard]] std::string paper() const {
        const std::string& chosen = session_.workspace.settings().paper;
        return std::ranges::count(paperSizes(), Symbol(chosen), &PaperSize::name) > 0 ? chosen
                                                                                      : "a4";
    }

    void print() {
        if (sheet_.calculus == nullptr) {
            return;
        }
        const std::vector<HandoutPage> pages = handoutPages({&sheet_, 1}, paper(), session_.fonts);
        session_.frontend().print(
            {"The rules of " + sheet_.calculus->name, pages.front().width, pages.front().height,
             pages.size(),
             [pages](Surface& surface, std::size_t page) { pages.at(page).paint(surface); }});
    }

    void saveHandout() {
        Workspace& workspace = session_.workspace;
        if (sheet_.calculus == nullptr) {
            return;
        }
        const std::string stem = workspace.rules.path().empty()
                                     ? sheet_.calculus->id.str()
                                     : workspace.rules.path().stem().string();
        workspace.jobs.cancel(job_);
        job_ = startHandout(
            workspace.environment.runner, workspace.jobs.sharedRegistry(), sheet_, paper(),
            [&session = session_, stem](const std::string& bytes, const std::string& error) {
                if (error.empty()) {
                    saveBytes(session, "Save the Handout",
                              usualFolder(session.workspace) / (stem + "-rules.pdf"), bytes, [] {});
                } else {
                    ask(session, {.title = "No handout was made", .lines = {error}});
                }
            });
    }

    /// The ids of the selected proof's calculus, and of the one that is shown.
    Symbol selected_;
    Symbol shown_;
    RuleSheet sheet_;
    Element body_ = text("No calculus is installed.");
    int job_ = 0;
};

} // namespace

void showRuleSheet(Session& session) {
    session.openReference(std::make_shared<RuleSheetDialog>(session));
}

} // namespace espalier::workspace
