#include "ui/course/rule_kinds.hpp"

#include <algorithm>
#include <array>

namespace espalier::course {
namespace {

/// What stands directly in a judgement, on whichever side.
std::vector<Expr> itemsOf(Expr judgement) {
    std::vector<Expr> items;
    for (const Expr side : judgement.operands()) {
        if (side.kind() == Kind::List) {
            items.insert(items.end(), side.operands().begin(), side.operands().end());
        } else {
            items.push_back(side);
        }
    }
    return items;
}

bool isContext(Expr item) {
    return item.kind() == Kind::Context;
}

bool isLetter(Expr item) {
    return item.kind() == Kind::Name;
}

bool hasOnlyVariables(Expr judgement) {
    return std::ranges::all_of(itemsOf(judgement),
                               [](Expr item) { return isContext(item) || isLetter(item); });
}

bool anyPart(const Rule& rule, const std::function<bool(Expr)>& wanted) {
    std::vector<Expr> schemas = rule.premises;
    schemas.push_back(rule.conclusion);
    for (const Parameter& parameter : rule.parameters) {
        if (parameter.shape) {
            schemas.push_back(parameter.shape);
        }
    }
    return std::ranges::any_of(schemas,
                               [&wanted](Expr schema) { return !collect(schema, wanted).empty(); });
}

/// Whether `one` has a formula that is gone from the conclusion, and `other` has it too. In a
/// one-sided calculus, whose cut concludes contexts alone, `other` has its dual.
bool cutsFormula(Expr one, Expr other, Expr conclusion) {
    const bool oneSided = std::ranges::all_of(itemsOf(conclusion), isContext);
    for (const Expr formula : itemsOf(one)) {
        const auto answers = [formula, oneSided](Expr item) {
            return item == formula ||
                   (oneSided && item.operands().size() == 1 && item[0] == formula);
        };
        if (isLetter(formula) && !occurs(formula, conclusion) &&
            std::ranges::any_of(itemsOf(other), answers)) {
            return true;
        }
    }
    return false;
}

bool isCut(const Rule& rule) {
    if (rule.premises.size() != 2 || !hasOnlyVariables(rule.conclusion) ||
        std::ranges::none_of(itemsOf(rule.conclusion), isContext)) {
        return false;
    }
    return cutsFormula(rule.premises[0], rule.premises[1], rule.conclusion) ||
           cutsFormula(rule.premises[1], rule.premises[0], rule.conclusion);
}

/// It only drops, copies or moves formulas.
bool isStructural(const Rule& rule) {
    return rule.premises.size() == 1 && rule.conditions.empty() &&
           rule.premises[0].head() == rule.conclusion.head() && hasOnlyVariables(rule.conclusion) &&
           hasOnlyVariables(rule.premises[0]) &&
           std::ranges::all_of(itemsOf(rule.premises[0]),
                               [&rule](Expr item) { return occurs(item, rule.conclusion); });
}

bool binds(const Rule& rule) {
    return anyPart(rule, [](Expr part) { return part.kind() == Kind::Scope; });
}

/// Whether it speaks of more than propositions: its judgement holds a second sort, or it builds
/// something of another sort, or a formula from no formula. An index on a modality is none of
/// these.
bool speaksOfTerms(const Rule& rule) {
    const std::vector<Expr> items = itemsOf(rule.conclusion);
    if (items.empty()) {
        return false;
    }
    const auto isOther = [sort = items.front().sort()](Expr part) {
        return !part.sort().empty() && part.sort() != sort;
    };
    return std::ranges::any_of(items, isOther) || anyPart(rule, [&isOther](Expr part) {
               const bool isBuilt = part.kind() == Kind::Operator || part.kind() == Kind::Call;
               const bool isAtom =
                   !part.operands().empty() && std::ranges::all_of(part.operands(), isOther);
               return isBuilt && !part.sort().empty() && (isOther(part) || isAtom);
           });
}

bool asksOracle(const Rule& rule) {
    return static_cast<bool>(rule.oracle);
}

struct KindTest {
    const char* kind;
    bool (*holds)(const Rule&);
};

constexpr std::array<KindTest, 5> kindTests{{{"cut", isCut},
                                             {"structural", isStructural},
                                             {"quantifier", binds},
                                             {"terms", speaksOfTerms},
                                             {"oracle", asksOracle}}};

} // namespace

std::vector<Symbol> builtInKinds() {
    std::vector<Symbol> kinds(kindTests.size());
    std::ranges::transform(kindTests, kinds.begin(),
                           [](const KindTest& test) { return test.kind; });
    return kinds;
}

bool isOfKind(const Rule& rule, Symbol kind) {
    return std::ranges::find(rule.kinds, kind) != rule.kinds.end() ||
           std::ranges::any_of(kindTests, [&](const KindTest& test) {
               return kind.str() == test.kind && test.holds(rule);
           });
}

std::vector<Symbol> kindsOf(const Rule& rule) {
    std::set<Symbol> kinds(rule.kinds.begin(), rule.kinds.end());
    for (const KindTest& test : kindTests) {
        if (test.holds(rule)) {
            kinds.insert(test.kind);
        }
    }
    return {kinds.begin(), kinds.end()};
}

} // namespace espalier::course
