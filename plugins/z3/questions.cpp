#include "questions.hpp"

#include "consequences.hpp"
#include "espalier/lk_structure.hpp"

namespace espalier::smt {
namespace {

constexpr int mostCorrections = 30;
/// Large enough for the failures of most wrong programs, and small enough to read.
constexpr int leastOfSmallRange = -1;
constexpr int greatestOfSmallRange = 4;
/// A range between numerals is written out as it is, if it has no more cases than this.
constexpr int widestKnownRange = 16;
constexpr int roomForRanges = 200'000;

void addLaws(Draft& draft, int level) {
    for (const lk::LawUse& use : draft.theory().lawsFor(draft.parts(), level)) {
        draft.addLaw(use);
    }
}

std::vector<Expr> shownBy(const Question& question) {
    std::vector<Expr> shown{question.described};
    shown.insert(shown.end(), question.watched.begin(), question.watched.end());
    return shown;
}

Result withValues(IntegerProblem& problem, const Question& question) {
    Reply reply{Satisfiable::Yes};
    if (question.described) {
        reply.model = problem.describe(question.described);
    }
    for (const Expr watched : question.watched) {
        reply.values.push_back(problem.valueOf(watched));
    }
    return {std::move(reply)};
}

Result answer(Context& context, Draft draft, const Question& question) {
    if (question.byInstances) {
        putLikelyInstances(draft);
    }
    IntegerProblem problem(context, std::move(draft));
    Finding finding = problem.traits().isRoutine() ? problem.solveInKeptSolver() : Finding();
    if (finding.satisfiable == Satisfiable::Unknown) {
        finding = problem.solve(question.effort);
    }
    if (!finding.model) {
        return {{finding.satisfiable}, std::move(finding.contradiction)};
    }
    if (question.described) {
        problem.tidy(shownBy(question));
    }
    return withValues(problem, question);
}

std::optional<lk::Integer> numeralAmong(const std::vector<Expr>& bounds) {
    const auto found = std::find_if(bounds.begin(), bounds.end(),
                                    [](Expr bound) { return bound.kind() == Kind::Numeral; });
    return found == bounds.end() ? std::nullopt : std::optional(lk::Integer(found->head().str()));
}

/// That one of `bounds` is related so to `limit`.
Expr wishFor(const std::vector<Expr>& bounds, Symbol relation, int limit) {
    Expr any;
    for (const Expr bound : bounds) {
        const Expr one = lk::formula(relation, {bound, lk::numeral(std::to_string(limit))});
        any = any ? lk::formula(lk::words().disjunction, {any, one}) : one;
    }
    return any;
}

void putSmallRanges(Draft& draft) {
    int room = roomForRanges;
    draft.putInstances([&](Expr quantified) -> std::optional<std::vector<Expr>> {
        const std::optional<lk::Range> range = draft.theory().rangeOf(quantified);
        if (!range || room < 0) {
            return {};
        }
        std::optional<lk::Integer> first = numeralAmong(range->lowest);
        std::optional<lk::Integer> last = numeralAmong(range->highest);
        if (!first || !last || *last - *first >= widestKnownRange) {
            first = leastOfSmallRange;
            last = greatestOfSmallRange;
            draft.wishes.push_back(wishFor(range->lowest, lk::words().atLeast, leastOfSmallRange));
            draft.wishes.push_back(
                wishFor(range->highest, lk::words().atMost, greatestOfSmallRange));
        }
        std::vector<Expr> terms;
        for (lk::Integer value = *first; value <= *last; ++value) {
            terms.push_back(lk::numeral(value.str()));
            room -= quantified.size();
        }
        return terms;
    });
}

/// The arguments of a call that are numbers.
std::vector<Expr> numbersOf(Expr call, const lk::Theory& theory) {
    const std::vector<Expr> arrays = theory.arraysOf(call);
    std::vector<Expr> numbers(call.operands().begin(), call.operands().end());
    std::erase_if(numbers, [&arrays](Expr one) {
        return one.is(lk::words().store) || std::count(arrays.begin(), arrays.end(), one) > 0;
    });
    return numbers;
}

enum class Correction : std::uint8_t { Needless, Made, Impossible };

/// Adds the laws that fix each call at the arguments that `reply` gives it.
Correction correct(Draft& draft, const Question& question, const Reply& reply,
                   const std::vector<Expr>& calls) {
    const auto valueOf = [&](Expr part) {
        const auto place = std::find(question.watched.begin(), question.watched.end(), part);
        return place == question.watched.end() ? part
                                               : reply.values[place - question.watched.begin()];
    };
    Correction correction = Correction::Needless;
    for (const Expr call : calls) {
        std::vector<Expr> arguments;
        for (const Expr argument : call.operands()) {
            if (!arguments.emplace_back(valueOf(argument))) {
                return Correction::Impossible;
            }
        }
        const lk::Computation computation = draft.theory().compute(call.withChildren(arguments));
        if (computation.value && computation.value == valueOf(call)) {
            continue;
        }
        if (computation.laws.empty()) {
            return Correction::Impossible;
        }
        for (const lk::LawUse& use : computation.laws) {
            correction = draft.addLaw(use) ? Correction::Made : correction;
        }
    }
    return correction;
}

} // namespace

Result answerRoutinely(Context& context, const Language& language, const Question& question) {
    Draft draft(language, question.facts);
    if (draft.traits().recursive) {
        addLaws(draft, 0);
    }
    if (!draft.traits().isRoutine()) {
        return {};
    }
    IntegerProblem problem(context, std::move(draft));
    Finding finding = problem.solveInKeptSolver();
    if (finding.contradiction) {
        return {{Satisfiable::No}, std::move(finding.contradiction)};
    }
    const bool isLeast = finding.model && language.theory != nullptr &&
                         !problem.traits().functions && problem.tidy(shownBy(question));
    return isLeast ? withValues(problem, question) : Result();
}

Result answerByLaws(Context& context, Draft draft, const Question& question, int level) {
    addLaws(draft, level);
    return answer(context, std::move(draft), question);
}

Result answerByValues(Context& context, Draft draft, Question question, bool onSmallRanges) {
    const std::size_t wanted = question.watched.size();
    if (onSmallRanges) {
        putSmallRanges(draft);
    }
    std::vector<Expr> calls;
    for (const Expr part : draft.parts()) {
        if (!draft.theory().defines(part)) {
            continue;
        }
        if (part.looseScopes() > 0) {
            return {};
        }
        const std::vector<Expr> numbers = numbersOf(part, draft.theory());
        calls.push_back(part);
        question.watched.push_back(part);
        question.watched.insert(question.watched.end(), numbers.begin(), numbers.end());
    }
    addLaws(draft, 0);
    for (int round = 0; round < mostCorrections; ++round) {
        Result result = answer(context, draft, question);
        const Correction correction = result.reply.satisfiable == Satisfiable::Yes
                                          ? correct(draft, question, result.reply, calls)
                                          : Correction::Needless;
        if (correction == Correction::Impossible) {
            break;
        }
        if (correction == Correction::Needless) {
            result.reply.values.resize(std::min(wanted, result.reply.values.size()));
            return result;
        }
    }
    return {};
}

} // namespace espalier::smt
