#include "formula_question.hpp"

#include "espalier/text.hpp"

#include <fmt/core.h>

namespace espalier::tasks {
namespace {

std::string waysToType(const std::vector<AnswerForm::Sign>& signs) {
    Texts ways;
    for (const AnswerForm::Sign& each : signs) {
        if (!each.ascii.empty()) {
            ways.push_back(fmt::format("{} for {}", each.ascii, each.sign));
        }
    }
    return ways.empty() ? "" : fmt::format("You can type {}.", listed(ways));
}

} // namespace

AnswerForm FormulaQuestion::form(const std::string& answer) const {
    AnswerForm::Field field{.key = "formula",
                            .label = "Your formula",
                            .value = answer,
                            .type = answer.find('\n') == std::string::npos
                                        ? AnswerForm::Field::Type::Formula
                                        : AnswerForm::Field::Type::Prose,
                            .signs = reader_.signsOf(operators())};
    const TypedGoal typed = trim(answer).empty() ? TypedGoal() : reader_.read(answer, shown());
    field.remark = typed.goal.judgement
                       ? "It is read as " + reader_.notation().print(typed.goal.judgement)
                       : waysToType(field.signs);
    for (const Warning& warning : typed.warnings) {
        field.remark.append("\n").append(warning.message);
    }
    for (const OtherReading& other : typed.others) {
        field.offers.push_back(other.text);
    }
    return {{std::move(field)}};
}

std::string FormulaQuestion::edit(const std::string& /*answer*/, const std::string& /*key*/,
                                  const std::string& value) const {
    return value;
}

Judgement FormulaQuestion::judge(const std::string& answer, const Deadline& deadline) const {
    const Expr formula = readAnswer(answer);
    if (std::string objection = objectionTo(formula); !objection.empty()) {
        return {Status::Invalid, 0, std::move(objection)};
    }
    if (const std::lock_guard lock(mutex_); decided_.contains(formula)) {
        return decided_.at(formula);
    }
    Judgement judgement = decide(formula, deadline);
    if (!deadline.passed()) {
        const std::lock_guard lock(mutex_);
        decided_.emplace(formula, judgement);
    }
    return judgement;
}

std::optional<Judgement> FormulaQuestion::preview(const std::string& answer) const {
    if (std::string objection = objectionTo(readAnswer(answer)); !objection.empty()) {
        return Judgement{Status::Invalid, 0, std::move(objection)};
    }
    return keepsVerdict() ? std::optional(markedLater()) : std::nullopt;
}

std::string FormulaQuestion::forTyping(Expr formula) const {
    return printForTyping(reader_.notation(), formula);
}

Expr FormulaQuestion::readAnswer(const std::string& answer) const {
    const TypedGoal typed = reader_.read(answer, shown());
    if (typed.error) {
        throw typed.errorInFull();
    }
    return typed.goal.judgement;
}

Judgement undecided(const Verdict& verdict) {
    return {Status::Unverified, 0,
            "Espalier cannot tell whether this formula is right, so a person must: " +
                verdict.note};
}

} // namespace espalier::tasks
