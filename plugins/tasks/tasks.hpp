// The tasks of this plugin, and the little that all of them share.
#pragma once

#include "espalier/exercise.hpp"

namespace espalier::tasks {

using Texts = std::vector<std::string>;

// These throw InputError.
std::unique_ptr<Question> poseFormula(const Host& host, const ProblemSetting& setting);
std::unique_ptr<Question> posePrecondition(const Host& host, const ProblemSetting& setting);
std::unique_ptr<Question> posePostcondition(const Host& host, const ProblemSetting& setting);
std::unique_ptr<Question> poseTable(const Host& host, const ProblemSetting& setting);
std::unique_ptr<Question> poseEvaluation(const Host& host, const ProblemSetting& setting);
std::unique_ptr<Question> poseChoice(const Host& host, const ProblemSetting& setting);
std::unique_ptr<Question> poseWritten(const Host& host, const ProblemSetting& setting);

/// The key `public`: students get the solution, and their verdict at once.
bool isForPractice(const ProblemSetting& setting);
/// The keys that a student may see.
Texts keysToShow(Texts always, const Texts& forPractice, bool practice);
/// The first line of the problem's text, or `otherwise`.
std::string openingOf(const ProblemSetting& setting, const std::string& otherwise);

/// For an answer whose verdict the student must not learn by trying.
Judgement markedLater();
/// For an answer to a problem with this fault.
Judgement unmarkable(const std::string& fault);

inline constexpr const char* wholeAnswerKey = "text";
/// For an answer from a file that the task's own form cannot show, and would write over.
AnswerForm formOfRawText(const std::string& answer);

/// “a”, “a and b”, “a, b and c”.
std::string listed(Texts items);
std::string truthWord(bool truth);
/// Of “T”, “true”, “1”, “⊤” and their opposites, in either case.
std::optional<bool> readTruth(std::string_view word);

} // namespace espalier::tasks
