#pragma once

#include "ui/grading/marking/scorecard.hpp"

namespace espalier::grading {

/// An entry of a file, taken as the answer to one problem.
struct Candidate {
    std::size_t problem = 0;
    std::shared_ptr<const Entry> entry;
    std::string damage;
    Answer answer;
    std::optional<NodeId> culprit;
    /// Its file gave the goal another meaning than the problem does.
    bool isRestated = false;
    /// Its steps were made from an annotated text.
    bool isAnnotated = false;

    [[nodiscard]] Candidate asAnswerTo(const course::Problem& set) const {
        Candidate same = *this;
        if (std::optional<Entry> restated = set.restated(*entry)) {
            same.entry = std::make_shared<const Entry>(std::move(*restated));
            same.isRestated = true;
        }
        return same;
    }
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

} // namespace espalier::grading
