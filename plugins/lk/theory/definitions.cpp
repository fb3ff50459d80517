// Reading definitions. Each is accepted only if exactly one function satisfies it.
#include "theory/definitions.hpp"

#include "espalier/lk_naturals.hpp"

#include <fmt/core.h>

namespace espalier::lk {
namespace {

constexpr std::size_t mostDefinitions = 100;
constexpr int largestDefinition = 2'000;
constexpr std::size_t greatestExtent = 20'000;

bool isCall(Expr part) {
    return part.kind() == Kind::Call;
}

void requireShape(Expr formula, const Notation& notation) {
    if ((!formula.is(words().equal) && !formula.is(words().equivalence)) || !isCall(formula[0]) ||
        (formula.is(words().equivalence) && formula[0].operands().empty())) {
        throw InputError(
            fmt::format("“{}” is no definition; one is written as in f(k) = k + 1, or P(k) ⇔ k > 0",
                        notation.brief(formula)));
    }
    const auto parameters = formula[0].operands();
    for (const Expr parameter : parameters) {
        if (parameter.kind() != Kind::Name ||
            std::count(parameters.begin(), parameters.end(), parameter) > 1) {
            throw InputError(fmt::format(
                "the parameters in {} must be different names; for cases, write if … then … else …",
                notation.brief(formula[0])));
        }
    }
    if (formula.size() > largestDefinition) {
        throw LimitError(fmt::format("the definition of {} has more than 2,000 symbols",
                                     notation.brief(formula[0])));
    }
}

/// Runs `test`, and makes whatever it refuses an error of the definition at `index`.
void checkDefinition(std::size_t index, const std::function<void()>& test) {
    try {
        test();
    } catch (const InputError& error) {
        throw DefinitionError(error.cause(), index);
    }
}

} // namespace

bool matches(Expr pattern, Expr expr, Replacements& values) {
    if (pattern.kind() == Kind::Name) {
        const auto known = std::find_if(values.begin(), values.end(), [pattern](const auto& each) {
            return each.first == pattern;
        });
        return (known != values.end() ? *known : values.emplace_back(pattern, expr)).second == expr;
    }
    return Letter::of(pattern) == Letter::of(expr) &&
           std::equal(pattern.operands().begin(), pattern.operands().end(), expr.operands().begin(),
                      [&values](Expr a, Expr b) { return matches(a, b, values); });
}

Definitions::Definitions(const Host& host)
    : host_(host), notation_(host.findCalculus("lk")->notation) {
    for (const Function& function : notation_.functions()) {
        names_.insert(function.name);
    }
}

Definitions::Definitions(const Host& host, const std::vector<Function>& functions)
    : host_(host), notation_(host.findCalculus("lk")->notation) {
    for (const Function& function : functions) {
        Definition& definition = add(notation_.parse(function.definition, words().formula), true);
        for (const std::string& text : function.lemmas) {
            const Expr lemma = inlined(notation_.parse(text, words().formula));
            const bool rewrites =
                lemma.is(words().equal) && isCall(lemma[0]) &&
                std::any_of(lemma[0].operands().begin(), lemma[0].operands().end(),
                            [](Expr argument) { return argument.kind() != Kind::Name; });
            (rewrites ? definition.rewrites : definition.laws).push_back(lemma);
        }
        for (const std::vector<Expr>* laws : {&definition.laws, &definition.rewrites}) {
            for (const Expr part : partsOf(*laws, nullptr)) {
                if (const Definition* used = find(part); used != nullptr && used != &definition) {
                    definition.uses.insert(Letter::of(part));
                    definition.uses.insert(used->uses.begin(), used->uses.end());
                }
            }
        }
    }
}

Definitions::Definitions(const Host& host, std::shared_ptr<const Definitions> usual,
                         const std::vector<Expr>& own, bool overNaturals)
    : host_(host), notation_(notationFor(host, sequent(own, {}))), usual_(std::move(usual)),
      overNaturals_(overNaturals), knowsLength_(usual_ != nullptr) {
    if (overNaturals) {
        add(equation(stoppedDifference(variable("x"), variable("y")),
                     notation_.parse("if x < y then 0 else x − y", words().term)),
            true);
    }
    std::vector<Written> all;
    for (std::size_t i = 0; i < own.size(); ++i) {
        checkDefinition(i, [&] {
            if (all.size() == mostDefinitions) {
                throw LimitError("a goal can have at most 100 definitions");
            }
            const Expr formula = host.expand(own[i]);
            requireShape(formula, notation_);
            const Symbol name = formula[0].head();
            if (std::any_of(all.begin(), all.end(), [name](const Written& other) {
                    return other.formula[0].head() == name;
                })) {
                throw InputError(fmt::format("the name {} is defined twice", name.str()));
            }
            all.push_back({formula, i});
        });
    }
    std::vector<Expr> callers;
    for (const Written& written : all) {
        addWithThoseItCalls(written, all, callers);
    }
}

void Definitions::addWithThoseItCalls(const Written& written, std::span<const Written> all,
                                      std::vector<Expr>& callers) {
    const Expr formula = written.formula;
    const Letter function = Letter::of(formula[0]);
    if (own_.contains(function)) {
        return;
    }
    if (std::count(callers.begin(), callers.end(), formula) > 0) {
        throw DefinitionError(
            fmt::format("{} and {} are defined by each other, which is not shown to end; a "
                        "function may call only itself and those that do not call it",
                        function.head.str(), callers.back()[0].head().str()),
            written.index);
    }
    callers.push_back(formula);
    for (const Expr call : collect(formula[1], isCall)) {
        for (const Written& other : all) {
            if (other.formula != formula && Letter::of(other.formula[0]) == Letter::of(call)) {
                addWithThoseItCalls(other, all, callers);
            }
        }
    }
    callers.pop_back();
    checkDefinition(written.index, [&] { check(add(formula, false)); });
}

Definition& Definitions::add(Expr formula, bool isUsual) {
    const Letter function = Letter::of(formula[0]);
    Definition& definition = own_[function] = {
        .head = formula[0],
        .written = formula[1],
        .recursive =
            contains(formula[1], [&function](Expr part) { return Letter::of(part) == function; }),
        .takesArray = std::vector<bool>(function.arity)};
    // A recursive call may pass an array on to another parameter.
    for (std::size_t round = 0; round < function.arity; ++round) {
        const std::vector<Expr> arrays = arraysOf(definition.written);
        for (std::size_t i = 0; i < function.arity; ++i) {
            definition.takesArray[i] =
                std::count(arrays.begin(), arrays.end(), definition.head[i]) > 0;
        }
    }
    definition.extent = extentOf(definition.written);
    if (definition.extent > greatestExtent) {
        throw LimitError(fmt::format("the definition of {} has more than 20,000 symbols, with "
                                     "those of the functions that it calls",
                                     notation_.brief(definition.head)));
    }
    // A root may give a new meaning to a function that a usual one calls. The search for a measure
    // needs to see the tests that lead to a recursive call.
    const Expr body = overNaturals_ && !isUsual ? IntoIntegers()(formula[1]) : formula[1];
    definition.body = isUsual || definition.recursive ? inlined(body) : body;
    definition.usesLength = contains(body, [this](Expr part) {
        return isLength(part) || (find(part) != nullptr && find(part)->usesLength);
    });
    definition.laws = {equation(definition.head, definition.body)};
    return definition;
}

std::size_t Definitions::extentOf(Expr expr) const {
    const Definition* called = find(expr);
    std::size_t extent = called != nullptr && !called->recursive ? called->extent : 1;
    for (const Expr operand : expr.operands()) {
        extent += extentOf(operand);
    }
    return extent;
}

void Definitions::check(const Definition& definition) const {
    const std::string name = notation_.brief(definition.head);
    const auto parameters = definition.head.operands();
    const std::vector<Expr> arrays = arraysOf(definition.written);
    for (const Expr part : collect(definition.written, [](Expr each) {
             return each.kind() != Kind::Scope &&
                    (opOf(each) == Op::Letter || opOf(each) == Op::Foreign);
         })) {
        if (!defines(part) && std::count(parameters.begin(), parameters.end(), part) == 0 &&
            (!isLength(part) || std::ranges::count(arrays, withoutUpdates(part[0])) == 0)) {
            throw InputError(
                fmt::format("the definition of {} uses {}, which is {}", name,
                            part.looseScopes() == 0 ? notation_.brief(part) : part.head().str(),
                            isCall(part) ? "not defined" : "not one of its parameters"));
        }
    }
    if (const std::string objection = objectionTo(definition.written, notation_);
        !objection.empty()) {
        throw InputError(fmt::format("in the definition of {}, {}", name, objection));
    }
    if (static_cast<std::size_t>(definition.body.size()) > greatestExtent) {
        throw LimitError(fmt::format(
            "the definition of {} has more than 20,000 symbols once its functions are written out",
            name));
    }
    if (const Expr call = definition.recursive ? callThatMayNotEnd(definition, *this) : Expr()) {
        const bool hasOwnNames = !contains(call, [parameters](Expr part) {
            return part.kind() == Kind::Name &&
                   std::count(parameters.begin(), parameters.end(), part) == 0;
        }) && !overNaturals_;
        throw InputError(fmt::format(
            "the definition of {} is not shown to end: {} must come nearer to a case without "
            "recursion, for negative numbers too, as in if k ≤ 0 then 0 else f(k − 1)",
            name, hasOwnNames ? "its call " + notation_.brief(call) : "each call"));
    }
}

const Definitions& Definitions::manifests() const {
    std::call_once(reading_, [this] {
        // NOLINTNEXTLINE(modernize-make-unique): the constructor is private.
        read_.reset(new Definitions(host_, notation_.functions()));
    });
    return *read_;
}

const Definitions& TheoryStore::of(Expr root) const {
    const Expr own = definitionsOf(root);
    const std::lock_guard lock(mutex_);
    if (!usual_) {
        usual_ = std::make_shared<Definitions>(host_);
    }
    if (!own) {
        return *usual_;
    }
    std::shared_ptr<Definitions>& known = known_[own];
    if (!known) {
        known = std::make_shared<Definitions>(host_, isUninterpreted(root) ? nullptr : usual_,
                                              writtenDefinitions(root), speaksOfNaturals(root));
    }
    return *known;
}

} // namespace espalier::lk
