// Each formula stands once, where it joins the branch, with the rule and the line that it came
// from.
#include "deduction.hpp"
#include "espalier/text.hpp"
#include "views.hpp"

namespace espalier::deduction {
namespace {

class TableauWriter {
public:
    explicit TableauWriter(const Deduction& deduction)
        : deduction_(deduction), nodes_(deduction.tree().nodes) {}

    std::vector<FigureNode> run() && {
        write(0, -1, {});
        return std::move(lines_);
    }

private:
    int add(FigureNode line, int above) {
        line.parent = above;
        const auto index = static_cast<int>(lines_.size());
        if (above >= 0) {
            lines_[above].premises.push_back(index);
        }
        lines_.push_back(std::move(line));
        return index;
    }

    /// The label of the node's step, and the lines that it works on.
    [[nodiscard]] std::string reasonAt(int index) const {
        std::vector<std::string> numbers;
        for (const Expr formula : deduction_.principalsAt(index)) {
            const auto found =
                std::find_if(branch_.rbegin(), branch_.rend(),
                             [formula](const auto& each) { return each.first == formula; });
            if (found != branch_.rend()) {
                numbers.push_back(std::to_string(found->second));
            }
        }
        return std::string(trim((nodes_[index].premises.empty() ? "" : nodes_[index].label.str()) +
                                " " + join(numbers, ", ")));
    }

    void write(int index, int above, const std::string& reason) {
        const FigureNode& node = nodes_[index];
        const std::size_t before = branch_.size();
        const FigureNode* source = node.parent < 0 ? nullptr : &nodes_[node.parent];
        for (const Expr formula : deduction_.newAssumptions(index)) {
            branch_.emplace_back(formula, ++count_);
            std::vector<Piece> pieces = deduction_.typeset(formula);
            pieces.insert(pieces.begin(), {{Piece::Role::Numeral, std::to_string(count_)},
                                           {Piece::Role::Punctuation, "."},
                                           {Piece::Role::Space, " "},
                                           {Piece::Role::Space, " "}});
            // Choosing a line chooses the step that wrote it.
            above =
                add({.node = (source != nullptr ? *source : node).node,
                     .goal = formula,
                     .label = reason,
                     .pieces = std::move(pieces),
                     .spoken = source != nullptr ? "writes line " + std::to_string(count_) : ""},
                    above);
        }
        if (node.premises.empty() || node.status != NodeStatus::Step) {
            above = add(endOf(index), above);
        }
        for (const int premise : node.premises) {
            write(premise, above, reasonAt(index));
        }
        branch_.resize(before);
    }

    /// A cross that closes the branch, or what else is to be said of the node.
    [[nodiscard]] FigureNode endOf(int index) const {
        FigureNode end = deduction_.bare(index);
        const Expr conclusion = deduction_.formulaAt(index);
        if (end.status == NodeStatus::Step && end.goal) {
            end.pieces = {{Piece::Role::Sign, "×"}};
            end.label = reasonAt(index);
            end.spoken = "closes the branch";
        } else if (conclusion) {
            end.pieces.insert(end.pieces.begin(),
                              {{Piece::Role::Sign, "∴"}, {Piece::Role::Space, " "}});
        } else if (end.goal) {
            end.pieces = {{Piece::Role::Sign, "⋮"}};
        }
        return end;
    }

    const Deduction& deduction_;
    const std::vector<FigureNode>& nodes_;
    std::vector<FigureNode> lines_;
    std::vector<std::pair<Expr, int>> branch_;
    int count_ = 0;
};

class TableauView final : public View {
public:
    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& proof) const override {
        const Deduction deduction(tree, proof);
        std::vector<FigureNode> lines = TableauWriter(deduction).run();
        // A root with no formula of its own may branch at once, and a figure has one root.
        if (std::ranges::count(lines, -1, &FigureNode::parent) != 1) {
            return std::nullopt;
        }
        return Figure{.nodes = std::move(lines), .layout = Layout::Downwards};
    }
};

} // namespace

std::unique_ptr<View> makeTableauView() {
    return std::make_unique<TableauView>();
}

} // namespace espalier::deduction
