#include "integer_structure.hpp"

namespace espalier::lk {
namespace {

/// Repeated squaring would otherwise fill the memory within forty steps.
constexpr std::size_t maxBits = std::size_t{1} << 20U;
constexpr std::size_t maxDigits = maxBits * 3 / 10;

[[noreturn]] void refuseHugeNumber() {
    throw Undecided("a number has more than 300,000 digits");
}

Integer literal(Expr expr) {
    if (expr.kind() != Kind::Numeral) {
        return opOf(expr) == Op::True ? 1 : 0;
    }
    if (expr.head().str().size() > maxDigits) {
        refuseHugeNumber();
    }
    return Integer(expr.head().str());
}

} // namespace

const IntegerStructure::Node& IntegerStructure::prepare(Expr expr) {
    const Node*& node = prepared_[expr];
    try {
        node = node != nullptr ? node : &compile(expr);
    } catch (const LimitError&) {
        throw Undecided("with its functions written out, it is too large");
    }
    return *node;
}

const IntegerStructure::Node& IntegerStructure::compile(Expr expr) {
    if (const auto known = nodes_.find(expr); known != nodes_.end()) {
        return known->second;
    }
    if (isLengthOfArray(expr)) {
        return compileLength(expr);
    }
    const Definition* definition = theory_.find(expr);
    // Written out, a function of numbers such as max would have each argument evaluated twice.
    const bool isCalled =
        definition == nullptr ||
        (!definition->recursive && !definition->takesArrays() && expr.sort() == words().term);
    if (const Expr same = isCalled ? Expr() : theory_.writtenOut(expr)) {
        return compile(same);
    }
    Node node{.op = opOf(expr), .source = expr};
    if (node.op == Op::Foreign || node.op == Op::Store || expr.kind() == Kind::Unknown) {
        throw Undecided(expr.hasUnknown() ? "it has an unknown" : "it is not first-order");
    }
    if (node.op == Op::Numeral) {
        node.constant = literal(expr);
    } else if (node.op == Op::Bound) {
        node.index = expr.index();
    } else if (node.op == Op::Letter) {
        const auto local = locals_.find(expr);
        node.function = definition != nullptr    ? &definedBy(*definition)
                        : local != locals_.end() ? &local->second
                                                 : &functionFor(Letter::of(expr));
    } else if (isQuantifier(expr)) {
        compileQuantifier(expr, node);
    }
    for (std::size_t i = 0; i < expr.operands().size() && !isQuantifier(expr); ++i) {
        const bool isArray =
            definition != nullptr ? definition->takesArray[i] : i == 0 && node.op == Op::Select;
        node.operands.push_back(isArray ? &compileArray(expr[i]) : &compile(expr[i]));
    }
    return nodes_.emplace(expr, std::move(node)).first->second;
}

IntegerStructure::Function& IntegerStructure::functionFor(const Letter& letter) {
    if (const auto known = functions_.find(letter); known != functions_.end()) {
        return known->second;
    }
    Meaning& meaning = interpretation_.meanings[letter];
    if (!meaning.otherwise) {
        meaning.otherwise = letter.isPredicate() ? truthValue(false) : numeral("0");
    }
    Function function;
    for (const Meaning::Point& point : meaning.points) {
        std::vector<Integer> arguments(point.arguments.size());
        std::transform(point.arguments.begin(), point.arguments.end(), arguments.begin(), literal);
        function.value = literal(point.value);
        function.points.emplace(std::move(arguments), function.value);
    }
    Replacements indices;
    for (const Expr parameter : meaning.parameters) {
        indices.emplace_back(parameter,
                             Expr::bound(words().term, static_cast<int>(indices.size())));
    }
    for (const auto& [condition, result] : meaning.cases) {
        function.cases.emplace_back(&compile(substitute(condition, indices)),
                                    &compile(substitute(result, indices)));
    }
    function.otherwise = &compile(substitute(meaning.otherwise, indices));
    if (letter.isArray()) {
        function.value = arrays_.size();
    }
    Function& kept = functions_.emplace(letter, std::move(function)).first->second;
    if (letter.isArray()) {
        arrays_.push_back({.letter = &kept, .name = letter.head});
    }
    return kept;
}

Integer IntegerStructure::call(const Function& function, const std::vector<Integer>& arguments) {
    if (const auto point = function.points.find(arguments); point != function.points.end()) {
        return point->second;
    }
    for (const auto& [condition, result] : function.cases) {
        if (truth(*condition, arguments)) {
            return value(*result, arguments);
        }
    }
    return value(*function.otherwise, arguments);
}

Integer IntegerStructure::arithmetic(Op op, const Integer& a, const Integer& b) {
    const std::size_t limbsOfA = a.backend().size();
    const std::size_t limbsOfB = b.backend().size();
    if (op == Op::Plus || op == Op::Minus) {
        budget_.spend((limbsOfA + limbsOfB) / 16);
        return op == Op::Plus ? a + b : a - b;
    }
    budget_.spend(limbsOfA * limbsOfB / 16);
    if (op == Op::Times) {
        if ((limbsOfA + limbsOfB) * sizeof(boost::multiprecision::limb_type) * 8 > maxBits) {
            refuseHugeNumber();
        }
        return a * b;
    }
    if (b == 0) {
        dividedByZero_ = true;
        if (byZero_.empty()) {
            throw RestsOnDivisionByZero();
        }
        const DivisionByZero& results = byZero_.at(op);
        const auto listed = results.byDividend.find({a});
        return listed != results.byDividend.end() ? listed->second : results.otherwise;
    }
    // As in SMT-LIB, the remainder is never negative.
    Integer remainder = a % b;
    if (remainder < 0) {
        remainder += abs(b);
    }
    return op == Op::Modulo ? remainder : (a - remainder) / b;
}

Integer IntegerStructure::value(const Node& node, Arguments arguments) {
    budget_.spend();
    if (node.op == Op::Numeral) {
        return node.constant;
    }
    if (node.op == Op::Bound) {
        return arguments[node.index];
    }
    if (node.op == Op::Letter) {
        if (node.operands.empty() && node.function->definition == nullptr) {
            return node.function->value;
        }
        std::vector<Integer> values;
        values.reserve(node.operands.size());
        for (const Node* operand : node.operands) {
            values.push_back(value(*operand, arguments));
        }
        return node.function->definition != nullptr ? unfold(*node.function, std::move(values))
                                                    : call(*node.function, values);
    }
    if (node.source.sort() == words().formula) {
        return truth(node, arguments) ? 1 : 0;
    }
    if (node.op == Op::Choice) {
        return value(*node.operands[truth(*node.operands[0], arguments) ? 1 : 2], arguments);
    }
    const Integer first = value(*node.operands[0], arguments);
    if (node.op == Op::Negate) {
        return -first;
    }
    if (node.operands.size() == 1) {
        return lengthAt(first.convert_to<std::size_t>());
    }
    const Integer second = value(*node.operands[1], arguments);
    return node.op == Op::Select  ? cell(first, second)
           : node.op == Op::Store ? updated(first, second, value(*node.operands[2], arguments))
                                  : arithmetic(node.op, first, second);
}

bool IntegerStructure::truth(const Node& node, Arguments arguments) {
    budget_.spend();
    const auto holds = [&](int operand) { return truth(*node.operands[operand], arguments); };
    const auto order = [&] {
        return value(*node.operands[0], arguments).compare(value(*node.operands[1], arguments));
    };
    switch (node.op) {
    case Op::True:
        return true;
    case Op::False:
        return false;
    case Op::Not:
        return !holds(0);
    case Op::And:
        return holds(0) && holds(1);
    case Op::Or:
        return holds(0) || holds(1);
    case Op::Implies:
        return !holds(0) || holds(1);
    case Op::Iff:
        return holds(0) == holds(1);
    case Op::Forall:
    case Op::Exists:
        return quantified(node);
    case Op::Equal:
        return order() == 0;
    case Op::Less:
        return order() < 0;
    case Op::AtMost:
        return order() <= 0;
    case Op::Greater:
        return order() > 0;
    case Op::AtLeast:
        return order() >= 0;
    default:
        return value(node, arguments) != 0;
    }
}

Integer IntegerStructure::valueOf(Expr term) {
    return value(prepare(term), {});
}

bool IntegerStructure::truthOf(Expr formula) {
    return truth(prepare(formula), {});
}

void IntegerStructure::assign(Expr variable, const Integer& value) {
    if (!variable.is(words().select)) {
        if (Function* letter = compile(variable).function) {
            letter->value = value;
        }
        return;
    }
    Function& array = *compileArray(variable[0]).function;
    const Integer index = valueOf(variable[1]);
    array.touched.insert(index);
    array.points[{index}] = value;
    forgetResults();
}

void IntegerStructure::defineDivisionByZero(const Integer& result) {
    byZero_ = {{Op::Divide, {result}}, {Op::Modulo, {result}}};
    for (auto& [definition, function] : defined_) {
        function.points.clear();
    }
}

void IntegerStructure::remember() {
    remembered_ = functions_;
}

bool IntegerStructure::isAsRemembered() const {
    return std::equal(
               functions_.begin(), functions_.end(), remembered_.begin(), remembered_.end(),
               [](const auto& a, const auto& b) { return a.second.value == b.second.value; }) &&
           std::equal(
               functions_.begin(), functions_.end(), remembered_.begin(),
               [](const auto& a, const auto& b) { return a.second.points == b.second.points; });
}

Integer IntegerStructure::apply(const Letter& letter, const std::vector<Integer>& arguments) {
    return call(functionFor(letter), arguments);
}

std::vector<Symbol> IntegerStructure::oracles() const {
    return askedOracle_ ? std::vector<Symbol>{"z3"} : std::vector<Symbol>{};
}

} // namespace espalier::lk
