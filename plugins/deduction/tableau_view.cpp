// Each formula stands once, where it joins the branch, with the rule and the line that it came
// from.
#include "deduction.hpp"
#include "espalier/book_view.hpp"
#include "espalier/branch_view.hpp"
#include "espalier/matching.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/text.hpp"
#include "views.hpp"
#include <algorithm>

namespace espalier::deduction {
namespace {

using LineNumbers = BranchView::LineNumbers;

bool isOnTheRight(Expr goal, std::size_t place) {
    return goal[0].kind() == Kind::List && place >= goal[0].operands().size();
}

/// For each formula of `goal`, its line in the goal of `below`, or else 0.
std::vector<int> linesKept(const Proof& proof, NodeId below, std::vector<int> unused, Expr goal) {
    const std::vector<Expr> before = formulasOf(proof.goal(below));
    const std::vector<Expr> formulas = formulasOf(goal);
    const std::vector<int>& principals = proof.move(below).principals;
    std::vector<int> lines(formulas.size());
    // Of two equal lines, the one that the step works on is the one that it uses up.
    for (const bool principal : {false, true}) {
        for (std::size_t old = 0; old < before.size(); ++old) {
            if ((std::ranges::count(principals, static_cast<int>(old)) > 0) != principal) {
                continue;
            }
            for (std::size_t place = 0; place < formulas.size() && unused[old] > 0; ++place) {
                if (lines[place] == 0 && formulas[place] == before[old] &&
                    isOnTheRight(goal, place) == isOnTheRight(proof.goal(below), old)) {
                    lines[place] = std::exchange(unused[old], 0);
                }
            }
        }
    }
    return lines;
}

/// The two words that say whether a formula is true or false; none in an unsigned tableau.
std::vector<std::string> signsOf(const Calculus& calculus) {
    const auto found = calculus.viewFacts.find("signs");
    return found != calculus.viewFacts.end() && found->second.size() == 2
               ? found->second
               : std::vector<std::string>();
}

/// It counts over the whole proof, so folding a branch changes no number.
LineNumbers numberLines(const Proof& proof) {
    const bool isSigned = !signsOf(proof.calculus()).empty();
    LineNumbers numbers;
    int count = 0;
    for (const NodeId node : proof.nodes()) {
        const Expr goal = proof.goal(node);
        if (!goal) {
            continue;
        }
        const std::optional<NodeId> below = proof.parent(node);
        std::vector<int> lines = below && numbers.contains(*below)
                                     ? linesKept(proof, *below, numbers[*below], goal)
                                     : std::vector<int>(formulasOf(goal).size());
        for (std::size_t place = 0; place < lines.size(); ++place) {
            if (lines[place] == 0 && (isSigned || !isOnTheRight(goal, place))) {
                lines[place] = ++count;
            }
        }
        numbers[node] = std::move(lines);
    }
    return numbers;
}

/// Returns its index.
int addLine(std::vector<FigureNode>& lines, FigureNode line, int above) {
    line.parent = above;
    const auto index = static_cast<int>(lines.size());
    if (above >= 0) {
        lines[above].premises.push_back(index);
    }
    lines.push_back(std::move(line));
    return index;
}

class TableauWriter {
public:
    TableauWriter(const Figure& tree, const Proof& proof)
        : deduction_(tree, proof), proof_(proof), nodes_(tree.nodes), numbers_(numberLines(proof)),
          signs_(signsOf(proof.calculus())) {}

    std::vector<FigureNode> run() && {
        write(0, -1, {});
        return std::move(lines_);
    }

private:
    /// The label of the node's step, and the lines that it works on.
    [[nodiscard]] std::string reasonAt(int index) {
        const FigureNode& node = nodes_[index];
        const Step* step = node.goal ? proof_.step(node.node) : nullptr;
        if (step == nullptr || isOpening(step->rule())) {
            return {};
        }
        std::vector<std::string> cited;
        cited.reserve(step->move().principals.size());
        for (const int place : step->move().principals) {
            cited.push_back(std::to_string(numbers_[node.node].at(place)));
        }
        return std::string(
            trim((node.premises.empty() ? "" : node.label.str()) + " " + join(cited, ", ")));
    }

    [[nodiscard]] std::vector<Piece> typeset(Expr formula, bool isFalse, int number) const {
        const Piece space{Piece::Role::Space, " "};
        std::vector<Piece> pieces{{Piece::Role::Numeral, std::to_string(number)},
                                  {Piece::Role::Punctuation, "."},
                                  space,
                                  space};
        if (!signs_.empty()) {
            pieces.insert(pieces.end(), {{Piece::Role::Keyword, signs_[isFalse ? 1 : 0]}, space});
        }
        std::ranges::copy(deduction_.typeset(formula), std::back_inserter(pieces));
        for (Piece& piece : pieces) {
            piece.place = number;
        }
        return pieces;
    }

    void write(int index, int above, const std::string& reason) {
        const FigureNode& node = nodes_[index];
        const FigureNode* source = node.parent < 0 ? nullptr : &nodes_[node.parent];
        const std::vector<Expr> formulas = node.goal ? formulasOf(node.goal) : std::vector<Expr>();
        for (std::size_t place = 0; place < formulas.size(); ++place) {
            if (const int number = numbers_[node.node].at(place); number > lastWritten_) {
                lastWritten_ = number;
                // Choosing a line's reason chooses the step that wrote it.
                above = addLine(
                    lines_,
                    {.node = (source != nullptr ? *source : node).node,
                     .goal = formulas[place],
                     .label = reason,
                     .pieces = typeset(formulas[place], isOnTheRight(node.goal, place), number),
                     .spoken = source != nullptr ? "writes line " + std::to_string(number) : ""},
                    above);
            }
        }
        if (node.premises.empty() || node.status != NodeStatus::Step) {
            above = addLine(lines_, endOf(index), above);
        }
        for (const int premise : node.premises) {
            write(premise, above, reasonAt(index));
        }
    }

    /// A cross that closes the branch, or what else is to be said of the node.
    [[nodiscard]] FigureNode endOf(int index) {
        FigureNode end = deduction_.bare(index);
        if (end.status == NodeStatus::Step && end.goal) {
            end.pieces = {{Piece::Role::Sign, "×"}};
            end.label = reasonAt(index);
            end.spoken = "closes the branch";
        } else if (const Expr conclusion = deduction_.formulaAt(index);
                   conclusion && signs_.empty()) {
            end.pieces = deduction_.typeset(conclusion);
            end.pieces.insert(end.pieces.begin(),
                              {{Piece::Role::Sign, "∴"}, {Piece::Role::Space, " "}});
        } else if (end.goal) {
            end.pieces = {{Piece::Role::Sign, "⋮"}};
        }
        return end;
    }

    Deduction deduction_;
    const Proof& proof_;
    const std::vector<FigureNode>& nodes_;
    LineNumbers numbers_;
    std::vector<std::string> signs_;
    std::vector<FigureNode> lines_;
    int lastWritten_ = 0;
};

/// The lines that the rule works on, and under them the lines that it adds to each branch.
Figure ruleAsTableau(const Calculus& calculus, const StatedRule& stated, Symbol label) {
    const std::vector<std::string> signs = signsOf(calculus);
    Figure figure{.layout = Layout::Downwards};
    const auto add = [&figure](FigureNode line, int above) {
        return addLine(figure.nodes, std::move(line), above);
    };
    // `old` has the lines that stand above already.
    const auto write = [&](Expr goal, Expr old, int above, Symbol reason) {
        for (std::size_t side = 0; side < goal.operands().size(); ++side) {
            for (const Expr formula :
                 signs.empty() && side > 0 ? std::span<const Expr>() : goal[side].operands()) {
                if (contextIn(formula) ||
                    (old && std::ranges::count(old[side].operands(), formula) > 0)) {
                    continue;
                }
                std::vector<Piece> pieces = calculus.notation.typeset(formula);
                if (!signs.empty()) {
                    pieces.insert(pieces.begin(),
                                  {{Piece::Role::Keyword, signs[side]}, {Piece::Role::Space, " "}});
                }
                above = add({.goal = formula,
                             .label = std::exchange(reason, {}),
                             .pieces = std::move(pieces)},
                            above);
            }
        }
        return above;
    };
    const int last = write(stated.conclusion, {}, -1, {});
    for (const Expr& premise : stated.premises) {
        write(premise, stated.conclusion, last,
              &premise == &stated.premises.back() ? label : Symbol());
    }
    if (stated.premises.empty()) {
        add({.goal = stated.conclusion, .label = label, .pieces = {{Piece::Role::Sign, "×"}}},
            last);
    }
    return figure;
}

class TableauView final : public BranchView, public BookView {
public:
    [[nodiscard]] std::optional<ShownRule> shownRule(const Calculus& calculus, const Rule& rule,
                                                     Symbol label) const override {
        StatedRule stated = statedRule(rule, "the branch");
        const std::span<const Expr> sides = stated.conclusion.operands();
        if (sides.size() != 2 || std::ranges::count(sides, Kind::List, &Expr::kind) != 2) {
            return std::nullopt;
        }
        Figure figure = ruleAsTableau(calculus, stated, label);
        if (std::ranges::count(figure.nodes, -1, &FigureNode::parent) != 1) {
            return std::nullopt;
        }
        return ShownRule{std::move(figure), std::move(stated.conditions)};
    }

    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& proof) const override {
        std::vector<FigureNode> lines = TableauWriter(tree, proof).run();
        // A root with no formula of its own may branch at once, and a figure has one root.
        if (std::ranges::count(lines, -1, &FigureNode::parent) != 1) {
            return std::nullopt;
        }
        return Figure{.nodes = std::move(lines), .layout = Layout::Downwards};
    }

    [[nodiscard]] LineNumbers lineNumbers(const Proof& proof) const override {
        return numberLines(proof);
    }
};

} // namespace

std::unique_ptr<View> makeTableauView() {
    return std::make_unique<TableauView>();
}

} // namespace espalier::deduction
