// A kind of problem. A manifest declares it under `exercises`, and a problem names it as its
// `task`. Assignments, saving, publishing, grading and feedback are done for it.
#pragma once

#include "espalier/answer_form.hpp"
#include "espalier/assessment.hpp"

namespace espalier {

struct Sketch;

/// What an answer is worth.
struct Judgement {
    /// Incomplete and Invalid mean unfinished and wrong. Unverified means that it cannot be decided
    /// here, so a person marks it.
    Status status = Status::Unverified;
    /// From 0 to 1. Anything less than 1 counts only where the problem gives partial credit.
    double share = 0;
    /// Shown to the student.
    std::string reason;
    /// A person should look at it, whatever its status.
    bool review = false;
};

/// One problem as it is posed. It is a ProofQuestion or a TextQuestion, and any thread may use it.
class Question {
public:
    struct Vetting {
        /// Why it cannot be handed out; empty if it can.
        std::string fault;
        std::vector<std::string> warnings;
    };

    Question() = default;
    Question(const Question&) = delete;
    Question& operator=(const Question&) = delete;
    virtual ~Question();

    /// Those of its exercise's keys that students may see. No other reaches a site or a link, where
    /// the problem is posed again from these alone.
    [[nodiscard]] virtual std::vector<std::string> publicKeys() const = 0;
    /// Its own part of vetting. Searching for a proof and judging a model answer are done for it.
    [[nodiscard]] virtual Vetting vet(const Deadline& deadline) const;
};

/// Is answered on the canvas, by steps that the kernel checks under the problem's rules.
class ProofQuestion : public Question {
public:
    [[nodiscard]] virtual Goal goal() const = 0;
    /// A sentence on what to do, unless that is simply to prove the goal.
    [[nodiscard]] virtual std::string instruction() const = 0;
    /// Whether to offer the editor of countermodels.
    [[nodiscard]] virtual bool takesCountermodel() const = 0;
    /// `checked` is what the checker says of some work on `goal`.
    [[nodiscard]] virtual Judgement judge(const Assessment& checked) const = 0;
};

/// Is answered in text, which the student enters through a form. An answer may be any text at all,
/// since it comes from a file. The empty one has not been begun.
class TextQuestion : public Question {
public:
    /// What is asked, in a line.
    [[nodiscard]] virtual std::string statement() const = 0;
    /// The same in full, with the markup of `prose.hpp`.
    [[nodiscard]] virtual std::string prompt() const;
    /// A drawing that goes with it. May be null.
    [[nodiscard]] virtual const Sketch* sketch() const;
    /// The form, filled in with `answer`. This and `edit` run at every key press.
    [[nodiscard]] virtual AnswerForm form(const std::string& answer) const = 0;
    /// `answer` after the field or cell `key` was set to `value`.
    [[nodiscard]] virtual std::string edit(const std::string& answer, const std::string& key,
                                           const std::string& value) const = 0;
    /// Depends on the answer alone. Past the deadline, or without a private key that it needs, the
    /// status is Unverified. It may throw InputError for an answer that cannot be read.
    [[nodiscard]] virtual Judgement judge(const std::string& answer,
                                          const Deadline& deadline) const = 0;
    /// What a student is told at once, in place of that judgement: an answer that cannot be read,
    /// say, or one whose mark waits until it is handed in. It runs at every key press, and may
    /// throw as `judge` does.
    [[nodiscard]] virtual std::optional<Judgement> preview(const std::string& answer) const;
    /// Whether a person marks every answer, the model answer being a guide.
    [[nodiscard]] virtual bool isMarkedByHand() const;
    /// An answer that earns full marks, if one is known.
    [[nodiscard]] virtual std::optional<std::string>
    modelAnswer(const Deadline& deadline) const = 0;
};

/// What an assignment gives an exercise to pose one problem from. It lasts for that call.
struct ProblemSetting {
    /// The problem's map. Keys that the manifest does not declare have been refused.
    Yaml keys;
    /// As the problem or the assignment names them; null or empty if neither does.
    const Calculus* calculus = nullptr;
    Symbol notation;
    Symbol domain;
    /// Picks a variant. 0 is the problem as it is written.
    std::uint64_t seed = 0;
    /// Reads the value of a key as a goal with those three. Throws InputError.
    std::function<Goal(const Yaml& text)> readGoal;
    /// A calculus as that notation reads and prints it.
    std::function<const Calculus&(const Calculus&)> inNotation;
    /// Says that a key has two readings, so that vetting fails and answers are flagged.
    std::function<void(const std::string& cause)> noteAmbiguity;
    /// Prose with the formulas between its dollar signs printed in that notation.
    std::function<std::string(const std::string& prose)> respell;
};

class Exercise : public Extension {
public:
    /// Throws InputError, as `Yaml::fail` does, if the keys set no problem.
    [[nodiscard]] virtual std::unique_ptr<Question> pose(const ProblemSetting& setting) const = 0;
};

/// A key that an exercise adds to a problem.
struct ExerciseKey {
    /// How the assignment editor asks for it.
    enum class Type : std::uint8_t { Goal, Line, Formula, Formulas, Prose, List, Tick, Choice };

    std::string name;
    std::string label;
    Type type = Type::Line;
    std::vector<std::string> options;
    /// A hint for its empty field.
    std::string tip;
};

/// What a manifest says of an exercise.
struct ExerciseInfo {
    Symbol id;
    /// What a problem's `task` calls it: its own name, or its id if an earlier plugin has that
    /// name.
    std::string task;
    std::string label;
    std::vector<ExerciseKey> keys;
};

/// Loads no library. An entry with a mistake is left out, and `exerciseFor` names the mistake.
std::vector<ExerciseInfo> exercisesOf(const Host& host);
/// Throws InputError.
ExerciseInfo exerciseFor(const Host& host, const std::string& task);

} // namespace espalier
