// A variant's questions, for grading. They do what posing the variant's keys would, and leave the
// slow work to a question that the whole class shares.
#pragma once

#include "espalier/exercise.hpp"
#include "ui/course/variants/renaming.hpp"

#include <mutex>

namespace espalier::course {

using Poser = std::function<std::shared_ptr<const Question>(const Renaming&)>;

std::shared_ptr<const Question> withOtherGoal(std::shared_ptr<const Question> question, Expr goal);

/// Judges every variant's formulas by one variant, whose names are so odd that a message has them
/// nowhere else. Renaming keeps equivalence and shape, so the verdict is the same.
class SharedJudge {
public:
    SharedJudge(const std::vector<Symbol>& names, const Calculus& calculus, Symbol domain,
                Poser pose);

    /// It is posed only once more than a judgement is asked of it. This must outlive it.
    [[nodiscard]] std::shared_ptr<const Question> questionFor(Renaming renaming);

private:
    class Deferred;

    /// Absent if the variant's own question must say what is wrong with the text.
    std::optional<Judgement> judge(const std::string& answer, const Renaming& renaming,
                                   const Deadline& deadline);

    Renaming odd_;
    const Calculus& calculus_;
    Symbol domain_;
    Poser pose_;
    std::mutex mutex_;
    std::shared_ptr<const Question> question_;
    /// By the very formula, in the odd names.
    std::map<std::string, Judgement> known_;
};

} // namespace espalier::course
