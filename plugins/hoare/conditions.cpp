#include "conditions.hpp"

#include "espalier/forms.hpp"
#include "espalier/hoare.hpp"
#include "espalier/lk_theory.hpp"

#include <fmt/core.h>

namespace espalier::hoare {
namespace {

/// The variables and cells that a program assigns to.
struct Changes {
    Changes(Expr program, const Notation& notation) {
        for (const Expr part : collect(program, isCommand)) {
            const Replacements own = assignmentsOf(part);
            for (const auto& [place, value] : own) {
                places.push_back(place);
            }
            const Form* form =
                part.kind() == Kind::Operator && own.empty()
                    ? notation.formOf(Expr::op(part.sort(), part.head(), part.operands()))
                    : nullptr;
            if (own.empty() && (form == nullptr || !form->assigns)) {
                doubt = fmt::format("it is not known what {} changes", notation.brief(part));
            } else if (own.empty()) {
                for (const std::size_t operand : *form->assigns) {
                    std::ranges::copy(collect(part[operand], isNameOrUnknown),
                                      std::back_inserter(places));
                }
            }
        }
    }

    std::vector<Expr> places;
    /// Empty unless a command does not say what it assigns to.
    std::string doubt;

private:
    static bool isNameOrUnknown(Expr part) {
        return part.kind() == Kind::Name || part.kind() == Kind::Unknown;
    }
};

Expr nameOf(Expr place) {
    return isCell(place) ? place[0] : place;
}

/// Whether an assignment to `place` can change the value of `expr`.
bool affects(Expr place, Expr expr, const lk::Theory& theory) {
    if (isCell(place) && theory.isLength(expr) && expr[0] == place[0]) {
        return false;
    }
    return expr == nameOf(place) ||
           (occurs(nameOf(place), expr) && std::ranges::any_of(expr.operands(), [&](Expr part) {
                return affects(place, part, theory);
            }));
}

/// Languages differ on what a `for` does whose counter or bounds are changed.
std::string objectionToFor(const Host& host, Expr root, Expr loop, const Notation& notation) {
    const Changes changes(loop[3], notation);
    const Expr counter = loop[0];
    for (const Expr bound : {loop[1], loop[2]}) {
        if (occurs(counter, bound) || occurs(counter, host.expand(bound))) {
            return fmt::format("the bound {} of a for loop has the loop's own counter {}",
                               notation.brief(bound), notation.brief(counter));
        }
    }
    for (const Expr place : changes.places) {
        for (const Expr fixed : {counter, loop[1], loop[2]}) {
            if (affects(place, host.expand(fixed), lk::theoryOf(host, root))) {
                return fmt::format("the body of the for loop on {} assigns to {}, but a for loop "
                                   "must leave its counter and its bounds alone; use a while loop",
                                   notation.brief(counter), notation.brief(nameOf(place)));
            }
        }
    }
    return changes.doubt;
}

constexpr const char* howToAssignAll =
    "a simultaneous assignment has different variables or cells on the left, and as many terms on "
    "the right";

/// Looks at the hints too. `mayBeTuple` says whether several terms may stand here.
std::string objectionToParts(const Host& host, Expr root, Expr expr, bool mayBeTuple,
                             const Notation& notation) {
    constexpr std::size_t longestVariant = 3;
    const Vocabulary& w = words();
    if (expr.is(w.tuple) && !mayBeTuple) {
        return "terms with commas between them can stand only in a simultaneous assignment or a "
               "variant";
    }
    if (expr.is(w.assignAll) && assignmentsOf(expr).empty()) {
        return fmt::format("in {}: {}", notation.brief(bare(expr)), howToAssignAll);
    }
    if (const Expr variant = isLoop(expr) ? hintOf(expr, lk::words().term) : Expr();
        variant && itemsOf(variant).size() > longestVariant) {
        return "a variant can have at most three terms";
    }
    std::string why = expr.is(w.forLoop) && expr.looseScopes() == 0
                          ? objectionToFor(host, root, expr, notation)
                          : "";
    expr = bare(expr);
    for (std::size_t i = 0; i < expr.children().size() && why.empty(); ++i) {
        const bool isList = expr.is(w.assignAll) || (expr.is(w.tuple) && i == 1) ||
                            (isLoop(expr) && i >= expr.operands().size());
        why = objectionToParts(host, root, expr.children()[i], isList, notation);
    }
    return why;
}

class ProgramCondition : public SideCondition {
public:
    explicit ProgramCondition(const Host& host) : host_(host) {}

protected:
    const Host& host_;
};

/// Operands: a formula and a command.
class Unchanged final : public ProgramCondition {
public:
    using ProgramCondition::ProgramCondition;

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (operands.size() != 2) {
            return "the condition “unchanged” takes a formula and a command";
        }
        const Changes changes(operands[1], notation);
        for (const Expr place : changes.places) {
            const Expr name = nameOf(place);
            if (occurs(name, operands[0]) || occurs(name, host_.expand(operands[0]))) {
                return fmt::format("the command assigns to {}, which occurs in {}",
                                   notation.brief(name), notation.brief(operands[0]));
            }
        }
        return changes.doubt;
    }
};

/// Operands: the root, and the counter, the bounds and the body of a `for`.
class Counts final : public ProgramCondition {
public:
    using ProgramCondition::ProgramCondition;

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (operands.size() != 5) {
            return "the condition “counts” takes the root, a variable, two terms and a command";
        }
        const Expr loop = Expr::op(words().command, words().forLoop, operands.subspan(1));
        return objectionToFor(host_, operands[0], loop, notation);
    }
};

/// Operands: the precondition, the three operands of `x, y := t`, and the postcondition.
class Substitutes final : public SideCondition {
public:
    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (operands.size() != 5) {
            return "the condition “substitutes” takes a formula, three terms and a formula";
        }
        const Replacements effect =
            effectOf(Expr::op(words().command, words().assignAll, operands.subspan(1, 3)));
        if (effect.empty()) {
            return howToAssignAll;
        }
        if (operands[4].hasUnknown()) {
            return "the postcondition has an unknown, so fill that in first";
        }
        // Under a command or in a form's `name:`, a variable does not stand for its value.
        if (lk::contains(operands[4], [&notation](Expr part) {
                const Form* form = notation.formOf(part);
                return isCommand(part) || (form != nullptr && form->takesName());
            })) {
            return "terms cannot be put for several variables under a command";
        }
        const Expr needed = substitute(operands[4], effect);
        return needed == operands[0]
                   ? ""
                   : fmt::format("the precondition would have to be {}", notation.brief(needed));
    }

    [[nodiscard]] std::vector<Expr> suggest(std::span<const Expr> operands) const override {
        if (operands.size() != 5 || operands[0]) {
            return {};
        }
        const Expr command = Expr::op(words().command, words().assignAll, operands.subspan(1, 3));
        return {substitute(operands[4], effectOf(command))};
    }
};

/// Operand: a goal.
class Meaningful final : public ProgramCondition {
public:
    using ProgramCondition::ProgramCondition;

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        const Expr goal = operands[0];
        if (isTriple(goal) && domainOf(goal) == lk::words().any) {
            return "a program computes with numbers, so a triple cannot have the domain “any”";
        }
        const std::string why = objectionToParts(host_, goal, goal, false, notation);
        return why.empty() && isTriple(goal)
                   ? lk::theoryOf(host_, goal).objectionTo(withCellsAsTerms(goal), notation)
                   : why;
    }
};

} // namespace

void addConditions(const Host& host, Extensions& extensions) {
    extensions["unchanged"] = std::make_unique<Unchanged>(host);
    extensions["counts"] = std::make_unique<Counts>(host);
    extensions["substitutes"] = std::make_unique<Substitutes>();
    extensions["meaningful"] = std::make_unique<Meaningful>(host);
}

} // namespace espalier::hoare
