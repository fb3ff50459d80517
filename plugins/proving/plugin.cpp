#include "espalier/exercise.hpp"

namespace espalier::proving {
namespace {

enum class Accepts : std::uint8_t { Proof, ProofOrCountermodel };

class GoalQuestion final : public ProofQuestion {
public:
    GoalQuestion(Goal goal, Accepts accepts, bool isForPractice)
        : goal_(goal), accepts_(accepts), isForPractice_(isForPractice) {}

    [[nodiscard]] std::vector<std::string> publicKeys() const override {
        using Keys = std::vector<std::string>;
        return isForPractice_ ? Keys{"goal", "public", "solution"} : Keys{"goal", "public"};
    }
    [[nodiscard]] Goal goal() const override { return goal_; }

    [[nodiscard]] std::string instruction() const override {
        return takesCountermodel() ? "Prove it, or give a countermodel." : "";
    }

    [[nodiscard]] bool takesCountermodel() const override {
        return accepts_ == Accepts::ProofOrCountermodel;
    }

    [[nodiscard]] Judgement judge(const Assessment& checked) const override {
        const bool refuted = checked.status == Status::Refuted;
        if (refuted && !takesCountermodel()) {
            return {checked.status, 0,
                    "the problem asks for a proof, but this countermodel shows there is none",
                    true};
        }
        return {checked.status, refuted || checked.status == Status::Complete ? 1.0 : 0.0,
                checked.message};
    }

private:
    Goal goal_;
    Accepts accepts_;
    bool isForPractice_;
};

class GoalExercise final : public Exercise {
public:
    explicit GoalExercise(Accepts accepts) : accepts_(accepts) {}

    [[nodiscard]] std::unique_ptr<Question> pose(const ProblemSetting& setting) const override {
        return std::make_unique<GoalQuestion>(setting.readGoal(setting.keys["goal"]), accepts_,
                                              setting.keys["public"].flagOr(false));
    }

private:
    Accepts accepts_;
};

} // namespace
} // namespace espalier::proving

ESPALIER_PLUGIN(host, extensions) {
    using namespace espalier::proving;
    extensions["prove"] = std::make_unique<GoalExercise>(Accepts::Proof);
    extensions["decide"] = std::make_unique<GoalExercise>(Accepts::ProofOrCountermodel);
}
