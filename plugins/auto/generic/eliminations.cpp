// Natural deduction, searched as a sequent calculus.
//
// Read upwards, an elimination must invent its major premise. In a normal proof that premise is an
// assumption, or comes from one by other eliminations. So the search reads eliminations downwards:
// from A ⇒ B among the assumptions and a proof of A, it goes on with B as one more assumption. When
// the tree is written out, each use of such a lemma is replaced by the elimination that gave it.
#include "generic/pattern.hpp"
#include "generic/rulebook.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace espalier::automation::generic {
namespace {

class LeftRuleMaker {
public:
    LeftRuleMaker(const Rulebook& book, std::size_t goalSide)
        : book_(book), right_(goalSide), left_(1 - goalSide) {}

    [[nodiscard]] bool isAssumption(const Shape& shape) const {
        return shape.premises.empty() && shape.principals.size() == 2 &&
               shape.principals[0].side != shape.principals[1].side &&
               shape.principals[0].formula == shape.principals[1].formula &&
               shape.principals[0].formula.kind() == Kind::Name && shape.open == only(left_) &&
               shape.rule->conditions.empty();
    }

    [[nodiscard]] std::optional<Shape> turned(const Shape& shape) const {
        const bool passive = shape.open == book_.all();
        if (shape.split != 0 || shape.contexts.size() != (passive ? 2U : 1U) ||
            (shape.open & only(left_)) == 0 || shape.principals.size() != (passive ? 0U : 1U) ||
            shape.maps()) {
            return std::nullopt;
        }
        Shape result = shape;
        Expr largest;
        for (std::size_t i = 0; i < shape.premises.size(); ++i) {
            const Expr formula = majorFormula(shape, shape.premises[i]);
            if (formula && (!largest || formula.size() > largest.size())) {
                largest = formula;
                result.major = i;
            }
        }
        // A rule such as =E changes the goal by an assumption, and gives no lemma.
        const bool changesGoal = !passive && shape.facts.use == Use::Suggested;
        if (!largest || (!changesGoal && !fixesEverything(shape, largest))) {
            return std::nullopt;
        }
        result.principals = {{left_, largest}};
        result.premises.erase(result.premises.begin() + static_cast<int>(*result.major));
        for (PremiseShape& premise : result.premises) {
            premise.invertible = false;
        }
        if (changesGoal) {
            result.principals.push_back(shape.principals.front());
        } else if (!passive) {
            goOnWith(shape.principals.front().formula, result);
        }
        return result;
    }

    /// An axiom such as excluded middle gives formulas that are only of use to an elimination, so
    /// the search must also guess its instances. Nothing if there is too much to guess.
    [[nodiscard]] std::optional<Shape> asSourceOfLemmas(const Shape& axiom) const {
        const Expr formula = axiom.principals.front().formula;
        const auto names = collect(formula, [](Expr part) { return part.kind() == Kind::Name; });
        if (names.size() != 1 || axiom.principals.size() != 1 || axiom.contexts.size() != 1 ||
            contains(formula, Kind::Scope) || !axiom.rule->parameters.empty()) {
            return std::nullopt;
        }
        auto asking = std::make_shared<Rule>(*axiom.rule);
        asking->parameters.push_back({names.front().head(), names.front().sort()});
        Shape result = axiom;
        result.rule = asking.get();
        result.askingAxiom = std::move(asking);
        result.principals.clear();
        goOnWith(formula, result);
        return result;
    }

private:
    void goOnWith(Expr lemma, Shape& shape) const {
        const Expr anyGoal = Expr::name(lemma.sort(), "#goal");
        shape.contexts.push_back({anyGoal.head(), {right_, anyGoal}});
        shape.open = book_.all();
        shape.yieldsLemma = true;
        shape.premises.push_back(
            {.adds = {{left_, lemma}},
             .flows = {{0, shape.contexts[0].part}, {1, shape.contexts[1].part}},
             .keeps = book_.all()});
    }

    /// The compound formula that `premise` asks to prove from the same assumptions, if it does.
    [[nodiscard]] Expr majorFormula(const Shape& shape, const PremiseShape& premise) const {
        if (premise.keeps != only(left_) || premise.adds.size() != 1) {
            return {};
        }
        Expr formula = premise.adds.front().formula;
        for (const Parameter& parameter : shape.rule->parameters) {
            if (formula.kind() == Kind::Name && formula.head() == parameter.name &&
                parameter.shape) {
                formula = parameter.shape;
            }
        }
        return formula.kind() == Kind::Operator && !contains(formula, Kind::Substitution) ? formula
                                                                                          : Expr();
    }

    /// Whether the major premise leaves only terms to choose, and yields something smaller.
    [[nodiscard]] bool fixesEverything(const Shape& shape, Expr major) const {
        std::set<Symbol> known = variablesOf(major);
        for (const Parameter& parameter : shape.rule->parameters) {
            if (book_.formulaSorts.contains(parameter.sort) && !parameter.fresh &&
                !known.contains(parameter.name) && parameter.shape != major) {
                return false;
            }
        }
        if (shape.principals.empty()) {
            return true;
        }
        const auto& [side, result] = shape.principals.front();
        const std::set<Symbol> needed = variablesOf(result);
        return side == right_ &&
               std::includes(known.begin(), known.end(), needed.begin(), needed.end()) &&
               (result.kind() == Kind::Substitution || result.size() < major.size());
    }

    const Rulebook& book_;
    std::size_t right_;
    std::size_t left_;
};

/// Whether `axiom` proves formulas that some elimination takes apart.
bool feedsAnElimination(const Shape& axiom, const Rulebook& book) {
    const auto takesItApart = [&axiom](const Shape& shape) {
        return shape.major &&
               axiom.principals.front().formula.is(shape.principals.front().formula.head());
    };
    return axiom.premises.empty() && !axiom.major && axiom.principals.size() == 1 &&
           only(axiom.principals.front().side) == book.single &&
           std::any_of(book.shapes.begin(), book.shapes.end(), takesItApart);
}

void addSourcesOfLemmas(Rulebook& book, const LeftRuleMaker& maker) {
    std::vector<Shape> sources;
    for (const Shape& shape : book.shapes) {
        if (!feedsAnElimination(shape, book)) {
            continue;
        }
        if (std::optional<Shape> source = maker.asSourceOfLemmas(shape)) {
            sources.push_back(std::move(*source));
        } else {
            book.leftOut =
                fmt::format("the search can only guess the instances of {}", shape.rule->id.str());
        }
    }
    book.shapes.insert(book.shapes.end(), sources.begin(), sources.end());
}

} // namespace

void turnEliminations(Rulebook& book) {
    if (book.sideCount != 2 || (book.single != only(0) && book.single != only(1))) {
        return;
    }
    const LeftRuleMaker maker(book, book.single == only(0) ? 0 : 1);
    const auto assumption =
        std::find_if(book.shapes.begin(), book.shapes.end(),
                     [&maker](const Shape& shape) { return maker.isAssumption(shape); });
    // A lemma is proved again where it is used, so what its proof assumes must still be there.
    const auto losesAssumptions = [&book](const Shape& shape) {
        const auto onLeft = [&book](const Part& part) { return only(part.side) != book.single; };
        const auto drops = [&book](const PremiseShape& premise) {
            return (premise.keeps | book.single) != book.all();
        };
        return std::any_of(shape.premises.begin(), shape.premises.end(), drops) ||
               (!shape.premises.empty() &&
                (shape.split != 0 ||
                 std::any_of(shape.principals.begin(), shape.principals.end(), onLeft)));
    };
    if (assumption == book.shapes.end() || (book.roomy | book.single) != book.all() ||
        std::any_of(book.shapes.begin(), book.shapes.end(), losesAssumptions)) {
        return;
    }
    const Rule* axiom = assumption->rule;
    std::vector<Shape> shapes;
    for (const Shape& shape : book.shapes) {
        std::optional<Shape> turned = maker.turned(shape);
        if (!turned) {
            shapes.push_back(shape);
            continue;
        }
        book.assumption = axiom;
        if (shape.rule->parameters.empty() && (turned->yieldsLemma || !book.facts.normalForms)) {
            // It invents nothing, so it also works upwards, as double negation must.
            shapes.push_back(shape);
            shapes.back().facts.use = Use::Last;
        } else if (!book.facts.normalForms) {
            book.leftOut =
                fmt::format("the search uses {} only on what the assumptions give, and "
                            "the search takes no detours, and this calculus may need one",
                            shape.rule->id.str());
        }
        shapes.push_back(std::move(*turned));
    }
    book.shapes = std::move(shapes);
    addSourcesOfLemmas(book, maker);
}

} // namespace espalier::automation::generic
