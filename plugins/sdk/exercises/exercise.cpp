#include "espalier/exercise.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>

namespace espalier {
namespace {

ExerciseKey readExerciseKey(const Yaml& name, const Yaml& keys) {
    using Type = ExerciseKey::Type;
    const std::map<std::string_view, Type> types{
        {"goal", Type::Goal},   {"line", Type::Line},         {"formula", Type::Formula},
        {"prose", Type::Prose}, {"formulas", Type::Formulas}, {"list", Type::List},
        {"tick", Type::Tick},   {"choice", Type::Choice}};
    keys.allowKeys({"label", "type", "options", "tip"});
    const std::string word = keys["type"].textOr("line");
    const auto type = types.find(word);
    if (type == types.end()) {
        keys["type"].fail(
            "a key's type is goal, line, formula, formulas, prose, list, tick or choice");
    }
    if (type->second == Type::Goal && name.text() != "goal") {
        name.fail("a key of the type goal must be named goal");
    }
    ExerciseKey key{name.text(), keys["label"].textOr(name.text()), type->second};
    for (const Yaml& option : keys["options"].items()) {
        key.options.push_back(option.text());
    }
    key.tip = keys["tip"].textOr("");
    return key;
}

ExerciseInfo readExercise(const std::string& task, const Declaration& entry) {
    entry.keys.allowKeys({"name", "keys", "varies"});
    ExerciseInfo info{entry.id, task, entry.keys["name"].textOr(entry.name)};
    for (const auto& [name, keys] : entry.keys["keys"].members()) {
        info.keys.push_back(readExerciseKey(name, keys));
    }
    return info;
}

/// The first plugin keeps a name, so that a later one cannot change what an assignment asks.
std::vector<std::pair<std::string, Declaration>> exercisesByTask(const Host& host) {
    std::vector<std::pair<std::string, Declaration>> entries;
    std::set<std::string> taken;
    for (const Declaration& entry : host.declared("exercises")) {
        entries.emplace_back(taken.insert(entry.name).second ? entry.name : entry.id.str(), entry);
    }
    return entries;
}

} // namespace

Question::~Question() = default;

Question::Vetting Question::vet(const Deadline& /*deadline*/) const {
    return {};
}

std::string TextQuestion::prompt() const {
    return statement();
}

const Sketch* TextQuestion::sketch() const {
    return nullptr;
}

std::optional<Judgement> TextQuestion::preview(const std::string& /*answer*/) const {
    return std::nullopt;
}

bool TextQuestion::isMarkedByHand() const {
    return false;
}

std::vector<ExerciseInfo> exercisesOf(const Host& host) {
    std::vector<ExerciseInfo> exercises;
    for (const auto& [task, entry] : exercisesByTask(host)) {
        try {
            exercises.push_back(readExercise(task, entry));
        } catch (const InputError&) {
            continue;
        }
    }
    return exercises;
}

ExerciseInfo exerciseFor(const Host& host, const std::string& task) {
    std::vector<std::string> known;
    for (const auto& [name, entry] : exercisesByTask(host)) {
        if (lowered(task) == lowered(name) || task == entry.id.str()) {
            return readExercise(name, entry);
        }
        known.push_back(name);
    }
    std::string advice = didYouMean(task, known);
    if (advice.empty() && !known.empty()) {
        advice = "; the tasks here are " + join(known, ", ");
    }
    throw InputError(
        fmt::format("no plugin that is in use has the task “{}”{}", shorten(task, 60), advice));
}

} // namespace espalier
