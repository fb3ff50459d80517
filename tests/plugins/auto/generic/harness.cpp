#include "tests/plugins/auto/generic/harness.hpp"

#include "espalier/platform.hpp"
#include "espalier/refusals.hpp"

namespace espalier::test::generic {

const Registry& withStrangers() {
    static const Registry shared(
        {platform::installedPlugins(), sourceFolder() / "tests/plugins/auto/generic/strangers"});
    return shared;
}

std::string Searched::rules() const {
    std::string text;
    for (const NodeId node : proof.nodes()) {
        const std::string& id = proof.move(node).rule.str();
        text += (text.empty() ? "" : " ") + (id.empty() ? "?" : id.substr(id.find('.') + 1));
    }
    return text;
}

Searched searchIn(Symbol calculus, std::string_view goal, const Settings& settings) {
    return searchIn(withStrangers().calculus(calculus), goal, settings);
}

Searched searchIn(const Calculus& calculus, std::string_view goal, const Settings& settings) {
    Proof proof(calculus, calculus.parseGoal(goal));
    Outcome outcome = runTactic(withStrangers(), settings.tactic,
                                {proof, Proof::root, settings.policy, settings.deadline});
    if (!outcome.plan.empty()) {
        if (const auto refused = proof.graft(Proof::root, outcome.plan, settings.policy)) {
            FAIL_CHECK(goal << ": " << explain(*refused));
        }
    }
    const bool proved = outcome.status == Outcome::Status::Proved;
    if (proved != (proofStatus(proof, settings.policy, {}).status == Status::Complete) ||
        outcome.message.find("refused") != std::string::npos) {
        FAIL_CHECK(goal << ": the outcome and the proof disagree. " << outcome.message);
    }
    const char* status = proved                                       ? "proved"
                         : outcome.status == Outcome::Status::Unknown ? "unknown"
                                                                      : "unprovable";
    return {status, std::move(proof), std::move(outcome)};
}

} // namespace espalier::test::generic
