// The citations in a line's reason. They stand after its label, or before it.
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"

#include <array>
#include <charconv>
#include <fmt/core.h>

namespace espalier {
namespace {

constexpr std::array<std::string_view, 5> rangeDashes{"-", "–", "—", "−", "‑"};

bool isDigitOfCitation(char c) {
    return c >= '0' && c <= '9';
}

bool partsCitations(char c) {
    return c == ' ' || c == ',' || c == '\t';
}

std::size_t dashAt(std::string_view text, std::size_t at) {
    for (const std::string_view dash : rangeDashes) {
        if (text.substr(at).starts_with(dash)) {
            return dash.size();
        }
    }
    return 0;
}

/// The end of the run from `at` that has only what citations are made of.
std::size_t endOfCitations(std::string_view text, std::size_t at) {
    while (at < text.size()) {
        const bool plain =
            isDigitOfCitation(text[at]) || partsCitations(text[at]) || text[at] == '?';
        const std::size_t length = plain ? 1 : dashAt(text, at);
        if (length == 0) {
            break;
        }
        at += length;
    }
    return at;
}

/// Where the citations after a label start. Digits that touch the label are its own, as in ∧e1
/// and problem-2, unless a comma or a dash follows them.
std::size_t startOfCitations(std::string_view text) {
    std::size_t start = 0;
    for (std::size_t at = 0; at < text.size(); start = ++at) {
        if (at = endOfCitations(text, at); at == text.size()) {
            break;
        }
    }
    if (text.find_first_of("0123456789?", start) == std::string_view::npos) {
        return text.size();
    }
    if (start > 0 && text.substr(start).starts_with('-')) {
        return std::min(text.find(' ', start), text.size());
    }
    const std::size_t after = std::min(text.find_first_not_of("0123456789", start), text.size());
    return start > 0 && (after == text.size() || text[after] == ' ') ? after : start;
}

/// 0 if there is none, or it is too large.
int numberAt(std::string_view text, std::size_t& at) {
    int number = 0;
    if (at < text.size() && isDigitOfCitation(text[at])) {
        at = std::from_chars(text.data() + at, text.data() + text.size(), number).ptr - text.data();
    }
    return number;
}

std::size_t pastSpaces(std::string_view text, std::size_t at) {
    return std::min(text.find_first_not_of(" \t", at), text.size());
}

Citation citationAt(std::string_view text, std::size_t at) {
    Citation citation{.begin = at};
    citation.first = citation.last = numberAt(text, at);
    if (std::size_t next = pastSpaces(text, at); dashAt(text, next) > 0) {
        while (dashAt(text, next) > 0) {
            next += dashAt(text, next);
        }
        at = pastSpaces(text, next);
        citation.isRange = true;
        citation.last = numberAt(text, at);
    }
    for (; at < text.size() && !partsCitations(text[at]); ++at) {
        citation.last = 0;
    }
    citation.first = citation.last == 0 ? 0 : citation.first;
    citation.end = at;
    return citation;
}

} // namespace

Reason::Reason(std::string_view text) {
    if (trim(text).empty() || trim(text) == "?") {
        return;
    }
    std::size_t at = startOfCitations(text);
    std::size_t end = text.size();
    label = trim(text.substr(0, at));
    if (at == end && isDigitOfCitation(trim(text)[0])) {
        at = 0;
        end = std::min(text.rfind(' ', endOfCitations(text, 0)), text.size());
        end = end == text.size() ? 0 : end;
        label = trim(text.substr(end));
    }
    while (at < end) {
        at = partsCitations(text[at])
                 ? at + 1
                 : citations.emplace_back(citationAt(text.substr(0, end), at)).end;
    }
}

std::string withCitations(const std::string& reason, const std::function<void(Citation&)>& change) {
    std::string text;
    std::size_t done = 0;
    for (const Citation& old : Reason(reason).citations) {
        Citation now = old;
        if (old.first > 0) {
            change(now);
        }
        if (now.first != old.first || now.last != old.last) {
            text.append(reason, done, old.begin - done);
            text += now.first == 0 ? "?"
                    : now.isRange  ? fmt::format("{}-{}", now.first, now.last)
                                   : std::to_string(now.first);
            done = old.end;
        }
    }
    return text.append(reason, done);
}

} // namespace espalier
