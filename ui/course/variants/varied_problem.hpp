#pragma once

#include "ui/course/assignment.hpp"
#include "ui/course/variants/wording.hpp"

namespace espalier::course {

class SharedJudge;

/// One problem, made ready to be varied. What a seed makes of it depends on its public keys alone,
/// since a student's page has no others.
class VariedProblem {
public:
    /// All three must outlive it.
    VariedProblem(const Registry& registry, const Draft& file, const Assignment& assignment,
                  std::size_t index);

    [[nodiscard]] bool varies() const { return varies_; }
    /// No solver is asked, so a judgement cannot take long.
    [[nodiscard]] bool isQuickToJudge() const { return declared_.answer == "plain"; }
    /// Sentences on what stays the same in every variant.
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

    [[nodiscard]] ProblemDraft draftFor(const std::string& seed) const;
    /// Turns a copy of the problem into what that draft comes to.
    Renaming vary(Problem& problem, const std::string& seed) const;
    /// An answer to the problem as it is written, made over for the variant that has `goal`.
    [[nodiscard]] Entry carry(const Entry& answer, const Renaming& renaming, Expr goal) const;

private:
    /// What its exercise declares under `varies`; docs/variants.md defines each.
    struct Declared {
        bool proof = false;
        bool seed = false;
        std::vector<std::string> formulas;
        std::vector<std::string> solutions;
        std::vector<std::string> models;
        std::vector<std::string> options;
        std::vector<std::string> numbers;
        std::string answer;
    };

    void readDeclaration();
    /// These return why they find nothing to vary.
    std::string findLetters();
    std::string findOptions();
    bool readFormulas(WordingReader& reader);
    void heedProse(const Wording& prose, bool isOwn);
    void heedLemmas();

    [[nodiscard]] Draws drawsFor(const std::string& seed) const;
    [[nodiscard]] Expr goalFor(const Renaming& renaming, const Draws& draws) const;
    [[nodiscard]] ProblemDraft withKeys(const Renaming& renaming, const Draws& draws) const;
    void pose(Problem& problem, const ProblemDraft& draft, const std::string& seed) const;

    const Registry& registry_;
    const Draft& file_;
    const Assignment& assignment_;
    const ProblemDraft& draft_;
    const Problem& problem_;
    ExerciseInfo exercise_;
    Declared declared_;
    Letters letters_;
    Wording text_;
    /// The formulas of its keys, by their text.
    std::map<std::string, Wording::Part> formulas_;
    std::size_t options_ = 0;
    /// Its text speaks of places, as in “the first premise”.
    bool keepsOrder_ = false;
    bool varies_ = false;
    std::vector<std::string> warnings_;
    /// Null unless all variants can share their judgements.
    std::shared_ptr<SharedJudge> judge_;
};

} // namespace espalier::course
