// The task `evaluate`: say whether a sentence is true in a given model.
#include "espalier/lk.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "given_model.hpp"

#include <fmt/core.h>

namespace espalier::tasks {
namespace {

/// The lines are those of a proof file, so its reader takes them.
Countermodel readGivenModel(const Yaml& lines, const Calculus& calculus, Expr root) {
    constexpr int headerLines = 2;
    const std::string& text = lines.text();
    Document document;
    try {
        document = readProofFile(
            fmt::format("espalier {}\ngoal given\n{}\n", proofFileVersion, text),
            [&calculus, root](Symbol, std::string_view) { return std::pair(&calculus, root); });
    } catch (const InputError& error) {
        lines.fail(fmt::format("line {} of the model: {}",
                               std::max(1, error.location().line - headerLines), error.cause()));
    }
    if (document.size() != 1 || !document[0].countermodel ||
        !document[0].proof.isHole(Proof::root)) {
        lines.fail(
            "a model has a line such as “countermodel 3”, which gives it three elements, and "
            "then lines such as “value R(0,1) true”");
    }
    return *document[0].countermodel;
}

class TruthInModel final : public TextQuestion {
public:
    TruthInModel(const Host& host, const ProblemSetting& setting)
        : reader_(host, setting), practice_(isForPractice(setting)),
          goal_(reader_.readKey(setting, setting.keys.required("goal"), "the sentence")) {
        Expr root = lk::sequent({}, {goal_});
        Countermodel model =
            readGivenModel(setting.keys.required("model"), reader_.calculus(), root);
        if (model.domain > mostElementsDrawn) {
            fault_ = fmt::format("the model is too large to draw; it may have {} elements at most",
                                 mostElementsDrawn);
            return;
        }
        // The model says what the sentence speaks of.
        const Symbol infinite = setting.domain.empty() || setting.domain == lk::words().any
                                    ? lk::words().integers
                                    : setting.domain;
        root = reader_.calculus().inDomain(root, model.domain ? lk::words().any : infinite);
        try {
            description_ =
                model_.emplace(host, reader_.calculus(), root, std::move(model)).describe(goal_);
        } catch (const InputError& error) {
            fault_ = "the model cannot be used: " + error.cause();
        }
    }

    [[nodiscard]] Texts publicKeys() const override {
        return keysToShow({"goal", "model"}, {}, practice_);
    }

    [[nodiscard]] Vetting vet(const Deadline& deadline) const override {
        if (!fault_.empty() || model_->truthOf(goal_, deadline)) {
            return {fault_};
        }
        return {"the sentence has no value that Espalier can find: " +
                model_->evaluated({goal_}, deadline).message};
    }

    [[nodiscard]] std::string statement() const override {
        return fmt::format("Is {} true in the model?", reader_.notation().print(goal_));
    }

    [[nodiscard]] std::string prompt() const override {
        return fmt::format("Is this sentence true in the model below?\n{}\n{}",
                           reader_.inProse(goal_), join(description_.lines, "\n"));
    }

    [[nodiscard]] const Sketch* sketch() const override {
        return description_.sketch.empty() ? nullptr : &description_.sketch;
    }

    [[nodiscard]] AnswerForm form(const std::string& answer) const override {
        const std::optional<bool> truth = truthIn(answer);
        if (!truth && !trim(answer).empty()) {
            return formOfRawText(answer);
        }
        return {{{.key = "value",
                  .label = "The sentence is",
                  .value = truth ? truthWord(*truth) : "",
                  .type = AnswerForm::Field::Type::Choice,
                  .options = {"true", "false"}}}};
    }

    [[nodiscard]] std::string edit(const std::string& /*answer*/, const std::string& /*key*/,
                                   const std::string& value) const override {
        return value;
    }

    [[nodiscard]] Judgement judge(const std::string& answer,
                                  const Deadline& deadline) const override {
        const bool claimed = claimOf(answer);
        const std::optional<bool> actual =
            fault_.empty() ? model_->truthOf(goal_, deadline) : std::nullopt;
        if (!actual) {
            return unmarkable(vet(deadline).fault);
        }
        if (claimed == *actual) {
            return {Status::Complete, 1};
        }
        Texts lines = model_->explain(goal_, deadline);
        lines.insert(lines.begin(), fmt::format("the sentence is {} in this model.", *actual));
        return {Status::Invalid, 0, join(lines, "\n")};
    }

    /// With two answers to try, a verdict would give the right one away.
    [[nodiscard]] std::optional<Judgement> preview(const std::string& answer) const override {
        claimOf(answer);
        return practice_ ? std::nullopt : std::optional(markedLater());
    }

    [[nodiscard]] std::optional<std::string> modelAnswer(const Deadline& deadline) const override {
        const std::optional<bool> truth =
            fault_.empty() ? model_->truthOf(goal_, deadline) : std::nullopt;
        return truth ? std::optional(truthWord(*truth)) : std::nullopt;
    }

private:
    static std::optional<bool> truthIn(std::string_view answer) {
        answer = trim(answer);
        return readTruth(answer.substr(0, answer.size() - (answer.ends_with('.') ? 1 : 0)));
    }

    /// Throws InputError.
    static bool claimOf(const std::string& answer) {
        const std::optional<bool> truth = truthIn(answer);
        if (!truth) {
            throw InputError("it must be the one word true or false");
        }
        return *truth;
    }

    FormulaReader reader_;
    bool practice_;
    Expr goal_;
    /// Unless there is one, there is a model.
    std::string fault_;
    std::optional<GivenModel> model_;
    GivenModel::Description description_;
};

} // namespace

std::unique_ptr<Question> poseEvaluation(const Host& host, const ProblemSetting& setting) {
    return std::make_unique<TruthInModel>(host, setting);
}

} // namespace espalier::tasks
