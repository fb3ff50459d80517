// Writes the YAML that a person would: yaml-cpp's emitter changes how a block's last line ends, and
// cannot place comments.
#include "ui/course/draft.hpp"

#include "espalier/text.hpp"
#include "ui/course/unquoted.hpp"

#include <algorithm>
#include <cctype>
#include <fmt/core.h>

namespace espalier::course {
namespace {

bool hasControl(std::string_view text, char apartFrom) {
    return std::any_of(text.begin(), text.end(), [apartFrom](char c) {
        return c != apartFrom && std::iscntrl(static_cast<unsigned char>(c)) != 0;
    });
}

bool needsNoQuotes(const std::string& text) {
    const auto isPlain = [](unsigned char c) {
        return std::isalnum(c) != 0 || c == ' ' || c == '.' || c == '-' || c == '_' || c == '*';
    };
    return !text.empty() && std::isalnum(static_cast<unsigned char>(text[0])) != 0 &&
           text.back() != ' ' && std::all_of(text.begin(), text.end(), isPlain) && text != "null" &&
           text != "Null" && text != "NULL" && text != "true" && text != "false";
}

std::string inlineScalar(const std::string& text) {
    if (needsNoQuotes(text)) {
        return text;
    }
    if (hasControl(text, '\t')) {
        // By number, since the reader takes an escape such as \f before letters for LaTeX.
        std::string escaped = "\"";
        for (const char c : text) {
            const bool plain =
                c != '"' && c != '\\' && std::iscntrl(static_cast<unsigned char>(c)) == 0;
            escaped += plain ? std::string(1, c) : fmt::format("\\x{:02X}", static_cast<int>(c));
        }
        return escaped + '"';
    }
    return inSingleQuotes(text);
}

bool suitsBlock(const std::string& text) {
    return text.find('\n') != std::string::npos && !hasControl(text, '\n') && text[0] != ' ' &&
           text[0] != '\n' && !text.ends_with("\n\n") && !text.ends_with(" ") &&
           !text.ends_with(" \n") && !findBuriedProblem("\n" + text);
}

std::string inlineValue(const DraftValue& value) {
    if (value.type == Yaml::Type::Null) {
        return "null";
    }
    if (value.type == Yaml::Type::Text) {
        return value.text == "true" || value.text == "false" ? value.text
                                                             : inlineScalar(value.text);
    }
    const bool isMap = value.type == Yaml::Type::Map;
    std::vector<std::string> parts;
    parts.reserve(value.parts.size());
    for (const DraftValue& part : value.parts) {
        parts.push_back((isMap ? inlineScalar(part.key) + ": " : "") + inlineValue(part));
    }
    return isMap ? "{" + join(parts, ", ") + "}" : "[" + join(parts, ", ") + "]";
}

/// The members of one map.
class MapWriter {
public:
    MapWriter(std::string& out, std::string firstIndent)
        : out_(out), indent_(firstIndent.size(), ' '), next_(std::move(firstIndent)) {}

    void raw(std::string_view key, std::string_view value) {
        out_ += fmt::format("{}{}:{}{}\n", std::exchange(next_, indent_), key,
                            value.empty() ? "" : " ", value);
    }

    void text(std::string_view key, const std::string& value) {
        if (suitsBlock(value)) {
            raw(key, value.back() == '\n' ? "|" : "|-");
            for (std::string_view rest = value; !rest.empty();) {
                const std::string_view line = rest.substr(0, rest.find('\n'));
                out_ += line.empty() ? "\n" : fmt::format("{}  {}\n", indent_, line);
                rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            }
        } else if (!value.empty()) {
            raw(key, inlineScalar(value));
        }
    }

    void member(const DraftValue& value) {
        const std::string key = inlineScalar(value.key);
        if (value.type == Yaml::Type::Text && suitsBlock(value.text)) {
            text(key, value.text);
        } else if (value.type == Yaml::Type::Map && !value.parts.empty()) {
            raw(key, "");
            MapWriter inner(out_, indent_ + "  ");
            for (const DraftValue& part : value.parts) {
                inner.member(part);
            }
        } else {
            raw(key, inlineValue(value));
        }
    }

    void texts(const std::string& key, const std::map<std::string, std::string>& byName) {
        DraftValue map{key, Yaml::Type::Map};
        for (const auto& [name, content] : byName) {
            map.parts.push_back({name, Yaml::Type::Text, content});
        }
        if (!byName.empty()) {
            member(map);
        }
    }

    void flag(std::string_view key, std::optional<bool> value) {
        if (value) {
            raw(key, *value ? "true" : "false");
        }
    }

    void restrictions(const Restrictions& restrictions) {
        if (restrictions.only) {
            list("only", *restrictions.only);
        }
        if (!restrictions.disable.empty()) {
            list("disable", restrictions.disable);
        }
        if (!restrictions.enable.empty()) {
            list("enable", restrictions.enable);
        }
        if (!restrictions.labels.empty()) {
            raw("labels", "");
            MapWriter labels(out_, indent_ + "  ");
            for (const auto& [rule, label] : restrictions.labels) {
                labels.raw(inlineScalar(rule), inlineScalar(label));
            }
        }
    }

private:
    void list(std::string_view key, const std::vector<std::string>& names) {
        constexpr std::size_t namesOnALine = 6;
        std::string items;
        for (std::size_t i = 0; i < names.size(); ++i) {
            if (i > 0) {
                items += i % namesOnALine == 0 ? ",\n  " + indent_ : ", ";
            }
            items += inlineScalar(names[i]);
        }
        raw(key, "[" + items + "]");
    }

    std::string& out_;
    std::string indent_;
    /// What starts the next line: the dash of a list's item, and after that the indent.
    std::string next_;
};

void writeComments(std::string& out, std::string_view indent,
                   const std::vector<std::string>& comments) {
    for (std::string comment : comments) {
        std::replace(comment.begin(), comment.end(), '\n', ' ');
        out += fmt::format("{}#{}\n", indent, comment);
    }
}

void writeProblem(std::string& out, const ProblemDraft& problem) {
    writeComments(out, "  ", problem.comments);
    MapWriter map(out, "  - ");
    map.text("id", problem.id);
    map.raw("points", fmt::format("{}", problem.points));
    map.text("text", problem.text);
    map.text("calculus", problem.calculus);
    map.text("domain", problem.domain);
    map.text("goal", problem.goal);
    if (problem.task != usualTask) {
        map.text("task", problem.task);
    }
    for (const DraftValue& key : problem.keys) {
        map.member(key);
    }
    map.flag("partial", problem.partial);
    map.flag("model-answer", problem.modelAnswer);
    map.restrictions(problem.restrictions);
    map.text("start", problem.start);
}

} // namespace

std::string writeYaml(const DraftValue& map) {
    std::string out;
    MapWriter writer(out, "");
    for (const DraftValue& member : map.parts) {
        writer.member(member);
    }
    return out;
}

std::string writeDraft(const Draft& draft) {
    std::string out;
    writeComments(out, "", draft.comments);
    MapWriter map(out, "");
    map.text("title", draft.title);
    map.text("text", draft.text);
    map.text("extends", draft.extends);
    if (draft.mode) {
        map.raw("mode", modeName(*draft.mode));
    }
    map.text("calculus", draft.calculus);
    map.text("notation", draft.notation);
    map.text("view", draft.view);
    map.text("domain", draft.domain);
    map.restrictions(draft.restrictions);
    map.text("visibility", draft.visibility);
    map.flag("partial", draft.partial ? std::optional(true) : std::nullopt);
    map.flag("model-answer", draft.modelAnswer ? std::optional(true) : std::nullopt);
    if (draft.latePenalty > 0) {
        map.raw("late-penalty", fmt::format("{}%", draft.latePenalty));
    }
    map.flag("variants", draft.variants ? std::optional(true) : std::nullopt);
    map.text("variant", draft.variants ? "" : draft.seed);
    map.flag("use-earlier", draft.useEarlier ? std::optional(true) : std::nullopt);
    map.flag("own-lemmas", draft.ownLemmas ? std::nullopt : std::optional(false));
    map.text("lemmas", draft.lemmas);
    if (!draft.problems.empty()) {
        map.raw("problems", "");
    }
    for (const ProblemDraft& problem : draft.problems) {
        out += &problem == &draft.problems.front() ? "" : "\n";
        writeProblem(out, problem);
    }
    map.texts("rule-sets", draft.ruleSets);
    map.texts("plugins", draft.plugins);
    return out;
}

} // namespace espalier::course
