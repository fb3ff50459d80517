// Each formula stands once, where it joins the branch, with the rule and the line that it came
// from.
#include "deduction.hpp"
#include "espalier/branch_view.hpp"
#include "espalier/text.hpp"
#include "views.hpp"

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
                above = add(
                    {.node = (source != nullptr ? *source : node).node,
                     .goal = formulas[place],
                     .label = reason,
                     .pieces = typeset(formulas[place], isOnTheRight(node.goal, place), number),
                     .spoken = source != nullptr ? "writes line " + std::to_string(number) : ""},
                    above);
            }
        }
        if (node.premises.empty() || node.status != NodeStatus::Step) {
            above = add(endOf(index), above);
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

class TableauView final : public BranchView {
public:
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
