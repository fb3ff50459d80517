#include "tests/bench/commands/workloads.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier::bench {
namespace {

struct Branch {
    std::string goal;
    std::string steps;
};

Branch conjunction(int first, int end) {
    if (end - first == 1) {
        return {fmt::format("(p{0} => p{0})", first), "lk.implies-r @1\nlk.id @1 @2 (0)\n"};
    }
    const Branch left = conjunction(first, (first + end) / 2);
    const Branch right = conjunction((first + end) / 2, end);
    return {"(" + left.goal + " && " + right.goal + ")",
            "lk.and-r @1 (2)\n" + left.steps + right.steps};
}

Branch conjunctionAsScript(int first, int end) {
    if (end - first == 1) {
        const std::string atom = fmt::format("new Var(\"p{}\")", first);
        const std::string goal = fmt::format("new Implies({0}, {0})", atom);
        return {goal, fmt::format("new ImpliesRight(new Identity(new Sequent([{0}], [{0}]), 0, 0), "
                                  "new Sequent([], [{1}]), 0, 0, 0)",
                                  atom, goal)};
    }
    const Branch left = conjunctionAsScript(first, (first + end) / 2);
    const Branch right = conjunctionAsScript((first + end) / 2, end);
    const std::string goal = fmt::format("new And({}, {})", left.goal, right.goal);
    return {goal, fmt::format("new AndRight({}, {}, new Sequent([], [{}]), 0, 0, 0)", left.steps,
                              right.steps, goal)};
}

/// In the steps, N stands for a number that differs from student to student.
constexpr std::array<std::pair<const char*, const char*>, 10> answers{{
    {"p && q |- q && p", "lk.and-l\nlk.and-r\nlk.id\nlk.id"},
    {"p || q |- q || p", "lk.or-r\nlk.or-l\nlk.id\nlk.id"},
    {"p => q, !q |- !p", "lk.not-r\nlk.not-l\nlk.implies-l\nlk.id\nlk.id"},
    {"|- ((p => q) => p) => p", "lk.implies-r\nlk.implies-l\nlk.implies-r\nlk.id\nlk.id"},
    {"forall x. P(x) |- exists x. P(f(x))", "lk.forall-l t=f(aN)\nlk.exists-r t=aN\nlk.id"},
    {"exists y. forall x. R(x, y) |- forall x. exists y. R(x, y)",
     "lk.exists-l y=bN\nlk.forall-r y=a\nlk.forall-l t=a\nlk.exists-r t=bN\nlk.id"},
    {"{x > 0} x := x + 1 {x > 1}", "hoare.cons-pre P'=\"x + 1 > 1\"\nz3.valid\nhoare.assign"},
    {"{n >= 0 && i = 0} while i < n do i := i + 1 {i = n}",
     "hoare.cons P'=\"i + N <= n + N\" Q'=\"i + N <= n + N && !(i < n)\"\nz3.valid\nhoare.while\n"
     "hoare.cons-pre P'=\"i + 1 + N <= n + N\"\nz3.valid\nhoare.assign\nz3.valid"},
    {"p => q |- q => p", "?\ncountermodel 1\nvalue q true"},
    {"x < y, y < z |- x + 1 < z", "z3.valid"},
}};

struct TextProblem {
    const char* keys;
    /// Two are right, and then two are wrong. N stands for a number that differs by student.
    std::array<const char*, 4> answers;
};

constexpr std::array<TextProblem, 10> textProblems{{
    {"task: formula, solution: 'p => q && r'",
     {"p => r && q", "!p || (q && r)", "q && r => p", "p => q || r"}},
    {"task: formula, solution: 'forall x. (F(x) => exists y. R(x, y))'",
     {"forall xN. exists y. (F(xN) => R(xN, y))", "!exists x. (F(x) && forall y. !R(x, y))",
      "exists y. forall xN. (F(xN) => R(xN, y))", "forall x. (F(x) && exists y. R(x, y))"}},
    {"task: formula, solution: 'exists x. forall y. (F(y) <=> x = y)'",
     {"exists x. (F(x) && forall yN. (F(yN) => yN = x))", "exists z. forall y. (y = z <=> F(y))",
      "exists x. F(x)", "exists x. forall y. (F(y) => x = y)"}},
    {"task: formula, goal: 'p <=> q', shape: cnf",
     {"(!p || q) && (p || !q)", "(p || !q) && (q || !p)", "(p && q) || (!p && !q)", "!p || q"}},
    {"task: precondition, goal: '{_P} x := x + 1; y := 2 * x {y > 4}'",
     {"x > 1", "2 * (x + 1) > 4", "x > 2", "x > 0"}},
    {"task: postcondition, goal: '{x > 0} x := x + 1 {_Q}'",
     {"x > 1", "exists vN. (vN > 0 && x = vN + 1)", "x > 0", "x = 2"}},
    {"task: table, goal: 'p => q'",
     {"T T | T\nT F | F\nF T | T\nF F | T", "F F | T\nF T | T\nT F | F\nT T | T",
      "T T | T\nT F | F\nF T | F\nF F | T", "T T | T\nT F | F"}},
    {R"(task: evaluate, goal: 'forall x. exists y. R(x, y)', model: "countermodel 2\nvalue R(0,1) true")",
     {"false", "F", "true", "T"}},
    {"task: choice, options: [a, b, c], solution: [1, 3]", {"1, 3", "3 1", "1", "2, 3"}},
    {"task: written, text: Explain", {"Reason N.", "Because of N.", "N, I think.", "Not N."}},
}};

std::string numbered(std::string_view text, int student) {
    std::string whole;
    for (const char c : text) {
        whole += c == 'N' ? std::to_string(student) : std::string(1, c);
    }
    return whole;
}

} // namespace

std::string textAssignment() {
    std::string text = "problems:\n";
    for (std::size_t i = 0; i < 2 * textProblems.size(); ++i) {
        text += fmt::format("- {{{}}}\n", textProblems.at(i % textProblems.size()).keys);
    }
    return text;
}

std::string textSubmission(int student) {
    std::string text = "espalier 3\n";
    for (std::size_t i = 0; i < 2 * textProblems.size(); ++i) {
        const char* answer = textProblems.at(i % textProblems.size()).answers.at(student % 4);
        text += fmt::format("answer {}\n{}\n", i + 1, numbered(answer, student));
    }
    return text;
}

std::string proofAssignment() {
    std::string text = "problems:\n";
    for (int i = 0; i < 20; ++i) {
        text += fmt::format("- goal: '|- {}'\n", conjunction(3 * i, 3 * i + 3).goal);
    }
    return text;
}

std::string proofSubmission() {
    std::string text = "espalier 1\n";
    for (int i = 0; i < 20; ++i) {
        const Branch proof = conjunction(3 * i, 3 * i + 3);
        text += fmt::format("goal |- {}\n{}", proof.goal, proof.steps);
    }
    return text;
}

std::string wideProof(int steps) {
    const Branch whole = conjunction(0, (steps + 2) / 3);
    return "espalier 1\ngoal |- " + whole.goal + "\n" + whole.steps;
}

std::string wideProofOfTreeBuilder(int steps) {
    return conjunctionAsScript(0, (steps + 2) / 3).steps;
}

std::string tallProof(int steps) {
    std::string text = "espalier 1\ngoal p |- p\n";
    for (int i = 0; i < steps; i += 2) {
        text += "lk.contract-l @1\nlk.weaken-l @1\n";
    }
    return text + "lk.id @1 @2 (0)\n";
}

std::string solverLeaf(int number) {
    return fmt::format("espalier 1\ngoal x >= {0} |- x + 1 > {0}\nz3.valid\n", number);
}

std::string solverScript() {
    return "(declare-const x Int) (assert (>= x 0)) (assert (not (> (+ x 1) 0))) (check-sat)\n";
}

std::string assignment() {
    std::string text = "problems:\n";
    for (const auto& [goal, steps] : answers) {
        text += fmt::format("- {{goal: '{}', task: decide}}\n", goal);
    }
    return text;
}

std::string submission(int student) {
    std::string text = "espalier 1\n";
    for (const auto& [goal, steps] : answers) {
        text += fmt::format("goal {}\n", goal);
        text += numbered(steps, student) + '\n';
    }
    if (student % 10 == 0) {
        text.insert(text.rfind("z3.valid"), "lk.weaken-l @1\n");
    }
    return text;
}

std::string unfinishedSubmission(int student) {
    std::string text = submission(student);
    constexpr int proofs = 9;
    std::size_t goal = 0;
    for (int i = 0; i <= student % proofs; ++i) {
        goal = text.find("\ngoal ", goal + 1);
    }
    const std::size_t end = text.find("\ngoal ", goal + 1);
    std::size_t cut = end;
    const auto steps = std::count(&text[goal + 1], &text[end], '\n');
    for (auto dropped = 1 + student / proofs % steps; dropped > 0; --dropped) {
        cut = text.rfind('\n', cut - 1);
    }
    return text.erase(cut, end - cut);
}

std::string sequenceOfBranches(int count) {
    std::string program;
    for (int i = 0; i < count; ++i) {
        program += fmt::format("(if x{0} < 0 then t := t - x{0} else t := t + 3); ", i);
    }
    return fmt::format("{{t = 0}} {}skip {{t >= {}}}", program, count);
}

} // namespace espalier::bench
