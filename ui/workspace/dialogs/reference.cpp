// The list of keys, which stays open beside the work.
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {
namespace {

class KeySheet final : public Dialog {
public:
    using Dialog::Dialog;

    Panel panel() override {
        Element keys = table({"To", "Do this"});
        const std::vector<std::pair<const char*, const char*>> rows{
            {"Apply a rule", "Click it, or type its name and press Enter"},
            {"See the rules for one formula", "Click the formula in an open goal"},
            {"Go to the next or previous open goal", "Tab, Shift+Tab"},
            {"Move about the tree", "The arrows"},
            {"Go to the next or previous proof", "Page Down, Page Up"},
            {"Edit a step", "Double-click it, or Ctrl+R"},
            {"Unapply a step and all above it", "Delete"},
            {"Go through the values on offer", "↓ and ↑ in the field"},
            {"Take the first choice in a message", "Ctrl+Enter"},
            {"Cancel, or stop a solver", "Escape"},
            {"Go to the list of steps, and back", "Ctrl+T"},
            {"Move a tree, or attach it to an open goal", "Drag it, or Alt and an arrow"},
            {"Move the view", "Drag the paper, or Shift and an arrow"},
            {"Zoom", "The wheel, or Ctrl with + or −"}};
        for (const auto& [aim, means] : rows) {
            keys.options.insert(keys.options.end(), {aim, means});
        }
        return {.title = "Keys and Mouse",
                .width = 680,
                .body = column({std::move(keys), note("The menus show the other keys.")}),
                .footer = row({closeButton()})};
    }
};

} // namespace

void showKeys(Session& session) {
    session.openReference(std::make_shared<KeySheet>(session));
}

void showAbout(Session& session) {
    ask(session, {.title = "Espalier " ESPALIER_VERSION,
                  .lines = {"Espalier is a proof tree builder for logic courses. It succeeds Joomy "
                            "Korkut's Proof Tree Builder."}});
}

} // namespace espalier::workspace
