// Formulas as instructors and students type them.
#pragma once

#include "espalier/exercise.hpp"
#include "espalier/readings.hpp"

namespace espalier::tasks {

class FormulaReader {
public:
    /// In the problem's calculus if that has LK's formulas, and otherwise in LK.
    FormulaReader(const Host& host, const ProblemSetting& setting);
    FormulaReader(const Calculus& calculus, Symbol domain) : calculus_(calculus), domain_(domain) {}

    [[nodiscard]] const Calculus& calculus() const { return calculus_; }
    [[nodiscard]] const Notation& notation() const { return calculus_.notation; }
    /// Between dollar signs, as prose has a formula.
    [[nodiscard]] std::string inProse(Expr formula) const;

    /// What is settled in `context` raises no doubt. It must hold nothing private, or a student's
    /// page would read an answer otherwise than the grader does.
    [[nodiscard]] TypedGoal read(std::string_view text, Expr context) const;
    /// The value of a key, which `what` names in messages. Throws InputError.
    [[nodiscard]] Expr readKey(const ProblemSetting& setting, const Yaml& value,
                               const std::string& what) const;
    /// The goal that fixes what a problem with these formulas speaks of. No answer is part of it,
    /// so none can change that. Throws InputError.
    [[nodiscard]] Expr rootOf(const ProblemSetting& setting, const std::vector<Expr>& assumed,
                              const std::vector<Expr>& asked) const;

    /// The buttons for those of these operators that the notation has.
    [[nodiscard]] std::vector<AnswerForm::Sign> signsOf(const std::vector<Symbol>& ids) const;

private:
    const Calculus& calculus_;
    Symbol domain_;
};

} // namespace espalier::tasks
