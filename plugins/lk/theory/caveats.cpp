// A countermodel may give an undefined function any values. Whoever wrote `factorial(n)` or
// `max(a, b, c)` did not mean that, and must be told why a right goal is called false.
#include "espalier/text.hpp"
#include "theory/definitions.hpp"

#include <fmt/core.h>

namespace espalier::lk {
namespace {

bool isFunctionCall(Expr part) {
    return part.kind() == Kind::Call && part.sort() == words().term;
}

/// The usual function of that name, applied to its parameters; absent if there is none.
Expr usualHead(Symbol name, const Notation& notation) {
    for (const Function& function : notation.functions()) {
        if (function.name == name) {
            return notation.standard().parse(function.definition, words().formula)[0];
        }
    }
    return {};
}

} // namespace

std::string Definitions::caveatOn(Expr goal) const {
    // Shorter names, such as f, are meant to stand for any function.
    constexpr std::size_t shortestWord = 3;
    const std::vector<Expr> undefined = collect(goal, [this](Expr part) {
        return isFunctionCall(part) && !defines(part) && !isLength(part) &&
               countCharacters(part.head().str()) >= shortestWord;
    });
    if (undefined.empty()) {
        return {};
    }
    const std::string name = shorten(undefined[0].head().str(), 40);
    if (const Expr head = usualHead(undefined[0].head(), notation_)) {
        return Letter::of(head) == Letter::of(undefined[0])
                   ? fmt::format(
                         "the name {} is uninterpreted in this goal, so it may be any function",
                         name)
                   : fmt::format("the name {} has its usual meaning only as the {} {}, so here it "
                                 "may be any "
                                 "function",
                                 name, head.sort().str(), notation_.brief(head));
    }
    std::vector<std::string> names;
    for (const Function& function : notation_.functions()) {
        names.push_back(function.name.str());
    }
    return fmt::format(
        "the name {0} has no definition, so it may be any function; write “where {0}(…) = …” "
        "after the goal, or use one of {1}",
        name, join(names, ", "));
}

std::string caveatInPureLogic(Expr goal, const Notation& notation) {
    for (const Expr call : collect(goal, isFunctionCall)) {
        if (const Expr head = usualHead(call.head(), notation);
            head && Letter::of(head) == Letter::of(call)) {
            return fmt::format(
                "the name {} may stand for any function here, because the goal has no numeral, "
                "arithmetic or order, and so does not speak of the integers",
                call.head().str());
        }
    }
    return {};
}

} // namespace espalier::lk
