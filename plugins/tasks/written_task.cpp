// The task `written`: explain in words, for a person to mark.
#include "espalier/prose.hpp"
#include "espalier/text.hpp"
#include "tasks.hpp"

namespace espalier::tasks {
namespace {

class WrittenQuestion final : public TextQuestion {
public:
    explicit WrittenQuestion(const ProblemSetting& setting)
        : opening_(openingOf(setting, "Explain in words.")),
          solution_(plainProse(setting.respell(setting.keys["solution"].textOr("")))),
          hasText_(!trim(setting.keys["text"].textOr("")).empty()),
          practice_(isForPractice(setting)) {}

    [[nodiscard]] Texts publicKeys() const override {
        return keysToShow({}, {"solution"}, practice_);
    }

    [[nodiscard]] Vetting vet(const Deadline& /*deadline*/) const override {
        return {hasText_ ? "" : "it needs a text that says what to explain"};
    }

    [[nodiscard]] std::string statement() const override { return opening_; }
    [[nodiscard]] std::string prompt() const override { return {}; }
    [[nodiscard]] bool isMarkedByHand() const override { return true; }

    [[nodiscard]] AnswerForm form(const std::string& answer) const override {
        return {{{.key = wholeAnswerKey,
                  .label = "Your answer, in words",
                  .value = answer,
                  .type = AnswerForm::Field::Type::Prose}}};
    }

    [[nodiscard]] std::string edit(const std::string& /*answer*/, const std::string& /*key*/,
                                   const std::string& value) const override {
        return value;
    }

    [[nodiscard]] Judgement judge(const std::string& /*answer*/,
                                  const Deadline& /*deadline*/) const override {
        return {Status::Unverified, 0, "an answer in words is marked by the instructor"};
    }

    [[nodiscard]] std::optional<Judgement> preview(const std::string& /*answer*/) const override {
        return practice_ && !solution_.empty()
                   ? Judgement{Status::Unverified, 0, "compare it with this answer:\n" + solution_}
                   : markedLater();
    }

    [[nodiscard]] std::optional<std::string>
    modelAnswer(const Deadline& /*deadline*/) const override {
        return solution_.empty() ? std::nullopt : std::optional(solution_);
    }

private:
    std::string opening_;
    std::string solution_;
    bool hasText_;
    bool practice_;
};

} // namespace

std::unique_ptr<Question> poseWritten(const Host& /*host*/, const ProblemSetting& setting) {
    return std::make_unique<WrittenQuestion>(setting);
}

} // namespace espalier::tasks
