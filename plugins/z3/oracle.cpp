// Making a Z3 context takes a thousand times as long as answering a usual question, but in a
// context that has been used, Z3's choices depend on what it saw before. So used contexts answer
// only questions where that cannot show: those of a decidable kind, with the one least
// countermodel. Every other question gets a context of its own.
#include "finite_models.hpp"
#include "integer_problem.hpp"
#include "questions.hpp"
#include "services.hpp"

#include <mutex>

namespace espalier::smt {
namespace {

using Answer = Verdict::Answer;

/// No answer means that the goal needs a context of its own.
Verdict decideRoutinely(Context& context, Expr goal, bool integers, const Notation& notation) {
    if (!integers) {
        Translator translate(context, false);
        const z3::expr denial = translate.all(withWitnesses(denialOf(goal)));
        const bool valid = !translate.traits().quantified &&
                           keptDecider(context)(denial).satisfiable == Satisfiable::No;
        return {valid ? Answer::Valid : Answer::None};
    }
    IntegerProblem problem(context, denialOf(goal));
    const Satisfiable satisfiable =
        problem.isRoutine() ? problem.solveInKeptSolver() : Satisfiable::Unknown;
    if (satisfiable == Satisfiable::Yes && !problem.hasFunctions() && problem.tidy({goal})) {
        return {Answer::Refuted, problem.describe(goal, notation)};
    }
    return {satisfiable == Satisfiable::No ? Answer::Valid : Answer::None};
}

Verdict decideAfresh(Context& context, Expr goal, bool integers, const Notation& notation) {
    if (!integers) {
        return FiniteModels(context, goal, notation).decide();
    }
    IntegerProblem problem(context, denialOf(goal));
    const Satisfiable satisfiable = problem.solve(unlimited);
    if (satisfiable != Satisfiable::Yes) {
        return {satisfiable == Satisfiable::No ? Answer::Valid : Answer::None};
    }
    problem.tidy({goal});
    return {Answer::Refuted, problem.describe(goal, notation),
            problem.restsOnDivisionByZero()
                ? "this rests on division by zero, which may yield any integer"
                : ""};
}

/// Lemmas can only prove, and values mostly refute, so the two take turns with growing effort.
Verdict decideInTheory(Context& context, Expr goal, const lk::Theory& theory, bool refutable,
                       const Notation& notation) {
    struct Turn {
        /// Of the lemmas; negative for a turn of values, on small ranges or on all.
        int level;
        Effort effort;
    };
    constexpr int onSmallRanges = -1;
    constexpr int onAllRanges = -2;
    const bool recurs =
        lk::contains(theory.inlined(goal), [&theory](Expr part) { return theory.defines(part); });
    for (const auto [level, effort] : {Turn{0, 100'000},
                                       {onSmallRanges, 400'000},
                                       {1, 100'000},
                                       {0, 1'600'000},
                                       {2, 400'000},
                                       {onAllRanges, 1'600'000},
                                       {4, 1'600'000},
                                       {1, 25'000'000},
                                       {0, unlimited}}) {
        if ((level > 0 && !recurs) || (level < 0 && !refutable)) {
            continue;
        }
        Question question{
            .facts = denialOf(goal), .described = level < 0 ? goal : Expr(), .effort = effort};
        Reply reply = level < 0
                          ? answerByValues(context, std::move(question), theory,
                                           level == onSmallRanges ? smallRange : 0, notation)
                          : answerByLemmas(context, std::move(question), theory, level, notation);
        if (reply.satisfiable == Satisfiable::No && level != onSmallRanges) {
            return {Answer::Valid};
        }
        if (reply.satisfiable == Satisfiable::Yes && level < 0) {
            return {Answer::Refuted, std::move(reply.model)};
        }
    }
    return {};
}

class Validity final : public Oracle {
public:
    Validity(const Host& host, std::size_t memoryLimit) : host_(host), memoryLimit_(memoryLimit) {}

    [[nodiscard]] Verdict decide(Expr goal, Expr root, const Deadline& deadline) const override {
        goal = host_.expand(goal);
        if (!goal.is(lk::words().sequent)) {
            return {.note = "it decides only first-order sequents"};
        }
        const bool integers = lk::speaksOfIntegers(host_, root);
        const lk::Theory* theory = integers ? &lk::theoryOf(host_, root) : nullptr;
        const std::string opaque = lk::whyOpaque(host_, goal);
        if (opaque.empty()) {
            return decideFirstOrder(goal, theory, deadline);
        }
        // What holds whatever the opaque parts say is valid. A countermodel would show nothing.
        std::unordered_map<Expr, Expr> atoms;
        const Expr plain = withOpaqueAtoms(goal, atoms);
        return plain && decideFirstOrder(plain, theory, deadline).answer == Answer::Valid
                   ? Verdict{Answer::Valid}
                   : Verdict{.note = opaque};
    }

private:
    /// With a new proposition for each formula that is opaque or has an opaque term. Absent if one
    /// of those mentions a bound variable.
    Expr withOpaqueAtoms(Expr expr, std::unordered_map<Expr, Expr>& atoms) const {
        const lk::Op op = lk::opOf(expr);
        const bool connects = expr.sort().empty() || expr.kind() == Kind::Scope ||
                              (op >= lk::Op::Not && op <= lk::Op::Exists);
        if (!connects) {
            if (lk::whyOpaque(host_, expr).empty()) {
                return expr;
            }
            // No goal has this name, since none can hold a line feed.
            const Expr atom = Expr::name(expr.sort(), "opaque\n" + std::to_string(atoms.size()));
            return expr.looseScopes() > 0 ? Expr() : atoms.emplace(expr, atom).first->second;
        }
        std::vector<Expr> operands;
        for (const Expr operand : expr.operands()) {
            if (!operands.emplace_back(withOpaqueAtoms(operand, atoms))) {
                return {};
            }
        }
        return expr.withChildren(operands);
    }

    [[nodiscard]] Verdict decideWithFunctions(Expr goal, const lk::Theory& theory,
                                              const Deadline& deadline) const {
        const Notation& notation = lk::notationFor(host_, goal);
        const std::string objection = theory.objectionTo(goal, notation);
        std::variant<Verdict, Failure> result =
            Worker(memoryLimit_)
                .run(
                    [=, &theory](Context& context) {
                        return decideInTheory(context, goal, theory, objection.empty(), notation);
                    },
                    deadline);
        if (const auto* failure = std::get_if<Failure>(&result)) {
            return {.note = failure->reason};
        }
        const Verdict verdict = explained(std::get<Verdict>(std::move(result)), goal);
        return verdict.answer == Answer::None && !objection.empty() ? Verdict{.note = objection}
                                                                    : verdict;
    }

    /// `theory` is null unless the root speaks of the integers.
    [[nodiscard]] Verdict decideFirstOrder(Expr goal, const lk::Theory* theory,
                                           const Deadline& deadline) const {
        const bool integers = theory != nullptr;
        if (integers && !theory->isPlain(goal)) {
            return decideWithFunctions(goal, *theory, deadline);
        }
        const auto job = [goal, integers, notation = lk::notationFor(host_, goal)](auto procedure) {
            return [=](Context& context) { return procedure(context, goal, integers, notation); };
        };
        Worker used = borrow();
        std::variant<Verdict, Failure> result = used.run(job(decideRoutinely), deadline);
        giveBack(std::move(used));
        if (const auto* first = std::get_if<Verdict>(&result);
            first && first->answer == Answer::None) {
            result = Worker(memoryLimit_).run(job(decideAfresh), deadline);
        }
        if (const auto* failure = std::get_if<Failure>(&result)) {
            return {.note = failure->reason};
        }
        return explained(std::get<Verdict>(std::move(result)), goal);
    }

    static Verdict explained(Verdict verdict, Expr goal) {
        if (verdict.answer == Answer::None) {
            verdict.note = "it can neither prove nor refute the goal";
        } else if (verdict.answer == Answer::Refuted && goal.hasUnknown()) {
            return {.note = "the answer depends on how the unknowns are filled"};
        } else if (verdict.answer == Answer::Refuted && !verdict.countermodel) {
            verdict.note = "Z3 found a countermodel that is too intricate to write down";
        }
        return verdict;
    }

    Worker borrow() const {
        const std::lock_guard lock(mutex_);
        if (idle_.empty()) {
            return Worker(memoryLimit_);
        }
        Worker worker = std::move(idle_.back());
        idle_.pop_back();
        return worker;
    }

    void giveBack(Worker worker) const {
        const std::lock_guard lock(mutex_);
        idle_.push_back(std::move(worker));
    }

    const Host& host_;
    std::size_t memoryLimit_;
    mutable std::mutex mutex_;
    mutable std::vector<Worker> idle_;
};

} // namespace

std::unique_ptr<Oracle> makeOracle(const Host& host, std::size_t memoryLimit) {
    return std::make_unique<Validity>(host, memoryLimit);
}

} // namespace espalier::smt
