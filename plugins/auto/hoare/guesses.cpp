// Most invariants are conjunctions of a few simple facts, and most of those facts are nearly
// written in the triple already: the precondition, a test with its bound moved by one, the
// postcondition with a counter in place of its limit. The others can be read off the samples. A
// wrong guess costs only a little time, since every guess is put to Z3 afterwards.
#include "hoare/guesses.hpp"

#include "hoare/equalities.hpp"
#include "hoare/generalisations.hpp"
#include "hoare/quantified.hpp"

#include <climits>
#include <unordered_set>

namespace espalier::automation::programs {
namespace {

constexpr int highestDegree = 5;
constexpr std::size_t mostRoundsListed = 5;

void append(Formulas& list, const Formulas& more) {
    list.insert(list.end(), more.begin(), more.end());
}

Formulas withoutRepeats(Formulas formulas) {
    std::unordered_set<Expr> seen{lk::truthValue(true)};
    std::erase_if(formulas, [&seen](Expr formula) { return !seen.insert(formula).second; });
    return formulas;
}

bool allTrue(const std::vector<bool>& truths) {
    return std::find(truths.begin(), truths.end(), false) == truths.end();
}

} // namespace

Guesser::Guesser(const Flow& flow, Runs& runs, int loop)
    : flow_(flow), runs_(runs), number_(loop), loop_(flow.loops()[loop]) {
    Formulas tests;
    for (const Path& path : flow.paths()) {
        if (const Expr required = flow.requiredBy(path); required && path.from != outside) {
            append(required_, conjunctsOf(required));
        }
        if (const Expr assumed = flow.assumedBy(path)) {
            append(assertions_, conjunctsOf(assumed));
        }
        append(tests, path.facts);
    }
    append(required_, conjunctsOf(flow.postcondition()));
    required_ = withoutRepeats(required_);
    append(assertions_, required_);
    append(assertions_, tests);
    append(assertions_, conjunctsOf(conjunction(flow.assertions())));
    assertions_ = withoutRepeats(assertions_);
    comparisons_ = comparisonsIn(conjunction(assertions_));
    std::erase_if(comparisons_, [this](Expr comparison) { return !isAboutLoop(comparison); });

    std::set<long long, std::greater<>> landmarks{-1, 0, 1};
    const Expr triple = hoare::triple(flow.precondition(), flow.program(), flow.postcondition());
    for (const Expr numeral :
         collect(triple, [](Expr part) { return smallValueOf(part).has_value(); })) {
        for (const long long offset : {-1, 0, 1}) {
            landmarks.insert({*smallValueOf(numeral) + offset, offset - *smallValueOf(numeral)});
        }
    }
    landmarks_.assign(landmarks.begin(), landmarks.end());
}

bool Guesser::isAboutLoop(Expr formula) const {
    const Formulas variables = variablesOf(formula);
    return std::all_of(variables.begin(), variables.end(), [this](Expr variable) {
        return isAmong(variable, loop_.variables) || isAmong(variable, flow_.arrays());
    });
}

int Guesser::cost(Expr formula) const {
    const auto isLarge = [](Expr part) {
        return part.kind() == Kind::Numeral && std::abs(smallValueOf(part).value_or(INT_MAX)) > 1;
    };
    const int penalty =
        isAmong(formula, assertions_) ? -2 : 2 * static_cast<int>(collect(formula, isLarge).size());
    return 2 * formula.size() + penalty - (formula.is(lk::words().equal) ? 5 : 0);
}

bool Guesser::isPlausible(Expr formula) const {
    const bool strayNumeral = lk::contains(formula, [this](Expr part) {
        return part.kind() == Kind::Numeral &&
               std::count(landmarks_.begin(), landmarks_.end(),
                          smallValueOf(part).value_or(LLONG_MAX)) == 0;
    });
    // An inner loop must carry the outer one's work on arrays and functions along.
    const Formulas& changed =
        isPlainArithmetic(formula) ? loop_.changed : flow_.outermost(number_).changed;
    return isAmong(formula, assertions_) ||
           (lk::contains(formula, [&changed](Expr part) { return isAmong(part, changed); }) &&
            (!strayNumeral || isNonlinear(formula)));
}

Formulas Guesser::fromText() const {
    Formulas guesses = assertions_;
    for (const Expr comparison : comparisons_) {
        guesses.insert(guesses.end(), {comparison, opposite(comparison)});
        if (!isPlainArithmetic(comparison) ||
            (comparison.is(lk::words().equal) && isNonlinear(comparison))) {
            continue;
        }
        const Linear difference = Linear::difference(comparison);
        for (const Linear& sum : {difference, difference.times(-1)}) {
            for (const long long slack : {-1, 0, 1, 2}) {
                guesses.push_back(isNotNegative(sum.plus(slack)));
            }
        }
    }
    // The invariant of a loop that is never reached.
    guesses.push_back(lk::truthValue(false));
    std::erase_if(guesses, [this](Expr guess) { return !isAboutLoop(guess); });
    return guesses;
}

Formulas Guesser::generalisations() const {
    Formulas guesses = generalise(required_, flow_, number_);
    std::erase_if(guesses, [this](Expr guess) { return !isAboutLoop(guess); });
    return guesses;
}

Formulas Guesser::trueInSamples(const Formulas& formulas) {
    // The samples say nothing of a formula with arrays, functions or quantifiers.
    Formulas plain = withoutRepeats(formulas);
    const auto others = std::stable_partition(plain.begin(), plain.end(), isPlainArithmetic);
    const Formulas rest(others, plain.end());
    plain.erase(others, plain.end());
    Formulas kept;
    const auto truths = runs_.alwaysTrue(number_, rest);
    for (std::size_t i = 0; i < rest.size(); ++i) {
        if (truths[i].value_or(true)) {
            kept.push_back(rest[i]);
        }
    }
    const auto table = runs_.truthTable(number_, plain);
    for (std::size_t i = 0; i < plain.size(); ++i) {
        if (allTrue(table[i])) {
            kept.push_back(plain[i]);
        }
    }
    return kept;
}

Formulas Guesser::quantified() {
    Formulas guesses = withoutRepeats(guessQuantified(assertions_, flow_, number_));
    std::erase_if(guesses, [this](Expr guess) { return !isAboutLoop(guess); });
    const std::size_t count = guesses.size();
    for (std::size_t i = 0; i < count; ++i) {
        guesses.push_back(rangeIsEmpty(guesses[i]));
    }
    const auto truths = runs_.alwaysTrue(number_, guesses);
    Formulas kept;
    for (std::size_t i = 0; i < count; ++i) {
        if (truths[i].value_or(false) && !truths[count + i].value_or(false)) {
            kept.push_back(guesses[i]);
        }
    }
    return kept;
}

Formulas Guesser::basic() {
    const Samples& samples = runs_.samplesAt(number_);
    Formulas guesses = fromText();
    append(guesses, generalisations());
    append(guesses, guessEqualities(loop_.variables, samples, 1));
    guesses = trueInSamples(guesses);
    append(guesses, quantified());
    append(guesses, bounds(samples, false));
    append(guesses, remainders(samples));
    return withoutRepeats(guesses);
}

Formulas Guesser::polynomial() {
    Formulas guesses = guessEqualities(loop_.variables, runs_.samplesAt(number_), highestDegree);
    std::erase_if(guesses, [](Expr guess) { return !isNonlinear(guess); });
    return trueInSamples(guesses);
}

/// The conditions that may tell one phase of the loop from another.
Formulas Guesser::distinctions() const {
    Formulas conditions;
    for (const Path& path : flow_.paths()) {
        if (path.to != number_ || path.from == number_) {
            continue;
        }
        // A variable that has left its first value shows that the body has run.
        for (const auto& [variable, value] : path.effect) {
            if (isAmong(variable, loop_.changed) && !occurs(variable, value)) {
                conditions.push_back(negation(lk::formula(lk::words().equal, {variable, value})));
            }
        }
    }
    // A counter with few values tells the rounds apart.
    for (const Expr counter : variablesOf(loop_.command[0])) {
        const auto place = std::find(loop_.variables.begin(), loop_.variables.end(), counter);
        if (place == loop_.variables.end()) {
            continue;
        }
        std::set<long long> values;
        for (const Sample& sample : runs_.samplesAt(number_)) {
            values.insert(sample[place - loop_.variables.begin()]);
        }
        for (const long long value :
             values.size() <= mostRoundsListed ? values : std::set<long long>()) {
            conditions.push_back(lk::formula(lk::words().equal, {counter, numeralFor(value)}));
        }
    }
    for (const Expr comparison : comparisons_) {
        conditions.insert(conditions.end(), {comparison, opposite(comparison)});
    }
    std::erase_if(conditions,
                  [this](Expr one) { return !isAboutLoop(one) || !isPlainArithmetic(one); });
    return withoutRepeats(conditions);
}

Formulas Guesser::byCases(bool polynomials) {
    constexpr std::size_t mostGuesses = 500;
    const Formulas conditions = distinctions();
    const auto table = runs_.truthTable(number_, conditions);
    const Samples& all = runs_.samplesAt(number_);
    Formulas text = fromText();
    append(text, generalisations());
    text = withoutRepeats(text);
    std::erase_if(text, [](Expr one) { return !isPlainArithmetic(one); });
    const auto textTable = runs_.truthTable(number_, text);
    const Formulas everywhere = basic();

    Formulas guesses;
    for (std::size_t c = 0; c < conditions.size(); ++c) {
        Samples some;
        std::vector<bool> holds(text.size(), true);
        for (std::size_t s = 0; s < all.size(); ++s) {
            if (table[c][s]) {
                some.push_back(all[s]);
                for (std::size_t t = 0; t < text.size(); ++t) {
                    holds[t] = holds[t] && textTable[t][s];
                }
            }
        }
        if (some.empty() || some.size() == all.size()) {
            continue;
        }
        Formulas results = guessEqualities(loop_.variables, some, polynomials ? 3 : 1);
        append(results, bounds(some, true));
        for (std::size_t t = 0; t < text.size(); ++t) {
            if (holds[t]) {
                results.push_back(text[t]);
            }
        }
        for (const Expr result : withoutRepeats(results)) {
            if (result != conditions[c] && !isAmong(result, everywhere)) {
                guesses.push_back(implication(conditions[c], result));
            }
        }
    }
    std::stable_sort(guesses.begin(), guesses.end(), [](Expr a, Expr b) {
        return isNonlinear(a) != isNonlinear(b) ? isNonlinear(a) : a.size() < b.size();
    });
    guesses.resize(std::min(guesses.size(), mostGuesses));
    for (const Expr required : required_) {
        if (isAboutLoop(required)) {
            guesses.push_back(implication(opposite(loop_.command[0]), required));
        }
    }
    return withoutRepeats(guesses);
}

} // namespace espalier::automation::programs
