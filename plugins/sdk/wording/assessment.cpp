#include "espalier/assessment.hpp"

#include "espalier/models.hpp"
#include "espalier/new_names.hpp"
#include "espalier/readings.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "plugins/sdk/lines/line_messages.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier {

std::string explainStatus(const Host& host, const Proof& proof, NodeId node, NodeStatus status,
                          const Policy& policy, const Verdicts& verdicts) {
    if (proof.lemma(node) && proof.cited(node) && status != NodeStatus::Step) {
        const std::string& name = proof.lemma(node)->name.str();
        const std::optional<NodeId> inner =
            kernel::statusOf(proof, policy.disabled, verdicts, node).culprit;
        return !inner || proof.isHole(*inner)
                   ? fmt::format("The lemma {} is not finished.", name)
                   : fmt::format("The steps of the lemma {} do not count here. {}", name,
                                 explainStatus(host, proof, *inner,
                                               nodeStatus(proof, *inner, policy, verdicts), policy,
                                               verdicts));
    }
    if (faultOfLine(proof.move(node))) {
        return whyFaulty(proof.move(node));
    }
    const Step* step = proof.step(node);
    if (step == nullptr || status == NodeStatus::Step || status == NodeStatus::Oracle) {
        return explainFault(proof, node);
    }
    const std::string& label = policy.label(step->rule());
    if (status == NodeStatus::Disallowed) {
        return fmt::format("The rule set does not allow {}.", label);
    }
    const Verdict verdict = verdicts.find({&step->rule(), proof.goal(node), proof.goal()})
                                .value_or(Verdict{.note = "it has not been asked yet"});
    if (status == NodeStatus::Unverified) {
        return asSentence(fmt::format("{} gave no answer: {}", label, verdict.note));
    }
    std::string text = label + " refutes this goal.";
    if (verdict.countermodel) {
        const ModelView view = modelFormat(host, proof.calculus()).describe(*verdict.countermodel);
        text += view.fields.empty() ? "" : " It is false when " + valuesInALine(view) + ".";
    }
    return verdict.note.empty() ? text : text + " " + asSentence(verdict.note);
}

Assessment assess(const Host& host, const Proof& proof, const Policy& policy,
                  const Verdicts& verdicts) {
    Assessment result{proofStatus(proof, policy, verdicts)};
    if (!proof.typed().empty()) {
        result = inTermsOfLines(host, proof, policy, verdicts, std::move(result));
    }
    if (!result.message.empty()) {
        return result;
    }
    if (!result.culprit) {
        if (result.status == Status::Incomplete) {
            const std::vector<Expr> unknowns = proof.unknowns();
            result.message = unknowns.empty() ? "a lemma has an unknown that is not filled"
                                              : fmt::format("the unknown {} is not filled",
                                                            unknowns[0].head().str());
        }
        return result;
    }
    const NodeId node = *result.culprit;
    const std::string goal = proof.calculus().notation.brief(proof.goal(node));
    if (proof.isHole(node)) {
        result.message = fmt::format("{} left, {}at {}", counted(result.holes, "hole"),
                                     result.holes > 1 ? "the first " : "", goal);
        return result;
    }
    result.message =
        fmt::format("step {}{}, {} on {}: {}", result.culpritStep,
                    proof.line(node) > 0 ? fmt::format(" (line {})", proof.line(node)) : "",
                    shorten(proof.move(node).rule.str(), 60), goal,
                    explainStatus(host, proof, node, nodeStatus(proof, node, policy, verdicts),
                                  policy, verdicts));
    return result;
}

std::vector<std::string> lookAlikesIn(const Proof& proof) {
    // Any other goal has its names from these.
    std::vector<Expr> sources{proof.goal()};
    for (const NodeId node : proof.nodes()) {
        for (const Argument& argument : proof.move(node).arguments) {
            sources.push_back(argument.value);
        }
    }
    return lookAlikes(sources);
}

void askOracles(const Proof& proof, const Policy& policy, Verdicts& verdicts,
                Deadline::Seconds timePerQuestion, const Deadline& overall) {
    for (const Claim& claim : claimsOf(proof, policy)) {
        verdicts.ask(claim, overall.within(timePerQuestion));
    }
}

Evaluation evaluate(const Host& host, const Calculus& calculus, Expr goal, Expr root,
                    const Countermodel& model, const Deadline& deadline) {
    Evaluation result;
    if (calculus.semantics.empty() || goal.hasUnknown()) {
        result.result = Evaluation::Result::Fails;
        result.message = goal.hasUnknown()
                             ? "the goal still has an unknown"
                             : "Espalier cannot check countermodels in " + calculus.name;
        return result;
    }
    try {
        if (const auto* semantics = host.find<Semantics>(calculus.semantics)) {
            return semantics->evaluate(goal, root, model, deadline);
        }
        result.message =
            "the plugin that supplies " + calculus.semantics.str() + " is missing, off or broken";
    } catch (const std::exception& error) {
        result.message = error.what();
    } catch (...) {
        result.message = "the plugin that evaluates it failed";
    }
    return result;
}

Evaluation evaluate(const Host& host, const Proof& proof, NodeId node, const Countermodel& model,
                    const Deadline& deadline) {
    return evaluate(host, proof.calculus(), proof.goal(node), proof.goal(), model, deadline);
}

Assessment withCountermodel(Assessment ofProof, const Evaluation& evaluation) {
    // The countermodel is the answer, so steps that were tried first neither help nor harm it.
    ofProof.culprit.reset();
    ofProof.oracles = evaluation.oracles;
    ofProof.holes = evaluation.result == Evaluation::Result::Falsifies ? 0 : ofProof.holes;
    switch (evaluation.result) {
    case Evaluation::Result::Falsifies:
        ofProof.status = Status::Refuted;
        ofProof.message = evaluation.message;
        break;
    case Evaluation::Result::Fails:
        ofProof.status = Status::Invalid;
        ofProof.message = "the countermodel does not falsify the goal: " + evaluation.message;
        break;
    case Evaluation::Result::Undecided:
        ofProof.status = Status::Unverified;
        ofProof.message = "the countermodel could not be evaluated: " + evaluation.message;
        break;
    }
    return ofProof;
}

Assessment check(const Registry& registry, const Entry& entry, const Policy& policy,
                 Verdicts& verdicts, Deadline::Seconds timePerQuestion, const Deadline& overall) {
    askOracles(entry.proof, policy, verdicts, timePerQuestion, overall);
    Assessment result = assess(registry, entry.proof, policy, verdicts);
    if (!entry.countermodel) {
        return result;
    }
    return withCountermodel(std::move(result),
                            evaluate(registry, entry.proof, Proof::root, *entry.countermodel,
                                     overall.within(timePerQuestion)));
}

Outcome runTactic(const Registry& registry, Symbol tactic, const Task& task) {
    Outcome outcome;
    if (!task.policy.allows(tactic)) {
        outcome.message = fmt::format("The rule set does not allow {}.", tactic.str());
        return outcome;
    }
    try {
        outcome = registry.require<Tactic>(tactic).run(task);
        outcome.plan = withNewNames(task.proof, task.hole, std::move(outcome.plan));
    } catch (const std::bad_alloc&) {
        outcome.message = fmt::format("{} ran out of memory.", tactic.str());
    } catch (const std::exception& error) {
        outcome.message = fmt::format("{} failed: {}", tactic.str(), error.what());
    } catch (...) {
        outcome.message = fmt::format("{} failed.", tactic.str());
    }
    // A model found at the last moment still deserves the little time that checking it takes.
    constexpr Deadline::Seconds timeToEvaluate{2};
    if (outcome.countermodel && evaluate(registry, task.proof, task.hole, *outcome.countermodel,
                                         Deadline::ofOwnTime(timeToEvaluate))
                                        .result != Evaluation::Result::Falsifies) {
        outcome = {.plan = std::move(outcome.plan),
                   .message = "A countermodel was proposed, but it could not be confirmed."};
    }
    if (outcome.status == Outcome::Status::Refuted && !outcome.countermodel) {
        outcome.status = Outcome::Status::Unknown;
    }
    return outcome;
}

} // namespace espalier
