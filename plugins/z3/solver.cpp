
#include "finite_models.hpp"
#include "horn.hpp"
#include "questions.hpp"
#include "services.hpp"

namespace espalier::smt {
namespace {

template <class Result> Result orNothing(std::variant<Result, Failure> result) {
    auto* value = std::get_if<Result>(&result);
    return value == nullptr ? Result() : std::move(*value);
}

class OwnContext final : public Session {
public:
    /// `theory` may be null.
    OwnContext(Notation notation, const lk::Theory* theory, std::size_t memoryLimit,
               Deadline deadline)
        : notation_(std::move(notation)), theory_(theory), worker_(memoryLimit),
          deadline_(std::move(deadline)) {}

    Reply satisfy(const Question& question) override {
        return orNothing(worker_.run(
            [question, theory = theory_, notation = notation_](Context& context) {
                const auto isPlain = [theory](Expr expr) { return !expr || theory->isPlain(expr); };
                const bool plain =
                    theory == nullptr ||
                    (isPlain(question.described) &&
                     std::all_of(question.facts.begin(), question.facts.end(), isPlain) &&
                     std::all_of(question.watched.begin(), question.watched.end(), isPlain));
                return plain ? answer(context, question, notation)
                       : question.described
                           ? answerByValues(context, question, *theory, smallRange, notation)
                           : answerByLemmas(context, question, *theory, 0, notation);
            },
            timeFor(question.effort)));
    }

    std::vector<Expr> solve(const HornProblem& problem) override {
        return orNothing(
            worker_.run([problem](Context& context) { return solveHorn(context, problem); },
                        timeFor(problem.effort)));
    }

private:
    /// Far more than the effort takes, except in those of Z3's procedures that do not count steps.
    [[nodiscard]] Deadline timeFor(Effort effort) const {
        return deadline_.within(Deadline::Seconds(0.75 + effort / 200'000.0));
    }

    Notation notation_;
    const lk::Theory* theory_;
    Worker worker_;
    Deadline deadline_;
};

class Service final : public Solver {
public:
    Service(const Host& host, std::size_t memoryLimit) : host_(host), memoryLimit_(memoryLimit) {}

    [[nodiscard]] std::optional<Countermodel>
    smallestCountermodel(Expr sequent, const Deadline& deadline) const override {
        sequent = host_.expand(sequent);
        if (!sequent.is(lk::words().sequent) || sequent.hasUnknown()) {
            return {};
        }
        const auto job = [sequent, notation = lk::notationFor(host_, sequent)](Context& context) {
            return FiniteModels(context, sequent, notation).smallest();
        };
        return orNothing(Worker(memoryLimit_).run(job, deadline));
    }

    [[nodiscard]] std::unique_ptr<Session> open(const Deadline& deadline) const override {
        return std::make_unique<OwnContext>(notation(), nullptr, memoryLimit_, deadline);
    }

    [[nodiscard]] std::unique_ptr<Session> openFor(Expr root,
                                                   const Deadline& deadline) const override {
        return std::make_unique<OwnContext>(notation(), &lk::theoryOf(host_, root), memoryLimit_,
                                            deadline);
    }

private:
    [[nodiscard]] const Notation& notation() const { return host_.findCalculus("lk")->notation; }

    const Host& host_;
    std::size_t memoryLimit_;
};

} // namespace

std::unique_ptr<Solver> makeSolver(const Host& host, std::size_t memoryLimit) {
    return std::make_unique<Service>(host, memoryLimit);
}

} // namespace espalier::smt

ESPALIER_PLUGIN(host, extensions) {
    namespace smt = espalier::smt;
    extensions["valid"] = smt::makeOracle(host, smt::defaultMemoryLimit);
    extensions["solver"] = smt::makeSolver(host, smt::defaultMemoryLimit);
}
