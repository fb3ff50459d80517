#include "conditions.hpp"

#include "espalier/hoare.hpp"
#include "espalier/lk_theory.hpp"

#include <fmt/core.h>

namespace espalier::hoare {
namespace {

/// Operands: a formula and a command.
class Unchanged final : public SideCondition {
public:
    explicit Unchanged(const Host& host) : host_(host) {}

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (operands.size() != 2) {
            return "the condition “unchanged” takes a formula and a command";
        }
        const Expr program = operands[1];
        for (const Expr part :
             collect(program, [](Expr each) { return each.sort() == words().command; })) {
            if (ruleFor(triple(operands[0], part, operands[0])).empty()) {
                return fmt::format("it is not known what {} changes", notation.brief(part));
            }
        }
        for (const Expr variable : changedBy(program)) {
            if (occurs(variable, operands[0]) || occurs(variable, host_.expand(operands[0]))) {
                return fmt::format("the command assigns to {}, which occurs in {}",
                                   notation.brief(variable), notation.brief(operands[0]));
            }
        }
        return {};
    }

private:
    const Host& host_;
};

/// Operand: a goal.
class Meaningful final : public SideCondition {
public:
    explicit Meaningful(const Host& host) : host_(host) {}

    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        const Expr goal = operands[0];
        if (isTriple(goal) && domainOf(goal) == lk::words().any) {
            return "a program computes with the integers, so a triple cannot have the domain “any”";
        }
        return isTriple(goal)
                   ? lk::theoryOf(host_, goal).objectionTo(withCellsAsTerms(goal), notation)
                   : "";
    }

private:
    const Host& host_;
};

} // namespace

void addConditions(const Host& host, Extensions& extensions) {
    extensions["unchanged"] = std::make_unique<Unchanged>(host);
    extensions["meaningful"] = std::make_unique<Meaningful>(host);
}

} // namespace espalier::hoare
