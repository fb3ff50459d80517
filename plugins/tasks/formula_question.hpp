// What the tasks that are answered by one formula share.
#pragma once

#include "reading.hpp"
#include "tasks.hpp"

#include <mutex>
#include <unordered_map>

namespace espalier::tasks {

class FormulaQuestion : public TextQuestion {
public:
    [[nodiscard]] AnswerForm form(const std::string& answer) const final;
    [[nodiscard]] std::string edit(const std::string& answer, const std::string& key,
                                   const std::string& value) const final;
    /// Answers that differ only in spelling or in bound names are decided once.
    [[nodiscard]] Judgement judge(const std::string& answer, const Deadline& deadline) const final;
    [[nodiscard]] std::optional<Judgement> preview(const std::string& answer) const final;

protected:
    explicit FormulaQuestion(const FormulaReader& reader) : reader_(reader) {}

    [[nodiscard]] const FormulaReader& reader() const { return reader_; }
    [[nodiscard]] std::string forTyping(Expr formula) const;

private:
    /// The formulas that students are shown, as one goal.
    [[nodiscard]] virtual Expr shown() const = 0;
    /// The operators that get a button.
    [[nodiscard]] virtual std::vector<Symbol> operators() const = 0;
    /// Whether its verdict rests on a private solution.
    [[nodiscard]] virtual bool keepsVerdict() const = 0;
    /// Why the way in which it is written will not do; empty if it will.
    [[nodiscard]] virtual std::string objectionTo(Expr answer) const = 0;
    [[nodiscard]] virtual Judgement decide(Expr answer, const Deadline& deadline) const = 0;

    /// Throws InputError.
    [[nodiscard]] Expr readAnswer(const std::string& answer) const;

    FormulaReader reader_;
    mutable std::mutex mutex_;
    mutable std::unordered_map<Expr, Judgement> decided_;
};

/// For a question that neither Z3 nor a countermodel has settled.
Judgement undecided(const Verdict& verdict);

} // namespace espalier::tasks
