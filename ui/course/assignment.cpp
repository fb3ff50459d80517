#include "ui/course/assignment.hpp"

#include "espalier/domain.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/readings.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "ui/course/course_file.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::course {
namespace {

const Calculus* namedCalculus(const Registry& registry, const Yaml& name,
                              const Calculus* fallback) {
    if (name.textOr("").empty()) {
        return fallback;
    }
    try {
        return &registry.calculus(name.text());
    } catch (const InputError& error) {
        name.fail(error.cause());
    }
}

Goal readProblemGoal(const Registry& registry, const Yaml& item, const Calculus* calculus,
                     Symbol notation, std::vector<Warning>& warnings) {
    const Yaml text = item["goal"];
    if (trim(text.textOr("")).empty()) {
        item.fail("this problem has no goal");
    }
    Goal goal;
    try {
        const StoredGoal stored = readStoredGoal(registry, text.text(), calculus, notation);
        goal = stored.goal;
        warnings = stored.warnings;
        if (stored.ambiguity) {
            warnings.push_back({{}, asSentence(stored.ambiguity->cause())});
        }
    } catch (const InputError& error) {
        const Location& place = error.location();
        const std::string line = place.line > 1 ? fmt::format("line {}, ", place.line) : "";
        text.fail(fmt::format(
            "the goal “{}” cannot be read{}: {}", shorten(trim(text.text()), 60),
            place.column > 0 ? fmt::format(" at its {}character {}", line, place.column) : "",
            error.cause()));
    }
    if (goal.judgement.hasUnknown()) {
        text.fail("a problem's goal cannot hold an unknown");
    }
    for (Warning& warning : warnings) {
        warning.location = text.location();
    }
    return goal;
}

Proof readStart(const Yaml& steps, const Goal& goal, const Policy& policy) {
    if (trim(steps.textOr("")).empty()) {
        return {*goal.calculus, goal.judgement};
    }
    constexpr int headerLines = 2;
    const auto failAt = [&steps](int line, const std::string& cause) {
        steps.fail(line > headerLines
                       ? fmt::format("line {} of the start: {}", line - headerLines, cause)
                       : "the start: " + cause);
    };
    Document document;
    try {
        document = readProofFile(
            fmt::format("espalier {}\ngoal given\n{}\n", proofFileVersion, steps.text()),
            [&goal](Symbol, std::string_view) { return std::pair(goal.calculus, goal.judgement); });
    } catch (const InputError& error) {
        failAt(error.location().line, error.cause());
    }
    if (document.size() != 1 || document[0].countermodel) {
        failAt(0, "it holds steps only, as they stand below the goal in a proof file");
    }
    Proof& proof = document[0].proof;
    for (const NodeId node : proof.nodes()) {
        if (proof.fault(node) != nullptr) {
            failAt(proof.line(node), explainFault(proof, node));
        }
        if (!proof.isHole(node) && !policy.allows(proof.move(node).rule)) {
            failAt(proof.line(node),
                   proof.move(node).rule.str() + " is not allowed in this problem");
        }
    }
    return std::move(proof);
}

} // namespace

bool Problem::answeredBy(const Proof& proof) const {
    // What is proved of any function is proved of the usual one.
    return proof.calculus().id == calculus().id &&
           (proof.goal() == goal() || withUninterpreted(proof.goal(), false) == goal());
}

double Assignment::points() const {
    double total = 0;
    for (const Problem& problem : problems) {
        total += problem.points;
    }
    return total;
}

const Problem* Assignment::problemFor(const Proof& proof) const {
    const Problem* first = nullptr;
    for (const Problem& problem : problems) {
        if (problem.answeredBy(proof)) {
            const std::vector<NodeId> nodes = proof.nodes();
            if (std::all_of(nodes.begin(), nodes.end(), [&](NodeId node) {
                    return problem.policy.allows(proof.move(node).rule);
                })) {
                return &problem;
            }
            first = first != nullptr ? first : &problem;
        }
    }
    return first;
}

bool isCourseFile(std::string_view text) {
    if (isProofFile(text)) {
        return false;
    }
    for (const std::string key :
         {"problems:", "title:", "extends:", "only:", "disable:", "enable:", "labels:", "mode:"}) {
        if (text.starts_with(key) || text.find("\n" + key) != std::string_view::npos) {
            return true;
        }
    }
    return trim(text).starts_with('{') && text.find("problems") != std::string_view::npos;
}

Assignment readAssignment(const Registry& registry, std::string_view text,
                          const std::filesystem::path& path) {
    const CourseFile file = readCourseFile(text, path.string());
    Assignment assignment{resolveRuleSet(registry, file, path)};
    if (file.draft.problems.empty()) {
        throw InputError("an assignment needs a list of “problems”, and this file has none",
                         {path.string()});
    }
    assignment.latePenalty = file.draft.latePenalty;
    assignment.visibility = file.draft.visibility;
    const Calculus* usual = namedCalculus(registry, file.yaml["calculus"], nullptr);
    const std::vector<Yaml> items = file.yaml["problems"].items();
    std::map<std::string, int> lineOfId;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const Yaml& item = items[i];
        const ProblemDraft& draft = file.draft.problems[i];
        const std::string id = draft.id.empty() ? std::to_string(i + 1) : draft.id;
        if (!lineOfId.emplace(id, item.location().line).second) {
            item.fail(fmt::format("the problem on line {} has the id “{}” too", lineOfId[id], id));
        }
        requireKnownNames(registry, item);
        const Policy policy = restricted(registry, assignment.rules.policy, draft.restrictions);
        std::vector<Warning> warnings;
        const Goal goal =
            readProblemGoal(registry, item, namedCalculus(registry, item["calculus"], usual),
                            assignment.rules.notation, warnings);
        assignment.problems.push_back({id, draft.text, draft.points, draft.task,
                                       readStart(item["start"], goal, policy), policy, warnings,
                                       draft.partial.value_or(file.draft.partial),
                                       draft.modelAnswer.value_or(file.draft.modelAnswer)});
    }
    return assignment;
}

Assignment openAssignment(const Registry& registry, const std::filesystem::path& path) {
    return readAssignment(registry, readTextFile(path), path);
}

std::string stepsOf(const Proof& proof) {
    return proof.isHole(Proof::root) ? "" : writeSteps(proof);
}

} // namespace espalier::course
