// The rule set or assignment under which the trees are built.
#pragma once

#include "ui/course/assignment.hpp"
#include "ui/workspace/state/open_proofs.hpp"

namespace espalier::workspace {

class RulesInForce {
public:
    /// Allows everything.
    RulesInForce() = default;
    /// Reads a rule set or an assignment. Of one with variants, that of `seed` is in force. Throws
    /// InputError.
    RulesInForce(const Registry& registry, std::string text, const std::filesystem::path& path,
                 const std::string& seed = {});

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] const std::string& text() const { return text_; }
    /// That of the variant in force, if there is one, and otherwise the file's.
    [[nodiscard]] const std::string& posedText() const {
        return variant_.empty() ? text_ : variant_;
    }
    /// Empty unless a variant is in force.
    [[nodiscard]] std::string seed() const { return assignment_ ? assignment_->seed : ""; }
    [[nodiscard]] bool hasVariants() const { return hasVariants_; }
    /// Until it has one, its rules hold but it sets no problems.
    [[nodiscard]] bool awaitsSeed() const { return hasVariants_ && !assignment_; }
    [[nodiscard]] std::string title() const;
    [[nodiscard]] const course::RuleSet& ruleSet() const;
    /// Null under a plain rule set.
    [[nodiscard]] const course::Assignment* assignment() const;

    /// The problem that a tree answers, or whose answer it was detached from. May be null.
    [[nodiscard]] const course::Problem* problemOf(TreeId tree) const;
    [[nodiscard]] const Policy& policyOf(TreeId tree) const;
    void assign(TreeId tree, const course::Problem* problem);
    /// Gives a problem to each tree that answers one and has none yet.
    void adopt(const OpenProofs& proofs);
    /// Puts the signs of that notation into the labels.
    void relabel(const Registry& registry, Symbol notation);
    /// The view that the rule set names, until the user has chosen one. May be empty.
    [[nodiscard]] Symbol view() const { return viewChosen_ ? Symbol() : ruleSet().view; }
    void leaveViewToUser() { viewChosen_ = true; }

private:
    std::filesystem::path path_;
    std::string text_;
    std::string variant_;
    bool hasVariants_ = false;
    course::RuleSet plain_;
    std::optional<Symbol> labelledIn_;
    std::optional<course::Assignment> assignment_;
    std::map<TreeId, std::size_t> problems_;
    bool viewChosen_ = false;
};

/// The shipped rule sets. The one that is titled like no rule set at all has an empty path, so that
/// choosing it brings back the optional rules too.
std::vector<course::ShippedRuleSet> ruleSetsOnOffer();

/// What `policy` turns off for a calculus, or if that is null for any, as a sentence.
std::string describeRestrictions(const Registry& registry, const Policy& policy,
                                 const Calculus* calculus);

} // namespace espalier::workspace
