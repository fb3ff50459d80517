#include "ui/course/variants/renaming.hpp"

#include "espalier/domain.hpp"
#include "espalier/forms.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"

#include <algorithm>

namespace espalier::course {

std::vector<std::string_view> wordsIn(std::string_view text) {
    std::vector<std::string_view> words;
    std::size_t start = 0;
    for (std::size_t at = 0, next = 0; at < text.size(); at = next) {
        for (next = at + 1; next < text.size() && !startsCharacter(text[next]);) {
            ++next;
        }
        const char32_t sign = charactersOf(text.substr(at, next - at)).front();
        if (!isLetterOrMark(sign) && (sign < '0' || sign > '9') && sign != '_' && sign != '\'') {
            words.push_back(text.substr(start, at - start));
            start = next;
        }
    }
    words.push_back(text.substr(start));
    std::erase(words, "");
    return words;
}

Symbol Renaming::operator()(Symbol name) const {
    for (const auto& [one, other] : pairs_) {
        if (name == one || name == other) {
            return name == one ? other : one;
        }
    }
    return name;
}

Expr Renaming::operator()(Expr expr) const {
    if (!expr || pairs_.empty()) {
        return expr;
    }
    if (expr.kind() == Kind::Name) {
        const Symbol name = (*this)(expr.head());
        return name == expr.head() ? expr : Expr::name(expr.sort(), name);
    }
    std::vector<Expr> children(expr.children().begin(), expr.children().end());
    for (Expr& child : children) {
        child = (*this)(child);
    }
    if (expr.kind() == Kind::Call) {
        return Expr::call(expr.sort(), (*this)(expr.head()), children);
    }
    return children.empty() ? expr : expr.withChildren(children);
}

Countermodel Renaming::operator()(Countermodel model) const {
    for (auto& [key, value] : model.values) {
        key = inWords(key);
        value = inWords(value);
    }
    return model;
}

std::string Renaming::inWords(std::string_view text) const {
    std::string changed;
    const char* done = text.data();
    for (const std::string_view word : wordsIn(text)) {
        changed.append(done, word.data()).append((*this)(Symbol(word)).str());
        done = word.data() + word.size();
    }
    return changed.append(done, text.data() + text.size());
}

Proof Renaming::steps(const Proof& proof, Expr goal) const {
    // Each step states its goal, so its places still count where the order has changed.
    Plan plan = proof.isHole(Proof::root) ? Plan() : proof.plan();
    for (PlannedStep& step : plan) {
        step.goal = (*this)(step.goal);
        for (Argument& argument : step.move.arguments) {
            argument.value = (*this)(argument.value);
        }
    }
    return {proof.calculus(), goal, plan, proof.lemmas()};
}

Entry Renaming::work(const Registry& registry, const Entry& entry, Expr goal) const {
    const Proof& proof = entry.proof;
    std::optional<Countermodel> model;
    if (entry.countermodel) {
        model = (*this)(*entry.countermodel);
    }
    if (proof.typed().empty()) {
        return {steps(proof, goal), std::move(model)};
    }
    TypedLines typed = readStoredLines(proof.typed());
    const Calculus& typedIn = registry.inNotation(proof.calculus(), typed.notation);
    for (TypedLine& line : typed.lines) {
        const Expr formula =
            readTypedValue(typedIn, line.formula, typedIn.notation.tables().sorts.front().id, {},
                           domainOf(goal))
                .goal.judgement;
        line.formula =
            formula ? printForTyping(typedIn.notation, (*this)(formula)) : inWords(line.formula);
    }
    return {proofOfLines(registry, proof.calculus(), typed, goal, proof.lemmas()),
            std::move(model)};
}

} // namespace espalier::course
