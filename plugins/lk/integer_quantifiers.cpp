// The quantifiers of an IntegerStructure: case by case where the variable has bounds, and otherwise
// by Z3.
#include "grounding.hpp"
#include "integer_structure.hpp"
#include "theory/linear.hpp"

namespace espalier::lk {
namespace {

constexpr int mostCases = 200'000;

} // namespace

void IntegerStructure::compileQuantifier(Expr expr, Node& node) {
    const Expr name = newVariable();
    node.function = &locals_.at(name);
    node.operands.push_back(&compile(instantiate(expr[0], name)));
    if (const std::optional<Range> range = rangeOf(expr)) {
        node.index = static_cast<int>(range->lowest.size());
        for (const auto* bounds : {&range->lowest, &range->highest}) {
            for (const Expr bound : *bounds) {
                node.operands.push_back(&compile(bound));
            }
        }
    }
}

bool IntegerStructure::caseByCase(const Node& node) {
    if (node.index == 0) {
        throw TooManyCases();
    }
    std::vector<Integer> bounds;
    for (const Node* bound : std::span(node.operands).subspan(1)) {
        bounds.push_back(value(*bound, {}));
    }
    const Integer first = *std::max_element(bounds.begin(), bounds.begin() + node.index);
    const Integer last = *std::min_element(bounds.begin() + node.index, bounds.end());
    const Integer cases = std::max(Integer(1), last - first + 1) * std::max(cases_, 1);
    if (cases > mostCases) {
        throw TooManyCases();
    }
    Integer& current = node.function->value;
    const OnExit restore([&, outerCases = cases_, outerValue = current] {
        cases_ = outerCases;
        current = outerValue;
    });
    cases_ = cases.convert_to<int>();
    const bool universal = node.op == Op::Forall;
    for (current = first; current <= last; ++current) {
        if (truth(*node.operands[0], {}) != universal) {
            return !universal;
        }
    }
    return universal;
}

bool IntegerStructure::quantified(const Node& node) {
    if (cases_ > 0) {
        return caseByCase(node);
    }
    try {
        return caseByCase(node);
    } catch (const TooManyCases&) {
        return byOracle(node.source);
    }
}

Expr IntegerStructure::grounded(Expr formula) {
    formula = prepare(formula).source;
    Replacements values;
    for (const Expr name : collect(formula, [this](Expr part) { return locals_.contains(part); })) {
        values.emplace_back(name, numeral(locals_.at(name).value.str()));
    }
    const std::vector<Expr> arrays = theory_.arraysOf(formula);
    if (std::any_of(arrays.begin(), arrays.end(),
                    [this](Expr array) { return locals_.contains(array); })) {
        throw Undecided("a definition has a quantifier without bounds over an array");
    }
    formula = substitute(formula, values);
    for (const Expr call : collect(formula, [this](Expr part) {
             return theory_.defines(part) && theory_.find(part)->takesArrays();
         })) {
        if (call.looseScopes() > 0) {
            throw Undecided("it applies a function to an array under a quantifier without bounds");
        }
        formula = replaced(formula, call,
                           call.sort() == words().term ? numeral(valueOf(call).str())
                                                       : truthValue(truthOf(call)));
    }
    for (const auto& [letter, function] : functions_) {
        std::vector<Meaning::Point>& points = interpretation_.meanings[letter].points;
        if (letter.arity == 0 && !letter.isPredicate()) {
            points = {{{}, numeral(function.value.str())}};
        } else if (letter.isArray()) {
            points.clear();
            for (const auto& [index, content] : function.points) {
                points.push_back({{numeral(index[0].str())}, numeral(content.str())});
            }
        }
    }
    return withoutLetters(theory_.lowered(formula), interpretation_, theory_, budget_);
}

Verdict::Answer IntegerStructure::ask(const std::vector<Expr>& left,
                                      const std::vector<Expr>& right) {
    const auto* oracle = theory_.host().find<Oracle>("z3.valid");
    if (oracle == nullptr) {
        throw Undecided("only Z3 can decide it, and the z3 plugin is not available");
    }
    askedOracle_ = true;
    const Expr aboutIntegers = sequent({}, {formula(words().less, {numeral("0"), numeral("1")})});
    const Verdict verdict = oracle->decide(
        sequent(left, right), withDefinitions(aboutIntegers, theory_.source()), budget_.deadline());
    if (verdict.answer == Verdict::Answer::None) {
        throw Undecided("Z3 gave no answer: " + verdict.note);
    }
    return verdict.answer;
}

bool IntegerStructure::byOracle(Expr formula) {
    const Expr sentence = grounded(formula);
    if (ask({}, {sentence}) == Verdict::Answer::Valid) {
        return true;
    }
    // Z3 refutes a sentence with a defined function only by values that it has worked out.
    const bool mayDivideByZero = contains(sentence, [](Expr part) {
        return (part.is(words().divide) || part.is(words().modulo)) &&
               (part[1].kind() != Kind::Numeral || part[1] == numeral("0"));
    });
    if (!mayDivideByZero || ask({sentence}, {}) == Verdict::Answer::Valid) {
        return false;
    }
    throw RestsOnDivisionByZero();
}

bool IntegerStructure::canFalsify(const std::vector<Expr>& left, const std::vector<Expr>& right) {
    const auto sentences = [this](std::vector<Expr> side) {
        for (Expr& one : side) {
            one = grounded(one);
        }
        return side;
    };
    return ask(sentences(left), sentences(right)) == Verdict::Answer::Refuted;
}

} // namespace espalier::lk
