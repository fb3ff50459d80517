// Formulas alone. An assumption that a step discharges is in brackets, with that step's number.
#include "deduction.hpp"
#include "espalier/signs.hpp"
#include "fitch/rulebook.hpp"
#include "views.hpp"

#include <algorithm>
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

/// The tree without the steps that only bring a line into a subproof. `kept` gets the index in the
/// tree of each node that is left.
Figure withoutWeakenings(const Deduction& deduction, std::vector<int>& kept) {
    Figure figure = deduction.tree();
    figure.nodes.clear();
    std::vector<int> shownAs;
    for (int index = 0; index < std::ssize(deduction.tree().nodes); ++index) {
        const int below = deduction.tree().nodes[index].parent;
        const int parent = below < 0 ? -1 : shownAs[below];
        if (deduction.plays(index, RuleRole::Weakening)) {
            shownAs.push_back(parent);
            continue;
        }
        shownAs.push_back(static_cast<int>(figure.nodes.size()));
        if (parent >= 0) {
            figure.nodes[parent].premises.push_back(shownAs.back());
        }
        FigureNode& node = figure.nodes.emplace_back(deduction.bare(index));
        node.parent = parent;
        node.label = respeltLabel(figure.calculus->notation, node.label.str());
        kept.push_back(index);
    }
    return figure;
}

class DischargeView final : public View {
public:
    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& proof) const override {
        const Deduction deduction(tree, proof);
        std::vector<int> kept;
        Figure figure = withoutWeakenings(deduction, kept);
        std::map<int, int> numbers;
        for (int index = 0; index < std::ssize(figure.nodes); ++index) {
            FigureNode& node = figure.nodes[index];
            const Step* shared = proof.step(proof.cited(node.node).value_or(node.node));
            if (node.status != NodeStatus::Step || proof.lemma(node.node) || shared == nullptr ||
                !hasRole(shared->rule(), RuleRole::Assumption)) {
                continue;
            }
            node.hasLine = false;
            if (const int step = dischargerOf(deduction, kept[index]); step >= 0) {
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
            FigureNode& node = figure.nodes[std::ranges::lower_bound(kept, step) - kept.begin()];
            node.label = node.label.str() + raised(number);
            node.spoken = "discharges assumption " + std::to_string(number);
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
