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
        question_.facts.push_back(negation(substitute(flow.postcondition(), state_)));
    }

    /// It watches, for each `havoc` in order, whether it is reached and what it draws.
    smt::Question take() { return std::move(question_); }

private:
    Expr fresh() {
        constexpr int mostVariables = 6'000;
        if (++count_ > mostVariables) {
            throw LimitError("the unrolled program is too long");
        }
        return auxiliaryVariable("step", count_);
    }

    /// A proposition for "`reached`, and the test is true", which keeps the formula small.
    Expr within(Expr reached, Expr test) {
        const Expr name = Expr::name(lk::words().formula, fresh().head());
        question_.facts.push_back(
            lk::formula(lk::words().equivalence, {name, conjunction({reached, test})}));
        return name;
    }

    /// Where the command is not reached, the variable keeps its value.
    void assign(Expr variable, Expr value, Expr reached) {
        const Expr next = fresh();
        question_.facts.push_back(implication(reached, equation(next, value)));
        question_.facts.push_back(
            implication(negation(reached), equation(next, substitute(variable, state_))));
        rebind(state_, variable, next);
    }

    void assignCell(Expr command, Expr reached) {
        const Expr array = substitute(command[0], state_);
        const Expr index = fresh();
        const Expr value = fresh();
        question_.facts.push_back(equation(index, substitute(command[1], state_)));
        question_.facts.push_back(equation(
            value, lk::term(lk::words().choice, {reached, substitute(command[2], state_),
                                                 lk::term(lk::words().select, {array, index})})));
        rebind(state_, command[0], lk::term(lk::words().store, {array, index, value}));
    }

    void execute(Expr command, Expr reached) {
        const hoare::Vocabulary& w = hoare::words();
        if (command.is(w.sequence)) {
            execute(command[0], reached);
            execute(command[1], reached);
        } else if (command.is(w.assign)) {
            assign(command[0], substitute(command[1], state_), reached);
        } else if (command.is(w.assignCell)) {
            assignCell(command, reached);
        } else if (command.is(w.havoc)) {
            const Expr drawn = fresh();
            question_.watched.insert(question_.watched.end(), {reached, drawn});
            assign(command[0], drawn, reached);
        } else if (command.is(w.conditional)) {
            const Expr test = substitute(command[0], state_);
            execute(command[1], within(reached, test));
            execute(command[2], within(reached, negation(test)));
        } else if (command.is(w.loop)) {
            for (int round = 0; round < rounds_; ++round) {
                reached = within(reached, substitute(command[0], state_));
                execute(command[1], reached);
            }
            question_.facts.push_back(
                implication(reached, negation(substitute(command[0], state_))));
        }
    }

    int rounds_;
    int count_ = 0;
    Replacements state_;
    smt::Question question_;
};

Countermodel runIn(const smt::Reply& reply, const Tools& tools, const Flow& flow) {
    Countermodel model = *reply.model;
    // The variables that are written before they are read need no initial value.
    const lk::Signature signature(tools.goal(), true);
    const Formulas inputs = flow.inputs();
    for (const Expr variable : variablesOf(tools.goal())) {
        if (!isAmong(variable, inputs)) {
            const std::string key = signature.key(lk::Letter::of(variable), {}, tools.notation());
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
