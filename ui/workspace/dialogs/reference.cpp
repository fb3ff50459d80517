// The rule sheet and the list of keys, which stay open beside the work.
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {
namespace {

class RuleSheet final : public Dialog {
public:
    explicit RuleSheet(Session& session)
        : Dialog(session), registry_(session.workspace.registry()) {
        const NodeRef at = session.workspace.selection();
        policy_ = session.workspace.rules.policyOf(at.tree);
        show(at ? session.workspace.proof(at.tree).calculus()
                : *prominentCalculi(registry_).front());
    }

    Panel panel() override { return sheet_; }

private:
    void show(const Calculus& calculus) {
        constexpr std::size_t across = 2;
        const std::vector<const Calculus*>& all = registry_.calculi();
        std::vector<std::string> names(all.size());
        std::transform(all.begin(), all.end(), names.begin(),
                       [](const Calculus* each) { return each->name; });
        sheet_ = {
            .title = "Rule Sheet", .width = 860, .height = 580, .footer = row({closeButton()})};
        sheet_.body.add(choice("calculus", "Calculus", std::move(names),
                               static_cast<int>(std::find(all.begin(), all.end(),
                                                          registry_.findCalculus(calculus.id)) -
                                                all.begin()),
                               [this, &all](std::size_t index) { show(*all[index]); }));
        sheet_.body.add(text(calculus.explanation));

        std::vector<const Rule*> rules = calculus.rules;
        std::erase_if(rules, [this](const Rule* rule) { return !policy_.allows(rule->id); });
        for (auto first = rules.begin(); first != rules.end();) {
            const auto last = std::stable_partition(
                first, rules.end(),
                [group = (*first)->group](const Rule* rule) { return rule->group == group; });
            sheet_.body.add(heading((*first)->group));
            while (first != last) {
                Element& pair = sheet_.body.add({.kind = Element::Kind::Panes});
                while (pair.children.size() < across) {
                    pair.add(
                        first == last
                            ? column({{.kind = Element::Kind::Text, .label = " "}})
                            : entryFor(**first++,
                                       registry_.inNotation(calculus, session_.workspace.notation())
                                           .notation));
                }
            }
        }
    }

    [[nodiscard]] Element entryFor(const Rule& rule, const Notation& notation) const {
        return card(policy_.label(rule), Tone::Muted,
                    {ruleCard(session_.fonts, rule, policy_, notation),
                     note("Its name is " + rule.id.str() + ".")});
    }

    const Registry& registry_;
    Policy policy_;
    Panel sheet_;
};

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

void showRuleSheet(Session& session) {
    session.openReference(std::make_shared<RuleSheet>(session));
}

void showKeys(Session& session) {
    session.openReference(std::make_shared<KeySheet>(session));
}

void showAbout(Session& session) {
    ask(session, {.title = "Espalier " ESPALIER_VERSION,
                  .lines = {"Espalier is a proof tree builder for logic courses. It succeeds Joomy "
                            "Korkut's Proof Tree Builder."}});
}

} // namespace espalier::workspace
