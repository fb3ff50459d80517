#include "ui/grading/marking/marker.hpp"

#include "espalier/branch_view.hpp"
#include "espalier/encoding.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "ui/course/vetting.hpp"
#include "ui/grading/files/salvage.hpp"
#include "ui/grading/html/picture.hpp"
#include "ui/grading/marking/annotated_credit.hpp"
#include "ui/grading/marking/candidate.hpp"
#include "ui/grading/marking/diagnosis.hpp"
#include "ui/grading/marking/guesses.hpp"
#include "ui/grading/marking/strays.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>
#include <set>
#include <utility>

namespace espalier::grading {
namespace {

/// The oracles and the search stop at this share of the limit, which leaves time to report.
constexpr double searchesShare = 0.8;
/// One search may take this share of the limit, or less time where only advice depends on it.
constexpr double oneSearchShare = 0.4;
constexpr Deadline::Seconds timeForAdvice{1};
/// A few answers in text that cannot be decided still leave time for the others.
constexpr double oneAnswerShare = 0.2;
/// How alike a stray's goal must be to be shown as the answer to a problem that the student has
/// left alone, and to one that they have worked on.
constexpr double alikeEnough = 0.5;
constexpr double veryAlike = 0.8;

/// The plugin, if any, that a step names and that is broken on this machine.
const PluginInfo* brokenPluginOf(const Registry& registry, const Move& move) {
    for (const PluginInfo& plugin : registry.plugins()) {
        if (!plugin.usable() && move.rule.str().starts_with(plugin.id.str() + ".")) {
            return &plugin;
        }
    }
    return nullptr;
}

/// As a person can read it; empty if these bytes are no text.
std::string startOfText(const std::string& bytes) {
    constexpr std::size_t mostCharacters = 50'000;
    try {
        return shorten(decodeText(bytes), mostCharacters);
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

class Marker::Submission {
public:
    Submission(Marker& marker, const Report& report)
        : marker_(marker), report_(report), problems_(marker.assignment_.problems),
          time_(marker.setup_.seconds * searchesShare), deadline_(Deadline::ofOwnTime(time_)),
          best_(problems_.size()) {
        card_.answers.resize(problems_.size());
    }

    void read(const Upload& upload) {
        report();
        // No folder lies inside a file, so nothing can be included from there.
        Salvage found = upload.fault.empty() ? salvage(marker_.registry_, upload.bytes,
                                                       marker_.setup_.assignmentPath,
                                                       marker_.goals_, &marker_.assignment_)
                                             : Salvage{.losses = {upload.fault}};
        // The first note on the file gets it.
        bool hasText = !marker_.setup_.keepProofs;
        const auto text = [&] {
            return std::exchange(hasText, true) ? "" : startOfText(upload.bytes);
        };
        for (const std::string& loss : found.losses) {
            card_.notes.push_back({upload.name, "cannot be read: " + loss, true, text()});
            unread_ = unread_.empty() ? "“" + upload.name + "” cannot be read: " + loss : unread_;
        }
        for (TextAnswer& answer : found.answers) {
            texts_.add(std::move(answer), upload.name, card_);
        }
        for (auto& [entry, damage, isAnnotated] : found.work) {
            if (!damage.empty()) {
                card_.notes.push_back(
                    {upload.name, "has a line that cannot be read: " + damage, false, text()});
            }
            // A countermodel that was tried and left standing must not cost a finished proof.
            if (entry.countermodel && entry.proof.holes().empty()) {
                consider({0,
                          std::make_shared<const Entry>(Entry{entry.proof}),
                          damage,
                          {.file = upload.name}});
            }
            Candidate candidate{
                0, std::make_shared<const Entry>(std::move(entry)), damage, {.file = upload.name}};
            candidate.isAnnotated = isAnnotated;
            if (!consider(candidate) && candidate.entry->lemma.empty()) {
                strays_.push_back(std::move(candidate));
            }
        }
    }

    Scorecard finish() {
        for (std::size_t i = 0; i < problems_.size(); ++i) {
            if (texts_.has(problems_[i])) {
                markText(i);
            }
        }
        for (std::size_t i = 0; i < postponed_.size(); ++i) {
            if (Candidate& candidate = attempts_[postponed_[i]]; !solved(candidate.problem)) {
                judge(candidate, deadline_.within(deadline_.remaining() / (postponed_.size() - i)));
            }
        }
        for (std::size_t i = 0; i < problems_.size(); ++i) {
            if (!texts_.has(problems_[i]) && !solved(i)) {
                weighAttempts(i);
            }
        }
        for (Candidate& stray : strays_) {
            placeStray(std::move(stray));
        }
        for (std::size_t i = 0; i < problems_.size(); ++i) {
            Answer& answer = card_.answers[i];
            guesses_.weigh(marker_.registry_, i, answer, deadline_);
            if (isLeftAlone(i) && !texts_.has(problems_[i]) && !unread_.empty()) {
                answer.mark = {.status = Status::Unreadable, .message = unread_};
                answer.leaveOpen(Undecided::Unreadable);
            }
            answer.mark.review |= answer.mark.status && !problems_[i].ambiguity.empty();
            settle(i);
        }
        explain();
        illustrate();
        return std::move(card_);
    }

private:
    [[nodiscard]] bool solved(std::size_t problem) const {
        return card_.answers[problem].mark.solved;
    }

    /// Nothing was handed in for it but its start.
    [[nodiscard]] bool isLeftAlone(std::size_t problem) const {
        const Candidate& own = best_[problem];
        return !own.entry || (own.answer.mark.status == Status::Incomplete &&
                              !card_.answers[problem].mark.review &&
                              own.size() <= problems_[problem].start->nodes().size());
    }

    void settle(std::size_t problem) {
        hasNews_ = hasNews_ || !card_.answers[problem].settled;
        card_.answers[problem].settled = true;
    }

    /// Called before any work that may hang or crash.
    void report() {
        if (std::exchange(hasNews_, false)) {
            report_(card_);
        }
    }

    void markText(std::size_t problem) {
        auto [answer, text] =
            texts_.mark(marker_.textMarks_[problem], deadline_, [this] { report(); });
        answer.picture =
            marker_.setup_.drawPictures ? drawText(*problems_[problem].inText(), text) : "";
        if (marker_.setup_.keepProofs) {
            answer.proof = writeWork({{}, {{problems_[problem].id, text}}});
        }
        card_.answers[problem] = std::move(answer);
        settle(problem);
    }

    void choose(Candidate candidate) {
        card_.answers[candidate.problem] = candidate.answer;
        best_[candidate.problem] = std::move(candidate);
    }

    /// False if it answers no problem.
    bool consider(const Candidate& given) {
        bool answersAny = false;
        for (std::size_t i = 0; i < problems_.size(); ++i) {
            if (!problems_[i].answeredBy(given.entry->proof)) {
                continue;
            }
            Candidate candidate = given.asAnswerTo(problems_[i]);
            answersAny = true;
            guesses_.add(i, candidate);
            answeringFiles_[i].insert(candidate.answer.file);
            card_.rivalFiles = std::max(card_.rivalFiles, answeringFiles_[i].size());
            if (!solved(i)) {
                // A short turn first, so that one hard leaf cannot take the other answers' time.
                const Deadline turn = deadline_.within(time_ / (3 * problems_.size()));
                candidate.problem = i;
                judge(candidate, turn);
                if (candidate.answer.undecided == Undecided::OutOfTime) {
                    postponed_.push_back(attempts_.size());
                }
                attempts_.push_back(candidate);
            }
        }
        return answersAny;
    }

    void judge(Candidate& candidate, const Deadline& deadline) {
        const course::Problem& problem = problems_[candidate.problem];
        const Entry& entry = *candidate.entry;
        if (entry.countermodel || !claimsOf(entry.proof, problem.policy).empty()) {
            report();
        }
        Assessment assessment = check(marker_.registry_, entry, problem.policy, verdicts_,
                                      deadline.remaining(), deadline);
        Undecided why = deadline.passed() ? Undecided::OutOfTime : Undecided::NoVerdict;
        if (assessment.status == Status::Invalid && assessment.culprit) {
            if (const PluginInfo* plugin =
                    brokenPluginOf(marker_.registry_, entry.proof.move(*assessment.culprit))) {
                assessment.status = Status::Unverified;
                assessment.message = "the plugin " + plugin->id.str() + " is broken here";
                why = Undecided::BrokenPlugin;
            }
        }
        card_.overran = card_.overran || why == Undecided::OutOfTime;
        candidate.culprit = assessment.culprit;
        Answer& answer = candidate.answer;
        answer.mark = course::markAnswer(problem, entry, assessment);
        answer.undecided.reset();
        if (answer.mark.solved) {
            choose(candidate);
            settle(candidate.problem);
        } else if (answer.mark.status == Status::Unverified) {
            answer.leaveOpen(why);
        } else if (!candidate.damage.empty()) {
            answer.leaveOpen(Undecided::Unreadable);
            answer.mark.message = "the file could be read only up to " + candidate.damage;
        } else if (candidate.isRestated && answer.mark.status == Status::Invalid) {
            answer.mark.review = true;
            answer.mark.message += " (the file gives the goal another meaning than the problem)";
        }
    }

    /// Of the attempts at a problem that is not solved, the one that earns most counts.
    void weighAttempts(std::size_t index) {
        const course::Problem& problem = problems_[index];
        std::vector<Candidate*> own;
        for (Candidate& attempt : attempts_) {
            if (attempt.problem != index) {
                continue;
            }
            own.push_back(&attempt);
            if (problem.partial) {
                report();
                creditAttempt(attempt, verdicts_, marker_.searches_[index], deadline_);
            }
            explainAnnotated(attempt, marker_.searches_[index]);
            if (!best_[index].entry || attempt.betterThan(best_[index])) {
                choose(attempt);
            }
        }
        Answer& best = card_.answers[index];
        const bool flagged = best.mark.review;
        for (const Candidate* attempt : own) {
            if (attempt->answer.mark.review && !flagged) {
                card_.notes.push_back(
                    {attempt->answer.file,
                     fmt::format("has another answer to problem {}, which may deserve more: {}",
                                 problem.id, attempt->answer.mark.message),
                     true});
            }
            if (attempt->answer.undecided && !best.undecided) {
                best.leaveOpen(*attempt->answer.undecided);
            }
        }
        // Work on another goal can only take the place of an answer that earns nothing.
        if (best.mark.score > 0) {
            settle(index);
        }
    }

    void explain() {
        for (Candidate& best : best_) {
            if (best.entry && !best.answer.mark.solved && best.answer.otherGoal.empty()) {
                report();
                best.culprit = diagnose(card_.answers[best.problem], *best.entry, best.culprit,
                                        verdicts_, marker_.searches_[best.problem], deadline_);
            }
        }
    }

    void placeStray(Candidate stray) {
        const Proof& proof = stray.entry->proof;
        const auto [index, share] = nearestProblem(marker_.assignment_, proof);
        const course::Problem& problem = problems_[index];
        const bool worked = stray.entry->countermodel || !proof.isHole(afterOpening(proof));
        const bool leftAlone = isLeftAlone(index);
        const std::string goal = proof.calculus().notation.standard().brief(proof.goal());
        if (share < alikeEnough || solved(index) || !worked) {
            const bool anyMissing = std::ranges::any_of(
                card_.answers, [](const Answer& each) { return each.file.empty(); });
            card_.notes.push_back({stray.answer.file,
                                   fmt::format("works on {}, which is no problem's goal", goal),
                                   worked && anyMissing});
            return;
        }
        const std::string difference = describeDifference(problem, proof);
        card_.notes.push_back({stray.answer.file, difference,
                               !leftAlone && share >= veryAlike && proof.holes().empty()});
        if (leftAlone) {
            const Assessment assessment = check(marker_.registry_, *stray.entry, problem.policy,
                                                verdicts_, Deadline::Seconds(1), deadline_);
            stray.problem = index;
            stray.answer.otherGoal = goal;
            stray.answer.mark = {.review = true, .message = "the file " + difference};
            stray.answer.explanation = fmt::format("On its own goal, this work counts as {}.",
                                                   statusName(assessment.status));
            choose(std::move(stray));
        }
    }

    void illustrate() {
        const Setup& setup = marker_.setup_;
        if (setup.drawPictures) {
            report();
        }
        for (const Candidate& best : best_) {
            if (best.entry && (setup.drawPictures || setup.keepProofs)) {
                Answer& answer = card_.answers[best.problem];
                std::string saved = writeProofFile({best.entry.get()});
                answer.picture =
                    setup.drawPictures ? marker_.illustrator_.draw(best, saved, verdicts_) : "";
                answer.proof = setup.keepProofs ? std::move(saved) : "";
            }
        }
    }

    Marker& marker_;
    const Report& report_;
    const std::vector<course::Problem>& problems_;
    Deadline::Seconds time_;
    Deadline deadline_;
    Verdicts verdicts_;
    Scorecard card_;
    TextAnswers texts_{marker_.assignment_};
    Guesses guesses_;
    /// An answer has been settled since the last report.
    bool hasNews_ = false;
    /// By problem.
    std::vector<Candidate> best_;
    std::map<std::size_t, std::set<std::string>> answeringFiles_;
    std::vector<Candidate> attempts_;
    /// Indices of attempts.
    std::vector<std::size_t> postponed_;
    std::vector<Candidate> strays_;
    /// The first file that could not be read, and why.
    std::string unread_;
};

Marker::Marker(const Registry& registry, Setup setup)
    : registry_(registry), setup_(std::move(setup)),
      assignment_(course::readAssignment(registry, setup_.assignmentText, setup_.assignmentPath)) {
    for (const course::Problem& problem : assignment_.problems) {
        searches_.emplace_back(registry, problem,
                               problem.partial ? Deadline::Seconds(setup_.seconds * oneSearchShare)
                                               : timeForAdvice);
        textMarks_.emplace_back(problem, Deadline::Seconds(setup_.seconds * oneAnswerShare));
    }
}

Scorecard Marker::mark(std::vector<Upload> uploads, const Report& report) {
    uploads = unpackArchives(std::move(uploads));
    return assignment_.variants ? markVariant(std::move(uploads), report)
                                : markAsSet(uploads, report);
}

Deadline::Seconds Marker::timeForModel() const {
    constexpr int mostSearches = 4;
    return Deadline::Seconds(setup_.seconds / mostSearches);
}

Scorecard Marker::markAsSet(const std::vector<Upload>& uploads, const Report& report) {
    Submission submission(*this, report);
    for (const Upload& upload : uploads) {
        submission.read(upload);
    }
    return submission.finish();
}

Scorecard Marker::markModelAnswer(std::size_t problem) {
    const course::Finding found =
        course::vetProblem(registry_, assignment_.problems.at(problem), timeForModel());
    return markAsSet({{"", writeWork(found.answer)}}, [](const Scorecard&) {});
}

} // namespace espalier::grading
