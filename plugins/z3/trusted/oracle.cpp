// A leaf is valid only with a Contradiction of its own denial, and refuted only by a countermodel
// that LK's semantics has evaluated. How either was found does not matter.
#include "espalier/lk_naturals.hpp"
#include "espalier/lk_structure.hpp"
#include "search.hpp"
#include "services.hpp"

namespace espalier::smt {
namespace {

class Validity final : public Oracle {
public:
    Validity(const Host& host, std::size_t memoryLimit) : host_(host), search_(memoryLimit) {}

    [[nodiscard]] Verdict decide(Expr goal, Expr root, const Deadline& deadline) const override {
        goal = host_.expand(goal);
        if (!goal.is(lk::words().sequent)) {
            return {.note = "it decides only first-order sequents"};
        }
        const Language language{&host_, lk::speaksOfIntegers(host_, root)
                                            ? lk::theoryOf(host_, root).shared_from_this()
                                            : nullptr};
        const Expr asked =
            lk::speaksOfNaturals(root) ? lk::sequentOverIntegers(goal, *language.theory) : goal;
        const Result result = search_(asked, language, {}, deadline);
        if (result.contradiction && result.contradiction->proves(asked, language)) {
            return {Verdict::Answer::Valid};
        }
        const auto* semantics = host_.find<Semantics>(lk::semanticsId);
        if (!result.reply.model || semantics == nullptr) {
            return {.note = result.whyNot};
        }
        Evaluation evaluation = semantics->evaluate(goal, root, *result.reply.model, deadline);
        if (evaluation.result != Evaluation::Result::Falsifies) {
            return {.note = "its countermodel could not be confirmed; " + evaluation.message};
        }
        return {Verdict::Answer::Refuted, result.reply.model, std::move(evaluation.message)};
    }

private:
    const Host& host_;
    Search search_;
};

} // namespace

std::unique_ptr<Oracle> makeOracle(const Host& host, std::size_t memoryLimit) {
    return std::make_unique<Validity>(host, memoryLimit);
}

} // namespace espalier::smt
