// What can be done at a hole: the contents of the rule picker.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

/// A rule, a lemma, a tactic, or another tree that fits.
struct Offer {
    std::string label;
    std::string group;
    Symbol id;
    const Rule* rule = nullptr;
    const TacticInfo* tactic = nullptr;
    TreeId tree = -1;
    /// A rule for another kind of judgement, or for another formula, is listed only when it is
    /// asked for by name.
    bool onRequest = false;
    std::shared_ptr<const Lemma> lemma;
};

/// Its label, and which form it is where a book has one label for several rules.
std::string labelToChoose(const Rule& rule, const Policy& policy);

/// In learning mode, every rule that is on; in automation mode, those that can apply. Then the
/// tactics that may be used. Those of one group stand together. `place` is a formula that the user
/// has picked.
std::vector<Offer> offersAt(const Workspace& workspace, NodeRef at, std::optional<int> place = {});

/// Why `tree` cannot be attached at `hole`; empty if it can.
std::string objectionToAttaching(const Workspace& workspace, TreeId tree, NodeRef hole);
/// The same test, but quick to fail and silent.
bool fits(const Workspace& workspace, TreeId tree, NodeRef hole);

/// Why a tactic cannot be used in that tree; empty if it can.
std::string objectionTo(const Workspace& workspace, TreeId tree, const TacticInfo& tactic);

/// Those that match what was typed, by id or label, the closest first.
std::vector<Offer> matching(const std::vector<Offer>& offers, std::string_view typed);
/// Why the rule or tactic that `typed` names is not on offer.
std::string whyNoneMatches(const Workspace& workspace, NodeRef at, std::string_view typed);

/// The calculi that get a button of their own: the default ones, or failing those the first.
std::vector<const Calculus*> prominentCalculi(const Registry& registry);

} // namespace espalier::workspace
