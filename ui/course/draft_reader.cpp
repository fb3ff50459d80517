#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"
#include "ui/course/course_file.hpp"
#include "ui/course/decimals.hpp"
#include "ui/course/unquoted.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::course {
namespace {

Mode readMode(const Yaml& value) {
    const std::string word = lowered(value.text());
    for (const Mode mode : {Mode::Learning, Mode::Automation}) {
        if (word == modeName(mode)) {
            return mode;
        }
    }
    value.fail(fmt::format("“{}” is neither learning nor automation{}", value.text(),
                           didYouMean(word, {"learning", "automation"})));
}

std::vector<std::string> readNames(const Yaml& list) {
    std::vector<std::string> names;
    for (const Yaml& item : itemsOfNames(list)) {
        const std::vector<std::string> found = namesIn(item);
        names.insert(names.end(), found.begin(), found.end());
    }
    return names;
}

Restrictions readRestrictions(const Yaml& owner) {
    Restrictions restrictions;
    if (owner["only"]) {
        restrictions.only = readNames(owner["only"]);
    }
    restrictions.disable = readNames(owner["disable"]);
    restrictions.enable = readNames(owner["enable"]);
    const Yaml labels = owner["labels"];
    for (const auto& [rule, label] : labels.members()) {
        if (label.type() != Yaml::Type::Text || trim(label.text()).empty()) {
            rule.fail("the label of " + rule.text() + " must be text; put it in quotes");
        }
        restrictions.labels.emplace_back(rule.text(), label.text());
    }
    return restrictions;
}

std::optional<bool> readFlag(const Yaml& value) {
    return value ? std::optional(value.flagOr(false)) : std::nullopt;
}

/// The sign is required, since a bare number could be points or a share.
double readPenalty(const Yaml& value) {
    const std::string text = value.textOr("0");
    const std::optional<double> percent = readDecimal(text.substr(0, text.find('%')));
    if (!percent || *percent < 0 || *percent > 100 || (*percent > 0 && !text.ends_with('%'))) {
        value.fail("the late penalty is a percentage from 0% to 100%, such as 20%");
    }
    return *percent;
}

std::string readVisibility(const Yaml& value) {
    std::string word = lowered(value.textOr(""));
    std::replace(word.begin(), word.end(), '-', '_');
    const std::vector<std::string> known(visibilities.begin(), visibilities.end());
    if (!word.empty() && std::find(known.begin(), known.end(), word) == known.end()) {
        value.fail(fmt::format("“{}” is none of {}{}", value.text(), join(known, ", "),
                               didYouMean(word, known)));
    }
    return word;
}

std::map<std::string, std::string> readCarriedTexts(const Yaml& map) {
    std::map<std::string, std::string> texts;
    for (const auto& [name, text] : map.members()) {
        texts[name.text()] = text.textOr("");
    }
    return texts;
}

ProblemDraft readProblemDraft(const Yaml& item) {
    if (item.type() != Yaml::Type::Map) {
        item.fail("a problem is a map with a goal, as in “- goal: GOAL”");
    }
    ProblemDraft problem;
    problem.id = item["id"].textOr("");
    problem.text = item["text"].textOr("");
    problem.goal = item["goal"].textOr("");
    problem.calculus = item["calculus"].textOr("");
    problem.domain = item["domain"].textOr("");
    problem.task = item["task"].textOr(usualTask);
    problem.start = item["start"].textOr("");
    if (const Yaml points = item["points"]) {
        problem.points = readDecimal(points.text()).value_or(-1);
        if (problem.points < 0 || problem.points > mostPoints) {
            points.fail(
                fmt::format("points must be a number from 0 to {:.0f}, such as 2.5", mostPoints));
        }
    }
    for (const auto& [key, value] : item.members()) {
        if (key.text() != "goal" && std::ranges::count(problemKeys, key.text()) == 0) {
            problem.keys.push_back(draftValueOf(value));
            problem.keys.back().key = key.text();
        }
    }
    problem.partial = readFlag(item["partial"]);
    problem.modelAnswer = readFlag(item["model-answer"]);
    problem.restrictions = readRestrictions(item);
    return problem;
}

/// A bare `only:` may be a list that was meant to follow, so it is not taken for “everything”.
void refuseBareOnly(const Yaml& owner, std::string_view text) {
    for (const auto& [key, value] : owner.members()) {
        if (value || key.text() != "only") {
            continue;
        }
        for (int line = 1; line < key.location().line; ++line) {
            text.remove_prefix(text.find('\n') + 1);
        }
        const std::string rest = lowered(text.substr(0, text.find_first_of("\n#")));
        if (rest.find("null") == std::string::npos && rest.find('~') == std::string::npos) {
            key.fail("“only” has nothing after it; list what is allowed, write “only: []” to "
                     "allow nothing, or delete the line");
        }
    }
}

/// Gives each comment to the problem on whose lines it falls, or else to the file.
void shareOutComments(const std::vector<Comment>& comments, const Yaml& yaml, Draft& draft) {
    std::map<int, std::vector<std::string>*> owners{{0, &draft.comments}};
    const std::vector<Yaml> items = yaml["problems"].items();
    for (std::size_t i = 0; i < items.size(); ++i) {
        owners[items[i].location().line] = &draft.problems[i].comments;
    }
    for (const Yaml::Member& member : yaml.members()) {
        owners[member.key.location().line] = &draft.comments;
    }
    for (const Comment& comment : comments) {
        std::prev(owners.upper_bound(comment.line))->second->push_back(comment.text);
    }
}

} // namespace

std::string_view modeName(Mode mode) {
    return mode == Mode::Learning ? "learning" : "automation";
}

DraftValue draftValueOf(const Yaml& yaml) {
    DraftValue value{.type = yaml.type()};
    if (yaml.type() == Yaml::Type::Text) {
        value.text = yaml.text();
    } else if (yaml.type() == Yaml::Type::List) {
        std::ranges::transform(yaml.items(), std::back_inserter(value.parts), draftValueOf);
    } else {
        for (const auto& [key, member] : yaml.members()) {
            value.parts.push_back(draftValueOf(member));
            value.parts.back().key = key.text();
        }
    }
    return value;
}

std::vector<Yaml> itemsOfNames(const Yaml& list) {
    return list.type() == Yaml::Type::Map ? std::vector{list} : list.items();
}

std::vector<std::string> namesIn(const Yaml& item) {
    // With a space after its colon, YAML reads “kind: cut” as a map.
    if (item.type() == Yaml::Type::Map) {
        item.allowKeys({"kind"});
        return {"kind:" + item.required("kind").text()};
    }
    std::string text = item.text();
    std::replace(text.begin(), text.end(), ',', ' ');
    const std::vector<std::string_view> words = splitWords(text);
    return {words.begin(), words.end()};
}

CourseFile readCourseFile(std::string_view text, const std::string& file) {
    const PreparedYaml prepared = quoteBareValues(text, file);
    const Yaml yaml = Yaml::parse(prepared.text, file);
    if (yaml && yaml.type() != Yaml::Type::Map) {
        yaml.fail("this is not a rule set or an assignment, which has keys such as title, "
                  "disable and problems");
    }
    yaml.allowKeys({"title",        "text",         "extends",    "mode",        "calculus",
                    "notation",     "view",         "rule-sets",  "plugins",     "domain",
                    "only",         "disable",      "enable",     "labels",      "partial",
                    "model-answer", "late-penalty", "visibility", "use-earlier", "own-lemmas",
                    "lemmas",       "variants",     "variant",    "problems"});
    Draft draft;
    draft.title = yaml["title"].textOr("");
    draft.text = yaml["text"].textOr("");
    draft.extends = yaml["extends"].textOr("");
    draft.calculus = yaml["calculus"].textOr("");
    draft.notation = yaml["notation"].textOr("");
    draft.domain = yaml["domain"].textOr("");
    draft.view = yaml["view"].textOr("");
    draft.ruleSets = readCarriedTexts(yaml["rule-sets"]);
    draft.plugins = readCarriedTexts(yaml["plugins"]);
    if (const Yaml mode = yaml["mode"]) {
        draft.mode = readMode(mode);
    }
    draft.restrictions = readRestrictions(yaml);
    draft.partial = yaml["partial"].flagOr(false);
    draft.modelAnswer = yaml["model-answer"].flagOr(false);
    draft.lemmas = yaml["lemmas"].textOr("");
    draft.useEarlier = yaml["use-earlier"].flagOr(false);
    draft.ownLemmas = yaml["own-lemmas"].flagOr(true);
    draft.variants = yaml["variants"].flagOr(false);
    draft.seed = seedFrom(yaml["variant"].textOr(""));
    if (yaml["variant"] && (draft.variants || draft.seed.empty() || draft.seed == "true")) {
        yaml["variant"].fail(
            "to give each student their own problems, write only “variants: true”; the key "
            "“variant” holds the seed in a file that espalier variant has made");
    }
    draft.latePenalty = readPenalty(yaml["late-penalty"]);
    draft.visibility = readVisibility(yaml["visibility"]);
    if (yaml["problems"].type() == Yaml::Type::Map) {
        yaml["problems"].fail("problems are a list; begin each with a dash");
    }
    for (const Yaml& item : yaml["problems"].items()) {
        draft.problems.push_back(readProblemDraft(item));
        refuseBareOnly(item, text);
    }
    refuseBareOnly(yaml, text);
    shareOutComments(prepared.comments, yaml, draft);
    return {yaml, std::move(draft)};
}

Draft readDraft(std::string_view text, const std::string& file) {
    return readCourseFile(text, file).draft;
}

} // namespace espalier::course
