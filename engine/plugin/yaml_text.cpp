#include "engine/plugin/yaml_text.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr auto nowhere = std::string_view::npos;

/// Whether a line starts as “key:” or “- key:” does.
bool startsWithKey(std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of(" -{"), line.size()));
    const std::size_t end = line.find_first_not_of(std::string(letters) + "0123456789-_.");
    return end != nowhere && end > 0 && line[end] == ':' &&
           (end + 1 == line.size() || line[end + 1] == ' ' || line[end + 1] == '\n');
}

/// Whether the text after a backslash is logic, which YAML would turn into something else. In JSON,
/// which programs write, any word may follow a line break or a tab.
bool isLogic(std::string_view rest, bool json) {
    const std::string_view word = rest.substr(0, rest.find_first_not_of(letters));
    const auto commands = {"neg",  "neq",    "not",        "nabla",     "nvdash",
                           "to",   "top",    "times",      "tau",       "theta",
                           "text", "textbf", "textit",     "therefore", "triangle",
                           "rho",  "right",  "rightarrow", "rangle"};
    const bool isCommand = std::find(commands.begin(), commands.end(), word) != commands.end();
    return (word.size() > 1 && std::string_view("abefvLNP").find(word[0]) != nowhere) ||
           rest.starts_with('_') ||
           (!json && (isCommand || rest.starts_with('/') || rest.starts_with("ne ")));
}

/// Whether the line at `next` starts a key that is no deeper than that of the value at `at`.
bool leavesValue(std::string_view source, std::size_t at, std::string_view next) {
    const std::size_t lineStart = source.rfind('\n', at) + 1;
    const std::size_t keyColumn = source.find_first_not_of(" -", lineStart) - lineStart;
    const bool ownLine = lineStart + keyColumn == at;
    return startsWithKey(next) && next.find_first_not_of(' ') + (ownLine ? 1 : 0) <= keyColumn;
}

} // namespace

std::optional<YamlMistake> mistakeInQuotes(std::string_view source, std::size_t at) {
    const char quote = source[at];
    for (std::size_t i = at + 1; i < source.size(); ++i) {
        const std::string_view rest = source.substr(i + 1);
        if (source[i] == quote && (quote == '"' || !rest.starts_with(quote))) {
            return std::nullopt;
        }
        if (source[i] == '\\' && quote == '"' && isLogic(rest, trim(source).starts_with('{'))) {
            return YamlMistake{i, "between double quotes YAML reads a backslash as an escape; put "
                                  "this text in single quotes"};
        }
        if (source[i] == '\n' && leavesValue(source, at, rest)) {
            return YamlMistake{
                at, fmt::format("this quotation mark is not closed before the key on line {}",
                                locate(source, i + 1).line)};
        }
        i += source[i] == (quote == '"' ? '\\' : quote) ? 1 : 0;
    }
    return YamlMistake{at, "this quotation mark is never closed"};
}

std::string withNumberSign(std::string_view source, std::size_t at, std::string value) {
    const std::string_view rest = source.substr(std::min(at + value.size(), source.size()));
    if (!source.substr(at).starts_with(value) || !rest.starts_with(" #") ||
        rest.substr(0, 3).find_first_of("0123456789") != 2) {
        return value;
    }
    const std::string_view line = source.substr(at, source.find('\n', at) - at);
    return std::string(trim(line.substr(0, line.find(" # "))));
}

} // namespace espalier
