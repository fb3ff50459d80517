// All that a proof by Z3 is told of defined functions. It rests on this file.
#include "theory/definitions.hpp"

namespace espalier::lk {
namespace {

Expr inlinedBelow(const Definitions& theory, Expr expr, std::unordered_map<Expr, Expr>& done) {
    if (const auto known = done.find(expr); known != done.end()) {
        return known->second;
    }
    if (const Expr same = theory.writtenOut(expr)) {
        return done[expr] = inlinedBelow(theory, same, done);
    }
    std::vector<Expr> operands;
    for (const Expr operand : expr.operands()) {
        operands.push_back(inlinedBelow(theory, operand, done));
    }
    return done[expr] = operands.empty() ? expr : expr.withChildren(operands);
}

} // namespace

const Definition* Definitions::find(Expr use) const {
    if (use.kind() != Kind::Call) {
        return nullptr;
    }
    if (names_.contains(use.head())) {
        return manifests().find(use);
    }
    if (const auto found = own_.find(Letter::of(use)); found != own_.end()) {
        return &found->second;
    }
    // The laws of a usual function say nothing true of a function that the root has redefined.
    const Definition* usual = usual_ != nullptr ? usual_->find(use) : nullptr;
    const auto isOwn = [this](const Letter& function) { return own_.contains(function); };
    return usual != nullptr && std::none_of(usual->uses.begin(), usual->uses.end(), isOwn)
               ? usual
               : nullptr;
}

std::span<const Expr> Definitions::lawsOf(Expr use) const {
    const Definition* definition = find(use);
    return definition != nullptr ? definition->laws : std::span<const Expr>();
}

bool Definitions::isLength(Expr use) const {
    return use.head() == words().length && knowsLength_ && use.kind() == Kind::Call &&
           use.sort() == words().term && use.operands().size() == 1 && find(use) == nullptr;
}

Expr Definitions::writtenOut(Expr use) const {
    if (isLength(use) && use[0].is(words().store)) {
        return lengthOf(withoutUpdates(use[0]));
    }
    const Definition* definition = find(use);
    if (definition == nullptr) {
        return {};
    }
    if (!definition->recursive) {
        return definition->at(use, definition->body);
    }
    // A call on numerals stays, since the definition at the next numeral speaks of it.
    if (std::all_of(use.operands().begin(), use.operands().end(),
                    [](Expr argument) { return argument.kind() == Kind::Numeral; })) {
        return {};
    }
    for (const Expr rewrite : definition->rewrites) {
        if (Replacements values;
            matches(rewrite[0], use, values) && substitute(rewrite[0], values) == use) {
            return substitute(rewrite[1], values);
        }
    }
    return {};
}

Expr Definitions::inlined(Expr expr) const {
    std::unordered_map<Expr, Expr> done;
    return inlinedBelow(*this, expr, done);
}

} // namespace espalier::lk
