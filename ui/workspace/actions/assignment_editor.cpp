#include "ui/workspace/actions/assignment_editor.hpp"

#include "espalier/goal_domains.hpp"
#include "espalier/platform.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/state/open_files.hpp"

#include <algorithm>
#include <cctype>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

/// The one that stands on that line of `text`, which `writeDraft` has made.
std::optional<std::size_t> problemOnLine(const std::string& text, int line) {
    const std::vector<Yaml> items = Yaml::parse(text, {})["problems"].items();
    const auto begun = std::ranges::count_if(
        items, [line](const Yaml& item) { return item.location().line <= line; });
    return begun > 0 ? std::optional<std::size_t>(begun - 1) : std::nullopt;
}

/// What `extends` calls `earlier` in a file at `path`, which is empty until that is saved.
std::string referenceTo(const std::filesystem::path& earlier, const std::filesystem::path& path) {
    const std::filesystem::path whole = std::filesystem::absolute(earlier).lexically_normal();
    std::error_code unreachable;
    const std::filesystem::path nearby =
        path.empty() ? whole
                     : std::filesystem::relative(
                           whole, std::filesystem::absolute(path).parent_path(), unreachable);
    const std::string name = (nearby.empty() ? whole : nearby).generic_string();
    return course::isShippedRuleSet(name) ? "./" + name : name;
}

} // namespace

AssignmentEditor::AssignmentEditor(const Registry& registry, std::filesystem::path path)
    : registry_(registry), path_(std::move(path)) {
    if (path_.empty()) {
        addProblem();
        for (const TacticInfo& tactic : registry_.tactics()) {
            if (tactic.isDefault) {
                draft_.restrictions.disable.push_back(tactic.id.str());
            }
        }
    } else {
        const std::string text = readTextFile(path_);
        draft_ = course::readDraft(text, path_.string());
        diskHash_ = hashOfText(text);
        ticks().unpin();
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

const course::RuleSet& AssignmentEditor::base() const {
    std::pair source{course::writeDraft({.extends = draft_.extends, .ruleSets = draft_.ruleSets}),
                     path_};
    if (!base_ || source != baseSource_) {
        try {
            base_ = course::readRuleSet(registry_, source.first, path_);
        } catch (const InputError&) {
            base_ = course::readRuleSet(registry_, "");
        }
        baseSource_ = std::move(source);
    }
    return *base_;
}

course::Ticks AssignmentEditor::ticksOf(course::Draft& draft) const {
    std::vector<Goal> goals;
    goals.reserve(draft_.problems.size());
    for (std::size_t i = 0; i < draft_.problems.size(); ++i) {
        goals.push_back(hasGoalToProve(i) ? storedGoal(i) : Goal());
    }
    return {registry_, base(), std::move(goals), draft};
}

void AssignmentEditor::relabel(Scope scope, Symbol id, const std::string& label) {
    auto& labels = (scope ? draft_.problems.at(*scope).restrictions : draft_.restrictions).labels;
    std::erase_if(labels, [id](const auto& entry) { return entry.first == id.str(); });
    if (!trim(label).empty()) {
        labels.emplace_back(id.str(), trim(label));
    }
}

void AssignmentEditor::refuseCircle(const std::filesystem::path& earlier,
                                    const std::filesystem::path& later) const {
    const FilesRead lineage;
    course::openRuleSet(registry_, earlier);
    if (lineage.contains(later)) {
        throw InputError(fmt::format("An assignment cannot start from itself, and the rules that "
                                     "this one starts from are those of {}.",
                                     later.filename().string()));
    }
}

void AssignmentEditor::startFrom(const std::filesystem::path& earlier) {
    refuseCircle(earlier, path_);
    const course::Draft before = course::readDraft(readTextFile(earlier), earlier.string());
    const bool isFirst = draft_.extends.empty() && path_.empty();
    draft_.extends = referenceTo(earlier, path_);
    draft_.ruleSets.clear();
    if (!isFirst) {
        return;
    }
    // A new draft turns Solve off, but the earlier one has already said whether it is on.
    if (draft_.restrictions == saved_.restrictions) {
        draft_.restrictions = {};
    }
    for (const auto key :
         {&course::Draft::calculus, &course::Draft::domain, &course::Draft::visibility}) {
        draft_.*key = (draft_.*key).empty() ? before.*key : draft_.*key;
    }
    draft_.partial = draft_.partial || before.partial;
    draft_.modelAnswer = draft_.modelAnswer || before.modelAnswer;
    draft_.latePenalty = draft_.latePenalty > 0 ? draft_.latePenalty : before.latePenalty;
}

std::filesystem::path AssignmentEditor::earlierFile() const {
    const std::string& name = draft_.extends;
    return name.empty() || course::isShippedRuleSet(name) || draft_.ruleSets.contains(name)
               ? std::filesystem::path()
               : std::filesystem::absolute(path_.parent_path() / name).lexically_normal();
}

std::string AssignmentEditor::suggestedName() const {
    constexpr std::size_t mostDigits = 4;
    const std::string stem = earlierFile().stem().string();
    const std::size_t start = stem.find_last_not_of("0123456789") + 1;
    if (const std::size_t digits = stem.size() - start; digits > 0 && digits <= mostDigits) {
        return fmt::format("{}{:0{}}.yaml", stem.substr(0, start),
                           std::stoi(stem.substr(start)) + 1, digits);
    }
    std::string words = lowered(draft_.title.substr(0, draft_.title.find(':')));
    std::ranges::replace_if(
        words, [](char sign) { return std::ispunct(static_cast<unsigned char>(sign)) != 0; }, ' ');
    const std::vector<std::string_view> parts = splitWords(words);
    return (parts.empty() ? "assignment" : join({parts.begin(), parts.end()}, "-")) + ".yaml";
}

std::string AssignmentEditor::nameOf(std::size_t problem) const {
    const std::string& id = draft_.problems.at(problem).id;
    return id.empty() ? std::to_string(problem + 1) : id;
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

ExerciseInfo AssignmentEditor::exerciseOf(std::size_t problem) const {
    const std::string& task = draft_.problems.at(problem).task;
    try {
        return exerciseFor(registry_, task);
    } catch (const InputError&) {
        return {.task = task, .label = task};
    }
}

bool AssignmentEditor::hasGoalToProve(std::size_t problem) const {
    return std::ranges::count(exerciseOf(problem).keys, ExerciseKey::Type::Goal,
                              &ExerciseKey::type) > 0;
}

void AssignmentEditor::setTask(std::size_t problem, const std::string& task) {
    course::ProblemDraft& entry = draft_.problems.at(problem);
    std::vector<course::DraftValue> all = std::exchange(setAside_[entry.id], {});
    std::ranges::move(std::exchange(entry.keys, {}), std::back_inserter(all));
    for (const auto& [key, text] : {std::pair{"goal", &entry.goal}, {"start", &entry.start}}) {
        if (!text->empty()) {
            all.push_back({key, Yaml::Type::Text, std::exchange(*text, {})});
        }
    }
    entry.task = task;
    const std::vector<ExerciseKey> declared = exerciseOf(problem).keys;
    for (course::DraftValue& value : all) {
        if (value.key == "start" && hasGoalToProve(problem)) {
            entry.start = value.text;
        } else if (std::ranges::count(declared, value.key, &ExerciseKey::name) == 0) {
            setAside_[entry.id].push_back(std::move(value));
        } else if (value.key == "goal") {
            entry.goal = value.text;
        } else {
            entry.keys.push_back(std::move(value));
        }
    }
}

const Calculus* AssignmentEditor::calculusOf(const course::ProblemDraft& problem) const {
    const std::string& name = problem.calculus.empty() ? draft_.calculus : problem.calculus;
    return name.empty() ? nullptr : &registry_.calculus(name);
}

Symbol AssignmentEditor::domainOf(const course::ProblemDraft& problem) const {
    return problem.domain.empty() ? draft_.domain : problem.domain;
}

Symbol AssignmentEditor::notation() const {
    return draft_.notation.empty() && !draft_.extends.empty() ? base().notation
                                                              : Symbol(draft_.notation);
}

Goal AssignmentEditor::storedGoal(std::size_t problem) const {
    const course::ProblemDraft& entry = draft_.problems.at(problem);
    const Calculus* calculus = nullptr;
    try {
        calculus = calculusOf(entry);
        if (!trim(entry.goal).empty()) {
            return readStoredGoal(registry_, entry.goal, calculus, notation(), domainOf(entry))
                .goal;
        }
    } catch (const InputError&) {
        return {calculus};
    }
    return {calculus};
}

std::pair<const Calculus*, Reading> AssignmentEditor::readGoal(std::size_t problem) const {
    const course::ProblemDraft& entry = draft_.problems.at(problem);
    try {
        const Calculus* calculus = calculusOf(entry);
        if (trim(entry.goal).empty()) {
            return {calculus, {entry.goal}};
        }
        const TypedGoal typed =
            readGoalToStore(registry_, entry.goal, calculus, notation(), domainOf(entry));
        return {typed.goal.calculus, readingOf(entry.goal, typed)};
    } catch (const InputError& error) {
        return {nullptr, {entry.goal, {}, error}};
    }
}

AssignmentEditor::Verdict AssignmentEditor::verdict() const {
    for (std::size_t i = 0; i < draft_.problems.size(); ++i) {
        if (!hasGoalToProve(i)) {
            continue;
        }
        const std::string name = nameOf(i);
        if (const Reading reading = readGoal(i).second; !reading.value) {
            return {reading.ambiguous ? "The goal of problem " + name + " has two readings."
                                      : "Problem " + name + " has no goal that can be read."};
        }
    }
    const std::string text = course::writeDraft(draft_);
    try {
        if (draft_.problems.empty()) {
            course::readRuleSet(registry_, text, path_);
            return {};
        }
        return {{}, course::readAssignment(registry_, text, path_).warnings};
    } catch (const InputError& error) {
        const Location& place = error.location();
        const auto problem =
            place.file == path_.string() ? problemOnLine(text, place.line) : std::nullopt;
        return {problem ? "Problem " + nameOf(*problem) + ": " + error.cause() : error.cause()};
    }
}

void AssignmentEditor::save(const std::filesystem::path& path) {
    course::Draft pinned = draft_;
    ticksOf(pinned).pin();
    std::error_code missing;
    if (const std::filesystem::path earlier = earlierFile(); !earlier.empty() && path != path_) {
        if (std::filesystem::exists(path, missing) && std::filesystem::exists(earlier, missing)) {
            refuseCircle(earlier, path);
        }
        pinned.extends = referenceTo(earlier, path);
    }
    const std::string text = course::writeDraft(pinned);
    platform::saveAtomically(path, text);
    diskHash_ = hashOfText(text);
    path_ = path;
    draft_.extends = pinned.extends;
    saved_ = draft_;
}

} // namespace espalier::workspace
