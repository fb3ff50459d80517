// A countermodel of a triple is an initial state: the precondition holds in it, the program ends,
// and the postcondition is then false. For a total triple, it may instead lead to a state twice.
#include "conditions.hpp"
#include "espalier/lk_signature.hpp"
#include "espalier/lk_structure.hpp"
#include "interpreter.hpp"
#include "model_format.hpp"
#include "outline/outliner.hpp"
#include "states.hpp"

#include <fmt/core.h>

#include <deque>

namespace espalier::hoare {
namespace {

using Result = Evaluation::Result;

/// Feeds a run its draws, and keeps the first and last of its steps.
class Tracer final : public Watcher {
public:
    Tracer(lk::Structure& state, const std::vector<Expr>& draws) : state_(state), draws_(draws) {}

    void draw(Expr variable) override {
        state_.assign(variable, drawn_ < draws_.size() ? state_.valueOf(draws_[drawn_++]) : 0);
    }
    void assigned(Expr command) override { keep({command, state_.valueOf(command[0])}); }
    void tested(Expr command, bool outcome) override { keep({command, outcome ? 1 : 0}); }

    void write(std::vector<std::string>& lines, const Notation& notation) const {
        const auto add = [&](const Event& event) { lines.push_back(describe(event, notation)); };
        std::for_each(first_.begin(), first_.end(), add);
        if (omitted_ > 0) {
            lines.push_back(fmt::format("… steps left out: {}", omitted_));
        }
        std::for_each(last_.begin(), last_.end(), add);
    }

private:
    struct Event {
        Expr command;
        lk::Integer value;
    };

    static std::string describe(const Event& event, const Notation& notation) {
        const Expr step = event.command;
        if (step.is(words().assign) || step.is(words().havoc)) {
            return fmt::format("{} gives {} = {}", notation.brief(step), notation.brief(step[0]),
                               shortened(event.value));
        }
        return fmt::format("{} {} is {}", step.is(words().loop) ? "while" : "if",
                           notation.brief(step[0]), event.value != 0);
    }

    void keep(Event event) {
        (first_.size() < keptAtEachEnd ? first_ : last_).push_back(std::move(event));
        if (last_.size() > keptAtEachEnd) {
            last_.pop_front();
            ++omitted_;
        }
    }

    static constexpr std::size_t keptAtEachEnd = 50;

    lk::Structure& state_;
    const std::vector<Expr>& draws_;
    std::size_t drawn_ = 0;
    std::deque<Event> first_;
    std::deque<Event> last_;
    std::size_t omitted_ = 0;
};

class Runs final : public Semantics, public RunFormat {
public:
    explicit Runs(const Host& host) : RunFormat(host), host_(host) {}

    [[nodiscard]] Evaluation evaluate(Expr goal, Expr root, const Countermodel& model,
                                      const Deadline& deadline) const override {
        const auto* logic = host_.find<lk::FirstOrderSemantics>(lk::semanticsId);
        if (logic == nullptr) {
            return {.message = "the library of the lk plugin is not available"};
        }
        goal = host_.expand(goal);
        if (!isTriple(goal)) {
            return logic->evaluate(goal, root, model, deadline);
        }
        if (std::string why = lk::whyOpaque(host_, goal); !why.empty()) {
            return {.message = std::move(why)};
        }
        try {
            Evaluation evaluation =
                evaluateTriple(*logic, withDefinitions(goal, definitionsOf(root)), model, deadline);
            if (evaluation.result == Result::Falsifies && evaluation.message.empty()) {
                evaluation.message = lk::theoryOf(host_, root).caveatOn(goal);
            }
            return evaluation;
        } catch (const lk::Undecided& why) {
            return {.rows = rowsOf(goal),
                    .message = fmt::format("cannot check this run: {}", why.what())};
        } catch (const InputError& error) {
            return {.result = Result::Fails, .rows = rowsOf(goal), .message = error.cause()};
        }
    }

    [[nodiscard]] Countermodel blank(Expr goal, Expr root, int size) const override {
        const auto* logic = host_.find<Semantics>(lk::semanticsId);
        Countermodel model =
            logic == nullptr ? Countermodel() : logic->blank(withCellsAsTerms(goal), root, size);
        model.draws.assign(
            collect(host_.expand(goal), [](Expr part) { return part.is(words().havoc); }).size(),
            "0");
        return model;
    }

private:
    [[nodiscard]] const Notation& notation() const { return host_.findCalculus("hoare")->notation; }

    static std::vector<Evaluation::Row> rowsOf(Expr goal) {
        return {{goal[0], true}, {goal[2], false}};
    }

    [[nodiscard]] std::vector<Expr> readDraws(const Countermodel& model) const {
        std::vector<Expr> draws;
        for (const std::string& text : model.draws) {
            try {
                draws.push_back(notation().parse(text, lk::words().term));
            } catch (const InputError&) {
                draws.emplace_back();
            }
            if (!draws.back() || draws.back().kind() != Kind::Numeral) {
                throw InputError(fmt::format("a value for havoc must be an integer, not {}", text));
            }
        }
        return draws;
    }

    /// Nothing says what division by zero yields, so one choice that makes the triple false will
    /// do. Those tried are a few small and large integers, and the goal's own numerals.
    [[nodiscard]] Evaluation evaluateTriple(const lk::FirstOrderSemantics& logic, Expr goal,
                                            const Countermodel& model,
                                            const Deadline& deadline) const {
        constexpr std::size_t maxChoices = 12;
        const std::vector<Expr> draws = readDraws(model);
        std::vector<Expr> choices{lk::numeral("0"), lk::numeral("1"), lk::numeral("-1"),
                                  lk::numeral("1000000"), lk::numeral("-1000000")};
        for (const Expr numeral :
             collect(goal, [](Expr one) { return one.kind() == Kind::Numeral; })) {
            if (choices.size() < maxChoices &&
                std::count(choices.begin(), choices.end(), numeral) == 0) {
                choices.push_back(numeral);
            }
        }
        std::optional<Evaluation> first;
        for (const Expr choice : choices) {
            const auto state = logic.read(model, withCellsAsTerms(goal), deadline);
            Evaluation evaluation = follow(
                goal, *state, *logic.read(model, withCellsAsTerms(goal), deadline), draws, choice);
            if (!state->dividedByZero()) {
                return evaluation;
            }
            if (evaluation.result == Result::Falsifies) {
                evaluation.message = fmt::format("this rests on division by zero, which may yield "
                                                 "any integer and is taken here to yield {}",
                                                 notation().brief(choice));
                return evaluation;
            }
            if (!first) {
                first = std::move(evaluation);
            }
        }
        first->result = Result::Undecided;
        first->message = "the run divides by zero, and no result that was tried for it makes the "
                         "triple false";
        return *first;
    }

    /// Sets the result from a run. Returns the word for its last state; none if it has none to
    /// show.
    static const char* judge(Expr goal, lk::Structure& state, Tracer& tracer,
                             Evaluation& evaluation) {
        evaluation.rows[0].actual = state.truthOf(goal[0]);
        if (!*evaluation.rows[0].actual) {
            evaluation.message =
                "the precondition is false in this state, and would have to be true";
            return nullptr;
        }
        const Ending ending = goal.is(words().totalTriple)
                                  ? Interpreter().runUntilRepeat(goal[1], state, tracer, maxSteps)
                              : Interpreter().run(goal[1], state, tracer, maxSteps)
                                  ? Ending::Ends
                                  : Ending::OutOfSteps;
        if (ending == Ending::OutOfSteps) {
            throw lk::Undecided("the program has not ended after a million steps");
        }
        if (ending == Ending::Repeats) {
            evaluation.result = Result::Falsifies;
            evaluation.message =
                "the run comes back to a state that it was in before, so it never ends";
            evaluation.rows.pop_back();
            return "the same state as before";
        }
        evaluation.rows[1].actual = state.truthOf(goal[2]);
        if (*evaluation.rows[1].actual) {
            evaluation.message =
                "the postcondition is true when the program ends, and would have to be false";
        } else {
            evaluation.result = Result::Falsifies;
        }
        return "end";
    }

    /// `start` stays as it is, since only the run shows which of its cells matter.
    [[nodiscard]] Evaluation follow(Expr goal, lk::Structure& state, lk::Structure& start,
                                    const std::vector<Expr>& draws, Expr byZero) const {
        Evaluation evaluation{.result = Result::Fails, .rows = rowsOf(goal)};
        Tracer tracer(state, draws);
        const char* end = nullptr;
        try {
            state.defineDivisionByZero(state.valueOf(byZero));
            end = judge(goal, state, tracer, evaluation);
        } catch (const lk::Undecided& why) {
            evaluation.result = Result::Undecided;
            evaluation.message = fmt::format("cannot check this run: {}", why.what());
        }
        const std::vector<Expr> cells = state.takeTouchedCells();
        const auto show = [&](const char* word, lk::Structure& moment) {
            std::string text;
            try {
                text = stateInWords(numberVariablesOf(goal, lk::theoryOf(host_, goal)), cells,
                                    moment, notation());
            } catch (const lk::Undecided&) {
                // The result stands without it.
            }
            evaluation.trace.push_back(word + (text.empty() ? "" : ": " + text));
        };
        show("start", start);
        tracer.write(evaluation.trace, lk::notationFor(host_, goal));
        if (end != nullptr) {
            show(end, state);
        }
        evaluation.oracles = state.oracles();
        return evaluation;
    }

    const Host& host_;
};

} // namespace
} // namespace espalier::hoare

ESPALIER_PLUGIN(host, extensions) {
    extensions["runs"] = std::make_unique<espalier::hoare::Runs>(host);
    extensions["programs"] = std::make_unique<espalier::hoare::Interpreter>();
    extensions["outlines"] = espalier::hoare::makeOutliner(host);
    extensions["outline"] = espalier::hoare::makeOutlineView(host);
    espalier::hoare::addConditions(host, extensions);
}
