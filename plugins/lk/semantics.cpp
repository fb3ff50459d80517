// Whether a countermodel falsifies a sequent, formula by formula.
#include "espalier/lk_naturals.hpp"
#include "finite_structure.hpp"
#include "integer_structure.hpp"
#include "model_format.hpp"
#include "naturals.hpp"
#include "theory/conditions.hpp"

#include <fmt/core.h>

namespace espalier::lk {
namespace {

using Result = Evaluation::Result;
/// The rows that depend on division by zero, each with its formula over the integers.
using Dividing = std::vector<std::pair<Evaluation::Row*, Expr>>;

/// The most entries that a formula may stand for in a finite structure.
constexpr double maxTableSize = 1'000'000;
/// Beyond this many entries, a blank model offers a formula instead of a table.
constexpr double maxBlankTableSize = 256;

/// Sets the result from the rows. `doubt` says why the first undecided row is so.
void setResult(Evaluation& evaluation, const std::string& doubt, const Notation& notation) {
    const std::string wrong = wrongFormulas(evaluation, notation, "in this model");
    evaluation.result = !wrong.empty()  ? Result::Fails
                        : doubt.empty() ? Result::Falsifies
                                        : Result::Undecided;
    evaluation.message = wrong.empty() ? doubt : wrong;
}

std::string cannotTell(Expr formula, const Undecided& why, const Notation& notation) {
    return fmt::format("cannot tell whether {} is true: {}", notation.brief(formula), why.what());
}

class FirstOrder final : public FirstOrderSemantics, public StructureFormat {
public:
    FirstOrder(const Host& host, const TheoryStore& theories) : host_(host), theories_(theories) {}

    [[nodiscard]] Evaluation evaluate(Expr goal, Expr root, const Countermodel& model,
                                      const Deadline& deadline) const override {
        Evaluation evaluation;
        goal = host_.expand(goal);
        const Notation& notation = notationFor(host_, goal);
        if (!goal.is(words().sequent)) {
            evaluation.message = "this goal is no sequent, and its calculus gives it no meaning";
            return evaluation;
        }
        if (evaluation.message = whyOpaque(host_, goal); !evaluation.message.empty()) {
            return evaluation;
        }
        for (const std::size_t side : {0, 1}) {
            for (const Expr one : goal[side].operands()) {
                evaluation.rows.push_back({one, side == 0});
            }
        }
        try {
            if (speaksOfIntegers(host_, root)) {
                requireIntegers(model);
            }
            const Definitions& theory = theoryOf(root);
            if (std::string why = model.domain ? "" : theory.objectionTo(goal, notation);
                !why.empty()) {
                throw Undecided(why);
            }
            const Interpretation interpretation =
                model.domain
                    ? interpret(model, Signature(goal, false), notation)
                    : interpretNumbers(model, goal, theory, speaksOfNaturals(root), notation);
            if (model.domain) {
                evaluateFinite(evaluation, interpretation, *model.domain, notation, deadline);
            } else {
                IntegerStructure structure(interpretation, theory, Budget(deadline));
                evaluateOverIntegers(evaluation, structure, speaksOfNaturals(root), notation);
            }
            if (evaluation.result == Result::Falsifies && evaluation.message.empty()) {
                evaluation.message = caveatOn(goal, root, notation);
            }
            if (evaluation.result == Result::Fails && !interpretation.unused.empty()) {
                evaluation.message +=
                    fmt::format("; {} names nothing in the goal", interpretation.unused.front());
            }
        } catch (const InputError& error) {
            evaluation.result = Result::Fails;
            evaluation.message = error.cause();
        } catch (const Undecided& why) {
            evaluation.message = fmt::format("cannot check this model: {}", why.what());
        }
        return evaluation;
    }

    [[nodiscard]] Countermodel blank(Expr goal, Expr root, int size) const override {
        Countermodel model;
        goal = host_.expand(goal);
        const Notation& notation = notationFor(host_, goal);
        if (!speaksOfIntegers(host_, root)) {
            model.domain = std::clamp(size, 1, maxDomainSize);
        }
        const Signature signature =
            model.domain ? Signature(goal, false) : theoryOf(root).signatureOf(goal);
        for (const Letter& letter : signature.letters()) {
            const auto add = [&](const std::vector<std::string>& arguments) {
                model.values.emplace_back(signature.key(letter, arguments, notation),
                                          letter.isPredicate() ? "false" : "0");
            };
            if (letter.kind == Kind::Unknown) {
                continue;
            }
            if (letter.isArray()) {
                model.values.emplace_back(signature.key(letter, {}, notation), "[]");
                continue;
            }
            if (!model.domain || tupleCount(*model.domain, letter.arity) > maxBlankTableSize) {
                add(parameterNames(letter.arity));
                continue;
            }
            std::vector<int> tuple(letter.arity);
            do {
                add(spelled(tuple));
            } while (advance(tuple, *model.domain));
        }
        return model;
    }

    [[nodiscard]] std::unique_ptr<Structure> read(const Countermodel& model, Expr goal,
                                                  const Deadline& deadline) const override {
        requireIntegers(model);
        const Definitions& theory = theories_.of(goal);
        const Notation& notation = notationFor(host_, goal);
        if (const std::string why = theory.objectionTo(goal, notation); !why.empty()) {
            throw Undecided(why);
        }
        const bool overNaturals = speaksOfNaturals(goal);
        std::unique_ptr<Structure> integers = std::make_unique<IntegerStructure>(
            interpretNumbers(model, goal, theory, overNaturals, notation), theory,
            Budget(deadline));
        return overNaturals ? naturalsIn(std::move(integers)) : std::move(integers);
    }

private:
    /// Away from the integers, no function has a meaning of its own.
    [[nodiscard]] const Definitions& theoryOf(Expr root) const {
        return theories_.of(
            speaksOfIntegers(host_, root) ? root : withUninterpreted(sequent({}, {}), true));
    }

    [[nodiscard]] std::string caveatOn(Expr goal, Expr root, const Notation& notation) const {
        if (speaksOfIntegers(host_, root)) {
            return theories_.of(root).caveatOn(goal);
        }
        return domainOf(root).empty() ? caveatInPureLogic(goal, notation) : "";
    }

    static void requireIntegers(const Countermodel& model) {
        if (model.domain) {
            throw InputError("this goal speaks of numbers, so the domain must be the integers");
        }
    }

    /// Works out every value of a formula, since each must be an element even if it is not used.
    static FiniteStructure::Table tabulate(const Letter& letter, const Meaning& meaning, int size,
                                           IntegerStructure& integers) {
        FiniteStructure::Table table;
        const int values = letter.isPredicate() ? 2 : size;
        const auto enter = [&](const std::vector<int>& tuple) {
            const Integer value = integers.apply(letter, {tuple.begin(), tuple.end()});
            if (value < 0 || value >= values) {
                throw InputError(fmt::format("the entry for {}: its formula yields {}, which is "
                                             "not in the domain, whose elements are 0 to {}",
                                             meaning.formulaKey, value.str(), size - 1));
            }
            if (value != 0) {
                table[tuple] = value.convert_to<int>();
            }
        };
        std::vector<int> tuple(letter.arity);
        for (const Meaning::Point& point : meaning.points) {
            std::transform(point.arguments.begin(), point.arguments.end(), tuple.begin(),
                           [size](Expr one) { return *elementOf(one.head().str(), size); });
            enter(tuple);
        }
        if (meaning.formulaKey.empty()) {
            return table;
        }
        if (tupleCount(size, letter.arity) > maxTableSize) {
            throw Undecided(fmt::format("{} has too many values", meaning.formulaKey));
        }
        tuple.assign(letter.arity, 0);
        try {
            do {
                enter(tuple);
            } while (advance(tuple, size));
        } catch (const RestsOnDivisionByZero&) {
            throw InputError(
                fmt::format("the entry for {}: its formula divides by zero", meaning.formulaKey));
        }
        return table;
    }

    void evaluateFinite(Evaluation& evaluation, const Interpretation& interpretation, int size,
                        const Notation& notation, const Deadline& deadline) const {
        IntegerStructure integers(interpretation, theoryOf(sequent({}, {})), Budget(deadline));
        std::map<Letter, FiniteStructure::Table> tables;
        for (const auto& [letter, meaning] : interpretation.meanings) {
            tables[letter] = tabulate(letter, meaning, size, integers);
        }
        FiniteStructure structure(size, std::move(tables), deadline);
        std::string doubt;
        for (Evaluation::Row& row : evaluation.rows) {
            try {
                row.actual = structure.truthOf(row.formula);
            } catch (const Undecided& why) {
                doubt = doubt.empty() ? cannotTell(row.formula, why, notation) : doubt;
            }
        }
        setResult(evaluation, doubt, notation);
    }

    static void evaluateOverIntegers(Evaluation& evaluation, IntegerStructure& structure,
                                     bool overNaturals, const Notation& notation) {
        std::string doubt;
        Dividing dividing;
        for (Evaluation::Row& row : evaluation.rows) {
            const Expr meant = overNaturals ? IntoIntegers()(row.formula) : row.formula;
            try {
                row.actual = structure.truthOf(meant);
            } catch (const RestsOnDivisionByZero&) {
                dividing.emplace_back(&row, meant);
            } catch (const Undecided& why) {
                doubt = doubt.empty() ? cannotTell(row.formula, why, notation) : doubt;
            }
        }
        setResult(evaluation, doubt, notation);
        if (evaluation.result == Result::Falsifies && !dividing.empty()) {
            settleDivisionByZero(evaluation, dividing, structure, notation);
        }
        evaluation.oracles = structure.oracles();
    }

    /// Division by zero yields some integer, but nothing says which. A goal is false if it is false
    /// for one choice, which all its formulas must share.
    static void settleDivisionByZero(Evaluation& evaluation, const Dividing& rows,
                                     IntegerStructure& structure, const Notation& notation) {
        std::vector<Expr> left;
        std::vector<Expr> right;
        for (const auto& [row, meant] : rows) {
            (row->needed ? left : right).push_back(meant);
        }
        try {
            if (!structure.chooseDivisionByZero(left, right)) {
                evaluation.result = Result::Fails;
                evaluation.message =
                    "the goal is true in this model, whatever dividing by zero yields";
                return;
            }
            for (const auto& [row, meant] : rows) {
                if (structure.truthOf(meant) != row->needed) {
                    throw RestsOnDivisionByZero();
                }
            }
            for (const auto& [row, meant] : rows) {
                row->actual = row->needed;
            }
            evaluation.message = "this rests on division by zero, which may yield any integer";
        } catch (const Undecided& why) {
            evaluation.result = Result::Undecided;
            evaluation.message = cannotTell(rows.front().first->formula, why, notation);
        }
    }

    const Host& host_;
    const TheoryStore& theories_;
};

} // namespace
} // namespace espalier::lk

ESPALIER_PLUGIN(host, extensions) {
    namespace lk = espalier::lk;
    auto theories = std::make_unique<lk::TheoryStore>(host);
    extensions["first-order"] = std::make_unique<lk::FirstOrder>(host, *theories);
    lk::addConditions(host, *theories, extensions);
    extensions["theories"] = std::move(theories);
}
