// A variant's questions, for grading. They do what posing the variant's keys would, and leave the
// slow work to a question that the whole class shares.
#pragma once

#include "espalier/exercise.hpp"
#include "ui/course/variants/renaming.hpp"

#include <mutex>

namespace espalier::course {

using Poser = std::function<std::shared_ptr<const Question>(const Renaming&)>;

std::shared_ptr<const Question> withOtherGoal(std::shared_ptr<const Question> question, Expr goal);

/// Whether `question` is a variant's, and another variant has had that answer judged.
bool isJudgedAlready(const TextQuestion& question, const std::string& answer);

/// Judges every variant's answers by one variant, whose names are so odd that a message has them
/// nowhere else. Renaming keeps equivalence and shape, so the verdict is the same.
class SharedJudge {
public:
    /// Answers are formulas of `calculus`, or if that is null have no names.
    SharedJudge(const std::vector<Symbol>& names, const Calculus* calculus, Symbol domain,
                Poser pose);

    /// It is posed only once more than a judgement is asked of it. This must outlive it.
    [[nodiscard]] std::shared_ptr<const Question> questionFor(Renaming renaming);

private:
    class Deferred;
    friend bool isJudgedAlready(const TextQuestion& question, const std::string& answer);

    /// The answer in the odd names. Absent if the variant's own question must say what is wrong
    /// with the text.
    [[nodiscard]] std::optional<std::string> inOddNames(const std::string& answer,
                                                        const Renaming& renaming) const;
    std::optional<Judgement> judge(const std::string& shared, const Renaming& renaming,
                                   const Deadline& deadline);

    Renaming odd_;
    const Calculus* calculus_;
    Symbol domain_;
    Poser pose_;
    std::mutex mutex_;
    std::shared_ptr<const Question> question_;
    /// By the answer, in the odd names.
    std::map<std::string, Judgement> known_;
};

} // namespace espalier::course
