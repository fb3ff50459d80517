#include "ui/course/variants/questions.hpp"

#include "espalier/forms.hpp"
#include "espalier/readings.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>

namespace espalier::course {
namespace {

class OtherGoal final : public ProofQuestion {
public:
    OtherGoal(std::shared_ptr<const Question> question, Expr goal)
        : written_(std::dynamic_pointer_cast<const ProofQuestion>(std::move(question))),
          goal_(goal) {}

    [[nodiscard]] std::vector<std::string> publicKeys() const override {
        return written_->publicKeys();
    }
    [[nodiscard]] Goal goal() const override { return {written_->goal().calculus, goal_}; }
    [[nodiscard]] std::string instruction() const override { return written_->instruction(); }
    [[nodiscard]] bool takesCountermodel() const override { return written_->takesCountermodel(); }
    [[nodiscard]] Judgement judge(const Assessment& checked) const override {
        return written_->judge(checked);
    }

private:
    std::shared_ptr<const ProofQuestion> written_;
    Expr goal_;
};

} // namespace

std::shared_ptr<const Question> withOtherGoal(std::shared_ptr<const Question> question, Expr goal) {
    return std::make_shared<OtherGoal>(std::move(question), goal);
}

class SharedJudge::Deferred final : public TextQuestion {
public:
    Deferred(SharedJudge& shared, Renaming renaming)
        : shared_(shared), renaming_(std::move(renaming)) {}

    [[nodiscard]] Judgement judge(const std::string& answer,
                                  const Deadline& deadline) const override {
        const std::optional<std::string> text = inOddNames(answer);
        std::optional<Judgement> judgement =
            text ? shared_.judge(*text, renaming_, deadline) : std::nullopt;
        return judgement ? std::move(*judgement) : posed().judge(answer, deadline);
    }
    [[nodiscard]] bool knows(const std::string& answer) const {
        const std::optional<std::string> text = inOddNames(answer);
        const std::lock_guard lock(shared_.mutex_);
        return text && shared_.known_.contains(*text);
    }
    [[nodiscard]] std::vector<std::string> publicKeys() const override {
        return posed().publicKeys();
    }
    [[nodiscard]] std::string statement() const override { return posed().statement(); }
    [[nodiscard]] std::string prompt() const override { return posed().prompt(); }
    [[nodiscard]] AnswerForm form(const std::string& answer) const override {
        return posed().form(answer);
    }
    [[nodiscard]] std::string edit(const std::string& answer, const std::string& key,
                                   const std::string& value) const override {
        return posed().edit(answer, key, value);
    }
    [[nodiscard]] std::optional<Judgement> preview(const std::string& answer) const override {
        return posed().preview(answer);
    }
    [[nodiscard]] std::optional<std::string> modelAnswer(const Deadline& deadline) const override {
        return posed().modelAnswer(deadline);
    }

private:
    [[nodiscard]] std::optional<std::string> inOddNames(const std::string& answer) const {
        const std::lock_guard lock(mutex_);
        if (!read_.contains(answer)) {
            read_[answer] = shared_.inOddNames(answer, renaming_);
        }
        return read_[answer];
    }

    [[nodiscard]] const TextQuestion& posed() const {
        const std::lock_guard lock(mutex_);
        posed_ = posed_ ? posed_ : shared_.pose_(renaming_);
        return dynamic_cast<const TextQuestion&>(*posed_);
    }

    SharedJudge& shared_;
    Renaming renaming_;
    mutable std::mutex mutex_;
    mutable std::shared_ptr<const Question> posed_;
    mutable std::map<std::string, std::optional<std::string>> read_;
};

bool isJudgedAlready(const TextQuestion& question, const std::string& answer) {
    const auto* deferred = dynamic_cast<const SharedJudge::Deferred*>(&question);
    return deferred != nullptr && deferred->knows(answer);
}

SharedJudge::SharedJudge(const std::vector<Symbol>& names, const Calculus* calculus, Symbol domain,
                         Poser pose)
    : calculus_(calculus), domain_(domain), pose_(std::move(pose)) {
    constexpr std::size_t firstNumber = 7'300;
    Renaming::Pairs pairs;
    pairs.reserve(names.size());
    for (const Symbol name : names) {
        const std::string& text = name.str();
        pairs.emplace_back(name, text.substr(0, text.find_first_of("_'", 1)) +
                                     std::to_string(firstNumber + pairs.size()));
    }
    odd_ = Renaming(std::move(pairs));
}

std::shared_ptr<const Question> SharedJudge::questionFor(Renaming renaming) {
    return std::make_shared<Deferred>(*this, std::move(renaming));
}

std::optional<std::string> SharedJudge::inOddNames(const std::string& answer,
                                                   const Renaming& renaming) const {
    if (calculus_ == nullptr) {
        return answer;
    }
    const Notation& notation = calculus_->notation;
    const Expr formula =
        readTypedValue(*calculus_, answer, notation.tables().sorts.front().id, {}, domain_)
            .goal.judgement;
    if (!formula) {
        return std::nullopt;
    }
    Renaming::Pairs pairs = odd_.pairs();
    for (auto& [own, odd] : pairs) {
        own = renaming(own);
        if (answer.find(odd.str()) != std::string::npos) {
            return std::nullopt;
        }
    }
    return printForTyping(notation, Renaming(std::move(pairs))(formula));
}

std::optional<Judgement> SharedJudge::judge(const std::string& shared, const Renaming& renaming,
                                            const Deadline& deadline) {
    const std::lock_guard lock(mutex_);
    Judgement judgement;
    if (const auto known = known_.find(shared); known != known_.end()) {
        judgement = known->second;
    } else {
        try {
            question_ = question_ ? question_ : pose_(odd_);
            judgement = dynamic_cast<const TextQuestion&>(*question_).judge(shared, deadline);
        } catch (const InputError&) {
            return std::nullopt;
        }
        if (!deadline.passed()) {
            known_.emplace(shared, judgement);
        }
    }
    for (const auto& [written, odd] : odd_.pairs()) {
        boost::replace_all(judgement.reason, odd.str(), renaming(written).str());
    }
    return judgement;
}

} // namespace espalier::course
