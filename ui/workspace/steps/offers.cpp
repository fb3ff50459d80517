#include "ui/workspace/steps/offers.hpp"

#include "espalier/branch_view.hpp"
#include "espalier/forms.hpp"
#include "espalier/kernel/conditions.hpp"
#include "espalier/lemmas.hpp"
#include "espalier/matching.hpp"
#include "espalier/refusals.hpp"
#include "espalier/roles.hpp"
#include "espalier/speech.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/steps/move_builder.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

std::string joined(std::string name) {
    std::erase_if(name, [](char c) { return c == '-' || c == ' ' || c == '_'; });
    return name;
}

/// The id with and without its plugin, and the label in each way that its sign can be typed.
std::vector<std::string> namesOf(const Offer& offer) {
    const std::string& id = offer.id.str();
    std::vector<std::string> names{id.substr(id.find('.') + 1), offer.label};
    if (offer.rule != nullptr) {
        for (const Form& form : offer.rule->notation.tables().forms) {
            for (const Slot& slot : form.slots) {
                const std::size_t at = slot.isLiteral() ? offer.label.find(slot.spellings[0].str())
                                                        : std::string::npos;
                for (std::size_t i = 1; at != std::string::npos && i < slot.spellings.size(); ++i) {
                    names.push_back(
                        std::string(offer.label)
                            .replace(at, slot.spellings[0].str().size(), slot.spellings[i].str()));
                }
            }
        }
    }
    if (offer.rule != nullptr) {
        names.push_back(spokenLabel(offer.rule->notation, offer.label));
    }
    // So that andL and “and l” find and-l.
    for (std::size_t i = names.size(); i-- > 0;) {
        names.push_back(joined(names[i]));
    }
    std::transform(names.begin(), names.end(), names.begin(), lowered);
    return names;
}

/// 0 for an exact match, and more for a looser one.
std::optional<int> distanceOf(const Offer& offer, const std::string& typed) {
    const std::vector<std::string> names = namesOf(offer);
    const auto any = [&names](const auto& test) {
        return std::any_of(names.begin(), names.end(), test);
    };
    if (typed == offer.id.str() || typed == names[0]) {
        return 0;
    }
    if (any([&](const std::string& name) { return name == typed || name == joined(typed); })) {
        return 1;
    }
    if (any([&](const std::string& name) { return name.starts_with(typed); })) {
        return 2;
    }
    // Only at the start of a word, or a short name would bring up rules that merely contain it.
    if (offer.id.str().starts_with(typed) || any([&](const std::string& name) {
            return name.find("-" + typed) != std::string::npos ||
                   name.find(" " + typed) != std::string::npos;
        })) {
        return 3;
    }
    return std::nullopt;
}

/// In learning mode the choice is not narrowed to the rules that fit, since making it is the
/// lesson.
bool isFor(const Rule& rule, Expr goal, std::optional<int> place) {
    if (!goal.is(rule.conclusion.head()) || !place) {
        return goal.is(rule.conclusion.head());
    }
    const auto principals = principalsOf(rule.conclusion);
    return principals.empty() ||
           std::any_of(principals.begin(), principals.end(), [&](const auto& principal) {
               return *place >= firstPlace(goal, principal.side) &&
                      *place < firstPlace(goal, principal.side + 1);
           });
}

void groupTogether(std::vector<Offer>& offers) {
    for (auto next = offers.begin(); next != offers.end();) {
        next = std::stable_partition(next, offers.end(), [group = next->group](const Offer& offer) {
            return offer.group == group;
        });
    }
}

} // namespace

std::string objectionTo(const Workspace& workspace, TreeId tree, const TacticInfo& tactic) {
    if (!workspace.rules.policyOf(tree).allows(tactic.id)) {
        return fmt::format("“{}” turns {} off.", workspace.rules.title(), tactic.label);
    }
    if (workspace.rules.ruleSet().mode == course::Mode::Learning) {
        return fmt::format("“{}” is set in learning mode, without {}.", workspace.rules.title(),
                           tactic.label);
    }
    return workspace.automation() || tactic.advises
               ? ""
               : tactic.label +
                     " takes steps for you, so it is offered only in automation mode (F3).";
}

std::string objectionToAttaching(const Workspace& workspace, TreeId tree, NodeRef hole) {
    if (tree == hole.tree) {
        return "A proof cannot be attached to itself.";
    }
    Proof copy = workspace.proof(hole.tree);
    const auto refused =
        copy.attach(hole.node, workspace.proof(tree), workspace.rules.policyOf(hole.tree));
    return refused ? explain(*refused) : "";
}

bool fits(const Workspace& workspace, TreeId tree, NodeRef hole) {
    const Expr goal = workspace.proof(hole.tree).goal(hole.node);
    Replacements filling;
    return goal && unify(goal, workspace.proof(tree).goal(), filling) &&
           objectionToAttaching(workspace, tree, hole).empty();
}

std::string labelToChoose(const Rule& rule, const Policy& policy) {
    const std::string_view form = viewFact(rule.viewFacts, "form");
    return form.empty() ? policy.label(rule) : fmt::format("{} ({})", policy.label(rule), form);
}

std::vector<Offer> offersAt(const Workspace& workspace, NodeRef at, std::optional<int> place) {
    const Proof& proof = workspace.proof(at.tree);
    const Policy& policy = workspace.rules.policyOf(at.tree);
    const Expr goal = proof.goal(at.node);
    std::vector<Offer> offers;
    for (const Rule* rule : proof.calculus().rules) {
        if (joinsLines(*rule)) {
            continue;
        }
        // A rule for definitions would only puzzle those who have none.
        if (workspace.automation() || rule->asksAboutRoot() || isOpening(*rule)
                ? objectionTo(proof, at.node, *rule, policy).empty()
                : policy.allows(rule->id)) {
            offers.push_back(
                {.label = labelToChoose(*rule, policy),
                 .group = rule->group.empty() ? "Rules" : rule->group,
                 .id = rule->id,
                 .rule = rule,
                 .onRequest = !isFor(*rule, goal, place) ||
                              (workspace.automation() &&
                               !objectionTo(proof, at.node, *rule, policy, place).empty())});
        }
    }
    if (proof.isHole(at.node)) {
        for (const auto& lemma : proof.lemmas()) {
            offers.push_back({.label = lemma->name.str(),
                              .group = "Lemmas",
                              .id = lemma->id,
                              .onRequest = workspace.automation() && !isInstance(*lemma, goal),
                              .lemma = lemma});
        }
        for (const TacticInfo& tactic : workspace.registry().tactics()) {
            if (objectionTo(workspace, at.tree, tactic).empty()) {
                offers.push_back({tactic.label, "Help", tactic.id, nullptr, &tactic});
            }
        }
        for (const TreeId tree : workspace.proofs.trees()) {
            if (tree != at.tree &&
                !workspace.proof(tree).isHole(afterOpening(workspace.proof(tree))) &&
                fits(workspace, tree, at)) {
                offers.push_back(
                    {.label = fmt::format("Attach {} ({})", shorten(workspace.nameOf(tree), 24),
                                          counted(workspace.proof(tree).nodes().size() -
                                                      workspace.proof(tree).holes().size(),
                                                  "step")),
                     .group = "Proofs of this goal",
                     .tree = tree});
            }
        }
    }
    groupTogether(offers);
    return offers;
}

std::vector<Offer> matching(const std::vector<Offer>& offers, std::string_view typed) {
    const std::string wanted = lowered(trim(typed));
    std::multimap<std::pair<int, bool>, const Offer*> ranked;
    for (const Offer& offer : offers) {
        const std::optional<int> distance = !wanted.empty()   ? distanceOf(offer, wanted)
                                            : offer.onRequest ? std::nullopt
                                                              : std::optional(0);
        if (distance) {
            ranked.emplace(std::pair(*distance, offer.onRequest), &offer);
        }
    }
    std::vector<Offer> found;
    found.reserve(ranked.size());
    for (const auto& [rank, offer] : ranked) {
        found.push_back(*offer);
    }
    return found;
}

std::string whyNoneMatches(const Workspace& workspace, NodeRef at, std::string_view typed) {
    if (trim(typed).empty()) {
        return "No rule can be used here.";
    }
    const Proof& proof = workspace.proof(at.tree);
    const Policy& policy = workspace.rules.policyOf(at.tree);
    std::vector<Offer> all;
    for (const Rule* rule : proof.calculus().rules) {
        if (!joinsLines(*rule)) {
            all.push_back({.label = policy.label(*rule), .id = rule->id, .rule = rule});
        }
    }
    for (const TacticInfo& tactic : workspace.registry().tactics()) {
        all.push_back({.label = tactic.label, .id = tactic.id, .tactic = &tactic});
    }
    const std::vector<Offer> meant = matching(all, typed);
    if (meant.empty()) {
        for (const TreeId tree : workspace.proofs.trees()) {
            const Calculus& other = workspace.proof(tree).calculus();
            if (workspace.proofs[tree].entry.lemma == trim(typed) &&
                other.id != proof.calculus().id) {
                return fmt::format("That lemma is proved in {}, and this proof is in {}.",
                                   other.name, proof.calculus().name);
            }
        }
        return "No rule has that name.";
    }
    const Offer& offer = meant.front();
    const std::string objection =
        offer.tactic != nullptr ? objectionTo(workspace, at.tree, *offer.tactic)
        : !policy.allows(offer.id)
            ? fmt::format("“{}” turns {} off.", workspace.rules.title(), offer.label)
            : objectionTo(proof, at.node, *offer.rule, policy);
    return objection.empty() ? offer.label + " can only be used at an open goal."
                             : asSentence(objection);
}

std::vector<const Calculus*> prominentCalculi(const Registry& registry) {
    std::vector<const Calculus*> calculi = registry.calculi();
    const auto others =
        std::stable_partition(calculi.begin(), calculi.end(),
                              [](const Calculus* calculus) { return calculus->isDefault; });
    calculi.erase(others == calculi.begin() && !calculi.empty() ? others + 1 : others,
                  calculi.end());
    return calculi;
}

} // namespace espalier::workspace
