#include "espalier/forms.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/prose.hpp"
#include "espalier/readings.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "ui/course/assignment.hpp"
#include "ui/course/course_file.hpp"
#include "ui/course/course_lemmas.hpp"
#include "ui/course/posing.hpp"
#include "ui/course/solutions.hpp"
#include "ui/course/switches.hpp"
#include "ui/course/variants/variants.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::course {
namespace {

/// Runs `read`, and places an error that has no file at `value`.
template <class Read> auto placedAt(const Yaml& value, const Read& read) {
    try {
        return read();
    } catch (const InputError& error) {
        if (!error.location().file.empty() || error.location().line > 0) {
            throw;
        }
        value.fail(error.cause());
    } catch (const std::exception& error) {
        value.fail(std::string("a plugin failed on this: ") + error.what());
    }
}

const Calculus* namedCalculus(const Registry& registry, const Yaml& name,
                              const Calculus* fallback) {
    if (name.textOr("").empty()) {
        return fallback;
    }
    return placedAt(name, [&] { return &registry.calculus(name.text()); });
}

void requireDeclaredKeys(const Yaml& item, const ExerciseInfo& exercise) {
    std::vector<std::string> known(problemKeys.begin(), problemKeys.end());
    for (const ExerciseKey& key : exercise.keys) {
        known.push_back(key.name);
    }
    for (const auto& [key, value] : item.members()) {
        if (std::ranges::count(known, key.text()) > 0) {
            continue;
        }
        std::string advice = didYouMean(key.text(), known);
        if (advice.empty()) {
            advice = value ? "; the keys here are " + join(known, ", ")
                           : "; inside braces, text with a comma needs quotes";
        }
        key.fail(fmt::format("unknown key “{}”{}", shorten(key.text(), 60), advice));
    }
}

/// Notes in `problem` whatever is doubtful about the goal.
Goal readProblemGoal(const Registry& registry, const ProblemSetting& setting, const Yaml& text,
                     Problem& problem) {
    if (trim(text.textOr("")).empty()) {
        setting.keys.fail("this problem has no goal");
    }
    StoredGoal stored;
    try {
        stored = readStoredGoal(registry, text.text(), setting.calculus, setting.notation,
                                setting.domain);
    } catch (const InputError& error) {
        const Location& place = error.location();
        const std::string line = place.line > 1 ? fmt::format("line {}, ", place.line) : "";
        text.fail(fmt::format(
            "the goal “{}” cannot be read{}: {}", shorten(trim(text.text()), 60),
            place.column > 0 ? fmt::format(" at its {}character {}", line, place.column) : "",
            error.cause()));
    }
    if (stored.ambiguity) {
        problem.ambiguity = stored.ambiguity->cause();
    }
    for (const Warning& warning : stored.warnings) {
        problem.warnings.push_back(warning.message);
    }
    return stored.goal;
}

/// What has no reading, or two, stays as it was written.
std::string respelt(const Registry& registry, const std::string& prose, const Calculus* calculus,
                    Symbol notation) {
    return withFormulasChanged(prose, [&](const std::string& written) {
        Goal goal = readTypedGoal(registry, written, calculus, notation).goal;
        if (!goal.judgement && calculus != nullptr) {
            goal = readTypedGoal(registry, written, nullptr, notation).goal;
        }
        if (!goal.judgement) {
            return written;
        }
        // A lone formula is read as a goal too, but is not to gain a turnstile.
        const Notation& signs = goal.calculus->notation;
        const Symbol sort = signs.tables().sorts.front().id;
        const Expr lone = readTypedValue(*goal.calculus, written, sort, {}).goal.judgement;
        return signs.print(lone ? lone : goal.judgement);
    });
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

/// A sentence for each entry that turns on nothing which a proof of these goals could use.
std::vector<std::string> idleEntries(const Registry& registry, const Restrictions& restrictions,
                                     const std::vector<Goal>& goals, std::string_view whose) {
    const std::vector<Switch> usable = switchesOf(registry, goals);
    std::vector<std::string> sentences;
    for (const std::string& entry : restrictions.enable) {
        if (std::ranges::none_of(usable, [&](const Switch& item) { return item.matches(entry); })) {
            sentences.push_back(
                fmt::format("Enabling {} has no effect, since {} such rule.", entry, whose));
        }
    }
    return sentences;
}

class AssignmentReader {
public:
    AssignmentReader(const Registry& registry, const CourseFile& file, RuleSet rules)
        : registry_(registry), file_(file), assignment_{std::move(rules)},
          usual_(namedCalculus(registry, file.yaml["calculus"], nullptr)) {}

    Assignment run() {
        assignment_.latePenalty = file_.draft.latePenalty;
        assignment_.visibility = file_.draft.visibility;
        assignment_.useEarlier = file_.draft.useEarlier;
        lemmas_ = placedAt(file_.yaml["lemmas"], [this] {
            return readGivenLemmas(registry_, file_.draft.lemmas, usual_);
        });
        RuleSet& rules = assignment_.rules;
        rules.text = respelt(registry_, rules.text, usual_, rules.notation);
        const std::vector<Yaml> items = file_.yaml["problems"].items();
        std::map<std::string, int> lineOfId;
        for (std::size_t i = 0; i < items.size(); ++i) {
            const ProblemDraft& draft = file_.draft.problems[i];
            const std::string id = draft.id.empty() ? std::to_string(i + 1) : draft.id;
            if (!lineOfId.emplace(id, items[i].location().line).second) {
                items[i].fail(
                    fmt::format("the problem on line {} has the id “{}” too", lineOfId[id], id));
            }
            assignment_.problems.push_back(readProblem(id, draft, items[i]));
        }
        if (!file_.draft.ownLemmas) {
            forbidOwnLemmas(assignment_);
        }
        assignment_.warnings = idleEntries(registry_, file_.draft.restrictions, goals_,
                                           "no problem's calculus has any");
        return std::move(assignment_);
    }

private:
    Problem readProblem(const std::string& id, const ProblemDraft& draft, const Yaml& item) {
        Problem problem{id, draft.text, draft.points};
        problem.partial = draft.partial.value_or(file_.draft.partial);
        problem.modelAnswer = draft.modelAnswer.value_or(file_.draft.modelAnswer);
        pose(problem, draft, item);
        requireKnownNames(registry_, item);
        const Goal goal = problem.byProof() != nullptr ? problem.byProof()->goal() : Goal();
        goals_.push_back(goal);
        problem.policy = policyFor(
            registry_, restricted(registry_, assignment_.rules, draft.restrictions), goal);
        std::ranges::move(
            idleEntries(registry_, draft.restrictions, {goal}, "the problem's calculus has no"),
            std::back_inserter(problem.warnings));
        if (goal.judgement) {
            if (goal.judgement.hasUnknown() &&
                std::ranges::none_of(goal.calculus->rules, &Rule::finds)) {
                item["goal"].fail("a problem's goal cannot hold an unknown, unless its calculus "
                                  "works out results");
            }
            problem.start = readStart(item["start"], goal, problem.policy);
            problem.start->setLemmas(lemmas_);
            warnOfForbiddenLemmas(problem);
            readSolution(registry_, assignment_, problem, item[solutionKey]);
        } else if (!draft.start.empty()) {
            item["start"].fail("only a problem that is answered by a proof can have a start");
        } else if (trim(id) != id || id.find_first_of("\r\n") != std::string::npos) {
            item["id"].fail("this id cannot stand in a file of answers; keep it to one line, with "
                            "no space at either end");
        }
        return problem;
    }

    void warnOfForbiddenLemmas(Problem& problem) const {
        for (const auto& lemma : lemmas_) {
            if (lemma->proof.calculus().id == problem.calculus().id &&
                proofStatus(lemma->proof, problem.policy, {}).status == Status::Disallowed) {
                problem.warnings.push_back(fmt::format(
                    "The lemma {} cannot be used here, because its proof has a rule that is off.",
                    lemma->name.str()));
            }
        }
    }

    void pose(Problem& problem, const ProblemDraft& draft, const Yaml& item) const {
        const ExerciseInfo exercise =
            placedAt(item["task"], [&] { return exerciseFor(registry_, draft.task); });
        requireDeclaredKeys(item, exercise);
        problem.task = exercise.task;
        poseQuestion(registry_, exercise.id,
                     {item, namedCalculus(registry_, item["calculus"], usual_),
                      assignment_.rules.notation,
                      draft.domain.empty() ? file_.draft.domain : draft.domain,
                      numberOfSeed(file_.draft.seed)},
                     problem);
        if (problem.byProof() == nullptr && problem.inText() == nullptr) {
            item.fail("the plugin for this task has posed no question");
        }
    }

    const Registry& registry_;
    const CourseFile& file_;
    Assignment assignment_;
    const Calculus* usual_;
    std::vector<Goal> goals_;
    Lemmas lemmas_;
};

} // namespace

void poseQuestion(const Registry& registry, Symbol exercise, ProblemSetting setting,
                  Problem& problem) {
    setting.readGoal = [&](const Yaml& text) {
        return readProblemGoal(registry, setting, text, problem);
    };
    setting.inNotation = [&](const Calculus& calculus) -> const Calculus& {
        return registry.inNotation(calculus, setting.notation);
    };
    setting.noteAmbiguity = [&problem](const std::string& cause) { problem.ambiguity = cause; };
    setting.respell = [&](const std::string& prose) {
        return respelt(registry, prose, setting.calculus, setting.notation);
    };
    problem.text = setting.respell(problem.text);
    problem.question =
        placedAt(setting.keys, [&] { return registry.require<Exercise>(exercise).pose(setting); });
}

std::uint64_t numberOfSeed(const std::string& seed) {
    return seed.empty() ? 0 : std::max<std::uint64_t>(Draws(seed).number(), 1);
}

Assignment readAssignment(const Registry& registry, std::string_view text,
                          const std::filesystem::path& path) {
    const CourseFile file = readCourseFile(text, path.string());
    RuleSet rules = resolveRuleSet(registry, file, path);
    if (file.draft.problems.empty()) {
        throw InputError("an assignment needs a list of “problems”, and this file has none",
                         {path.string()});
    }
    Assignment assignment = AssignmentReader(registry, file, std::move(rules)).run();
    assignment.seed = file.draft.seed;
    if (file.draft.variants) {
        assignment.variants = std::make_shared<const Variants>(registry, file.draft, assignment);
        for (std::size_t i = 0; i < assignment.problems.size(); ++i) {
            std::ranges::copy((*assignment.variants)[i].warnings(),
                              std::back_inserter(assignment.problems[i].warnings));
        }
    }
    return assignment;
}

Assignment openAssignment(const Registry& registry, const std::filesystem::path& path) {
    return readAssignment(registry, readTextFile(path), path);
}

} // namespace espalier::course
