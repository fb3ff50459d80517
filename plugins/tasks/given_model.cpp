#include "given_model.hpp"

#include "espalier/graph_sketch.hpp"
#include "espalier/lk_signature.hpp"
#include "espalier/lk_structure.hpp"
#include "espalier/models.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <numeric>

namespace espalier::tasks {
namespace {

constexpr std::size_t mostSteps = 24;
constexpr double mostTuples = 2'000;

using Tuple = std::vector<int>;

std::string tupleInWords(const Tuple& tuple) {
    const std::string all = join(lk::spelled(tuple), ", ");
    return tuple.size() == 1 ? all : "(" + all + ")";
}

std::string meaningInWords(const lk::Letter& letter, const std::vector<Tuple>& extension) {
    if (letter.arity == 0) {
        return letter.isPredicate() ? truthWord(!extension.empty())
                                    : std::to_string(extension.at(0).at(0));
    }
    Texts parts;
    for (const Tuple& tuple : extension) {
        parts.push_back(letter.isPredicate()
                            ? tupleInWords(tuple)
                            : fmt::format("{} to {}",
                                          tupleInWords({tuple.begin(), tuple.end() - 1}),
                                          tuple.back()));
    }
    return !letter.isPredicate() ? "takes " + listed(parts)
           : parts.empty()       ? "true of nothing"
                                 : "true of " + listed(parts);
}

/// Names and properties are noted beside their elements, and what joins two is an arrow.
void addToGraph(std::vector<GraphVertex>& graph, const std::string& name,
                const std::vector<Tuple>& extension) {
    const auto add = [&name](std::string& note) { note += (note.empty() ? "" : ", ") + name; };
    for (const Tuple& tuple : extension) {
        if (tuple.size() == 1) {
            add(graph[tuple[0]].note);
        } else if (tuple.size() == 2) {
            add(graph[tuple[0]].arrows[tuple[1]]);
        }
    }
}

} // namespace

GivenModel::GivenModel(const Host& host, const Calculus& calculus, Expr root, Countermodel model)
    : host_(host), calculus_(calculus), root_(root), model_(std::move(model)), withNames_(model_) {
    std::vector<Expr> taken{root};
    for (const auto& [key, value] : model_.values) {
        taken.push_back(lk::variable(key));
    }
    const bool hasTerms =
        lk::contains(root, [](Expr part) { return part.sort() == lk::words().term; });
    for (int i = 0; hasTerms && i < model_.domain.value_or(0); ++i) {
        const Symbol name = freshName(fmt::format("element{}", i), taken);
        elements_.push_back(taken.emplace_back(lk::variable(name)));
        withNames_.values.emplace_back(name.str(), std::to_string(i));
    }
}

Evaluation GivenModel::evaluated(const std::vector<Expr>& formulas,
                                 const Deadline& deadline) const {
    return evaluate(host_, calculus_, lk::sequent({}, formulas), root_, withNames_, deadline);
}

std::optional<bool> GivenModel::truthOf(Expr formula, const Deadline& deadline) const {
    const Evaluation evaluation = evaluated({formula}, deadline);
    return evaluation.rows.empty() ? std::nullopt : evaluation.rows.front().actual;
}

std::string GivenModel::shown(Expr formula) const {
    Replacements numbers;
    for (const Expr element : elements_) {
        numbers.emplace_back(element, lk::numeral(std::to_string(numbers.size())));
    }
    return calculus_.notation.brief(substitute(formula, numbers));
}

Texts GivenModel::explain(Expr formula, const Deadline& deadline) const {
    Texts steps;
    addSteps(formula, deadline, steps);
    if (steps.size() > mostSteps) {
        steps.back() = "The other parts go the same way.";
    }
    return steps;
}

void GivenModel::addSteps(Expr formula, const Deadline& deadline, Texts& steps) const {
    const lk::Op op = lk::opOf(formula);
    const bool quantifies = lk::isQuantifier(formula);
    std::vector<Expr> parts;
    if (quantifies) {
        std::ranges::transform(elements_, std::back_inserter(parts), [formula](Expr element) {
            return instantiate(formula[0], element);
        });
    } else if (op >= lk::Op::Not && op <= lk::Op::Iff) {
        parts.assign(formula.operands().begin(), formula.operands().end());
    }
    const std::optional<bool> value = parts.empty() ? std::nullopt : truthOf(formula, deadline);
    if (!value || steps.size() > mostSteps) {
        return;
    }
    // One part is enough for a false ∧ or ∀, and for a true ∨, ⇒ or ∃.
    const bool oneDecides = op != lk::Op::Not && op != lk::Op::Iff &&
                            *value != (op == lk::Op::And || op == lk::Op::Forall);
    std::vector<Expr> grounds;
    Texts reasons;
    std::string element;
    for (std::size_t i = 0; i < parts.size() && (!oneDecides || grounds.empty()); ++i) {
        const std::optional<bool> truth = truthOf(parts[i], deadline);
        if (truth && (!oneDecides || (*truth == *value) != (op == lk::Op::Implies && i == 0))) {
            grounds.push_back(parts[i]);
            reasons.push_back(fmt::format("{} is {}", shown(parts[i]), truthWord(*truth)));
            element = std::to_string(i);
        }
    }
    if (grounds.size() != (oneDecides ? 1 : parts.size())) {
        return;
    }
    const char* example = op == lk::Op::Forall ? "counterexample" : "witness";
    const std::string how = !quantifies  ? ", since"
                            : oneDecides ? fmt::format(", with the {} {}:", example, element)
                                         : fmt::format(", since it has no {}:", example);
    steps.push_back(
        fmt::format("{} is {}{} {}.", shown(formula), truthWord(*value), how, listed(reasons)));
    for (const Expr ground : grounds) {
        addSteps(ground, deadline, steps);
    }
}

std::vector<std::vector<int>> GivenModel::extensionOf(Expr use) const {
    const bool isTerm = use.sort() == lk::words().term;
    const int size = std::max(1, static_cast<int>(elements_.size()));
    Tuple tuple(use.operands().size() + (isTerm ? 1 : 0));
    if (lk::tupleCount(size, tuple.size()) > mostTuples) {
        throw InputError(fmt::format("{} has too many values to show", use.head().str()));
    }
    std::vector<Tuple> tuples;
    std::vector<Expr> atoms;
    do {
        std::vector<Expr> arguments;
        for (std::size_t i = 0; i < use.operands().size(); ++i) {
            arguments.push_back(elements_[tuple[i]]);
        }
        const Expr applied = use.withChildren(arguments);
        atoms.push_back(isTerm ? lk::equation(applied, elements_[tuple.back()]) : applied);
        tuples.push_back(tuple);
    } while (lk::advance(tuple, size));
    const Evaluation evaluation = evaluated(atoms, Deadline(defaultOracleTime));
    std::vector<Tuple> extension;
    for (std::size_t i = 0; i < tuples.size(); ++i) {
        if (i >= evaluation.rows.size() || !evaluation.rows[i].actual) {
            throw InputError(evaluation.message);
        }
        if (*evaluation.rows[i].actual) {
            extension.push_back(tuples[i]);
        }
    }
    return extension;
}

GivenModel::Description GivenModel::describe(Expr formula) const {
    Description description;
    if (elements_.empty() && (calculus_.semantics != lk::semanticsId || !model_.domain)) {
        const ModelView view = modelFormat(host_, calculus_).describeFor(root_, model_);
        description.lines = {fmt::format("It is a model {}.", view.summary)};
        for (const ModelView::Field& field : view.fields) {
            description.lines.push_back(fmt::format("${}$: {}", field.label, field.value));
        }
        description.lines.push_back(view.remark);
        description.sketch = view.sketch;
        return description;
    }
    std::vector<GraphVertex> graph(elements_.size());
    Tuple all(elements_.size());
    std::iota(all.begin(), all.end(), 0);
    if (!all.empty()) {
        description.lines = {"domain: " + listed(lk::spelled(all))};
    }
    std::set<lk::Letter> done;
    for (const Expr use : collect(host_.expand(formula), [](Expr part) {
             return lk::opOf(part, false) == lk::Op::Letter;
         })) {
        if (const lk::Letter letter = lk::Letter::of(use); done.insert(letter).second) {
            const std::string name = letter.kind == Kind::Name || letter.kind == Kind::Call
                                         ? calculus_.notation.print(lk::variable(letter.head))
                                         : lk::Signature::spelling(letter, calculus_.notation);
            const std::vector<Tuple> extension = extensionOf(use);
            description.lines.push_back(
                fmt::format("${}$: {}", name, meaningInWords(letter, extension)));
            addToGraph(graph, name, extension);
        }
    }
    description.sketch = graph.empty() ? Sketch() : sketchOfGraph(graph);
    return description;
}

} // namespace espalier::tasks
