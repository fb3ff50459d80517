#include "outline/small_states.hpp"

#include "espalier/hoare_starts.hpp"
#include "espalier/lk_theory.hpp"
#include "interpreter.hpp"
#include "states.hpp"

#include <fmt/core.h>
#include <random>

namespace espalier::hoare {
namespace {

class DrawsZero final : public Watcher {
public:
    explicit DrawsZero(lk::Structure& state) : state_(state) {}

    void draw(Expr variable) override { state_.assign(variable, 0); }

private:
    lk::Structure& state_;
};

} // namespace

bool findSmallState(lk::Structure& state, const std::vector<Expr>& variables, int most,
                    const std::function<bool()>& wanted) {
    std::minstd_rand random; // NOLINT(cert-msc32-c,cert-msc51-cpp): the same states every time.
    for (int attempt = 0; attempt < most; ++attempt) {
        const unsigned spread = attempt == 0 ? 1 : 2 + 8 * attempt / most;
        for (const Expr variable : variables) {
            const auto size = static_cast<int>(random() % spread);
            const bool isTruth = variable.sort() == lk::words().formula;
            const bool negative =
                attempt % 4 == 3 && variable.kind() != Kind::Call && random() % 2 == 0;
            state.assign(variable, isTruth ? size % 2 : negative ? -size : size);
        }
        if (wanted()) {
            return true;
        }
    }
    return false;
}

std::string shortFailingRun(const Host& host, Expr goal, const Notation& notation) {
    constexpr int runs = 60;
    constexpr int steps = 400;
    constexpr int cellsFilled = 5;
    const auto* logic = host.find<lk::FirstOrderSemantics>(lk::semanticsId);
    const lk::Theory& theory = lk::theoryOf(host, goal);
    if (logic == nullptr || !theory.hasOnlyBoundedQuantifiers(goal)) {
        return {};
    }
    std::vector<Expr> inputs = variablesToShow(goal, theory);
    const std::vector<Expr> shown = inputs;
    for (const Expr array : theory.arraysOf(withCellsAsTerms(goal))) {
        for (int index = 0; index < cellsFilled; ++index) {
            inputs.push_back(
                lk::term(lk::words().select, {array, lk::numeral(std::to_string(index))}));
        }
    }
    std::string sentence;
    try {
        const Deadline deadline(Deadline::Seconds(1));
        const auto start = logic->read({}, withCellsAsTerms(goal), deadline);
        findSmallState(*start, inputs, runs, [&] {
            satisfyEquations(lk::conjunctsOf(goal[0]), *start);
            const auto state = logic->read({}, withCellsAsTerms(goal), deadline);
            for (const Expr input : inputs) {
                state->assign(input, start->valueOf(input));
            }
            DrawsZero watcher(*state);
            if (!state->truthOf(goal[0])) {
                return false;
            }
            const Ending ending = execute(goal[1], *state, watcher, steps);
            if (ending != Ending::Fails && (ending != Ending::Ends || state->truthOf(goal[2]))) {
                return false;
            }
            const std::vector<Expr> cells(inputs.begin() + std::ssize(shown), inputs.end());
            sentence = fmt::format("The run that starts with {} {} with {}.",
                                   stateInWords(shown, cells, *start, notation),
                                   ending == Ending::Fails ? "fails an assert"
                                                           : "ends outside the postcondition,",
                                   stateInWords(shown, cells, *state, notation));
            return true;
        });
    } catch (const lk::Undecided&) {
        // Hint and Solve look harder.
    }
    return sentence;
}

} // namespace espalier::hoare
