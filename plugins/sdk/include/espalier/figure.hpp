// A proof as it is shown: goals, labels and captions, in the order and the shape that a view gives
// them.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/surface.hpp"

namespace espalier {

class View;

/// The name of the view that every proof has, and that needs no plugin.
inline constexpr const char* treeView = "tree";

/// How the line over a goal is drawn. No two statuses have the same shape.
struct LineStyle {
    Ink ink = Ink::Text;
    bool dashed = false;
    bool doubled = false;
    bool heavy = false;
};

LineStyle lineStyleOf(NodeStatus status);

/// A step of the calculus, or a leaf that an oracle has confirmed.
bool isRight(NodeStatus status);

/// A goal with the line and the label over it, or in some views a line of text with its label.
struct FigureNode {
    NodeId node = Proof::root;
    NodeStatus status = NodeStatus::Step;
    /// Absent above a wrong step, where nothing says what it would be.
    Expr goal;
    /// The rule's label, and after it a word on any status but Step. A hole has no label.
    Symbol label;
    Symbol remark;
    /// Indices of the figure's nodes. The root's parent is -1.
    int parent = -1;
    std::vector<int> premises;
    /// Without a line it has no label either.
    bool hasLine = true;
    /// The goal is known to have a countermodel.
    bool isFalse = false;

    /// If there are any, they are shown in place of the goal.
    std::vector<Piece> pieces;
    /// Of its text, while its status is right.
    Ink ink = Ink::Text;
    /// In `Layout::Lines`: what stands in the margin, such as a number, and how many steps it is
    /// indented.
    std::string margin;
    int indent = 0;
    /// A click on it asks its view for fields to edit.
    bool editable = false;
    /// What a screen reader says of it besides its goal and its rule, such as "line 3".
    std::string spoken;

    /// It stands for what is folded away above `node`, and has only a remark.
    [[nodiscard]] bool isSummary() const { return !goal && !hasLine && pieces.empty(); }
    /// The label and the remark as one text, or a question mark at a hole.
    [[nodiscard]] std::string caption() const;
};

/// One line of text under a tree: prose, then a formula.
struct Caption {
    Ink ink = Ink::Text;
    std::string prose;
    std::vector<Piece> formula;
};

enum class Layout : std::uint8_t {
    Upwards,
    /// The root is at the top, and a node has only one line of text.
    Downwards,
    /// The nodes are lines, from the top down, and have no premises.
    Lines,
};

/// An upright stroke beside a run of lines.
struct Bar {
    /// Indices of the figure's nodes.
    int first = 0;
    int last = 0;
    int indent = 0;
    /// The node that a stroke from the bar underlines, if any.
    std::optional<int> underlines;
};

struct Figure {
    const Calculus* calculus = nullptr;
    Notation notation;
    /// The root first, and each premise after its conclusion.
    std::vector<FigureNode> nodes;
    std::vector<Caption> captions;
    Layout layout = Layout::Upwards;
    /// In `Layout::Lines`. A step of indent is measured in ems.
    std::vector<Bar> bars;
    double indentWidth = 1;
    /// It stands under the captions.
    Sketch sketch;
    /// The view that made it; null for the tree.
    const View* view = nullptr;

    [[nodiscard]] std::vector<Piece> typeset(const FigureNode& node) const;
    /// For each node, the bars beside it, in their own order.
    [[nodiscard]] std::vector<std::vector<const Bar*>> barsByNode() const;
};

enum class Folds : std::uint8_t { Open, Closed };

/// The tree without captions. Where folds are closed, what is folded away is one node that has
/// only a remark.
Figure treeOf(const Proof& proof, const Policy& policy, const Verdicts& verdicts, Folds folds);

/// The whole proof in the view of that name, with captions that explain its marks and show its
/// countermodel. Throws InputError, which is a LimitError if it is too large.
Figure figureOf(const Host& host, const Entry& entry, const Policy& policy,
                const Verdicts& verdicts, Symbol view = treeView);

/// A rule's schemas as a tree of one step.
Figure figureOf(const Rule& rule, const Policy& policy);

/// Tells names, numerals, truth values and signs apart in text that no notation printed.
std::vector<Piece> piecesOf(std::string_view text);
std::string textOf(const std::vector<Piece>& pieces);
/// Lines of about `width` characters at most, broken at the widest space near their end. A piece
/// that is longer than a line is cut.
std::vector<std::vector<Piece>> wrap(std::vector<Piece> pieces, std::size_t width);

/// The same, but broken before the loosest of the notation's signs, outside brackets where it can
/// be.
std::vector<std::vector<Piece>> wrap(std::vector<Piece> pieces, std::size_t width,
                                     const Notation& notation);

/// Figures laid out one under another, with a margin around them and no background.
class Picture {
public:
    /// `size` is that of a goal's letters. Throws LimitError if there is too much text.
    Picture(std::span<const Figure> figures, Fonts& fonts, double size = 12);
    Picture(const Picture&) = delete;
    Picture& operator=(const Picture&) = delete;
    ~Picture();

    [[nodiscard]] double width() const;
    [[nodiscard]] double height() const;
    /// With its top left corner at (0, 0).
    void paint(Surface& surface) const;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

/// A writer that is given figures, each made under the rules of its own problem.
class FigureWriter : public Writer {
public:
    explicit FigureWriter(const Host& host) : host_(host) {}

    [[nodiscard]] std::string write(const Document& document, const Policy& policy,
                                    const Verdicts& verdicts) const override;
    /// There is at least one figure. Throws InputError.
    [[nodiscard]] virtual std::string draw(const std::vector<Figure>& figures) const = 0;

private:
    const Host& host_;
};

} // namespace espalier
