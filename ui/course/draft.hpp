// A rule set or an assignment as plain data: what its file says, with no name looked up yet.
// docs/assignments.md defines the format.
#pragma once

#include "espalier/yaml.hpp"

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace espalier::course {

enum class Mode : std::uint8_t { Learning, Automation };

/// When Gradescope shows a student the results, in its own words.
inline constexpr std::array<std::string_view, 4> visibilities{"visible", "hidden", "after_due_date",
                                                              "after_published"};

/// As a file spells it.
std::string_view modeName(Mode mode);

inline constexpr const char* usualTask = "prove";
inline constexpr double mostPoints = 1'000'000;

/// The keys that any problem may have. Its exercise declares the others.
inline constexpr std::array<std::string_view, 13> problemKeys{
    "id",      "text",         "calculus", "domain",  "points", "task",  "start",
    "partial", "model-answer", "only",     "disable", "enable", "labels"};

/// Any YAML value, as data that can be edited and written again.
struct DraftValue {
    /// Its key, if it is a member of a map.
    std::string key;
    Yaml::Type type = Yaml::Type::Null;
    std::string text;
    /// The items of a list, or the members of a map.
    std::vector<DraftValue> parts;

    friend bool operator==(const DraftValue&, const DraftValue&) = default;
};

DraftValue draftValueOf(const Yaml& yaml);
/// A whole file, of which `map` is the top.
std::string writeYaml(const DraftValue& map);

/// Each entry names a plugin, a rule, a tactic, a pattern or a kind. They apply in this order.
struct Restrictions {
    std::optional<std::vector<std::string>> only;
    std::vector<std::string> disable;
    std::vector<std::string> enable;
    /// Rule ids, each with its new label.
    std::vector<std::pair<std::string, std::string>> labels;

    friend bool operator==(const Restrictions&, const Restrictions&) = default;
};

struct ProblemDraft {
    /// If empty, the problem goes by its number.
    std::string id;
    std::string text;
    std::string goal;
    /// If these two are empty, the assignment's.
    std::string calculus;
    std::string domain;
    double points = 1;
    std::string task = usualTask;
    /// The keys of its exercise, but for `goal`.
    std::vector<DraftValue> keys;
    /// The steps to start from, as in a proof file; `stepsOf` makes them.
    std::string start;
    /// If unset, as the assignment says.
    std::optional<bool> partial;
    std::optional<bool> modelAnswer;
    Restrictions restrictions;
    /// The comments that stood in and above it, each without its `#`.
    std::vector<std::string> comments;

    friend bool operator==(const ProblemDraft&, const ProblemDraft&) = default;
};

/// A rule set is a draft without problems.
struct Draft {
    std::string title;
    std::string text;
    /// A shipped rule set's name, or a path from this file's folder.
    std::string extends;
    std::optional<Mode> mode;
    /// If empty, each goal is read in the default calculus that takes it.
    std::string calculus;
    /// If empty, that of what it extends.
    std::string notation;
    /// If empty, each goal decides.
    std::string domain;
    Restrictions restrictions;
    bool partial = false;
    bool modelAnswer = false;
    /// In per cent of the mark.
    double latePenalty = 0;
    /// Empty, or one of `visibilities`.
    std::string visibility;
    std::vector<ProblemDraft> problems;
    std::vector<std::string> comments;
    /// If empty, that of what it extends.
    std::string view;
    /// What the file carries with it: the texts of the rule sets that it extends, by file name, and
    /// the manifests that it needs, by plugin.
    std::map<std::string, std::string> ruleSets;
    std::map<std::string, std::string> plugins;
    /// The lemmas that it gives, as the lines of a proof file.
    std::string lemmas;
    bool useEarlier = false;
    /// Each student gets a variant of it.
    bool variants = false;
    /// If it is itself a variant, its seed.
    std::string seed;
    bool ownLemmas = true;

    friend bool operator==(const Draft&, const Draft&) = default;
};

/// Looks no name up, so an editor can open a file whose goal, rule or exercise's key is misspelt.
/// `text` is UTF-8 and `file` is for messages. Throws InputError.
Draft readDraft(std::string_view text, const std::string& file = {});

/// YAML that `readDraft` reads back as `draft`.
std::string writeDraft(const Draft& draft);

} // namespace espalier::course
