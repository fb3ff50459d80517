#include "ui/grading/marking/illustrator.hpp"

#include "espalier/annotated_view.hpp"
#include "ui/grading/html/picture.hpp"

namespace espalier::grading {
namespace {

/// Whoever hands in an annotated text has never seen its tree.
Symbol viewOfWork(const Host& host, const Candidate& work, Symbol usual) {
    if (work.isAnnotated) {
        const Calculus& calculus = work.entry->proof.calculus();
        for (const NamedView& each : viewsOf(host, calculus)) {
            if (each.view == annotatedViewOf(host, calculus)) {
                return each.name;
            }
        }
    }
    return usual;
}

} // namespace

std::string Illustrator::draw(const Candidate& work, const std::string& saved,
                              const Verdicts& verdicts) {
    constexpr std::size_t mostBytes = std::size_t{8} << 20U;
    // Any other picture depends on what the oracles had time to say.
    const bool isFinished = work.answer.mark.status == Status::Complete;
    const Symbol view = viewOfWork(host_, work, assignment_.rules.view);
    auto key = std::tuple(work.problem, &work.entry->proof.calculus(), view.str() + saved);
    if (const auto known = known_.find(key); isFinished && known != known_.end()) {
        return known->second;
    }
    std::string picture = drawEntry(host_, *work.entry, assignment_.problems[work.problem].policy,
                                    verdicts, work.culprit, view);
    if (isFinished && bytes_ < mostBytes) {
        bytes_ += saved.size() + picture.size();
        known_.emplace(std::move(key), picture);
    }
    return picture;
}

} // namespace espalier::grading
