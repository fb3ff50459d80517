// Spacer strengthens the unknown relations until they rule out ever longer derivations of false,
// and stops when they no longer change. How it generalises decides whether that ever happens, so a
// second setting gets a turn when the first fails.
#include "horn.hpp"

#include "read_back.hpp"

namespace espalier::smt {
namespace {

z3::solver spacer(Context& context, Effort effort, bool generaliseEqualities) {
    z3::solver solver(context.z3, "HORN");
    z3::params settings(context.z3);
    settings.set("engine", context.z3.str_symbol("spacer"));
    settings.set("rlimit", effort);
    settings.set("ctrl_c", false);
    // These would take relations away, and bring them back with quantifiers.
    settings.set("xform.slice", false);
    settings.set("xform.inline_linear", false);
    settings.set("xform.inline_eager", false);
    settings.set("spacer.use_euf_gen", generaliseEqualities);
    solver.set(settings);
    return solver;
}

std::vector<Expr> solutionIn(const z3::model& model, const HornProblem& problem,
                             Translator& translate) {
    std::vector<Expr> solution;
    for (const Expr relation : problem.relations) {
        ReadBack read;
        for (const Expr variable : relation.operands()) {
            read.name(translate(variable), variable);
        }
        try {
            solution.push_back(read.formula(model.eval(translate(relation))));
        } catch (const Inexpressible&) {
            solution.push_back(lk::truthValue(true));
        }
    }
    return solution;
}

} // namespace

std::vector<Expr> solveHorn(Context& context, const Language& language,
                            const HornProblem& problem) {
    Translator translate(context, Premises(language, {}));
    z3::expr_vector clauses(context.z3);
    for (const Expr clause : problem.clauses) {
        z3::expr_vector variables(context.z3);
        for (const Expr name :
             collect(clause, [](Expr part) { return part.kind() == Kind::Name; })) {
            variables.push_back(translate(name));
        }
        clauses.push_back(variables.empty() ? translate(clause)
                                            : z3::forall(variables, translate(clause)));
    }
    for (const bool generaliseEqualities : {false, true}) {
        z3::solver solver = spacer(context, problem.effort / 2, generaliseEqualities);
        solver.add(clauses);
        context.checkpoint();
        const z3::check_result result = solver.check();
        if (result == z3::sat) {
            return solutionIn(solver.get_model(), problem, translate);
        }
        if (result == z3::unsat) {
            break;
        }
    }
    return {};
}

} // namespace espalier::smt
