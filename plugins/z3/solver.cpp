#include "espalier/lk_naturals.hpp"
#include "finite_models.hpp"
#include "horn.hpp"
#include "search.hpp"
#include "services.hpp"

namespace espalier::smt {
namespace {

template <class Result> Result orNothing(std::variant<Result, Failure> result) {
    auto* value = std::get_if<Result>(&result);
    return value == nullptr ? Result() : std::move(*value);
}

Question overIntegers(Question question, const lk::Theory& theory) {
    lk::IntoIntegers translate;
    for (std::vector<Expr>* list : {&question.facts, &question.watched}) {
        std::ranges::transform(*list, list->begin(), std::ref(translate));
    }
    std::ranges::copy(lk::naturalFacts(question.facts, theory), std::back_inserter(question.facts));
    return question;
}

class OwnContext final : public Session {
public:
    OwnContext(Language language, bool overNaturals, std::size_t memoryLimit, Deadline deadline)
        : language_(std::move(language)), overNaturals_(overNaturals), worker_(memoryLimit),
          deadline_(std::move(deadline)) {}

    Reply satisfy(const Question& asked) override {
        const auto job = [question = overNaturals_ ? overIntegers(asked, *language_.theory) : asked,
                          language = language_](Context& context) {
            Draft draft(language, question.facts);
            draft.keepsFactorsSmall = true;
            const bool byValues = question.described && draft.traits().needsSmallRanges();
            return (byValues ? answerByValues(context, std::move(draft), question, true)
                             : answerByLaws(context, std::move(draft), question, 0))
                .reply;
        };
        return orNothing(worker_.run(job, deadline_));
    }

    std::vector<Expr> solve(const HornProblem& given) override {
        HornProblem problem = given;
        for (Expr& clause : overNaturals_ ? std::span(problem.clauses) : std::span<Expr>()) {
            clause = language_.theory->inlined(lk::IntoIntegers()(clause));
            for (const Expr fact : lk::naturalFacts({clause}, *language_.theory)) {
                clause = lk::implication(lk::both(clause[0], fact), clause[1]);
            }
        }
        const auto job = [problem, language = language_](Context& context) {
            return solveHorn(context, language, problem);
        };
        return orNothing(worker_.run(job, deadline_));
    }

private:
    Language language_;
    bool overNaturals_;
    Worker worker_;
    Deadline deadline_;
};

class Service final : public Solver {
public:
    Service(const Host& host, std::size_t memoryLimit)
        : host_(host), memoryLimit_(memoryLimit), search_(memoryLimit) {}

    [[nodiscard]] std::optional<Countermodel>
    smallestCountermodel(Expr sequent, const Deadline& deadline) const override {
        sequent = host_.expand(sequent);
        if (!sequent.is(lk::words().sequent) || sequent.hasUnknown()) {
            return {};
        }
        const auto job = [sequent, &host = host_](Context& context) {
            return FiniteModels(context, host, sequent).smallest();
        };
        return orNothing(Worker(memoryLimit_).run(job, deadline));
    }

    [[nodiscard]] Judgement judge(Expr sequent, const lk::Theory& theory,
                                  const std::vector<Expr>& watched,
                                  const Deadline& deadline) const override {
        const Language language{&host_, theory.shared_from_this()};
        const Result result = search_(sequent, language, watched, deadline);
        return {result.contradiction && result.contradiction->proves(sequent, language),
                result.reply.values, result.whyNot};
    }

    [[nodiscard]] std::unique_ptr<Session> openFor(Expr root,
                                                   const Deadline& deadline) const override {
        return std::make_unique<OwnContext>(
            Language{&host_, lk::theoryOf(host_, root).shared_from_this()},
            lk::speaksOfNaturals(root), memoryLimit_, deadline);
    }

private:
    const Host& host_;
    std::size_t memoryLimit_;
    Search search_;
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
