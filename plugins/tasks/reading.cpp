#include "reading.hpp"

#include "espalier/forms.hpp"
#include "espalier/lk_signature.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::tasks {
namespace {

const Calculus& calculusWithFormulas(const Host& host, const ProblemSetting& setting) {
    const Expr sample = lk::sequent({}, {lk::truthValue(true)});
    const bool suits = setting.calculus != nullptr && setting.calculus->objectionTo(sample).empty();
    return setting.inNotation(suits ? *setting.calculus : *host.findCalculus("lk"));
}

/// Where a book keeps some letters for variables, one that nothing binds; absent if there is none.
Expr freeVariableIn(Expr formula, const Notation& notation) {
    const std::string& variables = notation.tables().dialect.variables;
    return findPart(formula, [&variables](Expr part) {
        return part.kind() == Kind::Name && part.sort() == lk::words().term &&
               variables.find(part.head().str().front()) != std::string::npos;
    });
}

bool isOnKeyboard(Symbol spelling) {
    const std::string& text = spelling.str();
    return std::ranges::all_of(text, [](char c) { return c > ' ' && c <= '~'; }) &&
           (!text.starts_with('\\') || text == "\\/");
}

} // namespace

FormulaReader::FormulaReader(const Host& host, const ProblemSetting& setting)
    : FormulaReader(calculusWithFormulas(host, setting), setting.domain) {}

std::string FormulaReader::inProse(Expr formula) const {
    return "$" + notation().print(formula) + "$";
}

TypedGoal FormulaReader::read(std::string_view text, Expr context) const {
    if (!domain_.empty()) {
        // It is the context that says which signs a domain has.
        context = withDomain(context ? context : lk::sequent({}, {}), domain_);
    }
    TypedGoal typed = readTypedValue(calculus_, text, lk::words().formula, context, domain_);
    const Expr formula = typed.goal.judgement;
    if (!formula) {
        return typed;
    }
    try {
        if (formula.hasUnknown()) {
            throw InputError("a name that starts with _ is a gap, and the formula must have none");
        }
        if (const Expr variable = freeVariableIn(formula, notation())) {
            throw InputError(
                fmt::format("no quantifier binds the variable {}", notation().brief(variable)));
        }
        std::ignore = calculus_.inDomain(lk::sequent({}, {formula}), domain_);
    } catch (const InputError& error) {
        return {{&calculus_}, error};
    }
    return typed;
}

Expr FormulaReader::readKey(const ProblemSetting& setting, const Yaml& value,
                            const std::string& what) const {
    const TypedGoal typed = read(value.text(), {});
    if (!typed.error) {
        return typed.goal.judgement;
    }
    const InputError error = typed.errorInFull();
    if (typed.ambiguous) {
        setting.noteAmbiguity(error.cause());
        return notation().parse(value.text(), lk::words().formula);
    }
    const int column = error.location().column;
    value.fail(fmt::format("{} “{}” cannot be read{}: {}", what, shorten(trim(value.text()), 60),
                           column > 0 ? fmt::format(" at its character {}", column) : "",
                           error.cause()));
}

Expr FormulaReader::rootOf(const ProblemSetting& setting, const std::vector<Expr>& assumed,
                           const std::vector<Expr>& asked) const {
    Expr all = asked.empty() ? lk::truthValue(true) : asked.front();
    for (std::size_t i = 1; i < asked.size(); ++i) {
        all = lk::formula(lk::words().conjunction, {all, asked[i]});
    }
    const Expr whole = lk::sequent(assumed, {all});
    // Some doubts, such as that on the domain, show only in all of them together.
    const TypedGoal typed =
        readTypedValue(calculus_, printForTyping(notation(), whole), {}, {}, domain_);
    if (typed.ambiguous) {
        setting.noteAmbiguity(typed.errorInFull().cause());
    }
    const Symbol usual = notation().tables().dialect.domain;
    if (domain_.empty() && !usual.empty() && lk::contains(whole, [](Expr part) {
            return lk::opOf(part) >= lk::Op::Numeral && lk::opOf(part) != lk::Op::Foreign;
        })) {
        setting.noteAmbiguity(fmt::format("its numbers may be the integers, or those of its "
                                          "notation; say which with “domain: integers” or "
                                          "“domain: {}”",
                                          usual.str()));
    }
    return typed.goal.judgement ? typed.goal.judgement : calculus_.inDomain(whole, domain_);
}

std::vector<AnswerForm::Sign> FormulaReader::signsOf(const std::vector<Symbol>& ids) const {
    std::vector<AnswerForm::Sign> signs;
    for (const Symbol id : ids) {
        AnswerForm::Sign found;
        for (const Form& form : notation().tables().forms) {
            if (form.id != id || form.key() == nullptr) {
                continue;
            }
            const std::vector<Symbol>& spellings = form.key()->spellings;
            const auto typed = std::ranges::find_if(spellings, isOnKeyboard);
            if (form.printed && found.sign.empty()) {
                found.sign = spellings.front().str();
            }
            if (form.read && found.ascii.empty() && typed != spellings.end()) {
                found.ascii = typed->str();
            }
        }
        if (!found.sign.empty()) {
            signs.push_back({found.sign, isOnKeyboard(found.sign) ? "" : found.ascii});
        }
    }
    return signs;
}

} // namespace espalier::tasks
