// Goals in which every construct stands inside every other, with their truth worked out here.
#include "tests/plugins/lk/checks.hpp"

#include <fmt/format.h>

#include <random>

namespace espalier::test::nesting {
namespace {

using Number = long long;
/// The values of the bound variables, from the outermost.
using Bindings = std::vector<Number>;

/// A term or a formula. A truth value is 1 or 0.
struct Phrase {
    std::string text;
    std::function<Number(const Bindings&)> value;
};

/// Works out an operand. A quantifier gives its variable a value.
using Operands = std::function<Number(std::size_t operand, Number variable)>;

struct Construct {
    /// `{0}`, `{1}` and `{2}` are operands, and `{3}` is the variable that it binds.
    std::string form;
    /// Its own sort and then its operands': t for a term, f for a formula, and b or r for a formula
    /// in which its variable is bound.
    std::string sorts;
    std::function<Number(const Operands&)> meaning;
};

Number remainderOf(Number a, Number b) {
    return (a % b + std::abs(b)) % std::abs(b);
}

Construct unary(std::string form, std::string sorts, const std::function<Number(Number)>& meaning) {
    return {std::move(form), std::move(sorts),
            [=](const Operands& of) { return meaning(of(0, 0)); }};
}

Construct binary(std::string form, std::string sorts,
                 const std::function<Number(Number, Number)>& meaning) {
    return {std::move(form), std::move(sorts),
            [=](const Operands& of) { return meaning(of(0, 0), of(1, 0)); }};
}

/// The body counts for the values from 0 to 2, and must hold for at least `needed` of them.
Construct quantifier(std::string form, char body, int needed) {
    return {std::move(form), {'f', body}, [=](const Operands& of) -> Number {
                return of(0, 0) + of(0, 1) + of(0, 2) >= needed ? 1 : 0;
            }};
}

const std::vector<Construct>& constructs() {
    static const std::vector<Construct> all{
        binary("({0} + {1})", "ttt", std::plus()),
        binary("({0} * {1})", "ttt", std::multiplies()),
        unary("(−{0})", "tt", std::negate()),
        unary("({0} / -2)", "tt", [](Number t) { return (t - remainderOf(t, 2)) / -2; }),
        unary("({0} % 3)", "tt", [](Number t) { return remainderOf(t, 3); }),
        binary("({0} % (abs({1}) + 1))", "ttt",
               [](Number a, Number b) { return remainderOf(a, std::abs(b) + 1); }),
        binary("max({0}, {1})", "ttt", [](Number a, Number b) { return std::max(a, b); }),
        unary("({0})²", "tt", [](Number t) { return t * t; }),
        unary("tri(min({0}, 2))", "tt", [](Number t) { return t <= 0   ? 0
                                                              : t == 1 ? 1
                                                                       : 3; }),
        binary("tot(a[0 ↦ {0}][1 ↦ {1}], 2)", "ttt", std::plus()),
        unary("sum(a[1 ↦ {0}], 0, 2)", "tt", [](Number t) { return t + 7; }),
        binary("a[1 ↦ {0}][{1} % 2]", "ttt",
               [](Number t, Number i) { return remainderOf(i, 2) == 1 ? t : 7; }),
        unary("g({0} % 2)", "tt", [](Number t) { return remainderOf(t, 2) == 0 ? 3 : -1; }),
        {"(if {0} then {1} else {2})", "tftt",
         [](const Operands& of) { return of(of(0, 0) == 1 ? 1 : 2, 0); }},
        binary("({0} = {1})", "ftt", std::equal_to()),
        binary("({0} < {1})", "ftt", std::less()),
        unary("below({0})", "ft", [](Number t) { return t > 2 ? 1 : 0; }),
        unary("(¬{0})", "ff", std::logical_not()),
        binary("({0} ⇒ {1})", "fff", std::less_equal()),
        binary("({0} ⇔ {1})", "fff", std::equal_to()),
        quantifier("(∀{3}. (0 ≤ {3} ∧ {3} < 3 ⇒ {0}))", 'b', 3),
        quantifier("(∃{3}. (0 ≤ {3} ∧ {3} < 3 ∧ {0}))", 'b', 1),
        // The body of these sees only the variable's remainder.
        quantifier("(∀{3}. {0})", 'r', 3),
        quantifier("(∃{3}. {0})", 'r', 1)};
    return all;
}

class Maker {
public:
    explicit Maker(unsigned seed) : random_(seed) {}

    /// With each of `nest` inside the one before it.
    Phrase make(char sort, std::span<const Construct* const> nest) {
        if (nest.empty()) {
            return sort == 't' ? atom() : build(comparison(), {});
        }
        if (nest[0]->sorts[0] == sort) {
            return build(*nest[0], nest.subspan(1));
        }
        return build(sort == 't' ? conditional() : comparison(), nest);
    }

private:
    static const Construct& find(const std::string& form) {
        return *std::find_if(constructs().begin(), constructs().end(),
                             [&](const Construct& one) { return one.form == form; });
    }
    static const Construct& conditional() { return find("(if {0} then {1} else {2})"); }
    const Construct& comparison() {
        return find(random_() % 2 == 0 ? "({0} = {1})" : "({0} < {1})");
    }

    Phrase atom() {
        if (!variables_.empty() && random_() % 4 != 0) {
            const std::size_t place = random_() % variables_.size();
            return {variables_[place], [place](const Bindings& bound) { return bound[place]; }};
        }
        static const std::vector<std::pair<std::string, Number>> known{
            {"0", 0}, {"1", 1}, {"4", 4}, {"c", -2}, {"g(0)", 3}};
        const auto& [text, number] = known[random_() % known.size()];
        return {text, [value = number](const Bindings&) { return value; }};
    }

    Phrase build(const Construct& construct, std::span<const Construct* const> nest) {
        const std::string sorts = construct.sorts.substr(1);
        const bool binds = sorts == "b" || sorts == "r";
        const std::string variable = "x" + std::to_string(variables_.size());
        if (binds) {
            variables_.push_back(sorts == "b" ? variable : "(" + variable + " % 3)");
        }
        const std::size_t chosen =
            &construct == &conditional() && !nest.empty() && nest[0]->sorts[0] == 'f'
                ? 0
                : random_() % sorts.size();
        std::vector<Phrase> parts(3);
        for (std::size_t i = 0; i < sorts.size(); ++i) {
            parts[i] = make(binds ? 'f' : sorts[i], i == chosen ? nest : nest.first(0));
        }
        if (binds) {
            variables_.pop_back();
        }
        return {fmt::format(fmt::runtime(construct.form), parts[0].text, parts[1].text,
                            parts[2].text, variable),
                [&construct, parts, binds](const Bindings& outer) {
                    return construct.meaning([&](std::size_t operand, Number value) {
                        Bindings inner = outer;
                        if (binds) {
                            inner.push_back(value);
                        }
                        return parts[operand].value(inner);
                    });
                }};
    }

    std::mt19937 random_;
    std::vector<std::string> variables_;
};

/// Returns whether Z3 gave an answer, which must be right.
bool checkNest(unsigned seed, const std::vector<const Construct*>& nest) {
    const Phrase claim = Maker(seed).make('f', nest);
    std::string text = "c = -2";
    for (const auto& [sign, facts] :
         Values{{"g(", ", g(0) = 3, g(1) = -1"}, {"a[", ", a[0] = 7"}}) {
        text += claim.text.find(sign) != std::string::npos ? facts : "";
    }
    text += " ⊢ " + claim.text +
            " where tri(k) = if k ≤ 0 then 0 else tri(k − 1) + k;"
            " tot(b, n) = if n ≤ 0 then 0 else tot(b, n − 1) + b[n − 1];"
            " below(n) ⇔ (∃k. (2 ≤ k ∧ k < n))";
    const Expr goal = start(text).goal();
    // No answer is never wrong, so a short wait will do.
    const Verdict verdict =
        registry().require<Oracle>("z3.valid").decide(goal, goal, Deadline(Deadline::Seconds(0.5)));
    INFO(text);
    CHECK(verdict.answer !=
          (claim.value({}) == 1 ? Verdict::Answer::Refuted : Verdict::Answer::Valid));
    CHECK((verdict.answer != Verdict::Answer::Refuted || verdict.countermodel));
    return verdict.answer != Verdict::Answer::None;
}

} // namespace

TEST_CASE("Z3 is right about every construct inside every other", "[z3]") {
    unsigned asked = 0;
    unsigned answered = 0;
    for (const Construct& outer : constructs()) {
        for (const Construct& inner : constructs()) {
            answered += checkNest(++asked, {&outer, &inner}) ? 1 : 0;
        }
    }
    CHECK(answered > asked / 2);
}

TEST_CASE("Z3 is right about deeper nests under a quantifier", "[z3]") {
    constexpr unsigned count = 60;
    constexpr std::size_t quantifiers = 4;
    std::mt19937 random(1);
    const std::vector<Construct>& all = constructs();
    unsigned answered = 0;
    for (unsigned seed = 0; seed < count; ++seed) {
        std::vector<const Construct*> nest{&all[all.size() - 1 - seed % quantifiers]};
        for (int depth = 0; depth < 3; ++depth) {
            nest.push_back(&all[random() % all.size()]);
        }
        answered += checkNest(seed, nest) ? 1 : 0;
    }
    CHECK(answered > count / 4);
}

} // namespace espalier::test::nesting
