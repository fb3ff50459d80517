#include "model_description.hpp"

#include "espalier/lk_structure.hpp"
#include "read_back.hpp"

namespace espalier::smt {
namespace {

using Entries = std::vector<std::pair<std::vector<std::string>, std::string>>;

std::string textOf(Expr literal) {
    if (!literal) {
        throw Inexpressible();
    }
    return literal.kind() == Kind::Numeral ? literal.head().str()
           : literal.is(lk::words().truth) ? "true"
                                           : "false";
}

/// Reads `x = 1 ∧ y = 2` as the arguments 1 and 2. False if it says anything else.
bool readPoint(Expr condition, const std::vector<std::string>& parameters,
               std::vector<std::string>& point) {
    if (condition.is(lk::words().conjunction)) {
        return readPoint(condition[0], parameters, point) &&
               readPoint(condition[1], parameters, point);
    }
    if (!condition.is(lk::words().equal) || condition[0].kind() != Kind::Name ||
        condition[1].kind() != Kind::Numeral) {
        return false;
    }
    std::string& argument =
        point[std::find(parameters.begin(), parameters.end(), condition[0].head().str()) -
              parameters.begin()];
    return std::exchange(argument, condition[1].head().str()).empty();
}

Entries definitionOf(const lk::Letter& letter, const z3::model& model, Translator& translate,
                     const Notation& notation) {
    const std::vector<std::string> parameters = lk::parameterNames(letter.arity);
    const z3::func_decl function = translate.declare(letter);
    if (!model.has_interp(function)) {
        return {};
    }
    ReadBack read;
    z3::expr_vector arguments(model.ctx());
    for (const std::string& parameter : parameters) {
        arguments.push_back(translate.freshTerm());
        read.name(arguments.back(), lk::variable(parameter));
    }
    const z3::expr body = model.eval(function(arguments));
    const auto print = [&notation](Expr expr) { return notation.print(expr, Style::Ascii); };
    if (letter.isPredicate()) {
        return {{parameters, print(read.formula(body))}};
    }
    Entries entries;
    std::set<std::vector<std::string>> listed;
    std::string text;
    for (const auto& [condition, value] : read.cases(body)) {
        std::vector<std::string> point(letter.arity);
        if (!condition) {
            text += print(value);
        } else if (text.empty() && value.kind() == Kind::Numeral &&
                   readPoint(condition, parameters, point) &&
                   std::count(point.begin(), point.end(), "") == 0) {
            if (listed.insert(point).second) {
                entries.emplace_back(point, textOf(value));
            }
        } else {
            text += "if " + print(condition) + " then " + print(value) + " else ";
        }
    }
    entries.emplace_back(parameters, text);
    return entries;
}

/// `uses` has the arguments of each.
Entries entriesOf(const lk::Letter& letter, const std::vector<std::vector<Expr>>& uses,
                  const z3::model& model, Translator& translate, const Notation& notation) {
    const auto textAt = [&model](const z3::expr& expr) {
        return textOf(literalOf(model.eval(expr, true)));
    };
    if (letter.arity == 0) {
        return {{{}, textAt(constantFor(letter, translate))}};
    }
    const z3::func_decl function = translate.declare(letter);
    Entries entries;
    std::set<std::vector<std::string>> listed;
    for (const std::vector<Expr>& use : uses) {
        z3::expr_vector arguments(model.ctx());
        std::vector<std::string> point;
        for (const Expr argument : use) {
            if (argument.looseScopes() > 0) {
                return definitionOf(letter, model, translate, notation);
            }
            arguments.push_back(translate(argument));
            point.push_back(textAt(arguments.back()));
        }
        if (listed.insert(point).second) {
            entries.emplace_back(point, textAt(function(arguments)));
        }
    }
    if (letter.isArray()) {
        std::erase_if(entries, [](const auto& entry) { return entry.second == "0"; });
        std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
            return lk::Integer(a.first[0]) < lk::Integer(b.first[0]);
        });
    }
    return entries;
}

} // namespace

z3::expr constantFor(const lk::Letter& letter, Translator& translate) {
    return letter.length ? translate(lk::lengthOf(lk::variable(letter.head)))
                         : translate.declare(letter)();
}

std::optional<Countermodel> describe(const z3::model& model, Translator& translate,
                                     const std::vector<Expr>& parts, const lk::Signature& signature,
                                     const Notation& notation) {
    std::map<lk::Letter, std::vector<std::vector<Expr>>> uses;
    for (const Expr part : parts) {
        if (part.is(lk::words().select)) {
            uses[lk::Letter::cellsOf(lk::withoutUpdates(part[0]))].push_back({part[1]});
        } else if (lk::opOf(part) == lk::Op::Letter) {
            uses[lk::Letter::of(part)].emplace_back(part.operands().begin(), part.operands().end());
        }
    }
    Countermodel result;
    try {
        for (const lk::Letter& letter : signature.letters()) {
            for (const auto& [arguments, value] :
                 entriesOf(letter, uses[letter], model, translate, notation)) {
                result.values.emplace_back(signature.key(letter, arguments, notation), value);
            }
        }
    } catch (const Inexpressible&) {
        return {};
    } catch (const LimitError&) {
        return {};
    }
    return result;
}

} // namespace espalier::smt
