// Bounded model checking. With each loop replaced by a fixed number of nested tests, the runs of
// the program are the solutions of a formula that has a variable for each assignment. Z3 then finds
// the failures that random runs miss, such as those that need one particular input.
#include "hoare/unrolling.hpp"

namespace espalier::automation::programs {
namespace {

class Unroller {
public:
    Unroller(const Flow& flow, int rounds) : rounds_(rounds) {
        question_.facts = {flow.precondition()};
        execute(flow.program(), lk::truthValue(true));
        question_.facts.push_back(
            negation(conjunction({passed_, substitute(flow.postcondition(), state_)})));
    }

    /// It watches, for each `havoc` in order, whether it is reached and what it draws.
    smt::Question take() { return std::move(question_); }

private:
    Expr fresh(Symbol sort) {
        constexpr int mostVariables = 6'000;
        if (++count_ > mostVariables) {
            throw LimitError("the unrolled program is too long");
        }
        return Expr::name(sort, auxiliaryVariable("step", count_).head());
    }

    /// A name for `value`, which keeps the formula small.
    Expr named(Expr value) {
        const Expr name = fresh(value.sort());
        question_.facts.push_back(equation(name, value));
        return name;
    }

    Expr within(Expr reached, Expr test) {
        return named(conjunction({reached, substitute(test, state_)}));
    }

    /// Where the command is not reached, each place keeps its value.
    // NOLINTNEXTLINE(performance-unnecessary-value-param): it is changed through its bindings.
    void assign(Replacements assignments, Expr reached) {
        for (auto& [place, value] : assignments) {
            place = hoare::isCell(place)
                        ? lk::term(place.head(), {place[0], named(substitute(place[1], state_))})
                        : place;
            const Expr next = fresh(place.sort());
            question_.facts.push_back(
                implication(reached, equation(next, substitute(value, state_))));
            question_.facts.push_back(
                implication(negation(reached), equation(next, substitute(place, state_))));
            value = next;
        }
        applyEffect(state_, hoare::effectOf(assignments));
    }

    /// Nothing is asked of a run once it has failed an `assert`.
    void assume(Expr reached, Expr formula) {
        question_.facts.push_back(
            implication(conjunction({reached, passed_}), substitute(formula, state_)));
    }

    void execute(Expr command, Expr reached) {
        const hoare::Vocabulary& w = hoare::words();
        if (command.is(w.sequence)) {
            execute(command[0], reached);
            execute(command[1], reached);
        } else if (command.is(w.havoc)) {
            const Expr drawn = fresh(lk::words().term);
            question_.watched.insert(question_.watched.end(), {reached, drawn});
            assign({{command[0], drawn}}, reached);
        } else if (command.is(w.conditional)) {
            const Expr test = substitute(command[0], state_);
            execute(command[1], named(conjunction({reached, test})));
            execute(command[2], named(conjunction({reached, negation(test)})));
        } else if (command.is(w.assume)) {
            assume(reached, command[0]);
        } else if (command.is(w.assertion)) {
            passed_ = within(passed_, implication(reached, command[0]));
        } else if (hoare::isLoop(command)) {
            for (int round = 0; round < rounds_; ++round) {
                reached = round == 0 && command.is(w.repeatLoop)
                              ? reached
                              : within(reached, hoare::testOf(command));
                execute(hoare::bodyOf(command), reached);
            }
            assume(reached, negation(hoare::testOf(command)));
        } else {
            assign(hoare::assignmentsOf(command), reached);
        }
    }

    Expr passed_ = lk::truthValue(true);
    int rounds_;
    int count_ = 0;
    Replacements state_;
    smt::Question question_;
};

Countermodel runIn(const smt::Reply& reply, const Tools& tools, const Flow& flow) {
    Countermodel model = *reply.model;
    // The variables that are written before they are read need no initial value.
    for (const Expr variable : variablesOf(tools.goal())) {
        const std::string key = tools.notation().print(variable, Style::Explicit);
        if (!isAmong(variable, flow.inputs())) {
            std::erase_if(model.values, [&key](const auto& entry) { return entry.first == key; });
        }
    }
    for (std::size_t i = 0; i + 1 < reply.values.size(); i += 2) {
        if (reply.values[i] == lk::truthValue(true) && reply.values[i + 1]) {
            model.draws.push_back(reply.values[i + 1].head().str());
        }
    }
    return model;
}

} // namespace

std::optional<Countermodel> refuteByUnrolling(Tools& tools, const Flow& flow, int fewest,
                                              int most) {
    constexpr smt::Effort effortPerRound = 50'000;
    constexpr smt::Effort effortWithoutLoops = 2'000'000;
    for (int rounds = fewest; rounds <= most; rounds *= 2) {
        smt::Question question;
        try {
            question = Unroller(flow, rounds).take();
        } catch (const LimitError&) {
            break;
        }
        question.described = hoare::withCellsAsTerms(tools.goal());
        question.effort = flow.loops().empty()
                              ? effortWithoutLoops
                              : effortPerRound * static_cast<unsigned>(std::min(rounds + 1, 16));
        const smt::Reply reply = tools.ask(question);
        if (reply.model) {
            const Countermodel model = runIn(reply, tools, flow);
            if (tools.confirms(model)) {
                return model;
            }
        }
        if (reply.satisfiable != smt::Satisfiable::No || flow.loops().empty()) {
            break;
        }
    }
    return {};
}

} // namespace espalier::automation::programs
