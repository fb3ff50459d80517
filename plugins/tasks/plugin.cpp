#include "tasks.hpp"

#include "espalier/prose.hpp"
#include "espalier/text.hpp"

namespace espalier::tasks {
namespace {

class PosedBy final : public Exercise {
public:
    using Poser = std::unique_ptr<Question> (*)(const Host&, const ProblemSetting&);

    PosedBy(const Host& host, Poser poser) : host_(host), poser_(poser) {}

    [[nodiscard]] std::unique_ptr<Question> pose(const ProblemSetting& setting) const override {
        return poser_(host_, setting);
    }

private:
    const Host& host_;
    Poser poser_;
};

} // namespace

bool isForPractice(const ProblemSetting& setting) {
    return setting.keys["public"].flagOr(false);
}

Texts keysToShow(Texts always, const Texts& forPractice, bool practice) {
    always.emplace_back("public");
    if (practice) {
        always.insert(always.end(), forPractice.begin(), forPractice.end());
    }
    return always;
}

std::string openingOf(const ProblemSetting& setting, const std::string& otherwise) {
    for (const ProseBlock& block : readProse(setting.respell(setting.keys["text"].textOr("")))) {
        if (block.type == ProseBlock::Type::Paragraph) {
            return block.text();
        }
    }
    return otherwise;
}

Judgement markedLater() {
    return {Status::Unverified, 0, "it is marked once you have handed it in"};
}

Judgement unmarkable(const std::string& fault) {
    return {Status::Unverified, 0, "the problem cannot be marked as it is set: " + fault};
}

AnswerForm formOfRawText(const std::string& answer) {
    return {{{.key = wholeAnswerKey,
              .label = "Your answer, as its file has it",
              .value = answer,
              .type = AnswerForm::Field::Type::Prose,
              .remark = "Mend it or delete it, and the usual form comes back."}}};
}

std::string listed(Texts items) {
    if (items.size() < 2) {
        return join(items, "");
    }
    const std::string last = std::move(items.back());
    items.pop_back();
    return join(items, ", ") + " and " + last;
}

std::string truthWord(bool truth) {
    return truth ? "true" : "false";
}

std::optional<bool> readTruth(std::string_view word) {
    const std::string plain = lowered(word);
    if (plain == "t" || plain == "true" || plain == "1" || plain == "⊤") {
        return true;
    }
    if (plain == "f" || plain == "false" || plain == "0" || plain == "⊥") {
        return false;
    }
    return std::nullopt;
}

} // namespace espalier::tasks

ESPALIER_PLUGIN(host, extensions) {
    using namespace espalier::tasks;
    extensions["formula"] = std::make_unique<PosedBy>(host, poseFormula);
    extensions["table"] = std::make_unique<PosedBy>(host, poseTable);
    extensions["evaluate"] = std::make_unique<PosedBy>(host, poseEvaluation);
    extensions["choice"] = std::make_unique<PosedBy>(host, poseChoice);
    extensions["written"] = std::make_unique<PosedBy>(host, poseWritten);
    extensions["precondition"] = std::make_unique<PosedBy>(host, posePrecondition);
    extensions["postcondition"] = std::make_unique<PosedBy>(host, posePostcondition);
}
