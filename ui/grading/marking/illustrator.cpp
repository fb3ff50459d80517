#include "ui/grading/marking/illustrator.hpp"

#include "ui/grading/html/picture.hpp"

namespace espalier::grading {

std::string Illustrator::draw(const Candidate& work, const std::string& saved,
                              const Verdicts& verdicts) {
    constexpr std::size_t mostBytes = std::size_t{8} << 20U;
    // Any other picture depends on what the oracles had time to say.
    const bool isFinished = work.answer.mark.status == Status::Complete;
    auto key = std::tuple(work.problem, &work.entry->proof.calculus(), saved);
    if (const auto known = known_.find(key); isFinished && known != known_.end()) {
        return known->second;
    }
    std::string picture = drawEntry(host_, *work.entry, assignment_.problems[work.problem].policy,
                                    verdicts, work.culprit, assignment_.rules.view);
    if (isFinished && bytes_ < mostBytes) {
        bytes_ += saved.size() + picture.size();
        known_.emplace(std::move(key), picture);
    }
    return picture;
}

} // namespace espalier::grading
