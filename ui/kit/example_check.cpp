#include "espalier/assessment.hpp"
#include "espalier/documents.hpp"
#include "espalier/text.hpp"
#include "espalier/yaml.hpp"
#include "ui/kit/checks.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::kit {
namespace {

using Level = Finding::Level;

/// What the search found. It is Proved only if the kernel and the oracles accept the proof.
Outcome search(const Subject& subject, Symbol tactic, const ManifestTest& test) {
    const Calculus& calculus = subject.registry.calculus(test.calculus);
    Entry entry{Proof(calculus, calculus.parseGoal(test.goal))};
    const Policy policy;
    Outcome outcome = runTactic(subject.registry, tactic,
                                {entry.proof, Proof::root, policy, Deadline(subject.timeout)});
    if (outcome.status != Outcome::Status::Proved) {
        return outcome;
    }
    Verdicts verdicts;
    const bool complete =
        !entry.proof.graft(Proof::root, outcome.plan) &&
        check(subject.registry, entry, policy, verdicts, subject.timeout).status ==
            Status::Complete;
    return {complete ? Outcome::Status::Proved : Outcome::Status::Unknown};
}

/// An example that the search cannot settle may still be a fine exercise, so that only warns.
Finding validity(const ManifestTest& test, bool isExample, const Outcome& outcome) {
    const Outcome::Status found = outcome.status;
    const std::string goal = fmt::format("“{}” in {}", test.goal, test.calculus.str());
    const bool proved = found == Outcome::Status::Proved;
    if (found == Outcome::Status::Unknown) {
        return {isExample || !test.provable ? Level::Warning : Level::Error, test.location,
                fmt::format("the search neither proves {} nor shows it unprovable{}{}", goal,
                            outcome.message.empty() ? "" : ": ", outcome.message)};
    }
    if (proved == test.provable) {
        return {};
    }
    return {Level::Error, test.location,
            proved
                ? goal + " should be unprovable, but the search proves it"
                : fmt::format("{} should be provable, but {}", goal,
                              found == Outcome::Status::Refuted ? "it has a countermodel"
                                                                : "these rules cannot prove it")};
}

std::vector<ManifestTest> examplesOf(const Subject& subject) {
    const std::filesystem::path file = subject.plugin.folder / "plugin.yaml";
    const Yaml manifest = Yaml::parse(readTextFile(file), file.string());
    std::vector<ManifestTest> examples;
    for (const Calculus* calculus : subject.calculi()) {
        for (const Yaml& item : manifest["calculi"][calculus->id.str()]["examples"].items()) {
            examples.push_back({calculus->id, item.text(), true, item.location()});
        }
    }
    return examples;
}

Finding replayFile(const Subject& subject, const std::filesystem::path& file) {
    try {
        Finding worst;
        for (const Entry& entry : openDocument(subject.registry, file)) {
            Verdicts verdicts;
            const Assessment result = check(subject.registry, entry, {}, verdicts, subject.timeout);
            const Level level =
                result.status == Status::Complete || result.status == Status::Refuted ? Level::Ok
                : result.status == Status::Incomplete ? Level::Warning
                                                      : Level::Error;
            if (level > worst.level) {
                worst = {level,
                         {file.string(), result.culprit ? entry.proof.line(*result.culprit) : 0},
                         fmt::format("{}: {}", statusName(result.status), result.message)};
            }
        }
        return worst;
    } catch (const InputError& error) {
        return {Level::Error, {file.string(), error.location().line}, error.cause()};
    }
}

} // namespace

void checkGoals(const Subject& subject) {
    std::vector<ManifestTest> goals = examplesOf(subject);
    const std::size_t examples = goals.size();
    goals.insert(goals.end(), subject.plugin.tests.begin(), subject.plugin.tests.end());
    if (goals.empty()) {
        return;
    }
    const std::vector<TacticInfo>& tactics = subject.registry.tactics();
    const auto tactic = std::find_if(tactics.begin(), tactics.end(),
                                     [](const TacticInfo& each) { return each.isDefault; });
    if (tactic == tactics.end()) {
        subject.report(
            {Level::Error, goals.front().location,
             "no plugin supplies a default tactic, so examples and tests cannot be run"});
        return;
    }
    int passed = 0;
    for (std::size_t i = 0; i < goals.size(); ++i) {
        Finding finding;
        try {
            finding = validity(goals[i], i < examples, search(subject, tactic->id, goals[i]));
        } catch (const InputError& error) {
            finding = {Level::Error, goals[i].location,
                       fmt::format("“{}” is no goal: {}", goals[i].goal, error.cause())};
        }
        if (finding.level == Level::Ok) {
            ++passed;
        } else {
            subject.report(finding);
        }
    }
    subject.report(
        {.message = fmt::format("examples and tests: {} of {} as expected", passed, goals.size())});
}

void checkProofFiles(const Subject& subject) {
    std::set<std::filesystem::path> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(
             subject.plugin.folder, std::filesystem::directory_options::skip_permission_denied)) {
        if (entry.path().extension() == ".proof") {
            files.insert(entry.path());
        }
    }
    int passed = 0;
    for (const std::filesystem::path& file : files) {
        const Finding finding = replayFile(subject, file);
        if (finding.level == Level::Ok) {
            ++passed;
        } else {
            subject.report(finding);
        }
    }
    if (!files.empty()) {
        subject.report(
            {.message = fmt::format("proof files: {} of {} check", passed, files.size())});
    }
}

} // namespace espalier::kit
