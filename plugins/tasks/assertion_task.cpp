// The tasks `precondition` and `postcondition`: fill the gap of a triple with the best assertion.
#include "espalier/forms.hpp"
#include "espalier/hoare.hpp"
#include "espalier/lk_signature.hpp"
#include "espalier/small_models.hpp"
#include "espalier/text.hpp"
#include "formula_question.hpp"
#include "logic.hpp"
#include "rewriting.hpp"
#include "transformers.hpp"

#include <fmt/core.h>

namespace espalier::tasks {
namespace {

/// The operand of the triple that is asked for.
enum class Gap : std::uint8_t { Before = 0, After = 2 };

Expr filled(Expr triple, Gap gap, Expr assertion) {
    std::vector<Expr> children(triple.children().begin(), triple.children().end());
    children[static_cast<std::size_t>(gap)] = assertion;
    return triple.withChildren(children);
}

/// A sheet's calculus and notation are for its proofs, and those of a logic book read no program.
Goal readProgramGoal(const Host& host, const ProblemSetting& setting) {
    const Calculus* programs = host.findCalculus("hoare");
    if (programs == nullptr) {
        setting.keys.fail("this task needs the plugin hoare, which is not in use");
    }
    const Calculus& named =
        setting.inNotation(setting.calculus != nullptr ? *setting.calculus : *programs);
    if (named.notation.admits(hoare::command(hoare::words().skip)) &&
        !named.notation.tables().dialect.letters) {
        return setting.readGoal(setting.keys["goal"]);
    }
    const Yaml text = setting.keys.required("goal");
    const TypedGoal typed = readTypedValue(*programs, text.text(), {}, {});
    if (typed.error) {
        text.fail("the triple cannot be read: " + typed.errorInFull().cause());
    }
    return typed.goal;
}

Goal readTriple(const Host& host, const ProblemSetting& setting, Gap gap) {
    const Goal goal = readProgramGoal(host, setting);
    const Expr triple = goal.judgement;
    if (!hoare::isTriple(triple) || triple[static_cast<std::size_t>(gap)].kind() != Kind::Unknown ||
        filled(triple, gap, lk::truthValue(true)).hasUnknown()) {
        setting.keys["goal"].fail(fmt::format("the goal must be a triple with one gap, as in {}",
                                              gap == Gap::Before ? "{_P} x := x + 1 {x > 1}"
                                                                 : "{x > 0} x := x + 1 {_Q}"));
    }
    return goal;
}

class BestAssertion final : public FormulaQuestion {
public:
    BestAssertion(const Host& host, const ProblemSetting& setting, Gap gap, const Goal& goal)
        : FormulaQuestion({*goal.calculus, domainOf(goal.judgement)}), host_(host), gap_(gap),
          triple_(goal.judgement), root_(filled(triple_, gap, lk::truthValue(true))),
          logic_(host, root_), practice_(isForPractice(setting)),
          exact_(gap == Gap::Before ? weakestBefore(host, triple_[1], triple_[2])
                                    : strongestAfter(host, root_, triple_[0], triple_[1])) {
        if (const Yaml solution = setting.keys["solution"]) {
            solution_ = reader().readKey(setting, solution, "the solution");
        }
    }

    [[nodiscard]] Texts publicKeys() const override {
        return keysToShow({"goal"}, {"solution"}, practice_);
    }

    [[nodiscard]] std::string statement() const override {
        return fmt::format("The {} {} of {}", superlative(), role(), printedTriple());
    }

    [[nodiscard]] std::string prompt() const override {
        return fmt::format("Give the {} {} {} that makes this triple true:\n${}$", superlative(),
                           role(), reader().inProse(triple_[static_cast<std::size_t>(gap_)]),
                           printedTriple());
    }

    [[nodiscard]] Vetting vet(const Deadline& deadline) const override {
        if (!exact_) {
            return vetSolution(deadline);
        }
        if (gap_ == Gap::After) {
            const Verdict ends = justifies(lk::truthValue(true), deadline);
            if (ends.countermodel) {
                return {"no postcondition makes the triple true, since the program can fail " +
                        situationOf(*ends.countermodel, root_)};
            }
        }
        const Expr other = triple_[gap_ == Gap::Before ? 2 : 0];
        if (decide(other, deadline).status == Status::Complete) {
            return {{}, {"the assertion that is shown is itself a right answer"}};
        }
        for (const bool truth : {true, false}) {
            if (decide(lk::truthValue(truth), deadline).status == Status::Complete) {
                return {{}, {fmt::format("the guess {} earns full marks", truth ? "⊤" : "⊥")}};
            }
        }
        return {};
    }

    [[nodiscard]] std::optional<std::string>
    modelAnswer(const Deadline& /*deadline*/) const override {
        if (solution_ || !exact_) {
            return solution_ ? std::optional(forTyping(solution_)) : std::nullopt;
        }
        return forTyping(gap_ == Gap::Before ? exact_ : inShape(exact_, Shape::Nnf));
    }

private:
    [[nodiscard]] const char* role() const {
        return gap_ == Gap::Before ? "precondition" : "postcondition";
    }
    [[nodiscard]] const char* superlative() const {
        return gap_ == Gap::Before ? "weakest" : "strongest";
    }
    [[nodiscard]] std::string printedTriple() const {
        const std::string whole = reader().notation().print(triple_);
        return whole.substr(std::min(whole.find_first_of("{["), whole.size()));
    }

    [[nodiscard]] Expr shown() const override { return root_; }

    [[nodiscard]] std::vector<Symbol> operators() const override {
        const lk::Vocabulary& w = lk::words();
        return {w.negation, w.conjunction, w.disjunction, w.implication, w.forall,
                w.exists,   w.atMost,      w.atLeast,     "lk.not-equal"};
    }

    [[nodiscard]] bool keepsVerdict() const override { return !exact_ && !practice_; }
    [[nodiscard]] std::string objectionTo(Expr /*answer*/) const override { return {}; }

    /// Whether the triple is true with this assertion. A countermodel is a state at the start.
    [[nodiscard]] Verdict justifies(Expr assertion, const Deadline& deadline) const {
        const Expr triple = filled(triple_, gap_, assertion);
        return logic_.follows({triple[0]}, weakestBefore(host_, triple[1], triple[2]), deadline);
    }

    [[nodiscard]] Judgement decide(Expr answer, const Deadline& deadline) const override {
        const Expr best = exact_ ? exact_ : solution_;
        if (!best) {
            return unmarkable("it has no solution; grade with the instructor's own file");
        }
        const bool before = gap_ == Gap::Before;
        const auto implies = [this](Expr a, Expr b, const Deadline& until) {
            return a == b ? Verdict{Verdict::Answer::Valid} : logic_.follows({a}, b, until);
        };
        const Deadline half = deadline.within(deadline.remaining() / 2);
        const Verdict valid = exact_   ? justifies(answer, half)
                              : before ? implies(answer, best, half)
                                       : implies(best, answer, half);
        const Verdict optimal =
            before ? implies(best, answer, deadline) : implies(answer, best, deadline);
        Texts faults;
        if (valid.countermodel) {
            faults.push_back(whyInvalid(answer, *valid.countermodel, deadline));
        }
        if (optimal.countermodel) {
            faults.push_back(whyNotBest(*optimal.countermodel, !faults.empty()));
        }
        if (!faults.empty()) {
            return {Status::Invalid, 0, join(faults, "\n")};
        }
        if (valid.answer != Verdict::Answer::Valid || optimal.answer != Verdict::Answer::Valid) {
            return undecided(valid.answer == Verdict::Answer::Valid ? optimal : valid);
        }
        return {Status::Complete, 1};
    }

    [[nodiscard]] std::string whyInvalid(Expr answer, const Countermodel& state,
                                         const Deadline& deadline) const {
        const std::string when = situationOf(state, root_);
        if (gap_ == Gap::Before) {
            return fmt::format("your precondition is too weak. It is true {}, but from there the "
                               "program need not reach the postcondition.{}",
                               when, endOfRun(answer, state, deadline));
        }
        return exact_ ? fmt::format("your postcondition is too strong. The program may begin {}, "
                                    "and then end with your formula false.{}",
                                    when, endOfRun(answer, state, deadline))
                      : fmt::format("your postcondition is too strong. It is false {}, but the "
                                    "program can end so.",
                                    when);
    }

    [[nodiscard]] std::string whyNotBest(const Countermodel& state, bool also) const {
        const std::string opening = also ? "It is also" : fmt::format("your {} is", role());
        return gap_ == Gap::Before
                   ? fmt::format(
                         "{} too strong. It is false {}, but from there the program is sure "
                         "to reach the postcondition if it ends.",
                         opening, situationOf(state, root_))
                   : fmt::format("{} too weak. It is true {}, but the program cannot end so.",
                                 opening, situationOf(state, root_));
    }

    /// The last line of the run from `state`, if that run shows the fault.
    [[nodiscard]] std::string endOfRun(Expr answer, const Countermodel& state,
                                       const Deadline& deadline) const {
        const Evaluation run = evaluate(host_, reader().calculus(), filled(triple_, gap_, answer),
                                        root_, state, deadline);
        return run.result == Evaluation::Result::Falsifies && !run.trace.empty()
                   ? fmt::format(" Its run closes with “{}”.", run.trace.back())
                   : "";
    }

    [[nodiscard]] Vetting vetSolution(const Deadline& deadline) const {
        if (!solution_) {
            return {fmt::format("Espalier cannot work out the {} {} of a loop; give it as the "
                                "solution",
                                superlative(), role())};
        }
        if (const auto* semantics = host_.find<Semantics>(reader().calculus().semantics)) {
            constexpr SmallModelLimits limits{.size = 5, .models = 200, .samples = true};
            const SmallModelTrial trial = trySmallModels(
                *semantics, filled(triple_, gap_, solution_), root_, limits, deadline);
            if (trial.answer == SmallModelTrial::Answer::Fails) {
                return {"with the solution, the triple is false " +
                        situationOf(trial.countermodel, root_)};
            }
        }
        return {{},
                {fmt::format("the program has a loop, so the solution is taken to be the {} {} "
                             "on your word",
                             superlative(), role())}};
    }

    const Host& host_;
    Gap gap_;
    Expr triple_;
    Expr root_;
    Logic logic_;
    bool practice_;
    /// Absent for a loop, where the solution takes its place.
    Expr exact_;
    Expr solution_;
};

} // namespace

std::unique_ptr<Question> posePrecondition(const Host& host, const ProblemSetting& setting) {
    return std::make_unique<BestAssertion>(host, setting, Gap::Before,
                                           readTriple(host, setting, Gap::Before));
}

std::unique_ptr<Question> posePostcondition(const Host& host, const ProblemSetting& setting) {
    return std::make_unique<BestAssertion>(host, setting, Gap::After,
                                           readTriple(host, setting, Gap::After));
}

} // namespace espalier::tasks
