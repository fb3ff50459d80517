// Marks a student against the variant that their work names.
#include "espalier/encoding.hpp"
#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"
#include "ui/course/vetting.hpp"
#include "ui/grading/html/picture.hpp"
#include "ui/grading/marking/marker.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

/// Takes the line away from a text that is no proof file.
std::vector<std::string> takeSeeds(Upload& upload) {
    try {
        const std::string text = decodeText(upload.bytes);
        std::vector<std::string> seeds = seedsNamedIn(text);
        if (std::string rest = withoutVariantLine(text); rest.size() < text.size()) {
            upload.bytes = std::move(rest);
        }
        return seeds;
    } catch (const InputError&) {
        // One damaged line must not cost the others.
        return seedsNamedIn(upload.bytes);
    }
}

struct WorkOfOneSeed {
    /// All that are named. The first is that of most of the work.
    std::vector<std::string> seeds;
    std::vector<Upload> uploads;
    std::vector<Note> notes;
};

/// The choice looks at no mark, or each further seed would be a further guess.
WorkOfOneSeed chooseSeed(std::vector<Upload> uploads) {
    WorkOfOneSeed work;
    std::vector<std::string> own;
    std::map<std::string, std::size_t> bytes;
    own.reserve(uploads.size());
    for (Upload& upload : uploads) {
        const std::vector<std::string> named = takeSeeds(upload);
        bytes[own.emplace_back(named.empty() ? "" : named.front())] += upload.bytes.size();
        std::ranges::copy_if(named, std::back_inserter(work.seeds), [&work](const auto& seed) {
            return std::ranges::count(work.seeds, seed) == 0;
        });
    }
    std::ranges::stable_sort(work.seeds, std::greater(),
                             [&bytes](const std::string& seed) { return bytes[seed]; });
    for (std::size_t i = 0; i < uploads.size(); ++i) {
        if (own[i].empty() || own[i] == work.seeds.front()) {
            work.uploads.push_back(std::move(uploads[i]));
        } else {
            work.notes.push_back(
                {uploads[i].name,
                 fmt::format(
                     "is not marked, because it answers variant {}, and only variant {} counts",
                     own[i], work.seeds.front())});
        }
    }
    return work;
}

/// The problems as they are written are nobody's, so work on them earns nothing by itself.
void withholdMarks(Scorecard& card, const course::Variants& variants) {
    for (std::size_t i = 0; i < card.answers.size(); ++i) {
        Answer& answer = card.answers[i];
        if (variants[i].varies() && !answer.file.empty()) {
            answer.mark = {.status = Status::Invalid,
                           .message = "each student has a variant of this problem, and this work "
                                      "does not say which it answers"};
            answer.undecided.reset();
            answer.explanation.clear();
            answer.otherGoal.clear();
            answer.mistakeKey = answer.mistake = "handed in work that names no variant";
            // The gradebook flags the work once, for its cause.
            for (Note& note : card.notes) {
                note.doubtful = false;
            }
        }
    }
}

} // namespace

Marker::Marker(Marker& written, course::Variants::Variant variant)
    : registry_(written.registry_), setup_(written.setup_),
      assignment_(std::move(variant.assignment)) {
    searches_.reserve(assignment_.problems.size());
    textMarks_.reserve(assignment_.problems.size());
    for (std::size_t i = 0; i < assignment_.problems.size(); ++i) {
        searches_.emplace_back(written.searches_[i], assignment_.problems[i], variant.renamings[i]);
        textMarks_.emplace_back(written.textMarks_[i], assignment_.problems[i],
                                (*written.assignment_.variants)[i]);
    }
}

Scorecard Marker::markVariant(std::vector<Upload> uploads, const Report& report) {
    const course::Variants& variants = *assignment_.variants;
    const WorkOfOneSeed work = chooseSeed(std::move(uploads));
    const auto finished = [&](Scorecard card) {
        card.seeds = work.seeds;
        card.notes.insert(card.notes.end(), work.notes.begin(), work.notes.end());
        if (work.seeds.empty()) {
            withholdMarks(card, variants);
        }
        for (std::size_t i = 0; i < card.answers.size() && !work.seeds.empty(); ++i) {
            // The same words are another mistake in another variant.
            if (variants[i].varies() && assignment_.problems[i].inText() != nullptr) {
                card.answers[i].mistakeKey += "\n" + work.seeds.front();
            }
        }
        return card;
    };
    const Report soFar = [&](const Scorecard& card) { report(finished(card)); };
    if (work.seeds.empty()) {
        return finished(markAsSet(work.uploads, soFar));
    }
    const course::Variants::Variant variant = variants.variantFor(work.seeds.front());
    Scorecard card = finished(Marker(*this, variant).markAsSet(work.uploads, soFar));
    for (std::size_t i = 0; i < card.answers.size(); ++i) {
        if (setup_.keepProofs && variants[i].varies() && assignment_.problems[i].modelAnswer) {
            if (!models_.contains(i)) {
                report(card);
            }
            card.answers[i].model = drawModel(i, variant);
        }
    }
    return card;
}

std::string Marker::drawModel(std::size_t index, const course::Variants::Variant& variant) {
    const course::Problem& problem = variant.assignment.problems[index];
    const Deadline deadline{Deadline::Seconds(timeForModel())};
    try {
        if (const TextQuestion* question = problem.inText()) {
            const std::optional<std::string> text = question->modelAnswer(deadline);
            return text ? drawText(*question, *text) : "";
        }
        const auto [known, isNew] = models_.try_emplace(index);
        if (isNew) {
            known->second =
                course::vetProblem(registry_, assignment_.problems[index], timeForModel())
                    .answer.proofs;
        }
        if (known->second.empty()) {
            return {};
        }
        const Entry entry = (*assignment_.variants)[index].carry(
            known->second.front(), variant.renamings[index], problem.goal());
        Verdicts verdicts;
        askOracles(entry.proof, problem.policy, verdicts, timeForModel(), deadline);
        return drawEntry(registry_, entry, problem.policy, verdicts, std::nullopt,
                         assignment_.rules.view);
    } catch (const InputError&) {
        // The marks stand without a model answer.
        return {};
    }
}

} // namespace espalier::grading
