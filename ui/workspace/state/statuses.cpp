#include "ui/workspace/state/statuses.hpp"

#include "espalier/text.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

std::string oracleLabels(const Calculus& calculus, const std::vector<Symbol>& plugins,
                         const Policy& policy) {
    std::vector<std::string> labels;
    for (const Symbol plugin : plugins) {
        const auto rule =
            std::find_if(calculus.rules.begin(), calculus.rules.end(), [plugin](const Rule* each) {
                return each->oracle && each->plugin == plugin;
            });
        labels.push_back(rule == calculus.rules.end() ? plugin.str() : policy.label(**rule));
    }
    return labels.empty() ? "" : " with " + join(labels, " and ");
}

std::tuple<std::string, std::string, Tone> summarise(const TreeStatus& status, const Entry& entry,
                                                     const Policy& policy) {
    const Assessment& found = status.assessment;
    switch (found.status) {
    case Status::Complete:
        return {"✓", "Complete" + oracleLabels(entry.proof.calculus(), found.oracles, policy),
                Tone::Good};
    case Status::Refuted:
        return {"✓", "Refuted by a countermodel", Tone::Good};
    case Status::Incomplete:
        return {"○",
                "Incomplete: " + (found.holes > 0
                                      ? counted(found.holes, "hole")
                                      : counted(entry.proof.unknowns().size(), "unknown")),
                Tone::Open};
    case Status::Unverified:
        return {status.checking ? "…" : "?", status.checking ? "Checking" : "Unverified",
                Tone::Muted};
    case Status::Disallowed:
        return {"⊘", "Uses a rule that is off", Tone::Bad};
    default:
        return {"✗",
                entry.countermodel ? "Wrong countermodel"
                : !entry.proof.typed().empty()
                    ? "Line " + std::to_string(entry.proof.line(*found.culprit)) + " is wrong"
                : entry.proof.step(*found.culprit) != nullptr ? "A goal is false"
                                                              : "Wrong step",
                Tone::Bad};
    }
}

std::size_t hashOf(const Claim& claim) {
    return (claim.goal.hash() * 31 + claim.root.hash()) * 31 + claim.rule->id.hash();
}

} // namespace

const TreeStatus& Statuses::of(TreeId id, const Tree& tree, const Policy& policy) {
    Cached& cached = cache_[{id, &policy}];
    if (cached.stamp == tree.stamp && cached.epoch == epoch_) {
        return cached.status;
    }
    TreeStatus status;
    status.checking = askOracles(id, tree.entry.proof, policy);
    status.assessment = assess(jobs_.registry(), tree.entry.proof, policy, jobs_.verdicts());
    if (tree.entry.countermodel) {
        status.evaluation = evaluationOf(id, tree.entry);
        status.checking = !status.evaluation;
        status.assessment = withCountermodel(
            status.assessment,
            status.evaluation.value_or(Evaluation{.message = "it is being checked"}));
    }
    std::tie(status.sign, status.words, status.tone) = summarise(status, tree.entry, policy);
    status.lookAlikes = lookAlikesIn(tree.entry.proof);
    cached = {tree.stamp, epoch_, std::move(status)};
    return cached.status;
}

void Statuses::reconsider() {
    ++epoch_;
    asked_.clear();
    evaluated_.clear();
}

void Statuses::markFalse(Expr root, Expr goal) {
    falseGoals_[root].insert(goal);
    ++epoch_;
}

bool Statuses::isFalse(Expr root, Expr goal) const {
    const auto found = falseGoals_.find(root);
    return found != falseGoals_.end() && found->second.contains(goal);
}

/// Returns whether an answer is awaited.
bool Statuses::askOracles(TreeId id, const Proof& proof, const Policy& policy) {
    if (asking_.contains(id)) {
        return true;
    }
    std::vector<Claim> claims = claimsOf(proof, policy);
    std::erase_if(claims, [&](const Claim& claim) {
        return jobs_.verdicts().find(claim).value_or(Verdict()).answer != Verdict::Answer::None ||
               asked_.contains(hashOf(claim));
    });
    if (claims.empty()) {
        return false;
    }
    asking_.insert(id);
    jobs_.askOracles(proof.calculus(), claims, [this, id, claims] {
        for (const Claim& claim : claims) {
            asked_.insert(hashOf(claim));
        }
        asking_.erase(id);
        ++epoch_;
    });
    return true;
}

std::optional<Evaluation> Statuses::evaluationOf(TreeId id, const Entry& entry) {
    std::shared_ptr<Evaluated>& known = evaluated_[id];
    if (known && known->goal == entry.proof.goal() && known->model == *entry.countermodel) {
        return known->result;
    }
    known = std::make_shared<Evaluated>(Evaluated{entry.proof.goal(), *entry.countermodel});
    jobs_.evaluate(entry.proof.calculus(), known->goal, known->model,
                   [this, slot = known](Evaluation result) {
                       slot->result = std::move(result);
                       ++epoch_;
                   });
    return std::nullopt;
}

} // namespace espalier::workspace
