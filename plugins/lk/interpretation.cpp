#include "interpretation.hpp"
#include "espalier/text.hpp"

#include <fmt/core.h>

#include <charconv>

namespace espalier::lk {
namespace {

bool isDecimal(std::string_view text) {
    text.remove_prefix(text.starts_with('-') ? 1 : 0);
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool isNumeral(Expr expr) {
    return expr.kind() == Kind::Numeral;
}

/// Where `word` stands as a word of its own, outside backticks.
std::size_t findWord(std::string_view text, std::string_view word) {
    const auto separates = [](char c) { return c == ' ' || c == '(' || c == ')'; };
    bool quoted = false;
    for (std::size_t at = 1; at + word.size() < text.size(); ++at) {
        quoted = quoted != (text[at - 1] == '`');
        if (!quoted && text.substr(at).starts_with(word) && separates(text[at - 1]) &&
            separates(text[at + word.size()])) {
            return at;
        }
    }
    return std::string_view::npos;
}

class ModelReader {
public:
    ModelReader(std::optional<int> domain, const Signature& signature, const Notation& notation)
        : domain_(domain), signature_(signature), notation_(notation) {
        for (const Letter& letter : signature_.letters()) {
            result_.meanings[letter].otherwise =
                letter.isPredicate() ? truthValue(false) : numeral("0");
        }
    }

    void read(const std::string& text, std::string_view value) {
        if (readWholeArray(trim(text), value)) {
            return;
        }
        const Key key = readKey(trim(text), value);
        if (!signature_.has(key.letter)) {
            result_.unused.push_back(text);
        }
        if (std::all_of(key.arguments.begin(), key.arguments.end(), isNumeral)) {
            readPoint(key, value);
        } else {
            readFormula(key, value);
            result_.meanings[key.letter].formulaKey = text;
        }
    }

    Interpretation take() { return std::move(result_); }

private:
    struct Key {
        Letter letter;
        std::vector<Expr> arguments;
    };

    /// Reads `[3, 1, 2]` as the cells from 0 on, or a number as the value of every cell. False if
    /// `key` is not the name of an array.
    bool readWholeArray(std::string_view key, std::string_view value) {
        const auto array = std::find_if(
            signature_.letters().begin(), signature_.letters().end(), [&](const Letter& letter) {
                return letter.isArray() && Signature::spelling(letter, notation_) == key;
            });
        if (array == signature_.letters().end()) {
            return false;
        }
        if (isDecimal(value)) {
            readFormula({*array, {variable("x")}}, value);
            return true;
        }
        if (!value.starts_with('[') || !value.ends_with(']')) {
            throw InputError("an array is written as in [3, 1, 2], from cell 0 on");
        }
        value = trim(value.substr(1, value.size() - 2));
        for (int index = 0; !value.empty(); ++index) {
            const std::size_t comma = std::min(value.find(','), value.size());
            readPoint({*array, {numeral(std::to_string(index))}}, trim(value.substr(0, comma)));
            value.remove_prefix(std::min(comma + 1, value.size()));
        }
        return true;
    }

    [[nodiscard]] Key readKey(std::string_view text, std::string_view value) const {
        const bool marked = text.ends_with('?');
        text = trim(text.substr(0, text.size() - (marked ? 1 : 0)));
        if (std::optional<Key> key = readSignKey(text);
            key && (!marked || key->letter.isPredicate())) {
            return *key;
        }
        const Expr use = parse(text, words().term);
        if (use.is(words().select) && use[0].kind() == Kind::Name) {
            return {Letter::cellsOf(use[0]), {use[1]}};
        }
        if (use.operands().size() == 1 && use == lengthOf(use[0]) && use[0].kind() == Kind::Name &&
            !signature_.has(Letter::of(use))) {
            return {Letter::lengthOf(use[0]), {}};
        }
        if (opOf(use, !domain_) != Op::Letter || use.kind() == Kind::Operator || use.hasUnknown()) {
            throw InputError("a key is a name, with any arguments in parentheses");
        }
        const Letter term = Letter::of(use);
        const bool predicate = marked || (!signature_.has(term) &&
                                          (signature_.has(term.twin()) || readsAsFormula(value)));
        return {predicate ? term.twin() : term, {use.operands().begin(), use.operands().end()}};
    }

    /// A key such as `∘(0, 1)`, or `+(0, 1)`, which only a finite structure can have.
    [[nodiscard]] std::optional<Key> readSignKey(std::string_view text) const {
        const std::size_t open = text.rfind('(');
        if (open == 0 || open == std::string_view::npos) {
            return {};
        }
        const std::string_view sign = text.substr(0, open);
        for (const Letter& letter : signature_.letters()) {
            if (letter.kind == Kind::Operator &&
                (sign == Signature::spelling(letter, notation_) || sign == letter.head.str())) {
                const Expr arguments = parse("f" + std::string(text.substr(open)), words().term);
                if (arguments.kind() == Kind::Call && arguments.operands().size() == letter.arity) {
                    return Key{letter, {arguments.operands().begin(), arguments.operands().end()}};
                }
            }
        }
        for (const Operation& operation : operations()) {
            if (!domain_ || operation.sign != sign) {
                continue;
            }
            const auto arguments = parse("f" + std::string(text.substr(open)), words().term);
            const std::size_t arity = operation.op == Op::Negate ? 1 : 2;
            if (arguments.kind() == Kind::Call && arguments.operands().size() == arity) {
                const Symbol sort = isOrder(operation.op) ? words().formula : words().term;
                return Key{{operation.id, sort, Kind::Operator, arity},
                           {arguments.operands().begin(), arguments.operands().end()}};
            }
        }
        return {};
    }

    /// Tells the sort of a letter that the goal does not have.
    [[nodiscard]] bool readsAsFormula(std::string_view value) const {
        try {
            return opOf(parse(value, words().formula)) != Op::Letter;
        } catch (const InputError&) {
            return false;
        }
    }

    [[nodiscard]] Expr parse(std::string_view text, Symbol sort) const {
        return sort == words().term && isDecimal(text) ? numeral(text)
                                                       : notation_.parse(text, sort);
    }

    [[nodiscard]] Expr readLiteral(const Letter& letter, std::string_view text) const {
        try {
            const Expr value = parse(text, letter.sort);
            if (isNumeral(value) || opOf(value) == Op::True || opOf(value) == Op::False) {
                return value;
            }
        } catch (const InputError&) {
            // What is wanted here says more than what the parser expected.
        }
        throw InputError(letter.isPredicate() ? "its value must be true or false"
                         : signature_.has(letter.twin())
                             ? "its value must be an integer; the proposition's key ends in ?"
                             : "its value must be an integer");
    }

    void requireElement(Expr value) const {
        if (domain_ && isNumeral(value) && !elementOf(value.head().str(), *domain_)) {
            throw InputError(fmt::format("{} is not in the domain, whose elements are 0 to {}",
                                         notation_.brief(value), *domain_ - 1));
        }
    }

    void readPoint(const Key& key, std::string_view text) {
        const Expr value = readLiteral(key.letter, text);
        requireElement(value);
        std::vector<Symbol> place;
        for (const Expr argument : key.arguments) {
            requireElement(argument);
            place.push_back(argument.head());
        }
        const auto [earlier, isNew] = given_[key.letter].emplace(std::move(place), value);
        if (earlier->second != value) {
            throw InputError("it is given two different values");
        }
        if (isNew) {
            result_.meanings[key.letter].points.push_back({key.arguments, value});
        }
    }

    void readFormula(const Key& key, std::string_view text) {
        const std::vector<Expr>& parameters = key.arguments;
        for (const Expr parameter : parameters) {
            if (parameter.kind() != Kind::Name ||
                std::count(parameters.begin(), parameters.end(), parameter) > 1) {
                throw InputError("its arguments must be all numbers, or all different variables");
            }
        }
        Meaning& meaning = result_.meanings[key.letter];
        if (!meaning.formulaKey.empty()) {
            throw InputError(fmt::format("{} already gives a formula for it", meaning.formulaKey));
        }
        meaning.parameters = parameters;
        while (text.starts_with("if ") || text.starts_with("if(")) {
            const std::size_t then = findWord(text, "then");
            const std::size_t other = findWord(text, "else");
            if (other == std::string_view::npos || other < then) {
                throw InputError("a value by cases is written if … then … else …");
            }
            meaning.cases.push_back(
                {readBody(text.substr(2, then - 2), words().formula, parameters),
                 readBody(text.substr(then + 4, other - then - 4), key.letter.sort, parameters)});
            text = trim(text.substr(other + 4));
        }
        meaning.otherwise = readBody(text, key.letter.sort, parameters);
    }

    [[nodiscard]] Expr readBody(std::string_view text, Symbol sort,
                                const std::vector<Expr>& parameters) const {
        const Expr body = parse(trim(text), sort);
        const std::vector<Expr> strays = collect(body, [&parameters](Expr part) {
            return opOf(part) == Op::Letter &&
                   std::find(parameters.begin(), parameters.end(), part) == parameters.end();
        });
        if (contains(body, isQuantifier)) {
            throw InputError("its formula may not have a quantifier");
        }
        if (!strays.empty()) {
            throw InputError(fmt::format("its formula may use only the key's variables, not {}",
                                         notation_.brief(strays.front())));
        }
        return body;
    }

    std::optional<int> domain_;
    const Signature& signature_;
    const Notation& notation_;
    std::map<Letter, std::map<std::vector<Symbol>, Expr>> given_;
    Interpretation result_;
};

} // namespace

std::optional<int> elementOf(std::string_view decimal, int size) {
    int element = -1;
    std::from_chars(decimal.data(), decimal.data() + decimal.size(), element);
    return element >= 0 && element < size ? std::optional(element) : std::nullopt;
}

Interpretation interpret(const Countermodel& model, const Signature& signature,
                         const Notation& notation) {
    if (model.domain && (*model.domain < 1 || *model.domain > maxDomainSize)) {
        throw InputError(fmt::format("a domain has from 1 to {} elements, not {}", maxDomainSize,
                                     *model.domain));
    }
    ModelReader reader(model.domain, signature, notation);
    for (const auto& [key, value] : model.values) {
        try {
            reader.read(key, trim(value));
        } catch (const InputError& error) {
            throw InputError(fmt::format("the entry for {}: {}", key, error.cause()));
        }
    }
    return reader.take();
}

} // namespace espalier::lk
