// The order in which a figure appears in a lecture: a step a slide.
#pragma once

#include "espalier/figure.hpp"

namespace espalier {

/// A tree starts with its root's goal alone, and each branch is finished before the next begins.
/// Lines appear from the top down. A node is an index of the figure's, and slides count from 0.
class Slides {
public:
    explicit Slides(const Figure& figure);

    [[nodiscard]] std::size_t count() const { return added_.size(); }
    /// The node whose step or line is new on that slide.
    [[nodiscard]] int newOn(std::size_t slide) const { return added_.at(slide); }
    [[nodiscard]] bool showsGoal(std::size_t slide, int node) const {
        return goals_[node] <= slide;
    }
    /// Its line and its label.
    [[nodiscard]] bool showsStep(std::size_t slide, int node) const {
        return steps_[node] <= slide;
    }

private:
    std::vector<int> added_;
    /// By node, the first slide that shows it.
    std::vector<std::size_t> goals_;
    std::vector<std::size_t> steps_;
};

} // namespace espalier
