// Guesses from the text and the runs come first: they are quick, and they look like what a person
// would write. Spacer finds linear invariants of any shape, and does much better when it starts
// from the facts that guessing has established. Whatever is found is cut down to what the proof
// needs.
#include "hoare/inference.hpp"

#include "espalier/lk_naturals.hpp"

namespace espalier::automation::programs {
namespace {

/// How many guesses at one loop get Z3's nonlinear procedures, besides those that are nonlinear.
constexpr std::size_t mostSecondChances = 24;
constexpr std::size_t mostHardGuesses = 40;
constexpr std::size_t mostGuessesOnArrays = 100;
constexpr smt::Effort spacerEffort = 3'000'000;

bool isHard(Expr expr) {
    return isNonlinear(expr) || !isPlainArithmetic(expr);
}

bool isEmpty(const LoopFacts& facts) {
    return std::all_of(facts.begin(), facts.end(),
                       [](const Formulas& some) { return some.empty(); });
}

} // namespace

Inference::Inference(Tools& tools, const Flow& flow, Runs& runs)
    : tools_(tools), flow_(flow), houdini_(tools, flow), mustEnd_(tools.isTotal()),
      known_(flow.loops().size()), doubtful_(flow.loops().size()) {
    for (int loop = 0; loop < static_cast<int>(known_.size()); ++loop) {
        guessers_.emplace_back(flow, runs, loop);
    }
    if (mustEnd_) {
        variants_.emplace(houdini_, flow);
    }
}

bool Inference::suffices(const LoopFacts& facts, bool minimising) {
    return houdini_.suffices(facts) && (!mustEnd_ || variants_->find(facts, minimising));
}

bool Inference::settleForPartial() {
    mustEnd_ = false;
    variants_.value().chooseNearest(known_);
    return suffices(known_);
}

LoopFacts Inference::guess(const std::function<Formulas(Guesser&)>& guesses) {
    LoopFacts facts(known_.size());
    for (std::size_t loop = 0; loop < facts.size(); ++loop) {
        if (!flow_.loops()[loop].stated && !tools_.outOfTime()) {
            facts[loop] = guesses(guessers_[loop]);
            std::erase_if(facts[loop], [this](Expr one) {
                return lk::speaksOfNaturals(tools_.task().proof.goal()) &&
                       lk::contains(one, lk::hasSign);
            });
        }
    }
    return facts;
}

void Inference::sort(LoopFacts& facts) const {
    for (std::size_t loop = 0; loop < facts.size(); ++loop) {
        std::multimap<int, Expr> byCost;
        for (const Expr fact : facts[loop]) {
            byCost.emplace(guessers_[loop].cost(fact), fact);
        }
        std::transform(byCost.begin(), byCost.end(), facts[loop].begin(),
                       [](const auto& entry) { return entry.second; });
    }
}

void Inference::add(const LoopFacts& facts) {
    for (std::size_t loop = 0; loop < facts.size(); ++loop) {
        addNew(known_[loop], facts[loop]);
        std::erase_if(doubtful_[loop], [&](Expr one) { return isAmong(one, facts[loop]); });
    }
    sort(known_);
    for (std::size_t loop = 0; loop < facts.size(); ++loop) {
        if (!facts[loop].empty()) {
            houdini_.dropImplied(known_[loop]);
        }
    }
}

bool Inference::accept(const LoopFacts& guesses, bool linearOnly) {
    const LoopFacts found = houdini_.filter(guesses, known_, linearOnly);
    add(found);
    return !isEmpty(found) && suffices(known_);
}

/// What needs more than linear arithmetic is slow to refute, so only the likeliest are tried.
LoopFacts Inference::likeliest(bool equationsOnly) const {
    LoopFacts guesses(doubtful_.size());
    const bool anyHard = isHard(tools_.goal()) ||
                         std::any_of(doubtful_.begin(), doubtful_.end(), [](const Formulas& some) {
                             return std::any_of(some.begin(), some.end(), isHard);
                         });
    for (std::size_t loop = 0; loop < guesses.size() && anyHard; ++loop) {
        std::size_t easy = 0;
        std::size_t hard = 0;
        for (const Expr one : doubtful_[loop]) {
            if ((!equationsOnly || one.is(lk::words().equal)) && guessers_[loop].isPlausible(one) &&
                (isHard(one)
                     ? hard++ < (flow_.arrays().empty() ? mostHardGuesses : mostGuessesOnArrays)
                     : easy++ < mostSecondChances)) {
                guesses[loop].push_back(one);
            }
        }
    }
    return guesses;
}

bool Inference::learn(const LoopFacts& guesses) {
    for (std::size_t loop = 0; loop < guesses.size(); ++loop) {
        addNew(doubtful_[loop], guesses[loop]);
    }
    sort(doubtful_);
    return accept(doubtful_, true) || accept(likeliest(true), false);
}

bool Inference::tryNonlinearReasoning() {
    return accept(likeliest(false), false);
}

bool Inference::tryListingStates() {
    return accept(guess(&Guesser::listOfStates), false);
}

bool Inference::trySimpleFacts() {
    return suffices(known_) || learn(guess(&Guesser::basic));
}

bool Inference::tryPolynomials() {
    const LoopFacts guesses = guess(&Guesser::polynomial);
    return !isEmpty(guesses) && learn(guesses);
}

bool Inference::tryCases() {
    const bool polynomials = isNonlinear(tools_.goal());
    return learn(guess([polynomials](Guesser& guesser) { return guesser.byCases(polynomials); })) ||
           tryNonlinearReasoning();
}

smt::HornProblem Inference::hornProblem() const {
    smt::HornProblem problem{.effort = spacerEffort};
    for (const Loop& loop : flow_.loops()) {
        const Expr name =
            auxiliaryVariable("invariant", static_cast<int>(problem.relations.size()));
        problem.relations.push_back(Expr::call(lk::words().formula, name.head(), loop.variables));
    }
    for (const Path& path : flow_.paths()) {
        Formulas premises = conjunctsOf(conjunction(houdini_.premisesOn(path, known_)));
        std::erase_if(premises, isHard);
        const Expr required = flow_.requiredBy(path);
        if (!flow_.assumedBy(path)) {
            premises.push_back(problem.relations[path.from]);
        } else if (required) {
            continue;
        }
        if (required) {
            premises.push_back(negation(required));
        }
        problem.clauses.push_back(implication(
            conjunction(premises), required ? lk::truthValue(false)
                                            : substitute(problem.relations[path.to], path.effect)));
    }
    return problem;
}

bool Inference::trySpacer() {
    if (!tools_.theory().isPlain(hoare::withCellsAsTerms(tools_.goal()))) {
        return false;
    }
    const std::vector<Expr> solution = tools_.solver()->solve(hornProblem());
    LoopFacts guesses(known_.size());
    for (std::size_t loop = 0; loop < solution.size(); ++loop) {
        if (!flow_.loops()[loop].stated) {
            guesses[loop] = conjunctsOf(tidied(solution[loop]));
        }
    }
    return accept(guesses, false);
}

void Inference::minimise() {
    // Half of the time that is left stays for checking the tree.
    const Deadline deadline = tools_.task().deadline.within(tools_.task().deadline.remaining() / 2);
    const LoopFacts nothing(known_.size());
    for (std::size_t loop = 0; loop < known_.size(); ++loop) {
        const Formulas before = known_[loop];
        for (auto fact = before.rbegin(); fact != before.rend() && !deadline.passed(); ++fact) {
            LoopFacts fewer = known_;
            if (std::erase(fewer[loop], *fact) == 0 || !suffices(fewer, true)) {
                continue;
            }
            const LoopFacts inductive = houdini_.filter(fewer, nothing, false);
            if (inductive == fewer || suffices(inductive, true)) {
                known_ = inductive;
            }
        }
    }
}

Formulas Inference::invariants() const {
    Formulas all;
    for (std::size_t loop = 0; loop < known_.size(); ++loop) {
        const Expr stated = flow_.loops()[loop].stated;
        all.push_back(stated ? stated : conjunction(known_[loop]));
    }
    return all;
}

} // namespace espalier::automation::programs
