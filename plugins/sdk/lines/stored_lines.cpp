// Typed lines as a proof file holds them. Each field is in quotes, so that any text comes back.
#include "espalier/roles.hpp"
#include "espalier/signs.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "plugins/sdk/documents/line_scanner.hpp"
#include "plugins/sdk/lines/typed_block.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

class StoredLinesReader : LineScanner {
public:
    explicit StoredLinesReader(std::string_view text) : LineScanner(text) {}

    TypedLines run() {
        while (nextLine()) {
            const std::string_view keyword = bareWord();
            if (keyword == "typed") {
                readHead();
            } else if (keyword == "label") {
                const Symbol rule = word();
                typed_.labels[rule] = word();
            } else {
                readLine();
            }
            if (!atEndOfLine()) {
                fail(fmt::format("expected the end of the line, found “{}”", shorten(rest_, 30)));
            }
        }
        return std::move(typed_);
    }

private:
    void readHead() {
        const std::string notation = word();
        typed_.notation = notation == "standard" ? "" : notation;
        while (!atEndOfLine()) {
            const std::string_view flag = bareWord();
            if (flag != "whole" && flag != "no-cuts") {
                fail(fmt::format("expected whole or no-cuts, found “{}”", shorten(flag, 30)), flag);
            }
            typed_.whole = typed_.whole || flag == "whole";
            typed_.cuts = typed_.cuts && flag != "no-cuts";
        }
    }

    void readLine() {
        TypedLine& line = typed_.lines.emplace_back();
        while (!atEndOfLine() && rest_.starts_with('|')) {
            rest_.remove_prefix(1);
            ++line.depth;
        }
        line.formula = word();
        line.reason = word();
    }

    TypedLines typed_;
};

} // namespace

bool TypedLine::isBlank() const {
    return trim(reason).empty() && (trim(formula).empty() || trim(formula) == "--");
}

void TypedLines::follow(const Calculus& typedIn, const Policy& policy) {
    notation = typedIn.notation.tables().dialect.id;
    labels.clear();
    for (const Rule* rule : typedIn.rules) {
        const std::string& label = policy.label(*rule);
        if (label != rule->label && label != respeltLabel(typedIn.notation, rule->label)) {
            labels[rule->id] = label;
        }
    }
    const Rule* cut = ruleInRole(typedIn, RuleRole::Lemma);
    cuts = cut == nullptr || policy.allows(cut->id);
}

void TypedLines::requireWithinLimits() const {
    if (lines.size() > mostTypedLines) {
        throw LimitError(fmt::format("a typed proof can have at most {} lines", mostTypedLines));
    }
    const auto deep = std::ranges::find_if(
        lines, [](const TypedLine& line) { return line.depth > deepestTypedLine; });
    if (deep != lines.end()) {
        throw LimitError(fmt::format("subproofs can be at most {} deep, and line {} is deeper",
                                     deepestTypedLine, deep - lines.begin() + 1));
    }
}

std::string storedLines(const TypedLines& typed) {
    std::string text =
        fmt::format("typed {}{}{}\n", typed.notation.empty() ? "standard" : typed.notation.str(),
                    typed.whole ? " whole" : "", typed.cuts ? "" : " no-cuts");
    for (const auto& [rule, label] : typed.labels) {
        text += fmt::format("label {} {}\n", rule.str(), inQuotes(label));
    }
    for (const TypedLine& line : typed.lines) {
        text += "line ";
        for (int i = 0; i < line.depth; ++i) {
            text += "| ";
        }
        text += fmt::format("{} {}\n", inQuotes(line.formula), inQuotes(line.reason));
    }
    return text;
}

TypedLines readStoredLines(std::string_view text) {
    return StoredLinesReader(text).run();
}

void TypedBlock::add(std::string_view keyword, std::string_view rest, int number) {
    first_ = empty() ? number : first_;
    text_.append(empty() ? 0 : number - last_, '\n').append(keyword).append(rest);
    last_ = number;
}

Proof TypedBlock::proof(const Registry& registry, const Calculus& calculus, Expr goal,
                        const Plan& steps, const Lemmas& lemmas) const {
    try {
        if (!steps.empty()) {
            throw InputError("a proof has either steps or typed lines, and this has both");
        }
        return proofOfLines(registry, calculus, readStoredLines(text_), goal, lemmas);
    } catch (const InputError& error) {
        throw InputError(error.cause(), {{}, first_ + std::max(error.location().line - 1, 0)});
    }
}

} // namespace espalier
