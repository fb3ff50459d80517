#include "trusted/problem.hpp"

namespace espalier::smt {
namespace {

constexpr Effort keptEffort = 200'000;
/// The values of Z3's parameter `arith.solver`.
constexpr unsigned oldArithmetic = 2;
constexpr unsigned newArithmetic = 6;

z3::tactic tacticFor(z3::context& z3, const Method& method) {
    const auto step = [&z3](const char* name) { return z3::tactic(z3, name); };
    if (method.strategy == Strategy::Cylinders) {
        return step("propagate-values") & step("qfnra-nlsat");
    }
    if (method.strategy == Strategy::Projection) {
        return step("simplify") & step("propagate-values") & step("qe-light") & step("qsat");
    }
    z3::params multiplyOut(z3);
    multiplyOut.set("som", true);
    const z3::tactic expand = z3::with(step("simplify"), multiplyOut);
    z3::params arithmetic(z3);
    arithmetic.set("arith.solver",
                   method.strategy == Strategy::Lemmas ? newArithmetic : oldArithmetic);
    arithmetic.set("arith.nl", method.strategy != Strategy::Linear);
    arithmetic.set("random_seed", method.seed);
    return expand & step("propagate-values") & step("solve-eqs") & expand &
           z3::with(step("smt"), arithmetic);
}

z3::solver solverFor(z3::context& z3, const Method& method) {
    const bool plain = method.strategy == Strategy::Plain;
    z3::solver solver =
        plain ? z3::solver(z3, z3::solver::simple()) : tacticFor(z3, method).mk_solver();
    z3::params settings(z3);
    settings.set("rlimit", method.effort);
    // Z3 would otherwise take over the process's handler for Ctrl+C while it works.
    settings.set("ctrl_c", false);
    if (plain && method.seed != 0) {
        settings.set("random_seed", method.seed);
    }
    solver.set(settings);
    return solver;
}

Finding checkIn(z3::solver& solver, const Context& context, const z3::expr& formula) {
    context.checkpoint();
    solver.add(formula);
    const z3::check_result result = solver.check();
    context.checkpoint();
    if (result == z3::unsat) {
        return {Satisfiable::No};
    }
    if (result == z3::sat) {
        z3::model model = solver.get_model();
        return model.eval(formula, true).is_false() ? Finding() : Finding{Satisfiable::Yes, model};
    }
    // Z3 gives its reason in words alone.
    const std::string reason = solver.reason_unknown();
    const auto mentions = [&reason](const char* word) {
        return reason.find(word) != std::string::npos;
    };
    if (mentions("memory")) {
        throw std::bad_alloc();
    }
    return {.exhausted = mentions("resource") || mentions("cancel")};
}

} // namespace

Finding check(Context& context, const Method& method, const z3::expr& formula) {
    if (method.strategy != Strategy::Kept) {
        z3::solver solver = solverFor(context.z3, method);
        return checkIn(solver, context, formula);
    }
    // It is put back only once it has answered, and is empty again.
    z3::solver solver =
        context.kept ? *context.kept : solverFor(context.z3, {Strategy::Plain, keptEffort});
    context.kept.reset();
    solver.push();
    Finding finding = checkIn(solver, context, formula);
    if (finding.satisfiable != Satisfiable::Unknown) {
        solver.pop();
        context.kept = solver;
    }
    return finding;
}

Finding Problem::check(const Method& method) const {
    Finding finding = smt::check(context_, method, formula_);
    if (finding.satisfiable == Satisfiable::No) {
        finding.contradiction = claim_;
    }
    return finding;
}

} // namespace espalier::smt
