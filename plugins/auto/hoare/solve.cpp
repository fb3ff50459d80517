// Solve on a triple: use its hints if they are enough, and otherwise infer what they leave out.
#include "endings.hpp"
#include "espalier/lk_structure.hpp"
#include "espalier/text.hpp"
#include "hoare/branches.hpp"
#include "hoare/conditions.hpp"
#include "hoare/frames.hpp"
#include "hoare/hoare.hpp"
#include "hoare/runs.hpp"
#include "hoare/search.hpp"

#include <fmt/core.h>

namespace espalier::automation::programs {
namespace {

/// A hard condition must not take all the time before a failing run has been looked for.
constexpr double firstShare = 0.3;
/// For a tree that is only tried in the hope of a better one.
constexpr double trialShare = 0.05;

class Search {
public:
    Search(const Host& host, const Task& task) : tools_(host, task), flow_(flowOf(tools_.goal())) {}

    Outcome run() {
        try {
            return proveOrRefute();
        } catch (const LimitError&) {
            // Each if may double the assertions and the paths, but not the formula for a run.
            if (const auto failure = findFailingRun(tools_, flow_)) {
                return refuted(*failure);
            }
            throw;
        }
    }

private:
    [[nodiscard]] Flow flowOf(Expr triple) const { return {triple, tools_.arrays()}; }

    Outcome proveOrRefute() {
        const Expr evident = withEvidentInvariants();
        if (statesAll(evident)) {
            // The tree of a long program that is wrong takes far longer than a failing run.
            if (const auto failure = withShortAssertions(tools_, evident, {})
                                         ? std::nullopt
                                         : runsOf(tools_, flow_)->sample()) {
                return refuted(*failure);
            }
            CheckedTree tree = checkWithFrames(evident);
            if (tree.valid() || statesAll(tools_.goal())) {
                return finish(tree);
            }
        }
        Flow flow = flowOf(withFrames(tools_.goal(), {}).triple);
        flow.trace();
        const Inferred found = infer(tools_, flow);
        return found.failure                                 ? refuted(*found.failure)
               : found.suffices || !found.invariants.empty() ? proveBy(found)
                                                             : Outcome{.message = whyNothing()};
    }

    [[nodiscard]] bool statesAll(Expr triple) const {
        const Flow flow = flowOf(triple);
        return std::ranges::all_of(flow.loops(), [this](const Loop& loop) {
            return loop.stated && (loop.variant || !tools_.isTotal());
        });
    }

    [[nodiscard]] Expr withEvidentInvariants() const {
        Expr goal = tools_.goal();
        // Inside a proof, its author has chosen this over any that is stated.
        if (const Expr formed = hoare::invariantByForm(goal);
            formed && tools_.task().hole != Proof::root) {
            goal = withCommand(goal, hoare::withHints(goal[1], hoare::bodyOf(goal[1]), formed,
                                                      hoare::hintOf(goal[1], lk::words().term)));
        }
        return tools_.outliner().withEvidentInvariants(goal);
    }

    /// Absent unless assertions of this kind prove the triple, which may itself be absent.
    std::optional<CheckedTree> validTree(Expr triple, Shortening way, double share) {
        if (const Expr shorter = triple ? withShortAssertions(tools_, triple, way) : Expr()) {
            if (CheckedTree tree(tools_, shorter); tree.closeWhileValid(share)) {
                return tree;
            }
        }
        return {};
    }

    CheckedTree check(Expr triple, double share = firstShare) {
        if (!withShortAssertions(tools_, triple, {})) {
            for (const Shortening way :
                 {Shortening::KeepAcrossProducts, Shortening::IgnoreTests, Shortening::UseTests}) {
                if (auto tree = validTree(triple, way, share)) {
                    return std::move(*tree);
                }
            }
            const Expr marked = withUnusedBranchesMarked(tools_, triple);
            if (auto tree = validTree(marked, Shortening::UseTests, share)) {
                return std::move(*tree);
            }
            triple = withShortAssertions(tools_, triple, Shortening::NameValues);
        }
        CheckedTree tree(tools_, triple);
        if (share == trialShare) {
            tree.closeWhileValid(share);
        } else {
            tree.close(share);
        }
        return tree;
    }

    /// Adds facts about unchanged variables only where the proof needs them.
    CheckedTree checkWithFrames(Expr triple) {
        constexpr std::size_t mostTrials = 12;
        const Framed framed = withFrames(triple, {});
        if (framed.facts.empty()) {
            return check(triple);
        }
        if (CheckedTree plain = check(triple, trialShare); plain.valid()) {
            return plain;
        }
        CheckedTree best = check(framed.triple);
        if (!best.valid()) {
            CheckedTree plain = check(triple);
            return plain.failures() <= best.failures() ? plain : best;
        }
        Formulas needless;
        for (const Expr fact :
             std::span(framed.facts).first(std::min(framed.facts.size(), mostTrials))) {
            needless.push_back(fact);
            if (CheckedTree fewer = check(withFrames(triple, needless).triple, trialShare);
                fewer.valid()) {
                best = std::move(fewer);
            } else {
                needless.pop_back();
            }
        }
        return best;
    }

    Outcome finish(CheckedTree& tree) {
        if (!tree.valid()) {
            if (const std::optional<Countermodel> failure = findFailingRun(tools_, flow_)) {
                return refuted(*failure);
            }
            tree.close(1);
        }
        return tree.outcome();
    }

    Outcome proveBy(const Inferred& found) {
        Formulas invariants = found.invariants;
        std::vector<std::string> lines;
        // The loops are numbered from the last to the first.
        for (std::size_t i = invariants.size(); i-- > 0;) {
            const Loop& loop = flow_.loops()[i];
            std::vector<std::string> parts;
            if (!loop.stated) {
                parts.push_back("the invariant " + tools_.notation().print(invariants[i]));
            }
            if (!loop.variant && tools_.isTotal()) {
                parts.push_back("the variant " + tools_.notation().print(found.variants[i]));
            }
            if (!parts.empty()) {
                lines.push_back(
                    fmt::format("The loop on {} {} {}.", tools_.notation().brief(loop.command[0]),
                                found.suffices ? "has" : "was tried with", join(parts, " and ")));
            }
            invariants[i] = loop.stated ? loop.stated : invariants[i];
        }
        const bool anyStated = !flow_.assertions().empty() || invariants != found.invariants;
        const Expr triple = flow_.annotated(invariants, found.variants);
        CheckedTree tree = anyStated ? checkWithFrames(triple) : check(triple);
        if (!tree.valid() && !flow_.assertions().empty() && found.suffices) {
            tree = checkWithFrames(withCommand(triple, withoutAssertions(triple[1])));
            lines.emplace_back(
                "The assertions between the commands did not fit with this, and were left out.");
        }
        Outcome outcome = found.suffices ? finish(tree) : tree.outcome();
        if (!outcome.countermodel) {
            if (!outcome.message.empty()) {
                lines.push_back(outcome.message);
            }
            outcome.message = join(lines, "\n");
        }
        return outcome;
    }

    std::string whyNothing() {
        if (tools_.solver() == nullptr) {
            return "Finding an invariant needs the z3 plugin. State one, as in while b invariant I "
                   "do c.";
        }
        if (tools_.task().deadline.cancelled()) {
            return "The search was cancelled.";
        }
        return tools_.outOfTime()
                   ? "The time ran out before an invariant or a failing run was found. It helps to "
                     "state an invariant, as in while b invariant I do c."
                   : "Neither an invariant nor a failing run was found. State an invariant, as in "
                     "while b invariant I do c.";
    }

    [[nodiscard]] Outcome refuted(const Countermodel& model) const {
        return {.status = Outcome::Status::Refuted,
                .countermodel = model,
                .message = tools_.programs().failureInWords(tools_.asRoot(tools_.goal()), model,
                                                            tools_.evaluate(model))};
    }

    Tools tools_;
    Flow flow_;
};

} // namespace

Outcome solve(const Host& host, const Task& task) {
    if (task.proof.goal(task.hole).hasUnknown()) {
        return {.message = "Fill in the unknowns of this triple first."};
    }
    try {
        return Search(host, task).run();
    } catch (const InputError& error) {
        return gaveUp(error.cause());
    } catch (const lk::Undecided& error) {
        return gaveUp(error.what());
    }
}

} // namespace espalier::automation::programs
