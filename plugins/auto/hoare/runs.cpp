// Running a program is far cheaper than reasoning about it. A run may falsify the triple outright.
// If none does, the states seen at a loop's test show what its invariant can be, since whatever is
// false in one of them is no invariant. Early runs use small numbers, so failures are easy to
// follow.
#include "hoare/runs.hpp"

#include "espalier/lk_structure.hpp"
#include "hoare/random_starts.hpp"

#include <numeric>
#include <set>

namespace espalier::automation::programs {
namespace {

using lk::Integer;

constexpr int runCount = 200;
constexpr int shortRun = 1'500;
constexpr std::size_t longRunCount = 4;
constexpr std::size_t mostSamples = 1'500;
/// Of a loop's tests in one run, the first few are kept, then ever fewer, and the last.
constexpr int testsAlwaysKept = 4;

bool isWithin(const Integer& value, unsigned bits) {
    return value == 0 || msb(abs(value)) < bits;
}

/// Functions that are constant would make too much look invariant.
Countermodel arbitraryFunctions(const Tools& tools) {
    Countermodel model;
    const lk::Signature signature =
        tools.theory().signatureOf(hoare::withCellsAsTerms(tools.goal()));
    for (const lk::Letter& letter : signature.letters()) {
        if (letter.arity > 0 && !letter.isArray()) {
            const std::vector<std::string> parameters = lk::parameterNames(letter.arity);
            const std::string mixed = "(7 * " + parameters.front() + " + 3 * " + parameters.back() +
                                      " + " + std::to_string(model.values.size()) + ") % 13 - 4";
            model.values.emplace_back(signature.key(letter, parameters, tools.notation()),
                                      letter.isPredicate() ? mixed + " > 0" : mixed);
        }
    }
    return model;
}

std::unique_ptr<lk::Structure> emptyState(const Tools& tools) {
    const auto* logic = tools.host().find<lk::FirstOrderSemantics>(lk::semanticsId);
    if (logic == nullptr) {
        throw InputError("the library of the lk plugin is not available");
    }
    std::unique_ptr<lk::Structure> state =
        logic->read(arbitraryFunctions(tools), tools.asRoot(hoare::withCellsAsTerms(tools.goal())),
                    tools.task().deadline);
    state->defineDivisionByZero(0);
    return state;
}

class Runner final : public Runs, hoare::Watcher {
public:
    Runner(Tools& tools, const Flow& flow)
        : tools_(tools), flow_(flow), state_(emptyState(tools)), starts_(tools, flow, *state_),
          samples_(flow.loops().size()), seen_(flow.loops().size()),
          canJudge_(tools.canEvaluate(tools.goal())) {}

    std::optional<Countermodel> sample() override {
        if (!tools_.theory().hasOnlyBoundedQuantifiers(flow_.program())) {
            return {};
        }
        starts_.findCentre();
        for (int seed = 0; seed < runCount && !tools_.outOfTime(); ++seed) {
            if (auto failure = run(seed, shortRun)) {
                return failure;
            }
        }
        return {};
    }

    std::optional<Countermodel> prolong() override {
        const std::vector<int> seeds = std::exchange(unfinished_, {});
        for (std::size_t i = 0; i < std::min(seeds.size(), longRunCount); ++i) {
            if (auto failure = run(seeds[i * seeds.size() / std::min(seeds.size(), longRunCount)],
                                   hoare::maxSteps)) {
                return failure;
            }
        }
        return {};
    }

    std::optional<Countermodel> sweep() override {
        constexpr int testsInAll = 250'000;
        constexpr int leastCharge = 100;
        const std::size_t inputs = starts_.inputs().size();
        for (std::size_t raised = 0; raised < inputs; ++raised) {
            int left = testsInAll / static_cast<int>(inputs);
            for (int step = 1; left > 0 && !tools_.outOfTime(); ++step) {
                if (auto failure = run(step, left, [&] { return starts_.raise(raised, step); })) {
                    return failure;
                }
                left -= std::accumulate(tests_.begin(), tests_.end(), leastCharge);
            }
        }
        return {};
    }

    [[nodiscard]] const Samples& samplesAt(int loop) const override { return samples_[loop]; }

    [[nodiscard]] bool hasSeen(int branch, bool outcome) const override {
        return outcomes_.contains({branch, outcome});
    }

    std::vector<std::vector<bool>> truthTable(int loop, const Formulas& formulas) override {
        const Formulas& variables = flow_.loops()[loop].variables;
        std::vector<std::vector<bool>> table(formulas.size());
        for (const Sample& sample : samples_[loop]) {
            for (std::size_t i = 0; i < variables.size(); ++i) {
                state_->assign(variables[i], sample[i]);
            }
            for (std::size_t i = 0; i < formulas.size(); ++i) {
                table[i].push_back(state_->truthOf(formulas[i]));
            }
        }
        return table;
    }

    std::vector<std::optional<bool>> alwaysTrue(int loop, const Formulas& formulas) override {
        constexpr int reruns = 120;
        std::vector<std::optional<bool>> truths(formulas.size());
        std::vector<std::size_t> open;
        Formulas asked(formulas.size());
        for (std::size_t i = 0;
             i < formulas.size() && starts_.coverPrecondition() && !samples_[loop].empty(); ++i) {
            asked[i] = starts_.evaluable(formulas[i]);
            if (asked[i]) {
                open.push_back(i);
                truths[i] = true;
            }
        }
        atTest_ = [&](int tested) {
            std::erase_if(open, [&](std::size_t i) {
                return tested == loop && !*(truths[i] = state_->truthOf(asked[i]));
            });
        };
        for (int seed = 0; seed < reruns && !open.empty() && !tools_.outOfTime(); ++seed) {
            run(seed, shortRun / 4);
        }
        atTest_ = {};
        return truths;
    }

private:
    std::optional<Countermodel> run(int seed, int steps) {
        // Where guesses are tried, a start that is wrong about the cells would refute good ones.
        const auto cells = atTest_ ? RandomStarts::Cells::Checked : RandomStarts::Cells::Ignored;
        return run(seed, steps, [&] { return starts_.choose(cells); });
    }

    std::optional<Countermodel> run(int seed, int steps, const std::function<bool()>& start) {
        starts_.useSeed(seed);
        tests_.assign(flow_.loops().size(), 0);
        start_ = {};
        try {
            if (!start()) {
                return {};
            }
            for (const Expr input : starts_.inputs()) {
                start_.values.emplace_back(tools_.notation().print(input, Style::Explicit),
                                           state_->valueOf(input).str());
            }
            const std::size_t numbers = start_.values.size();
            RandomArrays::describe(*state_, tools_.notation(), start_);
            const hoare::Ending ending =
                tools_.programs().run(flow_.program(), *state_, *this, steps, tools_.isTotal());
            if (atTest_ || ending == hoare::Ending::Blocked) {
                return {};
            }
            if (ending != hoare::Ending::OutOfSteps) {
                const bool fails = canJudge_ && (ending != hoare::Ending::Ends ||
                                                 !state_->truthOf(flow_.postcondition()));
                return fails && tools_.confirms(start_)
                           ? std::optional(withFewestCells(start_, numbers))
                           : std::nullopt;
            }
            unfinished_.push_back(seed);
        } catch (const lk::Undecided&) {
            // The samples up to here are as good as any.
        }
        const auto endless = tools_.isTotal() && !atTest_ && endlessTries_-- > 0
                                 ? tools_.programs().withEndlessLoop(tools_.asRoot(tools_.goal()),
                                                                     start_, tools_.task().deadline)
                                 : std::nullopt;
        return endless && tools_.confirms(*endless) ? endless : std::nullopt;
    }

    /// The cells follow the first `numbers` values.
    [[nodiscard]] Countermodel withFewestCells(Countermodel model, std::size_t numbers) const {
        for (std::size_t i = model.values.size(); i-- > numbers;) {
            Countermodel fewer = model;
            fewer.values.erase(fewer.values.begin() + static_cast<std::ptrdiff_t>(i));
            model = tools_.confirms(fewer) ? fewer : model;
        }
        return model;
    }

    void draw(Expr variable) override {
        state_->assign(variable, starts_.draw());
        start_.draws.push_back(state_->valueOf(variable).str());
    }

    void assigned(Expr /*command*/, std::span<const Expr> places) override {
        constexpr unsigned mostBits = 2'000;
        if (!isWithin(state_->valueOf(places[0]), mostBits)) {
            throw lk::Undecided("the numbers grow too fast");
        }
    }

    void tested(Expr command, bool outcome) override {
        if (command.is(hoare::words().conditional)) {
            outcomes_.emplace(Flow::numberOf(command), outcome);
        } else if (command.is(hoare::words().loop) && !outcome) {
            takeSample(Flow::numberOf(command), false);
        }
    }

    bool isEndless(Expr loop) override {
        takeSample(Flow::numberOf(loop), true);
        return false;
    }

    void takeSample(int loop, bool outcome) {
        constexpr unsigned sampleBits = 56;
        const int count = ++tests_[loop];
        if (atTest_) {
            return atTest_(loop);
        }
        const bool wanted =
            count <= (starts_.inputs().empty() ? int{mostStatesListed} : testsAlwaysKept) ||
            (count & (count - 1)) == 0 || (!outcome && count < shortRun / 20) ||
            (!outcome && samples_[loop].size() < 50);
        if (!wanted || samples_[loop].size() == mostSamples) {
            return;
        }
        Sample sample;
        for (const Expr variable : flow_.loops()[loop].variables) {
            const Integer value = state_->valueOf(variable);
            if (!isWithin(value, sampleBits)) {
                return;
            }
            sample.push_back(value.convert_to<long long>());
        }
        if (seen_[loop].insert(sample).second) {
            samples_[loop].push_back(std::move(sample));
        }
    }

    Tools& tools_;
    const Flow& flow_;
    std::unique_ptr<lk::Structure> state_;
    RandomStarts starts_;
    std::vector<Samples> samples_;
    std::vector<std::set<Sample>> seen_;
    std::set<std::pair<int, bool>> outcomes_;
    std::vector<int> unfinished_;
    int endlessTries_ = 3;
    /// The end of each run can be tested.
    bool canJudge_;
    /// If set, it is called with a loop's number at its test, and no samples are taken.
    std::function<void(int)> atTest_;

    // The run in progress.
    std::vector<int> tests_;
    Countermodel start_;
};

} // namespace

std::unique_ptr<Runs> runsOf(Tools& tools, const Flow& flow) {
    return std::make_unique<Runner>(tools, flow);
}

} // namespace espalier::automation::programs
