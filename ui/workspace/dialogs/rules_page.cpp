#include "ui/workspace/dialogs/rules_page.hpp"

#include "espalier/book_view.hpp"
#include "espalier/forms.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/text.hpp"
#include "ui/course/rule_kinds.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/steps/offers.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

/// Kinds of rule that a course takes up one after another, and that cut across the groups.
constexpr std::array<std::pair<const char*, const char*>, 3> topics{
    {{"quantifier", "Quantifiers"}, {"structural", "Structural rules"}, {"cut", "Cuts"}}};

bool hasEveryWord(const std::string& about, const std::string& search) {
    const std::string whole = lowered(about);
    return std::ranges::all_of(splitWords(search), [&whole](std::string_view word) {
        return whole.find(lowered(word)) != std::string::npos;
    });
}

} // namespace

std::vector<const Calculus*> RulesPage::calculiOnOffer() const {
    const Registry& registry = session_.workspace.registry();
    const course::Draft& draft = editor_.draft();
    if (std::vector<const Calculus*> inUse = editor_.ticks().calculi(scope_); !inUse.empty()) {
        return inUse;
    }
    if (const Calculus* named = registry.findCalculus(draft.calculus)) {
        return {named};
    }
    return draft.problems.empty() ? registry.calculi() : prominentCalculi(registry);
}

Element RulesPage::calculusChoice() {
    const std::vector<const Calculus*> all = calculiOnOffer();
    const auto shown =
        std::ranges::find(all, calculus_ != nullptr ? calculus_->id : Symbol(), &Calculus::id);
    const auto index = shown == all.end() ? 0 : shown - all.begin();
    if (!all.empty()) {
        calculus_ = all[index];
    }
    std::vector<std::string> names(all.size());
    std::ranges::transform(all, names.begin(), &Calculus::name);
    return all.size() < 2
               ? note(join(names, ""))
               : choice("rules of", "Calculus", std::move(names), static_cast<int>(index),
                        [this, all](std::size_t picked) { calculus_ = all[picked]; });
}

const TacticInfo& RulesPage::tacticOf(const course::Switch& box) const {
    return *std::ranges::find(session_.workspace.registry().tactics(), box.id, &TacticInfo::id);
}

std::string RulesPage::labelOf(const course::Switch& box) const {
    return box.rule != nullptr ? labelToChoose(*box.rule, policy_) : tacticOf(box).label;
}

std::vector<RulesPage::Group> RulesPage::groups() const {
    std::vector<Group> all;
    Group optional{"Optional rules"};
    for (const RuleGroup& group :
         groupsOf(calculus_ != nullptr ? calculus_->rules : std::vector<const Rule*>())) {
        all.push_back({group.name});
        for (const Rule* rule : group.rules) {
            (rule->optional ? optional : all.back())
                .boxes.push_back({rule->id, rule->plugin, rule});
        }
    }
    all.push_back(std::move(optional));
    if (!relabelling_) {
        all.push_back(
            {"Help for the student", course::switchesOf(session_.workspace.registry(), {})});
    }
    for (Group& group : all) {
        std::erase_if(group.boxes, [&](const course::Switch& box) {
            std::string about = fmt::format("{} {} {}", group.name, box.id.str(), labelOf(box));
            for (const auto& [kind, name] : topics) {
                if (box.rule != nullptr && course::isOfKind(*box.rule, kind)) {
                    about += fmt::format(" {}", name);
                }
            }
            return !hasEveryWord(about, search_);
        });
    }
    std::erase_if(all, [](const Group& group) { return group.boxes.empty(); });
    return all;
}

Element RulesPage::tickFor(const std::string& key, std::string label,
                           const std::vector<course::Switch>& boxes) {
    const auto ticked = std::ranges::count_if(
        boxes, [this](const course::Switch& box) { return policy_.allows(box.id); });
    Element tick = checkBox(key, std::move(label), ticked > 0,
                            [this, boxes](bool on) { editor_.ticks().set(scope_, boxes, on); });
    if (ticked > 0 && ticked < std::ssize(boxes)) {
        tick.value = "mixed";
    }
    return tick;
}

Element::Handler RulesPage::pointingAt(const course::Switch& box) {
    return [this, box](const std::string&) {
        if (!pointed_ || pointed_->id != box.id) {
            pointed_ = box;
            session_.workspace.touch();
        }
    };
}

Element RulesPage::kindTicks(const std::vector<Group>& shown) {
    Element ticks = row();
    const auto add = [&](const std::string& key, const std::string& label, Symbol kind) {
        std::vector<course::Switch> boxes;
        for (const Group& group : shown) {
            std::ranges::copy_if(group.boxes, std::back_inserter(boxes), [&](const auto& box) {
                return box.rule != nullptr && !box.isOptional() &&
                       (kind.empty() ? !box.isOracle() : course::isOfKind(*box.rule, kind));
            });
        }
        if (!boxes.empty()) {
            ticks.add(tickFor(key, label, boxes)).primary = true;
        }
    };
    add("all rules", trim(search_).empty() ? "All rules" : "All that match", {});
    for (const auto& [kind, name] : topics) {
        // A topic that is a group already has its tick there.
        if (std::ranges::count(shown, name, &Group::name) == 0) {
            add(fmt::format("kind {}", kind), name, kind);
        }
    }
    return ticks;
}

Element RulesPage::ticksCard(const Group& group) {
    Element whole = tickFor("group " + group.name, group.name, group.boxes);
    whole.primary = true;
    Element ticks = row();
    for (const course::Switch& box : group.boxes) {
        ticks.add(
            tickFor(box.id.str(), labelOf(box), {box}).on(Element::Event::Point, pointingAt(box)));
    }
    Element shown = card(group.name, Tone::Muted, {std::move(whole), std::move(ticks)});
    shown.key = "card " + group.name;
    return shown;
}

Element RulesPage::labelsCard(const Group& group) {
    const course::Draft& draft = editor_.draft();
    const auto& labels =
        (scope_ ? draft.problems.at(*scope_).restrictions : draft.restrictions).labels;
    Element whole = card(group.name, Tone::Muted, {heading(group.name)});
    for (const course::Switch& box : group.boxes) {
        const std::string id = box.id.str();
        const auto own =
            std::ranges::find_if(labels, [&id](const auto& entry) { return entry.first == id; });
        Element& entry =
            whole.add(field("label " + id, box.rule->label, own == labels.end() ? "" : own->second,
                            [this, box](const std::string& typed) {
                                pointed_ = box;
                                editor_.relabel(scope_, box.id, typed);
                            }));
        entry.tip = labelOf(box);
        entry.math = true;
    }
    return whole;
}

Element RulesPage::element(Scope scope) {
    scope_ = scope;
    policy_ = editor_.ticks().policy(scope);
    Element search =
        field("search", "Search", search_, [this](const std::string& typed) { search_ = typed; });
    search.tip = "Search, such as for “left” or “forall”";
    search.unlabelled = true;
    Element page = column({heading(scope ? "Rules for this problem" : "Rules for all problems"),
                           calculusChoice(), std::move(search)});
    page.key = "rules";
    const std::vector<Group> shown = groups();
    if (!relabelling_) {
        page.add(kindTicks(shown));
    }
    bool showsPointed = false;
    for (const Group& group : shown) {
        page.add(relabelling_ ? labelsCard(group) : ticksCard(group));
        showsPointed = showsPointed || (pointed_ && std::ranges::count(group.boxes, pointed_->id,
                                                                       &course::Switch::id) > 0);
    }
    if (shown.empty()) {
        page.add(note("No rule matches the search."));
    } else if (!showsPointed) {
        pointed_ = shown.front().boxes.front();
    }
    page.add(checkBox("relabel", "Change the rules’ labels", relabelling_,
                      [this](bool on) { relabelling_ = on; }));
    return page;
}

Element RulesPage::preview() const {
    constexpr std::size_t longestExplanation = 200;
    if (!pointed_) {
        return column();
    }
    const Rule* rule = pointed_->rule;
    const Registry& registry = session_.workspace.registry();
    Symbol notation = editor_.notation();
    if (std::ranges::count(registry.notations(), notation, &Dialect::id) == 0) {
        notation = {};
    }
    Element figure = rule != nullptr
                         ? rulePicture(session_.fonts, *rule, policy_,
                                       shownRule(nullptr, registry.inNotation(*calculus_, notation),
                                                 *rule, policy_)
                                           .figure)
                         : heading(labelOf(*pointed_));
    figure.key = "pointed rule";
    Element words =
        column({text(shorten(rule != nullptr ? rule->explanation : tacticOf(*pointed_).explanation,
                             longestExplanation)),
                note("Files call it " + pointed_->id.str() + ".")});
    words.children.front().small = true;
    return {.kind = Element::Kind::Panes,
            .children = {column({{.kind = Element::Kind::Text, .label = " "}}), std::move(words),
                         column({std::move(figure)})}};
}

} // namespace espalier::workspace
