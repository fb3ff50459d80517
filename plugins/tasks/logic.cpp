#include "logic.hpp"

#include "columns.hpp"
#include "espalier/lk_signature.hpp"
#include "espalier/lk_structure.hpp"
#include "espalier/text.hpp"
#include "tasks.hpp"

#include <algorithm>
#include <bit>
#include <fmt/core.h>

namespace espalier::tasks {
namespace {

constexpr std::size_t mostValuesTold = 60;

/// Of the rows of `column`, the one that makes the fewest letters true.
Countermodel leastRow(const TruthTable& table, Column column, const Notation& notation) {
    std::optional<std::size_t> best;
    for (std::size_t row = 0; row < table.rows(); ++row) {
        // A row's number has a bit for each letter that is false.
        if (holdsIn(column, row) && (!best || std::popcount(row) > std::popcount(*best))) {
            best = row;
        }
    }
    Countermodel model;
    for (std::size_t i = 0; i < table.letters().size(); ++i) {
        model.values.emplace_back(
            lk::Signature::spelling(lk::Letter::of(table.letters()[i]), notation),
            truthWord(table.letterIn(*best, i)));
    }
    return model;
}

std::string beingSo(Texts names, const std::string& truth) {
    const char* verb = names.size() == 1 ? "is" : "are";
    return fmt::format("{} {} {}", listed(std::move(names)), verb, truth);
}

std::string domainInWords(int size) {
    return size == 1   ? "one object, 0"
           : size == 2 ? "two objects, 0 and 1"
                       : fmt::format("{} objects, 0 to {}", size, size - 1);
}

} // namespace

Verdict Logic::propose(const std::vector<Expr>& premises, Expr conclusion,
                       const Deadline& deadline) const {
    const Expr sequent = host_.expand(lk::sequent(premises, {conclusion}));
    std::vector<Expr> all(sequent[0].operands().begin(), sequent[0].operands().end());
    all.push_back(sequent[1][0]);
    if (!TruthTable::suits(all)) {
        const auto* oracle = host_.find<Oracle>("z3.valid");
        return oracle != nullptr ? oracle->decide(sequent, root_, deadline)
                                 : Verdict{.note = "it needs the plugin z3, which is not in use"};
    }
    const TruthTable table(lettersOf(all));
    all.back() = lk::formula(lk::words().negation, {all.back()});
    const Column against = table.whereAll(all);
    if (against == 0) {
        return {Verdict::Answer::Valid};
    }
    Countermodel model = leastRow(table, against, lk::notationFor(host_, sequent));
    model.domain = lk::speaksOfIntegers(host_, root_) ? std::nullopt : std::optional(1);
    return {Verdict::Answer::Refuted, std::move(model)};
}

Verdict Logic::follows(const std::vector<Expr>& premises, Expr conclusion,
                       const Deadline& deadline) const {
    Verdict verdict = propose(premises, conclusion, deadline);
    if (verdict.answer != Verdict::Answer::Refuted) {
        return verdict;
    }
    Countermodel& model = verdict.countermodel.value();
    if (!isCountermodel(model, premises, conclusion, deadline)) {
        return {.note = "a countermodel was found, but could not be confirmed"};
    }
    // Z3 makes true whatever it likes, and each such fact is one more for the student to weigh.
    for (std::size_t i = 0; i < std::min(model.values.size(), mostValuesTold); ++i) {
        if (std::string& value = model.values[i].second; value == "true") {
            value = "false";
            value = truthWord(!isCountermodel(model, premises, conclusion, deadline));
        }
    }
    return verdict;
}

bool Logic::isCountermodel(const Countermodel& model, const std::vector<Expr>& premises,
                           Expr conclusion, const Deadline& deadline) const {
    const auto* semantics = host_.find<Semantics>(lk::semanticsId);
    return semantics != nullptr &&
           semantics->evaluate(lk::sequent(premises, {conclusion}), root_, model, deadline)
                   .result == Evaluation::Result::Falsifies;
}

std::string situationOf(const Countermodel& model, Expr about) {
    const lk::Vocabulary& w = lk::words();
    Texts clauses;
    Texts truths;
    Texts falsehoods;
    bool coversAllCells = !lk::contains(about, [&w](Expr part) { return part.is(w.select); });
    for (std::size_t i = 0; i < std::min(model.values.size(), mostValuesTold); ++i) {
        const auto& [key, value] = model.values[i];
        const bool isGeneral = !model.domain && (key.ends_with("[x]") || key.ends_with("(x)"));
        coversAllCells = coversAllCells || isGeneral;
        if (isGeneral || (value != "true" && value != "false")) {
            clauses.push_back(fmt::format("{} = {}{}", key, value, isGeneral ? " elsewhere" : ""));
        } else if (value == "true" || !key.ends_with(')') || !model.domain) {
            (value == "true" ? truths : falsehoods).push_back(key);
        }
    }
    const bool hasPredicates = model.domain && lk::contains(about, [&w](Expr part) {
                                   return part.sort() == w.formula &&
                                          lk::opOf(part, false) == lk::Op::Letter &&
                                          !part.operands().empty();
                               });
    if (!truths.empty()) {
        clauses.push_back((hasPredicates ? "only " : "") + beingSo(truths, "true"));
    } else if (hasPredicates) {
        clauses.emplace_back("no predicate is true of anything");
    }
    if (!falsehoods.empty()) {
        clauses.push_back(beingSo(falsehoods, "false"));
    }
    if (model.values.size() > mostValuesTold) {
        clauses.emplace_back("so on");
    } else if (!coversAllCells && !model.domain) {
        clauses.emplace_back("any cell that is not named holds 0");
    }
    if (model.domain && lk::contains(about, [&w](Expr part) { return part.sort() == w.term; })) {
        return fmt::format("in a domain of {}{}{}", domainInWords(*model.domain),
                           clauses.empty() ? "" : ", where ", listed(clauses));
    }
    return clauses.empty() ? "whatever the values are" : "when " + listed(clauses);
}

} // namespace espalier::tasks
