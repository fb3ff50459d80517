// The quantifiers of an IntegerStructure: case by case where the variable has bounds, and otherwise
// with Z3's help. Z3 is believed only when it proves a sentence. An example that it finds is
// evaluated here.
#include "integer_structure.hpp"

namespace espalier::lk {
namespace {

constexpr int mostCases = 200'000;

} // namespace

void IntegerStructure::compileQuantifier(Expr expr, Node& node) {
    const Expr name = newVariable();
    node.function = &locals_.at(name);
    node.operands.push_back(&compile(instantiate(expr[0], name)));
    if (const std::optional<Range> range = theory_.rangeOf(expr)) {
        node.index = static_cast<int>(range->lowest.size());
        for (const auto* bounds : {&range->lowest, &range->highest}) {
            for (const Expr bound : *bounds) {
                node.operands.push_back(&compile(bound));
            }
        }
    }
}

bool IntegerStructure::holdsAt(const Node& quantifier, Integer element) {
    std::swap(quantifier.function->value, element);
    const OnExit restore([&] { std::swap(quantifier.function->value, element); });
    return truth(*quantifier.operands[0], {});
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
    const OnExit restore([this, outerCases = cases_] { cases_ = outerCases; });
    cases_ = cases.convert_to<int>();
    const bool universal = node.op == Op::Forall;
    for (Integer element = first; element <= last; ++element) {
        if (holdsAt(node, element) != universal) {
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
        return byOracle(node);
    }
}

smt::Judgement IntegerStructure::ask(const std::vector<Expr>& left, const std::vector<Expr>& right,
                                     const std::vector<Expr>& watched) {
    if (!budget_.deadline()) {
        throw Undecided("only Z3 can decide it");
    }
    const auto* solver = theory_.host().find<smt::Solver>(smt::solverId);
    if (solver == nullptr) {
        throw Undecided("only Z3 can decide it, and the z3 plugin is not available");
    }
    askedOracle_ = true;
    return solver->judge(sequent(left, right), theory_, watched, *budget_.deadline());
}

std::optional<bool> IntegerStructure::truthBy(const Node& node, Expr sentence,
                                              std::string& whyNot) {
    const bool universal = node.op == Op::Forall;
    const auto askIf = [this](Expr claim, bool truth, const std::vector<Expr>& watched) {
        return truth ? ask({}, {claim}, watched) : ask({claim}, {}, watched);
    };
    const Expr example = reservedName("example", 0);
    const smt::Judgement always = askIf(instantiate(sentence[0], example), universal, {example});
    if (always.valid) {
        return universal;
    }
    if (!always.values.empty() && always.values[0] &&
        holdsAt(node, valueOf(always.values[0])) != universal) {
        return !universal;
    }
    const smt::Judgement opposite = askIf(sentence, !universal, {});
    whyNot = opposite.whyNot;
    return opposite.valid ? std::optional(!universal) : std::nullopt;
}

bool IntegerStructure::byOracle(const Node& node) {
    std::string whyNot;
    const Expr sentence = grounded(node.source, false);
    std::optional<bool> result = truthBy(node, sentence, whyNot);
    if (const std::vector<Expr> parts = partsOf({sentence}, &theory_);
        !result && std::any_of(parts.begin(), parts.end(), mayDivideByZero)) {
        dividedByZero_ = true;
        if (byZero_.empty()) {
            throw RestsOnDivisionByZero();
        }
        result = truthBy(node, grounded(node.source, true), whyNot);
    }
    if (!result) {
        throw Undecided("Z3 gave no answer: " + whyNot);
    }
    return *result;
}

bool IntegerStructure::chooseDivisionByZero(std::vector<Expr> left, std::vector<Expr> right) {
    const Expr zero = numeral("0");
    // Each division is followed by its dividend. The first two stand for all that are not listed.
    std::vector<Expr> watched{term(words().divide, {zero, zero}), zero,
                              term(words().modulo, {zero, zero}), zero};
    for (std::vector<Expr>* side : {&left, &right}) {
        for (Expr& one : *side) {
            one = grounded(one, false);
        }
        for (const Expr part : partsOf(*side, &theory_)) {
            if (mayDivideByZero(part) && part[0].looseScopes() == 0) {
                watched.insert(watched.end(), {term(part.head(), {part[0], zero}), part[0]});
            }
        }
    }
    const smt::Judgement judgement = ask(left, right, watched);
    const std::vector<Expr>& values = judgement.values;
    if (judgement.valid) {
        return false;
    }
    if (values.empty() || std::count(values.begin(), values.end(), Expr()) > 0) {
        throw Undecided("Z3 gave no answer: " + judgement.whyNot);
    }
    for (std::size_t i = 0; i < watched.size(); i += 2) {
        const Integer result = valueOf(values[i]);
        DivisionByZero& results =
            byZero_.try_emplace(opOf(watched[i]), DivisionByZero{result}).first->second;
        results.byDividend[{valueOf(values[i + 1])}] = result;
    }
    return true;
}

} // namespace espalier::lk
