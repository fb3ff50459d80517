#include "ui/workspace/state/rules_in_force.hpp"

#include "espalier/roles.hpp"
#include "espalier/text.hpp"
#include "ui/course/variants/variants.hpp"

#include <algorithm>

namespace espalier::workspace {

RulesInForce::RulesInForce(const Registry& registry, std::string text,
                           const std::filesystem::path& path, const std::string& seed)
    : path_(std::filesystem::absolute(path)), text_(std::move(text)) {
    if (course::readDraft(text_, path.string()).problems.empty()) {
        plain_ = course::readRuleSet(registry, text_, path);
        for (const course::ShippedRuleSet& shipped : course::shippedRuleSets()) {
            std::error_code missing;
            if (lowered(shipped.title) == lowered(title()) &&
                !std::filesystem::equivalent(shipped.path, path, missing)) {
                plain_.title = title() + " (your file " + path.filename().string() + ")";
            }
        }
    } else {
        assignment_ = course::readAssignment(registry, text_, path);
        hasVariants_ = assignment_->variants != nullptr;
    }
    if (hasVariants_ && seed.empty()) {
        plain_ = assignment_->rules;
        assignment_.reset();
    } else if (hasVariants_) {
        variant_ = course::writeVariant(*assignment_, seed);
        assignment_ = course::readAssignment(registry, variant_, path);
    }
}

std::string RulesInForce::title() const {
    return !ruleSet().title.empty() ? ruleSet().title
           : path_.empty()          ? "Everything"
                                    : path_.stem().string();
}

const course::RuleSet& RulesInForce::ruleSet() const {
    return assignment_ ? assignment_->rules : plain_;
}

const course::Assignment* RulesInForce::assignment() const {
    return assignment_ ? &*assignment_ : nullptr;
}

const course::Problem* RulesInForce::problemOf(TreeId tree) const {
    const auto found = problems_.find(tree);
    return found == problems_.end() ? nullptr : &assignment_->problems[found->second];
}

const Policy& RulesInForce::policyOf(TreeId tree) const {
    const course::Problem* problem = problemOf(tree);
    return problem != nullptr ? problem->policy : ruleSet().policy;
}

void RulesInForce::assign(TreeId tree, const course::Problem* problem) {
    if (problem != nullptr) {
        problems_[tree] = problem - assignment_->problems.data();
    }
}

void RulesInForce::adopt(const OpenProofs& proofs) {
    if (!assignment_) {
        return;
    }
    std::set<const course::Problem*> taken;
    for (const TreeId tree : proofs.trees()) {
        const course::Problem* best = problemOf(tree);
        if (best == nullptr) {
            // Two problems may set one goal under different rules, and then each gets a tree.
            for (const course::Problem& problem : assignment_->problems) {
                if (problem.answeredBy(proofs[tree].entry.proof) &&
                    (best == nullptr || (taken.contains(best) && !taken.contains(&problem)))) {
                    best = &problem;
                }
            }
        }
        assign(tree, best);
        taken.insert(best);
    }
}

void RulesInForce::relabel(const Registry& registry, Symbol notation) {
    const Symbol before = std::exchange(labelledIn_, notation).value_or(ruleSet().notation);
    course::relabel(registry, (assignment_ ? assignment_->rules : plain_).policy, before, notation);
    for (std::size_t i = 0; assignment_ && i < assignment_->problems.size(); ++i) {
        course::relabel(registry, assignment_->problems[i].policy, before, notation);
    }
}

std::vector<course::ShippedRuleSet> ruleSetsOnOffer() {
    std::vector<course::ShippedRuleSet> all = course::shippedRuleSets();
    for (course::ShippedRuleSet& shipped : all) {
        if (shipped.title == RulesInForce().title()) {
            shipped.path.clear();
        }
    }
    return all;
}

std::string describeRestrictions(const Registry& registry, const Policy& policy,
                                 const Calculus* calculus) {
    std::vector<std::string> on;
    std::vector<std::string> off;
    const auto note = [&](Symbol id, const std::string& label) {
        std::vector<std::string>& list = policy.allows(id) ? on : off;
        if (std::find(list.begin(), list.end(), label) == list.end()) {
            list.push_back(label);
        }
    };
    for (const Rule* rule : calculus != nullptr ? calculus->rules : registry.rules()) {
        if (!joinsLines(*rule)) {
            note(rule->id, policy.label(*rule));
        }
    }
    for (const TacticInfo& tactic : registry.tactics()) {
        note(tactic.id, tactic.label);
    }
    return off.empty()              ? "Every rule is on."
           : on.empty()             ? "Every rule is off."
           : on.size() < off.size() ? "Only these are on: " + join(on, ", ") + "."
                                    : "These are off: " + join(off, ", ") + ".";
}

} // namespace espalier::workspace
