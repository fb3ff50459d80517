#include "fitch/reading.hpp"

#include "espalier/readings.hpp"
#include "espalier/text.hpp"
#include "fitch/line_graph.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::deduction {
namespace {

/// The sort of a line's formula.
Symbol sortOfLines(const Calculus& calculus) {
    return soleConclusion(ruleInRole(calculus, RuleRole::Assumption)->conclusion).sort();
}

/// `text` is a part of `whole`, in which the error is placed.
Expr readPart(const Calculus& calculus, std::string_view text, std::string_view whole, Symbol sort,
              Expr goal, std::string& error) {
    const TypedGoal typed = readTypedValue(calculus, text, sort, goal);
    if (!typed.error) {
        return typed.goal.judgement;
    }
    const InputError full = typed.errorInFull();
    const std::size_t before = countCharacters(whole.substr(0, text.data() - whole.data()));
    error = asSentence(fmt::format("this formula cannot be read at character {}: {}",
                                   before + std::max(full.location().column, 1), full.cause()));
    return {};
}

void readFormula(const Calculus& calculus, const std::string& text, Symbol sort, Symbol nameSort,
                 Expr goal, ReadLine& line) {
    std::string_view name;
    std::string_view formula = trim(text);
    if (line.opens && !nameSort.empty()) {
        std::tie(name, formula) = splitBoxName(text);
        // The brackets are not needed where the name stands alone.
        if (name.empty() && line.reason.kind == Justification::Kind::Open) {
            std::swap(name, formula);
        }
    }
    if (!name.empty()) {
        line.name = readPart(calculus, name, text, nameSort, {}, line.error);
        if (line.name && line.name.kind() != Kind::Name) {
            line.error = "A subproof starts with an assumption or with a new name.";
            line.name = {};
        }
    }
    if (!formula.empty()) {
        line.formula = readPart(calculus, formula, text, sort, goal, line.error);
    } else if (name.empty()) {
        line.error = "This line has no formula yet.";
    }
}

} // namespace

bool opensSubproof(const Calculus& calculus, const TypedLine& line) {
    if (isAssumptionLabel(calculus, line.reason)) {
        return true;
    }
    const auto [name, rest] = splitBoxName(line.formula);
    return !name.empty() && rest.empty() && trim(line.reason).empty() &&
           !sortOfBoxNames(calculus).empty();
}

std::vector<Nesting> nestingOf(const Calculus& calculus, const std::vector<TypedLine>& lines) {
    std::vector<Nesting> nesting;
    nesting.reserve(lines.size());
    // For each open subproof, the depth at which it was typed.
    std::vector<int> open{0};
    for (const TypedLine& line : lines) {
        const bool says = opensSubproof(calculus, line);
        while (open.size() > 1 && open.back() >= line.depth + (says ? 0 : 1)) {
            open.pop_back();
        }
        const bool opens = says || (line.depth > open.back() && !line.isBlank());
        const bool misplaced = opens && line.depth != open.back() + 1;
        if (opens) {
            open.push_back(std::max(line.depth, open.back() + 1));
        }
        nesting.push_back({static_cast<int>(open.size()) - 1, opens, misplaced});
    }
    return nesting;
}

std::vector<ReadLine> readLines(const Calculus& typedIn, const TypedLines& typed, Expr goal,
                                const Lemmas& lemmas) {
    const RuleNames names(typedIn, typed.labels, lemmas);
    const Symbol sort = sortOfLines(typedIn);
    const Symbol nameSort = sortOfBoxNames(typedIn);
    const std::vector<Nesting> nesting = nestingOf(typedIn, typed.lines);
    std::vector<ReadLine> lines;
    lines.reserve(nesting.size());
    for (std::size_t i = 0; i < nesting.size(); ++i) {
        ReadLine& line = lines.emplace_back(ReadLine{nesting[i], typed.lines[i].isBlank()});
        if (!line.blank) {
            line.reason = names.read(typed.lines[i].reason);
            readFormula(typedIn, typed.lines[i].formula, sort, nameSort, goal, line);
        }
    }
    return lines;
}

Expr goalOfLines(const Calculus& typedIn, const TypedLines& typed) {
    const std::vector<ReadLine> lines = readLines(typedIn, typed, {}, {});
    std::vector<Expr> premises;
    Expr last;
    for (const ReadLine& line : lines) {
        if (line.formula && line.depth == 0 && line.reason.kind == Justification::Kind::Premise) {
            premises.push_back(line.formula);
        }
        last = line.formula ? line.formula : last;
    }
    if (last) {
        return LineGraph(typedIn).sequent(Expr::list(premises), last);
    }
    const auto first = std::ranges::find(lines, false, &ReadLine::blank);
    throw InputError(first == lines.end() || first->error.empty()
                         ? "no line has a formula"
                         : fmt::format("line {}: {}", first - lines.begin() + 1, first->error));
}

} // namespace espalier::deduction
