#include "hoare/tools.hpp"

namespace espalier::automation::programs {

Tools::Tools(const Host& host, const Task& task)
    : host_(host), task_(task), programs_(host.find<hoare::Programs>(hoare::programsId)),
      outliner_(host.find<Outliner>(hoare::outlinesId)),
      theory_(lk::theoryOf(host, task.proof.goal())),
      arrays_(theory_.arraysOf(hoare::withCellsAsTerms(goal()))), deadline_(task.deadline) {
    if (programs_ == nullptr || outliner_ == nullptr) {
        throw InputError("the library of the hoare plugin is not available");
    }
}

bool Tools::canEvaluate(Expr expr) const {
    return !lk::contains(hoare::withCellsAsTerms(expr), [this](Expr part) {
        return lk::opOf(part) == lk::Op::Letter && !isQuantity(part) && !theory_.defines(part);
    }) && theory_.hasOnlyBoundedQuantifiers(expr);
}

smt::Session* Tools::solver() {
    if (const auto* service = session_ ? nullptr : host_.find<smt::Solver>(smt::solverId)) {
        session_ = service->openFor(task_.proof.goal(), task_.deadline);
    }
    return session_.get();
}

smt::Reply Tools::ask(const smt::Question& question) {
    return solver() == nullptr ? smt::Reply() : solver()->satisfy(question);
}

bool Tools::shows(Expr result, smt::Question question) {
    question.facts.push_back(negation(result));
    return ask(question).satisfiable == smt::Satisfiable::No;
}

Evaluation Tools::evaluate(const Countermodel& model) const {
    const auto* semantics = host_.find<Semantics>(task_.proof.calculus().semantics);
    return semantics == nullptr
               ? Evaluation()
               : semantics->evaluate(goal(), task_.proof.goal(), model, task_.deadline);
}

bool Tools::confirms(const Countermodel& model) const {
    return evaluate(model).result == Evaluation::Result::Falsifies;
}

} // namespace espalier::automation::programs
