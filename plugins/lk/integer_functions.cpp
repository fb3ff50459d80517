// The arrays and defined functions of an IntegerStructure. An array's value is its number in a
// list.
#include "integer_structure.hpp"

namespace espalier::lk {
namespace {

/// In symbols of the definitions that are open at once. A browser's stack is small.
constexpr int deepest = 1'500;
/// Results are kept, so each is charged as much work as keeps the memory small.
constexpr std::size_t workPerResult = 200;
constexpr std::size_t workPerLimb = 32;

} // namespace

Expr IntegerStructure::newVariable() {
    const Expr name = reservedName("local", locals_.size());
    locals_[name];
    return name;
}

const IntegerStructure::Node& IntegerStructure::compileArray(Expr expr) {
    if (locals_.contains(expr)) {
        return compile(expr);
    }
    if (const auto known = arrayNodes_.find(expr); known != arrayNodes_.end()) {
        return known->second;
    }
    Node node{.op = Op::Letter, .source = expr};
    if (expr.is(words().store)) {
        node.op = Op::Store;
        node.operands = {&compileArray(expr[0]), &compile(expr[1]), &compile(expr[2])};
    } else if (expr.kind() == Kind::Name) {
        node.function = &functionFor(Letter::cellsOf(expr));
    } else {
        throw Undecided("it uses as an array what is none");
    }
    return arrayNodes_.emplace(expr, std::move(node)).first->second;
}

bool IntegerStructure::isLengthOfArray(Expr expr) const {
    if (!theory_.isLength(expr)) {
        return false;
    }
    const Expr name = withoutUpdates(expr[0]);
    const auto local = locals_.find(name);
    return local != locals_.end()
               ? local->second.holdsArray
               : name.kind() == Kind::Name && !interpretation_.meanings.contains(Letter::of(name));
}

const IntegerStructure::Node& IntegerStructure::compileLength(Expr expr) {
    const Expr name = withoutUpdates(expr[0]);
    Node node{.op = Op::Letter, .source = expr};
    if (locals_.contains(name)) {
        // With no index, since only the call shows which array it is.
        node.op = Op::Select;
        node.operands = {&compile(name)};
    } else {
        node.function = &functionFor(Letter::lengthOf(name));
    }
    return nodes_.emplace(expr, std::move(node)).first->second;
}

Integer IntegerStructure::lengthAt(std::size_t array) {
    while (arrays_.at(array).letter == nullptr) {
        array = arrays_[array].base;
    }
    return functionFor(Letter::lengthOf(variable(arrays_[array].name))).value;
}

Integer IntegerStructure::cell(const Integer& array, const Integer& index) {
    if (array < 0 || array >= arrays_.size()) {
        throw Undecided("it uses as an array what is none");
    }
    const Array* next = &arrays_[array.convert_to<std::size_t>()];
    for (; next->letter == nullptr; next = &arrays_[next->base]) {
        budget_.spend();
        if (next->index == index) {
            return next->value;
        }
    }
    Function& letter = *next->letter;
    if (letter.touched.insert(index).second) {
        budget_.spend(workPerResult);
    }
    return call(letter, {index});
}

Integer IntegerStructure::updated(const Integer& array, Integer index, Integer value) {
    const auto [known, isNew] = updates_.emplace(std::tuple(array, index, value), arrays_.size());
    if (isNew) {
        budget_.spend(workPerResult);
        arrays_.push_back(
            {nullptr, array.convert_to<std::size_t>(), std::move(index), std::move(value)});
    }
    return known->second;
}

void IntegerStructure::forgetResults() {
    for (auto& [definition, function] : defined_) {
        if (definition->takesArrays()) {
            function.points.clear();
        }
    }
}

std::vector<Expr> IntegerStructure::takeTouchedCells() {
    std::vector<Expr> cells;
    for (auto& [letter, function] : functions_) {
        for (const Integer& index : std::exchange(function.touched, {})) {
            cells.push_back(term(words().select, {variable(letter.head), numeral(index.str())}));
        }
    }
    forgetResults();
    return cells;
}

IntegerStructure::Function& IntegerStructure::definedBy(const Definition& definition) {
    Function& function = defined_[&definition];
    if (function.definition == nullptr) {
        function.definition = &definition;
        std::vector<Expr> names;
        for (const bool takesArray : definition.takesArray) {
            function.parameters.push_back(&locals_.at(names.emplace_back(newVariable())));
            function.parameters.back()->holdsArray = takesArray;
        }
        function.otherwise =
            &compile(definition.at(definition.head.withChildren(names), definition.body));
    }
    return function;
}

Integer IntegerStructure::resultOf(Function& function, std::vector<Integer> arguments) {
    // Swapping twice puts the caller's values back.
    const auto exchange = [&] {
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            std::swap(arguments[i], function.parameters[i]->value);
        }
    };
    exchange();
    const OnExit restore(exchange);
    return value(*function.otherwise, {});
}

void IntegerStructure::workOut(Function& function, const std::vector<Integer>& arguments) {
    const OnExit restore([this, outerDepth = depth_] { depth_ = outerDepth; });
    depth_ += function.definition->body.size();
    const Integer result = resultOf(function, arguments);
    budget_.spend(workPerResult + workPerLimb * result.backend().size());
    function.points.emplace(arguments, result);
}

/// A call that is too deep for the stack is worked out first, and its caller then starts again.
Integer IntegerStructure::unfold(Function& function, std::vector<Integer> arguments) {
    if (!function.definition->recursive) {
        return resultOf(function, std::move(arguments));
    }
    if (const auto known = function.points.find(arguments); known != function.points.end()) {
        return known->second;
    }
    if (depth_ > deepest) {
        throw Postponed{&function, std::move(arguments)};
    }
    if (depth_ > 0) {
        workOut(function, arguments);
        return function.points.at(arguments);
    }
    for (std::vector<Postponed> waiting{{&function, arguments}}; !waiting.empty();) {
        try {
            workOut(*waiting.back().function, waiting.back().arguments);
            waiting.pop_back();
        } catch (Postponed& deeper) {
            budget_.spend(10 * static_cast<std::size_t>(deepest));
            waiting.push_back(std::move(deeper));
        }
    }
    return function.points.at(arguments);
}

} // namespace espalier::lk
