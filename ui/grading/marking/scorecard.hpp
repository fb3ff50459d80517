// One student's results, and how they travel between processes.
#pragma once

#include "ui/course/marks.hpp"

namespace espalier::jobs {
struct Message;
}

namespace espalier::grading {

/// Why an answer has no mark yet.
enum class Undecided : std::uint8_t {
    OutOfTime,
    OutOfMemory,
    /// The worker died or was ended from outside.
    Crashed,
    /// An oracle or a semantics did all the work that it may, and has no answer.
    NoVerdict,
    BrokenPlugin,
    /// A file that may hold the answer cannot be read, or only in part.
    Unreadable,
    /// The answer is unfinished, and what its steps are worth could not be worked out.
    CreditUnknown,
};

struct Answer {
    course::Mark mark;
    /// The file that held the answer which counts.
    std::string file;
    /// Sentences on a dead end and on partial credit.
    std::string explanation;
    /// Where it went wrong, in words that name no student, and what equal mistakes have in common.
    std::string mistake;
    std::string mistakeKey;
    /// The goal that was worked on in place of the problem's.
    std::string otherGoal;
    /// Its tree and countermodel as HTML and as a proof file, if they were asked for.
    std::string picture;
    std::string proof;
    /// If this is set, `mark.score` is only what the answer is known to earn at least. The answer
    /// is then flagged, and no sheet gets a mark until a person has given one.
    std::optional<Undecided> undecided;
    /// Nothing that is still to be looked at can change the mark.
    bool settled = false;
    /// Where the problem varies, a model answer to this variant as HTML, if proofs were asked for.
    std::string model;

    void leaveOpen(Undecided why);
    /// Its status, for people.
    [[nodiscard]] std::string_view verdict() const {
        return otherGoal.empty() ? mark.statusWord() : "on another goal";
    }
};

/// Something handed in that answers no problem.
struct Note {
    std::string file;
    std::string message;
    /// It may hold an answer, or be meant as one.
    bool doubtful = false;
    /// How the file starts, if it is text that could not all be read, and proofs were asked for.
    std::string text;
};

struct Scorecard {
    /// One for each problem.
    std::vector<Answer> answers;
    std::vector<Note> notes;
    /// An oracle ran out of time, and may still be at work.
    bool overran = false;
    /// The greatest number of files that answer one problem.
    std::size_t rivalFiles = 0;
    /// Those that the work names, where there are variants. It is marked by the first.
    std::vector<std::string> seeds;

    /// The answers that are settled stay, and the others are left open.
    void breakOff(Undecided why, const std::string& cause);
};

/// Points without the noise of binary fractions.
std::string formatPoints(double points);

/// Without the pictures and the proofs.
jobs::Message encodeMarks(const Scorecard& card);
jobs::Message encodeScorecard(Scorecard card);
/// Reads what either wrote.
Scorecard decodeScorecard(jobs::Message message);

} // namespace espalier::grading
