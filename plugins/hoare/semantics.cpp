// A countermodel of a triple is an initial state where the precondition holds. The run from there
// fails an `assert`, or ends with the postcondition false. For a total triple, it may instead come
// to a state twice, or to a loop that is shown to go on for ever.
#include "conditions.hpp"
#include "endless.hpp"
#include "espalier/lk_naturals.hpp"
#include "espalier/lk_structure.hpp"
#include "espalier/text.hpp"
#include "interpreter.hpp"
#include "model_format.hpp"
#include "outline/outliner.hpp"
#include "states.hpp"
#include "tracer.hpp"

#include <fmt/core.h>

#include <unordered_map>

namespace espalier::hoare {
namespace {

using Result = Evaluation::Result;

/// A countermodel of a triple, with its parts read.
struct Attempt {
    Expr goal;
    Countermodel start;
    std::vector<Expr> draws;
    /// What is said to keep a loop going; may be absent.
    Expr kept;
    Deadline deadline;

    /// Has all the letters that a state must give a value.
    [[nodiscard]] Expr letters() const {
        return withCellsAsTerms(goal.withChildren(
            std::array{goal[0], goal[1], kept ? lk::both(goal[2], kept) : goal[2]}));
    }
};

class EndlessTracer final : public Tracer {
public:
    EndlessTracer(const Host& host, const Attempt& attempt, lk::Structure& state)
        : Tracer(state, attempt.draws), host_(host), attempt_(attempt), now_(state) {}

    bool isEndless(Expr loop) override {
        if (!attempt_.kept) {
            return false;
        }
        const auto [known, isNew] = keepsGoing_.try_emplace(loop);
        if (isNew) {
            known->second =
                keepsGoing(host_, attempt_.goal, loop, attempt_.kept, attempt_.deadline);
        }
        lastLoop = loop;
        return known->second && now_.truthOf(attempt_.kept);
    }

    Expr lastLoop;

private:
    const Host& host_;
    const Attempt& attempt_;
    lk::Structure& now_;
    std::unordered_map<Expr, bool> keepsGoing_;
};

class ProgramService final : public Programs {
public:
    explicit ProgramService(const Host& host) : host_(host) {}

    Ending run(Expr program, lk::Structure& state, Watcher& watcher, int steps,
               bool seeksRepeat) const override {
        return execute(program, state, watcher, steps, seeksRepeat);
    }
    [[nodiscard]] Expr weakestPrecondition(Expr program, Expr postcondition) const override {
        return neededBefore(program, postcondition);
    }
    [[nodiscard]] std::string failureInWords(Expr goal, const Countermodel& start,
                                             const Evaluation& evaluation) const override {
        const std::string values = valuesInWords(start);
        const std::vector<Evaluation::Row>& rows = evaluation.rows;
        return fmt::format("The triple is false: {} run{}{} {}.", start.draws.empty() ? "the" : "a",
                           values.empty() ? "" : " from ", values,
                           rows.size() == 1 ? "never ends"
                           : rows.empty() || rows[1].formula == host_.expand(goal[2])
                               ? "ends where the postcondition does not hold"
                               : "fails the assertion " +
                                     lk::notationFor(host_, goal).brief(rows[1].formula));
    }
    [[nodiscard]] std::optional<Countermodel>
    withEndlessLoop(Expr goal, Countermodel start, const Deadline& deadline) const override {
        return findEndlessLoop(host_, goal, std::move(start), deadline);
    }

private:
    const Host& host_;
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
            Evaluation evaluation = evaluateTriple(
                *logic, read(withDefinitions(goal, definitionsOf(root)), model, deadline));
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

    [[nodiscard]] Attempt read(Expr goal, const Countermodel& model,
                               const Deadline& deadline) const {
        Attempt attempt{goal, model, readDraws(model, lk::speaksOfNaturals(goal)), {}, deadline};
        for (const auto& [key, text] : model.values) {
            if (key == endlessKey && goal.is(words().totalTriple) && !trim(text).empty()) {
                try {
                    attempt.kept = host_.expand(notation().parse(text, lk::words().formula));
                } catch (const InputError& error) {
                    throw InputError(fmt::format("the entry “{}”: {}", key, error.cause()));
                }
            }
        }
        std::erase_if(attempt.start.values,
                      [](const auto& entry) { return entry.first == endlessKey; });
        return attempt;
    }

    [[nodiscard]] std::vector<Expr> readDraws(const Countermodel& model, bool overNaturals) const {
        std::vector<Expr> draws;
        for (const std::string& text : model.draws) {
            try {
                draws.push_back(notation().parse(text, lk::words().term));
            } catch (const InputError&) {
                draws.emplace_back();
            }
            if (!draws.back() || draws.back().kind() != Kind::Numeral ||
                (overNaturals && lk::hasSign(draws.back()))) {
                throw InputError(fmt::format("a value for havoc must be {}, not {}",
                                             overNaturals ? "a natural number" : "an integer",
                                             text));
            }
        }
        return draws;
    }

    /// Nothing says what division by zero yields, so one choice that makes the triple false will
    /// do. Those tried are a few small and large integers, and the goal's own numerals.
    [[nodiscard]] Evaluation evaluateTriple(const lk::FirstOrderSemantics& logic,
                                            const Attempt& attempt) const {
        constexpr std::size_t maxChoices = 12;
        std::vector<Expr> choices{lk::numeral("0"), lk::numeral("1"), lk::numeral("-1"),
                                  lk::numeral("1000000"), lk::numeral("-1000000")};
        for (const Expr numeral :
             collect(attempt.goal, [](Expr one) { return one.kind() == Kind::Numeral; })) {
            if (choices.size() < maxChoices &&
                std::count(choices.begin(), choices.end(), numeral) == 0) {
                choices.push_back(numeral);
            }
        }
        std::optional<Evaluation> first;
        for (const Expr choice : choices) {
            const auto state = logic.read(attempt.start, attempt.letters(), attempt.deadline);
            const auto start = logic.read(attempt.start, attempt.letters(), attempt.deadline);
            Evaluation evaluation = follow(attempt, *state, *start, choice);
            if (!state->dividedByZero()) {
                return evaluation;
            }
            if (evaluation.result == Result::Falsifies) {
                evaluation.message = fmt::format("this rests on division by zero, which may yield "
                                                 "any integer and is taken here to yield {}",
                                                 state->valueOf(choice).str());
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
    const char* judge(const Attempt& attempt, lk::Structure& state, EndlessTracer& tracer,
                      Evaluation& evaluation) const {
        const Expr goal = attempt.goal;
        evaluation.rows[0].actual = state.truthOf(goal[0]);
        if (!*evaluation.rows[0].actual) {
            evaluation.message =
                "the precondition is false in this state, and would have to be true";
            return nullptr;
        }
        const Notation& signs = lk::notationFor(host_, goal);
        switch (execute(goal[1], state, tracer, maxSteps, goal.is(words().totalTriple))) {
        case Ending::OutOfSteps:
            throw lk::Undecided(
                !attempt.kept
                    ? "the program has not ended after a million steps"
                    : fmt::format("the program has not ended after a million steps, and it is not "
                                  "shown that {} comes true and keeps a loop going",
                                  signs.brief(attempt.kept)));
        case Ending::Blocked:
            evaluation.message =
                fmt::format("the run stops at {}, which is false there, so it does not count",
                            signs.brief(bare(tracer.lastCommand())));
            return nullptr;
        case Ending::Fails:
            evaluation.result = Result::Falsifies;
            evaluation.rows[1] = {tracer.lastCommand()[0], false, false};
            return "the assertion fails";
        case Ending::Repeats:
            evaluation.result = Result::Falsifies;
            evaluation.message =
                "the run comes back to a state that it was in before, so it never ends";
            evaluation.rows.pop_back();
            return "the same state as before";
        case Ending::Endless:
            evaluation.result = Result::Falsifies;
            evaluation.message =
                fmt::format("a round of the loop on {} starts with {} true, and Z3 proves that "
                            "each such round leads to another, so the run never ends",
                            signs.brief(testOf(tracer.lastLoop)), signs.brief(attempt.kept));
            evaluation.rows.pop_back();
            return "for ever from";
        case Ending::Ends:
            break;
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
    [[nodiscard]] Evaluation follow(const Attempt& attempt, lk::Structure& state,
                                    lk::Structure& start, Expr byZero) const {
        const Expr goal = attempt.goal;
        Evaluation evaluation{.result = Result::Fails, .rows = rowsOf(goal)};
        EndlessTracer tracer(host_, attempt, state);
        const char* end = nullptr;
        try {
            state.defineDivisionByZero(state.valueOf(byZero));
            end = judge(attempt, state, tracer, evaluation);
        } catch (const lk::Undecided& why) {
            evaluation.result = Result::Undecided;
            evaluation.message = fmt::format("cannot check this run: {}", why.what());
        }
        const std::vector<Expr> cells = state.takeTouchedCells();
        const auto show = [&](const char* word, lk::Structure& moment) {
            std::string text;
            try {
                text = stateInWords(variablesToShow(goal, lk::theoryOf(host_, goal)), cells, moment,
                                    notation());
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
        evaluation.oracles = attempt.kept ? std::vector<Symbol>{"z3"} : state.oracles();
        return evaluation;
    }

    const Host& host_;
};

} // namespace
} // namespace espalier::hoare

ESPALIER_PLUGIN(host, extensions) {
    extensions["runs"] = std::make_unique<espalier::hoare::Runs>(host);
    extensions["programs"] = std::make_unique<espalier::hoare::ProgramService>(host);
    extensions["outlines"] = espalier::hoare::makeOutliner(host);
    extensions["outline"] = espalier::hoare::makeOutlineView(host);
    espalier::hoare::addConditions(host, extensions);
}
