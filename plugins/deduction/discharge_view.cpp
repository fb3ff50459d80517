// Formulas alone. An assumption that a step discharges is in brackets, with that step's number.
#include "deduction.hpp"
#include "views.hpp"

#include <array>

namespace espalier::deduction {
namespace {

std::string raised(int number) {
    constexpr std::array digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    return (number >= 10 ? raised(number / 10) : "") + digits.at(number % 10);
}

/// The nearest step below that discharges the leaf's formula; -1 if it is a premise of the proof.
int dischargerOf(const Deduction& deduction, int leaf) {
    const std::vector<FigureNode>& nodes = deduction.tree().nodes;
    for (int index = leaf; nodes[index].parent >= 0; index = nodes[index].parent) {
        const std::vector<Expr> added = deduction.newAssumptions(index);
        if (std::count(added.begin(), added.end(), deduction.formulaAt(leaf)) > 0) {
            return nodes[index].parent;
        }
    }
    return -1;
}

class DischargeView final : public View {
public:
    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& proof) const override {
        const Deduction deduction(tree, proof);
        Figure figure = tree;
        std::map<int, int> numbers;
        for (int index = 0; index < std::ssize(figure.nodes); ++index) {
            FigureNode& node = figure.nodes[index];
            node.pieces = deduction.bare(index).pieces;
            if (!deduction.plays(index, RuleRole::Assumption)) {
                continue;
            }
            node.hasLine = false;
            if (const int step = dischargerOf(deduction, index); step >= 0) {
                const int number =
                    numbers.try_emplace(step, static_cast<int>(numbers.size()) + 1).first->second;
                node.pieces.insert(node.pieces.begin(), {Piece::Role::Punctuation, "["});
                node.pieces.push_back({Piece::Role::Punctuation, "]"});
                node.pieces.push_back(
                    {Piece::Role::Sign, raised(number), "^{" + std::to_string(number) + "}"});
                node.spoken = "assumption " + std::to_string(number);
            }
        }
        for (const auto& [step, number] : numbers) {
            figure.nodes[step].label = figure.nodes[step].label.str() + raised(number);
            figure.nodes[step].spoken = "discharges assumption " + std::to_string(number);
        }
        return figure;
    }

    [[nodiscard]] std::string objectionTo(const Calculus& calculus) const override {
        return ruleInRole(calculus, RuleRole::Assumption) == nullptr
                   ? missingRole(RuleRole::Assumption)
                   : "";
    }

    [[nodiscard]] bool showsWholeGoals() const override { return false; }
};

} // namespace

std::unique_ptr<View> makeDischargeView() {
    return std::make_unique<DischargeView>();
}

} // namespace espalier::deduction
