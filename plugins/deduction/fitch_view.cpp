// Numbered lines. A premise with new assumptions is a subproof, and a formula that an open line
// already has is cited and not proved again.
#include "deduction.hpp"
#include "espalier/text.hpp"
#include "views.hpp"

#include <cassert>
#include <fmt/core.h>

namespace espalier::deduction {
namespace {

class FitchWriter {
public:
    explicit FitchWriter(const Deduction& deduction)
        : deduction_(deduction), nodes_(deduction.tree().nodes), allRight_(nodes_.size(), true) {
        for (auto index = static_cast<int>(nodes_.size()); index-- > 0;) {
            const FigureNode& node = nodes_[index];
            allRight_[index] = allRight_[index] && node.status == NodeStatus::Step && node.goal;
            if (!allRight_[index] && index > 0) {
                allRight_[node.parent] = false;
            }
        }
    }

    Figure run() && {
        constexpr double betweenBars = 0.8;
        writeBox(0, "PR");
        return {.nodes = std::move(lines_),
                .layout = Layout::Lines,
                .bars = std::move(bars_),
                .indentWidth = betweenBars};
    }

private:
    int add(FigureNode line, Expr formula) {
        const int number = static_cast<int>(lines_.size()) + 1;
        line.margin = std::to_string(number);
        line.indent = depth_;
        line.spoken = fmt::format("line {}{}", number, line.spoken);
        open_.emplace_back(formula, number);
        lines_.push_back(std::move(line));
        return number;
    }

    /// The whole proof, or a subproof: the node's new assumptions, and then its proof. Returns the
    /// number of the last line.
    int writeBox(int index, Symbol label) {
        const std::size_t outside = open_.size();
        const std::size_t bar = bars_.size();
        bars_.push_back({.first = static_cast<int>(lines_.size()), .indent = depth_++});
        for (const Expr formula : deduction_.newAssumptions(index)) {
            // It stands for the step that made it, which comes later and takes over that node.
            lastAssumption_ = add({.node = nodes_[std::max(nodes_[index].parent, 0)].node,
                                   .goal = formula,
                                   .label = label,
                                   .pieces = deduction_.typeset(formula),
                                   .spoken = " is assumed"},
                                  formula);
            bars_[bar].underlines = lastAssumption_ - 1;
        }
        const int last = prove(index, true);
        assert(last == std::ssize(lines_));
        bars_[bar].last = last - 1;
        --depth_;
        open_.resize(outside);
        return last;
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
        const std::size_t first = lines_.size() + 1;
        return fmt::format("{}–{}", first, writeBox(premise, "AS"));
    }

    /// The line that has the node's formula. With `last`, that is the last line so far.
    int prove(int index, bool last) {
        const FigureNode& node = nodes_[index];
        const Expr formula = deduction_.formulaAt(index);
        FigureNode line = deduction_.bare(index);
        if (const int known = allRight_[index] ? lineWith(formula) : 0; known > 0) {
            if (!last || (known == std::ssize(lines_) && lines_.back().indent == depth_ &&
                          known != lastAssumption_)) {
                return known;
            }
            line.label = fmt::format("R {}", known);
            line.spoken = fmt::format(" repeats line {}", known);
            return add(std::move(line), formula);
        }
        if (deduction_.plays(index, RuleRole::Lemma)) {
            prove(node.premises[0], false);
            return prove(node.premises[1], last);
        }
        std::vector<std::string> citations;
        citations.reserve(node.premises.size());
        for (const int premise : node.premises) {
            citations.push_back(cite(premise));
        }
        line.label = std::string(trim(line.label.str() + " " + join(citations, ", ")));
        line.spoken = citations.empty() ? "" : " cites " + join(citations, " and ");
        return add(std::move(line), formula);
    }

    const Deduction& deduction_;
    const std::vector<FigureNode>& nodes_;
    /// Whether the node and all above it are right steps, and so may go unshown.
    std::vector<bool> allRight_;
    std::vector<FigureNode> lines_;
    /// The lines that can be cited.
    std::vector<std::pair<Expr, int>> open_;
    std::vector<Bar> bars_;
    /// The number of bars that are open.
    int depth_ = 0;
    int lastAssumption_ = 0;
};

class FitchView final : public View {
public:
    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& proof) const override {
        const Deduction deduction(tree, proof);
        return FitchWriter(deduction).run();
    }

    [[nodiscard]] std::optional<std::string> latex(const Figure& figure, Tex& tex,
                                                   bool fragment) const override {
        return fitchLatex(figure, tex, fragment);
    }
};

} // namespace

std::unique_ptr<View> makeFitchView() {
    return std::make_unique<FitchView>();
}

} // namespace espalier::deduction
