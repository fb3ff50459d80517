#include "ui/workspace/dialogs/seed_dialog.hpp"

#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/own_variant.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {
namespace {

class SeedDialog final : public Dialog {
public:
    explicit SeedDialog(Session& session)
        : Dialog(session, "seed"), typed_(session.workspace.rules.seed()) {}

    Panel panel() override {
        const RulesInForce& rules = session_.workspace.rules;
        Panel whole{
            .title = "Your Own Problems",
            .width = 500,
            .body = column(
                {text("Each student gets their own variant of “" + shorten(rules.title(), 80) +
                      "”. Type your student number, or your full name if you have none."),
                 field("seed", "Student number", typed_,
                       [this](const std::string& now) { typed_ = now; })
                     .on(Element::Event::Submit, [this](const std::string&) { accept(); }),
                 refused_ && seedFrom(typed_).empty()
                     ? text("It needs a letter or a digit, and can have " +
                                std::to_string(longestSeed) + " at most.",
                            Tone::Bad)
                     : note(rules.awaitsSeed()
                                ? "The same number gives you the same problems on any device. It "
                                  "is saved with your work, and sent nowhere."
                                : "Another number gives other problems. Your work so far is kept, "
                                  "and comes back with the number that you have now.")})};
        whole.footer.add(primaryButton("Get My Problems", [this] { accept(); }));
        if (rules.awaitsSeed()) {
            whole.footer.add(button("Open My Saved Work…", [this] {
                dismiss();
                session_.runCommand("open");
            }));
        }
        whole.footer.add(closeButton("Cancel"));
        return whole;
    }

private:
    void accept() {
        const std::string seed = seedFrom(typed_);
        refused_ = seed.empty();
        if (!refused_) {
            dismiss();
            takeSeed(session_.workspace, seed);
        }
    }

    std::string typed_;
    bool refused_ = false;
};

} // namespace

void askForSeed(Session& session) {
    session.open(std::make_shared<SeedDialog>(session));
}

Element variantControls(Session& session) {
    Workspace& workspace = session.workspace;
    const auto change = [&session] { askForSeed(session); };
    if (workspace.rules.awaitsSeed()) {
        return column({heading(workspace.rules.title()),
                       text("Your problems are made from your student number."),
                       row({primaryButton("Get My Problems…", change),
                            button("Close", [&workspace] { useRules(workspace, {}); })})});
    }
    Element line = row({text("Variant " + shorten(workspace.rules.seed(), 20))});
    if (workspace.rules.hasVariants()) {
        line.add(button("Change…", change, "change-variant"));
    }
    return line;
}

} // namespace espalier::workspace
