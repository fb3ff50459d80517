// Logic and YAML want the same signs. `|- p` opens a block, `{x = 1}` a map and `[]p` a list, a
// comma ends a value inside braces, and `! p` is silently read as `p`. No YAML parser can report
// what was typed, so one pass over the text finds these values first and puts quotes round them.
// The pass knows just enough YAML to step over comments, quoted text and blocks.
#include "ui/course/unquoted.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <fmt/core.h>
#include <utility>

namespace espalier::course {
namespace {

bool isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\n';
}

bool isOneOf(char c, std::string_view set) {
    return set.find(c) != std::string_view::npos;
}

bool isKeyLetter(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '-' || c == '_';
}

/// The character that JSON writes as two escapes at the start of `text`, or 0.
unsigned surrogatePair(std::string_view text) {
    const auto unit = [text](std::size_t at) {
        unsigned value = 0;
        if (text.size() >= at + 6 && text.substr(at).starts_with("\\u")) {
            std::from_chars(text.data() + at + 2, text.data() + at + 6, value, 16);
        }
        return value;
    };
    const unsigned high = unit(0) - 0xD800;
    const unsigned low = unit(6) - 0xDC00;
    return high < 0x400 && low < 0x400 ? 0x10000 + (high << 10U) + low : 0;
}

class Quoter {
public:
    Quoter(std::string_view text, std::string file) : text_(text), file_(std::move(file)) {}

    PreparedYaml run() {
        while (at_ < text_.size()) {
            readToken();
        }
        result_.text += text_.substr(copied_);
        return std::move(result_);
    }

private:
    [[nodiscard]] char peek(std::size_t at) const { return at < text_.size() ? text_[at] : '\n'; }

    [[nodiscard]] std::size_t upTo(std::string_view stops, std::size_t from) const {
        return std::min(text_.find_first_of(stops, from), text_.size());
    }

    [[nodiscard]] std::size_t past(std::string_view skipped, std::size_t from) const {
        return std::min(text_.find_first_not_of(skipped, from), text_.size());
    }

    [[nodiscard]] std::size_t column(std::size_t at) const {
        return at - (at == 0 ? 0 : text_.rfind('\n', at - 1) + 1);
    }

    [[nodiscard]] bool startsComment(std::size_t at) const {
        return peek(at) == '#' && (at == 0 || isBlank(text_[at - 1]));
    }

    [[nodiscard]] bool startsKey(std::size_t at) const {
        const std::size_t first = at + (isOneOf(peek(at), "\"'") ? 1 : 0);
        // YAML's merge key is the one key that is no word.
        std::size_t end = first + (peek(first) == '<' && peek(first + 1) == '<' ? 2 : 0);
        while (isKeyLetter(peek(end))) {
            ++end;
        }
        const std::size_t colon = past(" ", end + first - at);
        const char after = peek(colon + 1);
        return end > first && peek(colon) == ':' && (depth_ > 0 ? after != '=' : isBlank(after));
    }

    /// As in “Homework #3”.
    [[nodiscard]] bool isNumberSign(std::size_t at) const {
        return inProse_ && at >= 2 && text_[at - 1] == ' ' && !isBlank(text_[at - 2]) &&
               isOneOf(peek(at + 1), "0123456789");
    }

    [[nodiscard]] bool startsWord(std::size_t at, std::string_view word) const {
        return text_.substr(at).starts_with(word) && isBlank(peek(at + word.size()));
    }

    /// The end of the line's own text: at a comment or the line feed.
    [[nodiscard]] std::size_t endOfCode(std::size_t at) const {
        while (peek(at) != '\n' && (!startsComment(at) || isNumberSign(at))) {
            ++at;
        }
        return at;
    }

    /// Whether the first sign of a later line, at `at`, still belongs to the current key's value.
    [[nodiscard]] bool continuesValue(std::size_t at) const {
        return at < text_.size() && column(at) > keyColumn_ && peek(at) != '#' && !startsKey(at);
    }

    [[nodiscard]] std::size_t endOfBlockValue(std::size_t from) const {
        std::size_t end = endOfCode(from);
        for (std::size_t next = 0; continuesValue(next = past(" \t\n", end));) {
            end = endOfCode(next);
        }
        return end;
    }

    /// The end of the lines after `end` that are deeper than the current key.
    [[nodiscard]] std::size_t endOfIndented(std::size_t end) const {
        for (std::size_t next = 0;
             (next = past(" \n", end)) < text_.size() && column(next) > keyColumn_;) {
            end = upTo("\n", next);
        }
        return end;
    }

    [[nodiscard]] std::size_t endOfFlowValue(std::size_t at) const {
        for (int braces = 0; at < text_.size() && !startsComment(at); ++at) {
            if (text_[at] == ',') {
                const std::size_t next = past(" \t\n", at + 1);
                if (startsKey(next) || isOneOf(peek(next), "}#")) {
                    break;
                }
            } else if (text_[at] == '{') {
                ++braces;
            } else if (text_[at] == '}' && braces-- == 0) {
                break;
            }
        }
        return at;
    }

    [[nodiscard]] bool opensBlock(std::size_t at) const {
        const std::size_t next = past(" \t", past("+-123456789", at + 1));
        return depth_ == 0 && isOneOf(peek(at), "|>") &&
               (peek(next) == '\n' || startsComment(next));
    }

    /// YAML libraries write these before a value.
    [[nodiscard]] bool isTag(std::size_t at) const {
        return startsWord(at, "!!str") || (startsWord(at, "!") && isOneOf(peek(at + 2), "\"'"));
    }

    /// An alias, or an anchor before a value.
    [[nodiscard]] bool isReference(std::size_t at) const {
        std::size_t end = at + 1;
        while (isKeyLetter(peek(end))) {
            ++end;
        }
        return isOneOf(peek(at), "&*") && end > at + 1 && isOneOf(peek(end), " \t\n,]}");
    }

    /// Whether the text has both the anchor and an alias of the name at `at`.
    [[nodiscard]] bool isAnchorInUse(std::size_t at) const {
        const std::string name(text_.substr(at + 1, upTo(" \t\n,]}", at) - at - 1));
        const bool quoted = isOneOf(peek(past(" ", at + 1 + name.size())), "\"'|>");
        return quoted || text_.find((peek(at) == '&' ? "*" : "&") + name) != std::string_view::npos;
    }

    void replaceUpTo(std::size_t end, std::string_view replacement) {
        result_.text.append(text_.substr(copied_, at_ - copied_)).append(replacement);
        copied_ = at_ = end;
    }

    void quoteUpTo(std::size_t end) {
        refuseBuriedProblem(end);
        const std::string_view value = trim(text_.substr(at_, end - at_));
        const bool isUnset = value == "null";
        replaceUpTo(at_ + value.size(), isUnset ? std::string(value) : inSingleQuotes(value));
    }

    void refuseBuriedProblem(std::size_t end) const {
        const std::size_t last = depth_ == 0 ? endOfIndented(end) : end;
        if (const auto line = findBuriedProblem(text_.substr(at_, last - at_));
            line && at_ + *line < end) {
            failAt(at_ + *line, "this problem is indented too far, so it would become part of the "
                                "text above it; line its dash up with those of the other problems");
        }
    }

    void countLines() {
        for (; counted_ < at_; ++counted_) {
            if (text_[counted_] == '\n') {
                ++line_;
                lineStart_ = counted_ + 1;
            }
        }
    }

    [[noreturn]] void failAt(std::size_t at, const std::string& cause) const {
        Location place = locate(text_, at);
        place.file = file_;
        throw InputError(cause, place);
    }

    /// Editors and web pages leave these behind, and YAML's own errors do not name them.
    void refuseHiddenFaults() const {
        if (depth_ > 0) {
            return;
        }
        if (const std::size_t tab = past(" ", lineStart_); peek(tab) == '\t') {
            failAt(tab, "this line is indented with a tab, and YAML takes only spaces");
        }
        if (at_ == lineStart_ && text_.substr(at_).starts_with("```")) {
            failAt(at_, "this line is a Markdown code fence; delete it");
        }
    }

    void readComment() {
        countLines();
        const std::size_t end = upTo("\n", at_);
        result_.comments.push_back({line_, std::string(text_.substr(at_ + 1, end - at_ - 1))});
        if (past(" \t", lineStart_) < at_) {
            placed_ = result_.comments.size();
        }
        at_ = end;
    }

    void readToken() {
        const char c = text_[at_];
        if (isBlank(c)) {
            ++at_;
            return;
        }
        if (c == '#') {
            readComment();
            return;
        }
        countLines();
        refuseHiddenFaults();
        for (; placed_ < result_.comments.size(); ++placed_) {
            result_.comments[placed_].line = line_;
        }
        const std::string_view key = std::exchange(key_, {});
        inProse_ = key == "title" || key == "text";
        if (c == '"' || c == '\'') {
            readQuoted(key == "goal");
        } else if (opensBlock(at_)) {
            skipBlock();
        } else if (isTag(at_)) {
            replaceUpTo(upTo(" \t\n", at_), "");
            key_ = isOneOf(peek(at_ + 1), "\"'") ? "" : key;
        } else if (isReference(at_) && (!isFreeText(key) || isAnchorInUse(at_))) {
            at_ = upTo(" \t\n,]}", at_);
            key_ = c == '&' ? key : "";
        } else if (isFreeText(key) && !startsWord(at_, "!!null")) {
            quoteUpTo(depth_ == 0 ? endOfBlockValue(at_) : endOfFlowValue(at_));
        } else if (c == '*') {
            quoteUpTo(upTo(" \t\n,]}", at_));
        } else if (isOneOf(c, "[{]},:") || (isOneOf(c, "-?") && isBlank(peek(at_ + 1)))) {
            depth_ += isOneOf(c, "[{") ? 1 : isOneOf(c, "]}") && depth_ > 0 ? -1 : 0;
            ++at_;
        } else {
            readPlain();
        }
    }

    /// Whether the value goes on after the brackets that it starts with, as no list or map does.
    [[nodiscard]] bool outlastsBrackets() const {
        const std::size_t end = depth_ == 0 ? endOfBlockValue(at_) : endOfFlowValue(at_);
        int open = 0;
        for (std::size_t at = at_; at < end && !isOneOf(peek(at), "\"#"); ++at) {
            open += isOneOf(peek(at), "[{") ? 1 : isOneOf(peek(at), "]}") ? -1 : 0;
            if (open == 0) {
                const std::size_t next = past(" \t\n", at + 1);
                return at > at_ && next < end && !isOneOf(peek(next), "'\",]}#") &&
                       peek(past(" ", at_ + 1)) != '\'';
            }
        }
        return false;
    }

    /// Whether the value of `key` starts here and is to be read as typed.
    [[nodiscard]] bool isFreeText(std::string_view key) const {
        if (key == "solution") {
            return (depth_ > 0 || line_ == keyLine_ || continuesValue(at_)) && outlastsBrackets();
        }
        return (key == "goal" || key == "title" || key == "text") &&
               (depth_ > 0 ? !isOneOf(peek(at_), ",}") : line_ == keyLine_ || continuesValue(at_));
    }

    /// Takes the text that began at `start` for a key if a colon follows.
    void noteKey(std::size_t start, std::string_view name) {
        const std::size_t colon = past(" \t", at_);
        if (peek(colon) == ':') {
            key_ = name;
            keyLine_ = line_;
            keyColumn_ = depth_ == 0 ? start - lineStart_ : keyColumn_;
            at_ = colon + 1;
        }
    }

    void readPlain() {
        const std::size_t start = at_++;
        while (peek(at_) != '\n' && !startsComment(at_) &&
               (peek(at_) != ':' || !isBlank(peek(at_ + 1))) &&
               (depth_ <= 0 || !isOneOf(peek(at_), ",[]{}"))) {
            ++at_;
        }
        if (const std::size_t space = text_.substr(start, at_ - start).find("\u00A0");
            depth_ == 0 && space != std::string_view::npos && line_ != keyLine_) {
            failAt(start + space, "this is a no-break space; YAML needs an ordinary one here");
        }
        noteKey(start, trim(text_.substr(start, at_ - start)));
    }

    void readQuoted(bool isGoal) {
        const std::size_t start = at_++;
        const char quote = text_[start];
        while (at_ < text_.size()) {
            const std::string_view rest = text_.substr(at_);
            const bool escapes = quote == '"' ? rest[0] == '\\' : rest.starts_with("''");
            if (!escapes && rest[0] == quote) {
                break;
            }
            if (isGoal && quote == '"' && rest.starts_with("/\\ ")) {
                failAt(at_ + 1, "between double quotes YAML reads a backslash as an escape; put "
                                "this goal in single quotes");
            }
            if (const unsigned character = escapes ? surrogatePair(rest) : 0) {
                replaceUpTo(at_ + 12, fmt::format("\\U{:08X}", character));
            } else if (escapes && rest.starts_with("\\_")) {
                replaceUpTo(at_ + 2, "\u00A0");
            } else {
                at_ += escapes ? 2 : 1;
            }
        }
        const std::string_view inside = text_.substr(start + 1, at_ - start - 1);
        at_ = std::min(at_ + 1, text_.size());
        noteKey(start, inside);
    }

    void skipBlock() {
        at_ = endOfCode(at_);
        if (peek(at_) == '#') {
            readComment();
        }
        const std::size_t end = endOfIndented(at_);
        refuseBuriedProblem(end);
        at_ = end;
    }

    std::string_view text_;
    std::string file_;
    PreparedYaml result_;
    std::size_t at_ = 0;
    /// How much of the text is in the result, and how much of it `line_` has counted.
    std::size_t copied_ = 0;
    std::size_t counted_ = 0;
    int line_ = 1;
    std::size_t lineStart_ = 0;
    /// How many comments know their line.
    std::size_t placed_ = 0;
    /// The brackets and braces that are open.
    int depth_ = 0;
    /// The key whose value is due.
    std::string_view key_;
    bool inProse_ = false;
    int keyLine_ = 0;
    std::size_t keyColumn_ = 0;
};

} // namespace

std::string inSingleQuotes(std::string_view text) {
    std::string quoted = "'";
    for (const char c : text) {
        quoted += c == '\'' ? "''" : std::string(1, c);
    }
    return quoted + "'";
}

std::optional<std::size_t> findBuriedProblem(std::string_view text) {
    constexpr std::array firstKeys{"goal:", "task:", "id:", "text:", "points:", "calculus:"};
    for (std::size_t end = text.find('\n'); end != std::string_view::npos;
         end = text.find('\n', end + 1)) {
        const std::size_t dash = text.find_first_not_of(' ', end + 1);
        if (dash == std::string_view::npos || !text.substr(dash).starts_with("- ")) {
            continue;
        }
        const std::string_view item =
            text.substr(std::min(text.find_first_not_of(" {", dash + 1), text.size()));
        if (std::any_of(firstKeys.begin(), firstKeys.end(),
                        [item](const char* key) { return item.starts_with(key); })) {
            const bool setsSomething = item.find("goal:") != std::string_view::npos ||
                                       item.find("task:") != std::string_view::npos;
            return setsSomething ? std::optional(dash) : std::nullopt;
        }
    }
    return std::nullopt;
}

PreparedYaml quoteBareValues(std::string_view text, const std::string& file) {
    return Quoter(text, file).run();
}

} // namespace espalier::course
