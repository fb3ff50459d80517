// When a loop has made many rounds, takes simple facts about the state at hand, and drops those
// that a round may not keep. If the rest keep the loop going, they are cut down to those that are
// needed.
#include "endless.hpp"
#include "espalier/z3.hpp"
#include "interpreter.hpp"
#include "states.hpp"

#include <unordered_map>

namespace espalier::hoare {
namespace {

using Facts = std::vector<Expr>;

class EndlessSearch final : public Watcher {
public:
    EndlessSearch(Expr goal, const lk::Theory& theory, lk::Structure& state, smt::Session& solver,
                  const std::vector<std::string>& draws)
        : goal_(goal), theory_(theory), state_(state), solver_(solver), draws_(draws) {}

    void draw(Expr variable) override {
        state_.assign(variable, drawn < draws_.size() ? lk::Integer(draws_[drawn++]) : 0);
    }

    void tested(Expr command, bool outcome) override {
        if (!outcome) {
            rounds_.erase(command);
        }
    }

    bool isEndless(Expr loop) override {
        constexpr std::array roundsToTry{10, 200};
        if (std::ranges::count(roundsToTry, ++rounds_[loop]) == 0 || loop.is(words().forLoop) ||
            --triesLeft_ < 0) {
            return false;
        }
        Facts facts = trueFacts(loop);
        for (std::size_t before = 0; before != facts.size();) {
            before = facts.size();
            const Expr all = lk::both(lk::conjunction(facts), testOf(loop));
            std::erase_if(facts, [&](Expr fact) { return !leadsOn(all, loop, fact); });
        }
        const auto suffices = [&](const Facts& some) {
            return leadsOn(lk::conjunction(some), loop, lk::conjunction(some));
        };
        if (!suffices(facts)) {
            return false;
        }
        for (std::size_t i = facts.size(); i-- > 0;) {
            Facts fewer = facts;
            fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
            facts = suffices(fewer) ? fewer : facts;
        }
        found = lk::conjunction(facts);
        return true;
    }

    Expr found;
    std::size_t drawn = 0;

private:
    bool leadsOn(Expr assumed, Expr loop, Expr kept) {
        constexpr smt::Effort effort = 50'000;
        const Expr denied = lk::negation(leadsToAnotherRound(loop, kept));
        return solver_.satisfy({.facts = {assumed, denied}, .effort = effort}).satisfiable ==
               smt::Satisfiable::No;
    }

    /// Those that a person would rather give come first.
    Facts trueFacts(Expr loop) {
        const lk::Vocabulary& w = lk::words();
        const Expr test = testOf(loop);
        const Facts variables = numberVariablesOf(loop, theory_);
        Facts facts = lk::conjunctsOf(test);
        const auto compare = [&](Expr a, Expr b) {
            for (const Symbol order : {w.greater, w.less, w.atLeast, w.atMost}) {
                facts.push_back(lk::formula(order, {a, b}));
            }
        };
        for (const Expr variable : variables) {
            compare(variable, lk::numeral("0"));
        }
        for (const Expr part : collect(loop, [](Expr each) { return each.looseScopes() == 0; })) {
            if (part.is(w.equal) || lk::isOrder(lk::opOf(part))) {
                compare(part[0], part[1]);
                const Expr sum = lk::term(w.plus, {part[0], part[1]});
                facts.push_back(
                    lk::equation(lk::term(w.modulo, {sum, lk::numeral("2")}), lk::numeral("1")));
            } else if (part.kind() == Kind::Name && part.sort() == w.formula) {
                facts.insert(facts.end(), {part, lk::negation(part)});
            }
        }
        for (const Expr variable : variables) {
            const Expr value = lk::numeral(state_.valueOf(variable).str());
            facts.insert(facts.end(), {lk::formula(w.atLeast, {variable, value}),
                                       lk::formula(w.atMost, {variable, value})});
        }
        // A search that has passed all that it could have found.
        for (const Expr counter : theory_.isPlain(test) ? Facts() : changedBy(loop)) {
            const Expr k = lk::variable(freshName("k", {&goal_, 1}));
            if (std::ranges::count(variables, counter) > 0 && occurs(counter, test)) {
                const Expr later = lk::implication(lk::formula(w.atLeast, {k, counter}),
                                                   substitute(test, {{counter, k}}));
                facts.push_back(lk::formula(w.forall, {abstract(later, k)}));
            }
        }
        std::erase_if(facts, [this](Expr fact) { return !state_.truthOf(fact); });
        return facts;
    }

    Expr goal_;
    const lk::Theory& theory_;
    lk::Structure& state_;
    smt::Session& solver_;
    const std::vector<std::string>& draws_;
    /// For each loop, since it last ended.
    std::unordered_map<Expr, int> rounds_;
    int triesLeft_ = 4;
};

} // namespace

std::optional<Countermodel> findEndlessLoop(const Host& host, Expr goal, Countermodel start,
                                            const Deadline& deadline) {
    constexpr int steps = 5'000;
    const auto* logic = host.find<lk::FirstOrderSemantics>(lk::semanticsId);
    const auto* solver = host.find<smt::Solver>(smt::solverId);
    if (logic == nullptr || solver == nullptr) {
        return {};
    }
    try {
        const auto state = logic->read(start, withCellsAsTerms(goal), deadline);
        state->defineDivisionByZero(0);
        const auto session = solver->openFor(goal, deadline);
        EndlessSearch search(goal, lk::theoryOf(host, goal), *state, *session, start.draws);
        if (execute(goal[1], *state, search, steps) != Ending::Endless) {
            return {};
        }
        start.draws.resize(search.drawn);
        start.values.emplace_back(endlessKey,
                                  lk::notationFor(host, goal).print(search.found, Style::Ascii));
        return start;
    } catch (const lk::Undecided&) {
        return {};
    } catch (const InputError&) {
        return {};
    }
}

} // namespace espalier::hoare
