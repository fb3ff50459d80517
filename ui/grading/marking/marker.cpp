#include "ui/grading/marking/marker.hpp"

#include "espalier/proof_file.hpp"
#include "ui/course/vetting.hpp"
#include "ui/grading/files/salvage.hpp"
#include "ui/grading/html/picture.hpp"
#include "ui/grading/marking/diagnosis.hpp"
#include "ui/grading/marking/strays.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>
#include <set>

namespace espalier::grading {
namespace {

/// The oracles and the search stop at this share of the limit, which leaves time to report.
constexpr double searchesShare = 0.8;
/// How alike a stray's goal must be to be shown as the answer to a problem that the student has
/// left alone, and to one that they have worked on.
constexpr double alikeEnough = 0.5;
constexpr double veryAlike = 0.8;

/// An entry of a file, taken as the answer to one problem.
struct Candidate {
    std::size_t problem = 0;
    std::shared_ptr<const Entry> entry;
    std::string damage;
    Answer answer;
    std::optional<NodeId> culprit;

    [[nodiscard]] std::size_t size() const { return entry->proof.nodes().size(); }
    [[nodiscard]] bool betterThan(const Candidate& other) const {
        const course::Mark& own = answer.mark;
        const course::Mark& rival = other.answer.mark;
        if (own.score != rival.score) {
            return own.score > rival.score;
        }
        return own.betterThan(rival) || (!rival.betterThan(own) && size() > other.size());
    }
};

/// The plugin, if any, that a step names and that is broken on this machine.
const PluginInfo* brokenPluginOf(const Registry& registry, const Move& move) {
    for (const PluginInfo& plugin : registry.plugins()) {
        if (!plugin.usable() && move.rule.str().starts_with(plugin.id.str() + ".")) {
            return &plugin;
        }
    }
    return nullptr;
}

} // namespace

class Marker::Submission {
public:
    Submission(Marker& marker, const Report& report)
        : marker_(marker), report_(report), problems_(marker.assignment_.problems),
          time_(marker.setup_.seconds * searchesShare), deadline_(time_), best_(problems_.size()) {
        card_.answers.resize(problems_.size());
    }

    void read(const Upload& upload) {
        // No folder lies inside a file, so nothing can be included from there.
        Salvage found = upload.fault.empty() ? salvage(marker_.registry_, upload.bytes,
                                                       marker_.setup_.assignmentPath)
                                             : Salvage{.losses = {upload.fault}};
        for (const std::string& loss : found.losses) {
            card_.notes.push_back({upload.name, "cannot be read: " + loss, true});
            unread_ = unread_.empty() ? upload.name + " cannot be read: " + loss : unread_;
        }
        for (auto& [entry, damage] : found.work) {
            if (!damage.empty()) {
                card_.notes.push_back({upload.name, "has a line that cannot be read: " + damage});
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
            if (!consider(candidate)) {
                strays_.push_back(std::move(candidate));
            }
        }
    }

    Scorecard finish() {
        card_.overran = !postponed_.empty();
        for (std::size_t i = 0; i < postponed_.size(); ++i) {
            if (Candidate& candidate = attempts_[postponed_[i]]; !solved(candidate.problem)) {
                judge(candidate, deadline_.within(deadline_.remaining() / (postponed_.size() - i)));
            }
        }
        weighAttempts();
        for (Candidate& stray : strays_) {
            placeStray(std::move(stray));
        }
        for (Answer& answer : card_.answers) {
            if (!answer.mark.status && !answer.mark.review && !unread_.empty()) {
                answer.mark = {.status = Status::Unreadable, .review = true, .message = unread_};
                answer.undecided = Undecided::Unreadable;
            }
        }
        card_.settled = true;
        illustrate();
        return std::move(card_);
    }

private:
    [[nodiscard]] bool solved(std::size_t problem) const {
        return card_.answers[problem].mark.solved;
    }

    void choose(Candidate candidate) {
        card_.answers[candidate.problem] = candidate.answer;
        best_[candidate.problem] = std::move(candidate);
    }

    /// False if it answers no problem.
    bool consider(Candidate candidate) {
        bool answersAny = false;
        for (std::size_t i = 0; i < problems_.size(); ++i) {
            if (!problems_[i].answeredBy(candidate.entry->proof)) {
                continue;
            }
            answersAny = true;
            answeringFiles_[i].insert(candidate.answer.file);
            card_.rivalFiles = std::max(card_.rivalFiles, answeringFiles_[i].size());
            if (!solved(i)) {
                // A short turn first, so that one hard leaf cannot take the other answers' time.
                const Deadline turn = deadline_.within(time_ / (3 * problems_.size()));
                candidate.problem = i;
                judge(candidate, turn);
                if (candidate.answer.mark.status == Status::Unverified || turn.passed()) {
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
        Assessment assessment = check(marker_.registry_, entry, problem.policy, verdicts_,
                                      deadline.remaining(), deadline);
        if (assessment.status == Status::Invalid && assessment.culprit) {
            if (const PluginInfo* plugin =
                    brokenPluginOf(marker_.registry_, entry.proof.move(*assessment.culprit))) {
                assessment.status = Status::Unverified;
                assessment.message = "the plugin " + plugin->id.str() + " is broken here";
            }
        }
        candidate.culprit = assessment.culprit;
        course::Mark& mark = candidate.answer.mark = course::markAnswer(problem, entry, assessment);
        candidate.answer.undecided =
            mark.status == Status::Unverified
                ? std::optional(deadline.passed() ? Undecided::OutOfTime : Undecided::NoVerdict)
                : std::nullopt;
        if (mark.solved) {
            choose(candidate);
            report_(card_);
        } else if (!candidate.damage.empty()) {
            mark.review = true;
            candidate.answer.undecided = Undecided::Unreadable;
            mark.message = "the file could be read only up to " + candidate.damage;
        }
    }

    /// Of the attempts at a problem that is not solved, the one that has come furthest counts.
    void weighAttempts() {
        std::erase_if(attempts_, [this](const Candidate& each) { return solved(each.problem); });
        for (Candidate& attempt : attempts_) {
            const Proof& proof = attempt.entry->proof;
            const Progress progress =
                proof.isHole(Proof::root)
                    ? Progress()
                    : marker_.meters_[attempt.problem].measure(proof, verdicts_, deadline_);
            attempt.culprit = diagnose(attempt.answer, problems_[attempt.problem], *attempt.entry,
                                       attempt.culprit, progress);
            if (!best_[attempt.problem].entry || attempt.betterThan(best_[attempt.problem])) {
                choose(attempt);
            }
        }
        for (const Candidate& attempt : attempts_) {
            if (attempt.answer.mark.review && !card_.answers[attempt.problem].mark.review) {
                card_.notes.push_back(
                    {attempt.answer.file,
                     fmt::format("has another answer to problem {}, which may deserve more: {}",
                                 problems_[attempt.problem].id, attempt.answer.mark.message),
                     true});
            }
        }
    }

    void placeStray(Candidate stray) {
        const Proof& proof = stray.entry->proof;
        const auto [index, share] = nearestProblem(marker_.assignment_, proof);
        const course::Problem& problem = problems_[index];
        const Candidate& own = best_[index];
        const bool worked = stray.entry->countermodel || !proof.isHole(Proof::root);
        const bool leftAlone =
            !own.entry || (own.answer.mark.status == Status::Incomplete &&
                           !own.answer.mark.review && own.size() <= problem.start.nodes().size());
        const std::string goal = proof.calculus().notation.standard().brief(proof.goal());
        if (share < alikeEnough || solved(index) || !worked) {
            const bool anyMissing = std::any_of(best_.begin(), best_.end(),
                                                [](const Candidate& each) { return !each.entry; });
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
        if (marker_.setup_.drawPictures) {
            report_(card_);
        }
        for (const Candidate& best : best_) {
            if (best.entry && marker_.setup_.drawPictures) {
                card_.answers[best.problem].picture =
                    drawEntry(marker_.registry_, *best.entry, problems_[best.problem].policy,
                              verdicts_, best.culprit);
            }
            if (best.entry && marker_.setup_.keepProofs) {
                card_.answers[best.problem].proof = writeProofFile({best.entry.get()});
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
        meters_.emplace_back(registry, problem);
    }
}

Scorecard Marker::mark(std::vector<Upload> uploads, const Report& report) {
    Submission submission(*this, report);
    for (const Upload& upload : unpackArchives(std::move(uploads))) {
        submission.read(upload);
    }
    return submission.finish();
}

Scorecard Marker::markModelAnswer(std::size_t problem) {
    constexpr int mostSearches = 4;
    const course::Finding found =
        course::vetProblem(registry_, assignment_.problems.at(problem),
                           Deadline::Seconds(setup_.seconds / mostSearches));
    return mark({{"", writeProofFile({&found.answer})}}, [](const Scorecard&) {});
}

} // namespace espalier::grading
