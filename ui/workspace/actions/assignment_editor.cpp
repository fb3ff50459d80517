#include "ui/workspace/actions/assignment_editor.hpp"

#include "espalier/platform.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/state/open_files.hpp"

#include <algorithm>

namespace espalier::workspace {

AssignmentEditor::AssignmentEditor(const Registry& registry, std::filesystem::path path)
    : registry_(registry), path_(std::move(path)) {
    if (path_.empty()) {
        addProblem();
    } else {
        const std::string text = readTextFile(path_);
        draft_ = course::readDraft(text, path_.string());
        diskHash_ = hashOfText(text);
    }
    saved_ = draft_;
}

AssignmentEditor::AssignmentEditor(const Registry& registry, const DraftSnapshot& snapshot)
    : registry_(registry), path_(snapshot.path), draft_(course::readDraft(snapshot.text)),
      diskHash_(snapshot.diskHash) {}

DraftSnapshot AssignmentEditor::snapshot() const {
    return {path_.string(), course::writeDraft(draft_), diskHash_};
}

bool AssignmentEditor::changedOnDisk() const {
    std::error_code missing;
    try {
        return std::filesystem::exists(path_, missing) &&
               hashOfText(readTextFile(path_)) != diskHash_;
    } catch (const InputError&) {
        return true;
    }
}

course::Restrictions& AssignmentEditor::restrictionsOf(Scope scope) {
    return scope ? draft_.problems.at(*scope).restrictions : draft_.restrictions;
}

Policy AssignmentEditor::basePolicy(Scope scope) const {
    Policy policy;
    try {
        if (!draft_.extends.empty()) {
            policy = course::openRuleSet(registry_,
                                         course::findRuleSet(draft_.extends, path_.parent_path()))
                         .policy;
        }
    } catch (const InputError&) {
        // `objection` reports it.
        policy = {};
    }
    return scope ? course::restricted(registry_, policy, draft_.restrictions) : policy;
}

std::vector<AssignmentEditor::Switch> AssignmentEditor::switches(Scope scope) const {
    std::set<const Rule*> inUse;
    for (std::size_t i = 0; i < draft_.problems.size(); ++i) {
        if (const Calculus* calculus = readGoal(i).first;
            calculus != nullptr && scope.value_or(i) == i) {
            inUse.insert(calculus->rules.begin(), calculus->rules.end());
        }
    }
    const Policy policy =
        course::restricted(registry_, basePolicy(scope),
                           scope ? draft_.problems.at(*scope).restrictions : draft_.restrictions);
    const auto& labels =
        (scope ? draft_.problems.at(*scope).restrictions : draft_.restrictions).labels;
    std::vector<Switch> all;
    for (const Rule* rule : registry_.rules()) {
        if (inUse.empty() || inUse.contains(rule)) {
            const auto own = std::find_if(labels.begin(), labels.end(), [rule](const auto& entry) {
                return entry.first == rule->id.str();
            });
            all.push_back({rule->id, policy.label(*rule), policy.allows(rule->id),
                           own == labels.end() ? "" : own->second});
        }
    }
    for (const TacticInfo& tactic : registry_.tactics()) {
        all.push_back({tactic.id, tactic.label, policy.allows(tactic.id)});
    }
    return all;
}

void AssignmentEditor::setSwitch(Scope scope, Symbol id, bool on) {
    course::setAllowed(registry_, basePolicy(scope), restrictionsOf(scope), id, on);
}

void AssignmentEditor::relabel(Scope scope, Symbol id, const std::string& label) {
    auto& labels = restrictionsOf(scope).labels;
    std::erase_if(labels, [id](const auto& entry) { return entry.first == id.str(); });
    if (!trim(label).empty()) {
        labels.emplace_back(id.str(), trim(label));
    }
}

std::size_t AssignmentEditor::addProblem() {
    std::vector<course::ProblemDraft>& problems = draft_.problems;
    std::size_t number = problems.size() + 1;
    while (std::any_of(problems.begin(), problems.end(), [&number](const auto& problem) {
        return problem.id == std::to_string(number);
    })) {
        ++number;
    }
    problems.push_back({.id = std::to_string(number)});
    return problems.size() - 1;
}

std::pair<const Calculus*, Reading> AssignmentEditor::readGoal(std::size_t problem) const {
    const course::ProblemDraft& entry = draft_.problems.at(problem);
    const std::string& name = entry.calculus.empty() ? draft_.calculus : entry.calculus;
    const Calculus* calculus = nullptr;
    Reading reading{entry.goal};
    try {
        calculus = name.empty() ? nullptr : &registry_.calculus(name);
        if (!trim(entry.goal).empty()) {
            const TypedGoal typed = readTypedGoal(registry_, entry.goal, calculus, notation());
            calculus = typed.goal.calculus;
            reading = readingOf(entry.goal, typed);
        }
    } catch (const InputError& error) {
        reading.error = error;
    }
    return {calculus, reading};
}

Symbol AssignmentEditor::notation() const {
    if (!draft_.notation.empty() || draft_.extends.empty()) {
        return draft_.notation;
    }
    return course::openRuleSet(registry_, course::findRuleSet(draft_.extends, path_.parent_path()))
        .notation;
}

std::string AssignmentEditor::objection() const {
    for (std::size_t i = 0; i < draft_.problems.size(); ++i) {
        if (!readGoal(i).second.value) {
            const std::string& id = draft_.problems[i].id;
            return "problem " + (id.empty() ? std::to_string(i + 1) : id) +
                   " has no goal that can be read";
        }
    }
    try {
        if (draft_.problems.empty()) {
            course::readRuleSet(registry_, course::writeDraft(draft_), path_);
        } else {
            course::readAssignment(registry_, course::writeDraft(draft_), path_);
        }
        return {};
    } catch (const InputError& error) {
        return error.cause();
    }
}

void AssignmentEditor::save(const std::filesystem::path& path) {
    const std::string text = course::writeDraft(draft_);
    platform::saveAtomically(path, text);
    diskHash_ = hashOfText(text);
    path_ = path;
    saved_ = draft_;
}

} // namespace espalier::workspace
