// Numbered lines. A premise with new assumptions is a subproof, and a formula that an open line
// already has is cited and not proved again.
#include "espalier/text.hpp"
#include "plugins/sdk/figure/deduction.hpp"

#include <fmt/core.h>

namespace espalier {
namespace {

class FitchWriter {
public:
    explicit FitchWriter(const Deduction& deduction)
        : deduction_(deduction), nodes_(deduction.tree().nodes), allRight_(nodes_.size(), true) {
        for (auto index = static_cast<int>(nodes_.size()); index-- > 0;) {
            allRight_[index] =
                allRight_[index] && nodes_[index].status == NodeStatus::Step && nodes_[index].goal;
            if (!allRight_[index] && index > 0) {
                allRight_[nodes_[index].parent] = false;
            }
        }
    }

    std::vector<FigureNode> run() && {
        assume(0, "PR");
        prove(0, true);
        return std::move(lines_);
    }

private:
    int add(FigureNode line, Expr formula) {
        line.number = static_cast<int>(lines_.size()) + 1;
        line.depth = depth_;
        open_.emplace_back(formula, line.number);
        return lines_.emplace_back(std::move(line)).number;
    }

    void assume(int index, Symbol label) {
        const std::vector<Expr> assumptions = deduction_.newAssumptions(index);
        for (const Expr& formula : assumptions) {
            // It stands for the step that made it, which comes later and takes over that node.
            add({.node = nodes_[std::max(nodes_[index].parent, 0)].node,
                 .goal = formula,
                 .label = label,
                 .pieces = deduction_.typeset(formula),
                 .opensBox = index > 0 && &formula == assumptions.data(),
                 .endsAssumptions = &formula == &assumptions.back()},
                formula);
        }
    }

    /// 0 if no line that can be cited has it.
    [[nodiscard]] int lineWith(Expr formula) const {
        const auto found = std::find_if(open_.rbegin(), open_.rend(), [formula](const auto& each) {
            return each.first == formula;
        });
        return !formula || found == open_.rend() ? 0 : found->second;
    }

    std::string cite(int premise) {
        if (deduction_.newAssumptions(premise).empty()) {
            return std::to_string(prove(premise, false));
        }
        const std::size_t outside = open_.size();
        const std::size_t first = lines_.size() + 1;
        ++depth_;
        assume(premise, "AS");
        const int last = prove(premise, true);
        --depth_;
        open_.resize(outside);
        return fmt::format("{}–{}", first, last);
    }

    /// The line that has the node's formula. With `last`, that is the last line so far.
    int prove(int index, bool last) {
        const FigureNode& node = nodes_[index];
        const Expr formula = deduction_.formulaAt(index);
        FigureNode line = deduction_.bare(index);
        if (const int known = allRight_[index] ? lineWith(formula) : 0; known > 0) {
            if (!last || (known == std::ssize(lines_) && lines_.back().depth == depth_ &&
                          !lines_.back().endsAssumptions)) {
                return known;
            }
            line.label = fmt::format("R {}", known);
            return add(std::move(line), formula);
        }
        if (deduction_.isLemma(index)) {
            prove(node.premises[0], false);
            return prove(node.premises[1], last);
        }
        std::vector<std::string> citations;
        citations.reserve(node.premises.size());
        for (const int premise : node.premises) {
            citations.push_back(cite(premise));
        }
        line.label = std::string(trim(line.label.str() + " " + join(citations, ", ")));
        return add(std::move(line), formula);
    }

    const Deduction& deduction_;
    const std::vector<FigureNode>& nodes_;
    /// Whether the node and all above it are right steps, and so may go unshown.
    std::vector<bool> allRight_;
    std::vector<FigureNode> lines_;
    /// The lines that can be cited.
    std::vector<std::pair<Expr, int>> open_;
    int depth_ = 0;
};

} // namespace

Figure fitchView(const Deduction& deduction) {
    Figure figure = deduction.tree();
    figure.nodes = FitchWriter(deduction).run();
    figure.layout = Layout::Lines;
    return figure;
}

} // namespace espalier
