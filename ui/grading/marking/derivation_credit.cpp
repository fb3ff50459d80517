// A goal with unknowns cannot be weighed by itself, since the steps beside it decide them. But
// where values fill themselves in, the work is the choice of rules. So the student's tree is laid
// over a whole derivation, and a step counts if it and all below it have that derivation's rules.
#include "ui/grading/marking/derivation_credit.hpp"

#include "ui/course/vetting.hpp"

#include <algorithm>

namespace espalier::grading {
namespace {

std::size_t stepsInCommon(const Proof& work, const Proof& whole, const Policy& policy,
                          const Verdicts& verdicts) {
    std::size_t common = 0;
    for (std::vector waiting{std::pair(Proof::root, Proof::root)}; !waiting.empty();) {
        const auto [own, model] = waiting.back();
        waiting.pop_back();
        if (nodeStatus(work, own, policy, verdicts) != NodeStatus::Step) {
            continue;
        }
        if (work.lemma(own)) {
            common += whole.nodes(model).size();
        } else if (work.move(work.cited(own).value_or(own)).rule ==
                   whole.move(whole.cited(model).value_or(model)).rule) {
            ++common;
            const std::vector<NodeId> above = work.premises(own);
            const std::vector<NodeId> needed = whole.premises(model);
            for (std::size_t i = 0; i < std::min(above.size(), needed.size()); ++i) {
                waiting.emplace_back(above[i], needed[i]);
            }
        }
    }
    return common;
}

} // namespace

Credit creditByDerivation(const Proof& proof, const Verdicts& verdicts, const Searches& searches,
                          const Deadline& deadline) {
    const course::Problem& problem = searches.problem();
    if (proof.isHole(Proof::root) || std::ranges::none_of(proof.calculus().rules, &Rule::finds)) {
        return {};
    }
    Proof whole(problem.calculus(), problem.goal());
    const Deadline turn = deadline.within(deadline.remaining() / 2);
    const Outcome found =
        course::searchAt(searches.registry(), whole, Proof::root, problem.policy, turn.undivided());
    if (found.status == Outcome::Status::Unknown) {
        return {0, 1, turn.passed() ? Undecided::OutOfTime : Undecided::CreditUnknown};
    }
    if (found.status != Outcome::Status::Proved || whole.graft(Proof::root, found.plan)) {
        return {};
    }
    const std::size_t all = whole.nodes().size();
    const std::size_t given = stepsInCommon(*problem.start, whole, problem.policy, verdicts);
    // With every rule in place, the values are still one step's work.
    const std::size_t made =
        std::min(stepsInCommon(proof, whole, problem.policy, verdicts), all - 1);
    const double share = made > given ? 1.0 * (made - given) / (all - given) : 0;
    return {share, share};
}

} // namespace espalier::grading
