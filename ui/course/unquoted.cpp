// Logic and YAML want the same signs. `|- p` opens a block, `{x = 1}` a map and `[]p` a list, a
// comma ends a value inside braces, and `! p` is silently read as `p`. No YAML parser can report
// what was typed, so one pass over the text finds these values first and puts quotes round them.
// The pass knows just enough YAML to step over comments, quoted text and blocks.
#include "ui/course/unquoted.hpp"

#include "engine/plugin/yaml_text.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <cctype>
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

/// Whether what follows a backslash in double quotes is meant as an escape and not as logic.
bool isIntendedEscape(std::string_view rest) {
    for (const std::string_view command : {"neg", "neq", "ne ", "to", "times"}) {
        if (rest.starts_with(command)) {
            return false;
        }
    }
    return rest.empty() || isOneOf(rest[0], "\\\"\nntuUx");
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
        std::size_t end = first;
        while (isKeyLetter(peek(end))) {
            ++end;
        }
        const std::size_t colon = past(" ", end + first - at);
        return end > first && peek(colon) == ':' && peek(colon + 1) != '=';
    }

    /// The end of the line's own text: at a comment or the line feed.
    [[nodiscard]] std::size_t endOfCode(std::size_t at) const {
        while (peek(at) != '\n' && (!startsComment(at) || (inProse_ && isNumberSign(text_, at)))) {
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

    [[nodiscard]] std::size_t endOfFlowGoal(std::size_t at) const {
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

    void quoteUpTo(std::size_t end) {
        const std::string_view value = trim(text_.substr(at_, end - at_));
        result_.text.append(text_.substr(copied_, at_ - copied_)).push_back('\'');
        for (const char c : value) {
            result_.text.append(c == '\'' ? 2 : 1, c);
        }
        result_.text += '\'';
        copied_ = at_ += value.size();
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
        } else if (isReference(at_) && (!isFreeText(key) || isAnchorInUse(at_))) {
            at_ = upTo(" \t\n,]}", at_);
            key_ = c == '&' ? key : "";
        } else if (isFreeText(key)) {
            quoteUpTo(depth_ == 0 ? endOfBlockValue(at_) : endOfFlowGoal(at_));
        } else if (c == '*') {
            quoteUpTo(upTo(" \t\n,]}", at_));
        } else if (isOneOf(c, "[{]},:") || (isOneOf(c, "-?") && isBlank(peek(at_ + 1)))) {
            depth_ += isOneOf(c, "[{") ? 1 : isOneOf(c, "]}") && depth_ > 0 ? -1 : 0;
            ++at_;
        } else {
            readPlain();
        }
    }

    /// Whether the value of `key` starts here and is to be read as typed.
    [[nodiscard]] bool isFreeText(std::string_view key) const {
        if (depth_ > 0) {
            return key == "goal" && !isOneOf(peek(at_), ",}");
        }
        return (key == "goal" || key == "title" || key == "text") &&
               (line_ == keyLine_ || continuesValue(at_));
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
        for (; at_ < text_.size(); ++at_) {
            if (quote == '"' && text_[at_] == '\\') {
                if (isGoal && !isIntendedEscape(text_.substr(at_ + 1))) {
                    failAt(at_, "between double quotes YAML reads a backslash as an escape; put "
                                "this goal in single quotes");
                }
                ++at_;
            } else if (text_[at_] == quote) {
                if (quote == '"' || peek(at_ + 1) != quote) {
                    break;
                }
                ++at_;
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
        for (std::size_t next = 0;
             (next = past(" \n", at_)) < text_.size() && column(next) > keyColumn_;) {
            at_ = upTo("\n", next);
        }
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

PreparedYaml quoteBareValues(std::string_view text, const std::string& file) {
    return Quoter(text, file).run();
}

} // namespace espalier::course
