#include "questions.hpp"

#include "consequences.hpp"
#include "integer_problem.hpp"

namespace espalier::smt {
namespace {

using Exprs = std::vector<Expr>;

constexpr int mostCorrections = 30;

template <class Change> Exprs each(Exprs all, const Change& change) {
    std::transform(all.begin(), all.end(), all.begin(), change);
    return all;
}

Question inlined(Question question, const lk::Theory& theory) {
    const auto writeOut = [&theory](Expr expr) { return theory.inlined(expr); };
    question.facts = withWitnesses(each(std::move(question.facts), writeOut));
    question.watched = each(std::move(question.watched), writeOut);
    return question;
}

Reply answerLowered(Context& context, Question question, const lk::Theory& theory,
                    const Notation& notation) {
    const auto lower = [&theory](Expr expr) { return theory.lowered(expr); };
    question.facts = each(std::move(question.facts), lower);
    question.watched = each(std::move(question.watched), lower);
    question.described = question.described ? theory.lettersOf(question.described) : Expr();
    return answer(context, question, notation);
}

void addLemmas(Question& question, const lk::Theory& theory, int level) {
    const Exprs lemmas = theory.lemmasFor(question.facts, level);
    question.facts.insert(question.facts.end(), lemmas.begin(), lemmas.end());
}

/// The arguments of a call that are numbers.
Exprs numbersOf(Expr call, const lk::Theory& theory) {
    const Exprs arrays = theory.arraysOf(call);
    Exprs numbers(call.operands().begin(), call.operands().end());
    std::erase_if(numbers, [&arrays](Expr one) {
        return one.is(lk::words().store) || std::count(arrays.begin(), arrays.end(), one) > 0;
    });
    return numbers;
}

/// Adds what is true of each call at the arguments that `reply` gives it. Returns how many calls
/// had no such facts yet, or −1 if one has none.
int correct(Question& question, const Reply& reply, const Exprs& calls, const lk::Theory& theory) {
    const auto valueOf = [&](Expr part) {
        const auto place = std::find(question.watched.begin(), question.watched.end(), part);
        return place == question.watched.end() ? part
                                               : reply.values[place - question.watched.begin()];
    };
    int corrected = 0;
    for (const Expr call : calls) {
        const Exprs arguments = each({call.operands().begin(), call.operands().end()}, valueOf);
        const Exprs truths = std::count(arguments.begin(), arguments.end(), Expr()) > 0
                                 ? Exprs()
                                 : theory.valueOf(call.withChildren(arguments));
        if (truths.empty()) {
            return -1;
        }
        if (truths[0][1] != valueOf(call) &&
            std::count(question.facts.begin(), question.facts.end(), truths[0]) == 0) {
            question.facts.insert(question.facts.end(), truths.begin(), truths.end());
            ++corrected;
        }
    }
    return corrected;
}

} // namespace

Reply answer(Context& context, const Question& question, const Notation& notation) {
    const auto isQuantified = [](Expr fact) { return lk::contains(fact, lk::isQuantifier); };
    std::vector<Expr> weaker;
    if (question.byInstances &&
        std::any_of(question.facts.begin(), question.facts.end(), isQuantified)) {
        weaker = instancesOf(withWitnesses(question.facts));
    }
    IntegerProblem problem(context, weaker.empty() ? question.facts : weaker);
    Reply reply;
    if (problem.isRoutine()) {
        reply.satisfiable = problem.solveInKeptSolver();
    }
    if (reply.satisfiable == Satisfiable::Unknown) {
        reply.satisfiable = problem.solve(question.effort);
    }
    if (reply.satisfiable != Satisfiable::Yes) {
        return reply;
    }
    if (question.described) {
        std::vector<Expr> shown{question.described};
        shown.insert(shown.end(), question.watched.begin(), question.watched.end());
        problem.tidy(shown);
        reply.model = problem.describe(question.described, notation);
    }
    for (const Expr watched : question.watched) {
        reply.values.push_back(problem.valueOf(watched));
    }
    return reply;
}

Reply answerByLemmas(Context& context, Question question, const lk::Theory& theory, int level,
                     const Notation& notation) {
    question = inlined(std::move(question), theory);
    addLemmas(question, theory, level);
    return answerLowered(context, std::move(question), theory, notation);
}

Reply answerByValues(Context& context, Question question, const lk::Theory& theory, int range,
                     const Notation& notation) {
    const std::size_t wanted = question.watched.size();
    question = inlined(std::move(question), theory);
    Exprs calls;
    for (Expr& fact : question.facts) {
        fact = range > 0 ? theory.onSmallRanges(fact, range) : fact;
        for (const Expr call :
             collect(fact, [&theory](Expr part) { return theory.defines(part); })) {
            if (call.looseScopes() > 0) {
                return {};
            }
            const Exprs numbers = numbersOf(call, theory);
            calls.push_back(call);
            question.watched.push_back(call);
            question.watched.insert(question.watched.end(), numbers.begin(), numbers.end());
        }
    }
    addLemmas(question, theory, 0);
    for (int round = 0; round < mostCorrections; ++round) {
        Reply reply = answerLowered(context, question, theory, notation);
        const int corrected =
            reply.satisfiable == Satisfiable::Yes ? correct(question, reply, calls, theory) : 0;
        if (corrected <= 0) {
            reply.values.resize(std::min(wanted, reply.values.size()));
            return corrected == 0 ? reply : Reply();
        }
    }
    return {};
}

} // namespace espalier::smt
