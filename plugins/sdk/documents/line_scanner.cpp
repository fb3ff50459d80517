#include "plugins/sdk/documents/line_scanner.hpp"

#include "espalier/text.hpp"

#include <charconv>
#include <cmath>
#include <fmt/core.h>

namespace espalier {
namespace {

/// With spaces for the no-break spaces of a pasted line and the byte-order mark of a joined file.
std::string withPlainSpaces(std::string_view line) {
    std::string plain;
    for (bool inName = false; !line.empty();) {
        inName ^= line[0] == '`';
        const std::size_t blank = inName                       ? 0
                                  : line.starts_with("\u00A0") ? 2
                                  : line.starts_with("\uFEFF") ? 3
                                                               : 0;
        plain += blank > 0 ? ' ' : line[0];
        line.remove_prefix(std::max<std::size_t>(blank, 1));
    }
    return plain;
}

std::string_view withoutLeadingComments(std::string_view text) {
    while ((text = trim(text)).starts_with('#')) {
        text.remove_prefix(std::min(text.find('\n'), text.size()));
    }
    return text;
}

} // namespace

std::optional<std::size_t> findHeader(std::string_view text) {
    constexpr int mostLinesAbove = 20;
    std::string_view rest = text;
    for (int above = 0; above <= mostLinesAbove && !(rest = withoutLeadingComments(rest)).empty();
         ++above) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        const std::vector<std::string_view> words = splitWords(line.substr(0, 100));
        // Indented, it could be text inside an assignment.
        const bool indented = rest.data() != text.data() && rest.data()[-1] != '\n';
        if (words.size() > 1 && words[0] == "espalier" && toNumber(words[1]) &&
            (above == 0 || !indented)) {
            return rest.data() - text.data();
        }
        rest.remove_prefix(line.size());
    }
    return std::nullopt;
}

bool isProofFile(std::string_view text) {
    return withoutLeadingComments(text).starts_with("espalier") || findHeader(text);
}

std::string inQuotes(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        const bool fitsNoLine = c == '\n' || c == '\r' || c == '\0';
        quoted.append(c == '"' ? 2 : 1, fitsNoLine ? ' ' : c);
    }
    return quoted + '"';
}

bool LineScanner::nextLine() {
    while (next_ < text_.size()) {
        const std::size_t end = std::min(text_.find('\n', next_), text_.size());
        line_ = text_.substr(next_, end - next_);
        if (line_.find('\xC2') != std::string_view::npos || line_.starts_with('\xEF')) {
            line_ = plainLine_ = withPlainSpaces(line_);
        }
        next_ = end + 1;
        ++lineNumber_;
        rest_ = trim(line_);
        if (!atEndOfLine()) {
            return true;
        }
        if (!rest_.empty()) {
            unplaced_.push_back({std::string(std::exchange(rest_, {})), lineNumber_});
        }
    }
    return false;
}

bool LineScanner::atEndOfLine() {
    rest_ = trim(rest_);
    return rest_.empty() || rest_[0] == '#';
}

int LineScanner::columnOf(std::string_view part) const {
    return locate(line_, part.data() - line_.data()).column;
}

void LineScanner::fail(const std::string& cause) const {
    fail(cause, rest_);
}

void LineScanner::fail(const std::string& cause, std::string_view at) const {
    throw InputError(cause, {{}, lineNumber_, columnOf(at)});
}

std::string_view LineScanner::bareWord(std::string_view ends) {
    rest_ = trim(rest_);
    const std::string_view word = rest_.substr(0, rest_.find_first_of(ends));
    rest_.remove_prefix(word.size());
    return word;
}

template <class Number> Number LineScanner::number(std::string_view digits) const {
    std::optional<double> value;
    if constexpr (std::is_integral_v<Number>) {
        Number whole = 0;
        const auto [end, error] =
            std::from_chars(digits.data(), digits.data() + digits.size(), whole);
        value = error == std::errc() && end == digits.data() + digits.size()
                    ? std::optional<double>(whole)
                    : std::nullopt;
    } else {
        value = toNumber(digits);
    }
    constexpr double largest = 2e9;
    if (!value || std::abs(*value) >= largest) {
        fail(fmt::format("expected a number, found “{}”", shorten(digits, 30)), digits);
    }
    return static_cast<Number>(*value);
}

template int LineScanner::number(std::string_view) const;
template double LineScanner::number(std::string_view) const;

std::vector<int> LineScanner::places(std::string_view list) const {
    std::vector<int> found;
    for (list.remove_prefix(1); !list.empty();) {
        const std::string_view digits = list.substr(0, list.find(','));
        found.push_back(number<int>(digits) - 1);
        list.remove_prefix(std::min(digits.size() + 1, list.size()));
    }
    return found;
}

std::string LineScanner::word() {
    if (atEndOfLine()) {
        fail("expected a value, found the end of the line");
    }
    if (!rest_.starts_with('"')) {
        return std::string(bareWord());
    }
    std::string value;
    for (std::size_t start = 1;;) {
        const std::size_t quote = rest_.find('"', start);
        if (quote == std::string_view::npos) {
            fail("this quotation mark is never closed");
        }
        value += rest_.substr(start, quote - start);
        if (!rest_.substr(quote).starts_with("\"\"")) {
            rest_.remove_prefix(quote + 1);
            return value;
        }
        value += '"';
        start = quote + 2;
    }
}

std::string LineScanner::inCurlyQuotes() {
    constexpr std::string_view closing = "”";
    const std::size_t end = rest_.find(closing);
    if (end == std::string_view::npos) {
        fail("this quotation mark is never closed");
    }
    std::string value(rest_.substr(closing.size(), end - closing.size()));
    rest_.remove_prefix(end + closing.size());
    return value;
}

} // namespace espalier
