// From typed lines to a proof. Nothing else gives a proof its text, so its steps are always those
// that the text stands for.
#include "espalier/forms.hpp"
#include "espalier/lemmas.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier {
namespace {

/// In the order of LineFault. No calculus has such a rule, since no id has a dot.
const std::array<Symbol, 3>& rulesOfFaults() {
    static const std::array<Symbol, 3> rules{"typed.line.wrong", "typed.line.unreadable",
                                             "typed.line.unchecked"};
    return rules;
}

const TypedView& requireTypedView(const Host& host, const Calculus& calculus) {
    std::string objection = "it has no view that shows lines";
    for (const auto& [name, view] : viewsOf(host, calculus)) {
        if (const auto* typed = dynamic_cast<const TypedView*>(view)) {
            if (objection = typed->objectionToTyping(calculus); objection.empty()) {
                return *typed;
            }
        }
    }
    throw InputError(
        fmt::format("a proof in {} cannot be typed as lines: {}", calculus.name, objection));
}

std::ptrdiff_t faultsIn(const Proof& proof) {
    return std::ranges::count_if(proof.nodes(),
                                 [&proof](NodeId node) { return proof.fault(node) != nullptr; });
}

/// Each calculus that can be typed, in the notation. With none named, its own book's comes first.
std::vector<const Calculus*> readersOfLines(const Registry& registry, const Calculus* named,
                                            Symbol notation) {
    std::vector<const Calculus*> readers;
    for (const Calculus* calculus : named != nullptr ? std::vector{named} : registry.calculi()) {
        if (named == nullptr && typedViewOf(registry, *calculus) == nullptr) {
            continue;
        }
        if (notation.empty() &&
            std::ranges::count(registry.notations(), calculus->id, &Dialect::id) > 0) {
            readers.push_back(&registry.inNotation(*calculus, calculus->id));
        }
        readers.push_back(&registry.inNotation(*calculus, notation));
    }
    return readers;
}

} // namespace

Move faultyLine(LineFault fault, const std::string& why) {
    return {rulesOfFaults().at(static_cast<std::size_t>(fault)), {}, {{"why", {}, {}, why}}};
}

std::optional<LineFault> faultOfLine(const Move& move) {
    const auto found = std::ranges::find(rulesOfFaults(), move.rule);
    return found == rulesOfFaults().end() || move.arguments.empty()
               ? std::nullopt
               : std::optional(static_cast<LineFault>(found - rulesOfFaults().begin()));
}

const std::string& whyFaulty(const Move& move) {
    return move.arguments.at(0).unread.str();
}

const TypedView* typedViewOf(const Host& host, const Calculus& calculus) {
    for (const auto& [name, view] : viewsOf(host, calculus)) {
        const auto* typed = dynamic_cast<const TypedView*>(view);
        if (typed != nullptr && typed->objectionToTyping(calculus).empty()) {
            return typed;
        }
    }
    return nullptr;
}

Proof proofOfLines(const Registry& registry, const Calculus& calculus, const TypedLines& typed,
                   Expr goal, const Lemmas& lemmas) {
    typed.requireWithinLimits();
    const TypedView& view = requireTypedView(registry, calculus);
    const Calculus& typedIn = registry.inNotation(calculus, typed.notation);
    goal = goal ? goal : view.goalOf(typedIn, typed);
    Proof proof(calculus, goal, view.planOf(typedIn, typed, goal, lemmas), lemmas);
    proof.setTyped(storedLines(typed));
    return proof;
}

Proof::Refused retype(const Registry& registry, Proof& proof, const TypedLines& typed, Expr goal) {
    // A line keeps the lemma that it uses, even if that is no longer on offer.
    Lemmas lemmas = lemmasUsedBy(proof);
    lemmas.insert(lemmas.end(), proof.lemmas().begin(), proof.lemmas().end());
    Plan plan;
    try {
        typed.requireWithinLimits();
        plan = requireTypedView(registry, proof.calculus())
                   .planOf(registry.inNotation(proof.calculus(), typed.notation), typed,
                           goal ? goal : proof.goal(), lemmas);
    } catch (const InputError& error) {
        return Refusal{asSentence(error.cause())};
    }
    Proof::Refused refused = proof.replace(Proof::root, plan);
    if (!refused) {
        proof.setTyped(storedLines(typed));
    }
    return refused;
}

Proof::Refused takeSteps(Proof& proof, const Proof& other, Expr goal) {
    Plan plan = other.plan();
    plan.front().goal = goal;
    const std::vector<NodeId> nodes = other.nodes();
    for (std::size_t i = 0; i < nodes.size() && !other.typed().empty(); ++i) {
        plan[i].line = other.line(nodes[i]);
    }
    Proof::Refused refused = proof.replace(Proof::root, plan);
    if (!refused && !other.typed().empty()) {
        proof.setTyped(other.typed());
    }
    return refused;
}

Document readTypedLines(const Registry& registry, std::string_view text, const Calculus* calculus,
                        Symbol notation, const Policy& policy) {
    const std::vector<const Calculus*> readers = readersOfLines(registry, calculus, notation);
    Document document;
    for (std::vector<TypedLine>& lines : splitTypedLines(text)) {
        TypedLines typed{.whole = true, .lines = std::move(lines)};
        typed.requireWithinLimits();
        std::optional<Proof> best;
        std::optional<InputError> failure;
        for (auto reader = readers.begin();
             reader != readers.end() && (!best || faultsIn(*best) > 0); ++reader) {
            typed.follow(**reader, policy);
            try {
                Proof proof = proofOfLines(registry, registry.calculus((*reader)->id), typed);
                if (!best || faultsIn(proof) < faultsIn(*best)) {
                    best = std::move(proof);
                }
            } catch (const InputError& error) {
                failure = failure.value_or(error);
            }
        }
        if (!best) {
            throw InputError(failure ? failure->cause() : "no calculus here takes typed lines");
        }
        document.push_back({std::move(*best)});
    }
    return document;
}

std::vector<NodeId> nodesOfLines(const Proof& proof) {
    std::vector<NodeId> nodes;
    for (const NodeId node : proof.nodes()) {
        if (const auto number = static_cast<std::size_t>(proof.line(node)); number > 0) {
            nodes.resize(std::max(nodes.size(), number));
            nodes[number - 1] = node;
        }
    }
    return nodes;
}

} // namespace espalier
