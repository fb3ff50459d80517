#include "ui/course/variants/wording.hpp"

#include "espalier/domain.hpp"
#include "espalier/forms.hpp"
#include "espalier/prose.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <sstream>

namespace espalier::course {
namespace {

/// Whether `word`, which lies in `text`, is “a” before a noun or an adjective.
bool isArticle(std::string_view word, std::string_view text) {
    const std::set<std::string_view> afterNames{"and", "or",  "to",  "for",  "from", "in",   "with",
                                                "be",  "by",  "if",  "iff",  "of",   "on",   "are",
                                                "at",  "can", "but", "must", "then", "alone"};
    const std::string_view before = trim(text.substr(0, word.data() - text.data()));
    const std::string_view after = text.substr(word.data() - text.data() + word.size());
    const std::vector<std::string_view> next = wordsIn(after.substr(0, after.find(' ', 1)));
    const bool opens = before.empty() || before.ends_with('.') || before.ends_with(':');
    return (word == "a" || (word == "A" && opens)) && after.starts_with(' ') && !next.empty() &&
           next[0].size() > 1 && !next[0].ends_with('s') && !afterNames.contains(next[0]);
}

} // namespace

std::string Wording::renamed(const Renaming& renaming) const {
    std::string text;
    for (const Part& part : parts) {
        const Expr expr = renaming(part.expr);
        text +=
            expr.identical(part.expr) ? part.text : printForTyping(part.calculus->notation, expr);
    }
    return text;
}

Wording::Part WordingReader::formula(const std::string& text) const {
    for (const bool named : {true, false}) {
        try {
            const Calculus* plain = named ? calculus : registry.parseGoal("p", nullptr).calculus;
            if (plain != nullptr) {
                const Calculus& reader = registry.inNotation(*plain, notation);
                const Symbol sort = reader.notation.tables().sorts.front().id;
                return {text, parseOver(domain, reader.notation, text, sort), &reader};
            }
        } catch (const InputError&) {
            continue;
        }
    }
    return {text};
}

Wording::Part WordingReader::goal(const std::string& text, Symbol writtenIn) const {
    for (const Calculus* tried : {calculus, static_cast<const Calculus*>(nullptr)}) {
        try {
            const Goal read = readStoredGoal(registry, text, tried, writtenIn, domain).goal;
            return {text, read.judgement, read.calculus};
        } catch (const InputError&) {
            continue;
        }
    }
    return {text};
}

Wording::Part WordingReader::key(const std::string& text) {
    Wording::Part part = formula(text);
    if (part.expr) {
        return part;
    }
    part = goal(text, notation);
    // The notation of a logic book reads no program.
    if (!part.expr || part.calculus->notation.tables().dialect.letters) {
        part = goal(text, {});
        notation = part.expr ? Symbol() : notation;
    }
    calculus = part.expr ? part.calculus : calculus;
    return part;
}

Wording WordingReader::prose(const std::string& text) const {
    Wording wording;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        const std::vector<ProseBlock> blocks = readProse(line);
        if (!blocks.empty() && blocks[0].type == ProseBlock::Type::Entry &&
            blocks[0].lead.isFormula) {
            const std::size_t start = line.find(blocks[0].lead.text);
            const std::size_t end = line.find(": ", start + blocks[0].lead.text.size());
            const std::string lead = line.substr(0, start);
            wording.parts.push_back({lead});
            wording.parts.push_back(formula(blocks[0].lead.text));
            wording.parts.back().isExplained = true;
            wording.parts.push_back({lead.ends_with('$') ? "$" : ""});
            line.erase(0, end);
        }
        for (const ProseSpan& span : spansOf(line)) {
            const Wording::Part lone = span.isFormula ? formula(span.text) : Wording::Part();
            wording.parts.push_back({span.isFormula ? "$" : span.text});
            if (span.isFormula) {
                wording.parts.push_back(lone.expr ? lone : goal(span.text, notation));
                wording.parts.push_back({"$"});
            }
        }
        wording.parts.push_back({lines.eof() ? "" : "\n"});
    }
    return wording;
}

std::vector<std::string> bareWordsOf(const Wording& prose) {
    std::vector<std::string> words;
    for (const Wording::Part& part : prose.parts) {
        // A prime is mostly a quotation mark or an apostrophe here.
        std::string text = part.expr ? "" : part.text;
        std::ranges::replace(text, '\'', ' ');
        for (const std::string_view word : wordsIn(text)) {
            if (!isArticle(word, text)) {
                words.emplace_back(word);
            }
        }
    }
    return words;
}

} // namespace espalier::course
