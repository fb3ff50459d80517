// `clashes C D L`: the clauses can be resolved on L, which may have either sign and be of either.
// `resolvent C D L R`: R is what that gives. `factor C R`: R is a factor of C.
#include "espalier/matching.hpp"
#include "parts.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::resolution {
namespace {

bool areClauses(std::span<const Expr> operands) {
    return std::ranges::all_of(operands,
                               [](Expr each) { return each && each.is("resolution.clause"); });
}

std::vector<Derivation> resolventsOn(Expr first, Expr second, Expr literal) {
    std::vector<Derivation> ways = resolventsOf(literalsOf(first), literalsOf(second));
    std::erase_if(ways, [atom = atomOf(literal)](const Derivation& way) {
        return atomOf(way.first) != atom && atomOf(way.second) != atom;
    });
    return ways;
}

std::optional<Derivation> wayTo(const std::vector<Derivation>& ways, Expr clause) {
    const auto found = std::ranges::find_if(ways, [given = literalsOf(clause)](const auto& way) {
        return areVariants(way.result, given);
    });
    return found == ways.end() ? std::nullopt : std::optional(*found);
}

std::vector<Expr> resultsOf(const std::vector<Derivation>& ways) {
    std::vector<Expr> clauses(ways.size());
    std::ranges::transform(ways, clauses.begin(),
                           [](const Derivation& way) { return clauseOf(way.result); });
    return clauses;
}

/// It names the mistake, and leaves the right clause for the student to find.
std::string whyNot(const Derivation& way, Expr clause, const Notation& notation) {
    const Literals given = literalsOf(clause);
    for (const Expr literal : way.result) {
        if (!subsumes({literal}, given)) {
            return fmt::format("{} lacks {}", notation.brief(clause), notation.brief(literal));
        }
    }
    for (const Expr literal : given) {
        if (!subsumes({literal}, way.result)) {
            return fmt::format("{} does not belong in {}", notation.brief(literal),
                               notation.brief(clause));
        }
    }
    return fmt::format("the literals of {} do not share their variables as the most general "
                       "unifier makes them",
                       notation.brief(clause));
}

constexpr const char* notClauses = "the clauses must be written out, with no unknown";

class Clashes final : public SideCondition {
public:
    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (operands.size() != 3 || !areClauses(operands.first(2))) {
            return notClauses;
        }
        if (!resolventsOn(operands[0], operands[1], operands[2]).empty()) {
            return {};
        }
        return suggest(operands).empty()
                   ? fmt::format("no literal of {} unifies with the opposite of one of {}",
                                 notation.brief(operands[0]), notation.brief(operands[1]))
                   : fmt::format("{} is not a literal of one clause that unifies with the "
                                 "opposite of a literal of the other",
                                 notation.brief(operands[2]));
    }

    [[nodiscard]] std::vector<Expr> suggest(std::span<const Expr> operands) const override {
        std::vector<Expr> literals;
        if (operands.size() == 3 && areClauses(operands.first(2))) {
            for (const auto& way : resolventsOf(literalsOf(operands[0]), literalsOf(operands[1]))) {
                literals.push_back(way.first);
            }
        }
        return literals;
    }
};

class Resolvent final : public SideCondition {
public:
    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (operands.size() != 4 || !areClauses(operands.first(2)) ||
            !areClauses(operands.last(1))) {
            return notClauses;
        }
        const std::vector<Derivation> ways = resolventsOn(operands[0], operands[1], operands[2]);
        return ways.empty()               ? "the clauses cannot be resolved on that literal"
               : wayTo(ways, operands[3]) ? ""
                                          : whyNot(ways.front(), operands[3], notation);
    }

    [[nodiscard]] std::vector<Expr> suggest(std::span<const Expr> operands) const override {
        return operands.size() == 4 && areClauses(operands.first(2)) && operands[2]
                   ? resultsOf(resolventsOn(operands[0], operands[1], operands[2]))
                   : std::vector<Expr>();
    }
};

class Factor final : public SideCondition {
public:
    [[nodiscard]] std::string objection(std::span<const Expr> operands,
                                        const Notation& notation) const override {
        if (operands.size() != 2 || !areClauses(operands)) {
            return notClauses;
        }
        const std::vector<Derivation> ways = factorsOf(literalsOf(operands[0]));
        return ways.empty() ? "no two literals of " + notation.brief(operands[0]) + " unify"
               : wayTo(ways, operands[1]) ? ""
                                          : whyNot(ways.front(), operands[1], notation);
    }

    [[nodiscard]] std::vector<Expr> suggest(std::span<const Expr> operands) const override {
        return operands.size() == 2 && areClauses(operands.first(1))
                   ? resultsOf(factorsOf(literalsOf(operands[0])))
                   : std::vector<Expr>();
    }
};

} // namespace

std::optional<Derivation> derivationOf(const Step& step) {
    const Argument* result = findArgument(step.move(), "R");
    const Argument* literal = findArgument(step.move(), "L");
    const std::vector<int>& places = step.move().principals;
    if (step.rule().plugin != "resolution" || result == nullptr) {
        return std::nullopt;
    }
    const Expr clauses = step.conclusion()[0];
    return wayTo(literal != nullptr
                     ? resolventsOn(clauses[places.front()], clauses[places.back()], literal->value)
                     : factorsOf(literalsOf(clauses[places.front()])),
                 result->value);
}

void addConditions(Extensions& extensions) {
    extensions["clashes"] = std::make_unique<Clashes>();
    extensions["resolvent"] = std::make_unique<Resolvent>();
    extensions["factor"] = std::make_unique<Factor>();
}

} // namespace espalier::resolution
