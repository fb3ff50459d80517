#include "espalier/slides.hpp"

#include <numeric>

namespace espalier {

Slides::Slides(const Figure& figure) : goals_(figure.nodes.size()), steps_(figure.nodes.size()) {
    if (figure.layout == Layout::Lines) {
        added_.resize(figure.nodes.size());
        std::iota(added_.begin(), added_.end(), 0);
        std::iota(goals_.begin(), goals_.end(), 0);
        steps_ = goals_;
        return;
    }
    added_.push_back(0);
    for (std::vector<int> waiting{0}; !waiting.empty();) {
        const int index = waiting.back();
        waiting.pop_back();
        const FigureNode& node = figure.nodes[index];
        const bool upwards = figure.layout == Layout::Upwards;
        // Downwards, one step may add several lines to a branch, and a label is on its own line.
        const bool isStep = upwards ? node.hasLine && node.status != NodeStatus::Hole
                                    : node.premises.size() > 1 ||
                                          (!node.premises.empty() &&
                                           figure.nodes[node.premises[0]].node != node.node);
        if (isStep) {
            added_.push_back(upwards ? index : node.premises[0]);
        }
        const std::size_t slide = isStep ? added_.size() - 1 : goals_[index];
        steps_[index] = upwards ? slide : goals_[index];
        for (auto premise = node.premises.rbegin(); premise != node.premises.rend(); ++premise) {
            goals_[*premise] = slide;
            waiting.push_back(*premise);
        }
    }
}

} // namespace espalier
