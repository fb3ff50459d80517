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

    /// What a tree shows after the label: the term or the fresh name of a quantifier step.
    std::vector<Piece> note;
    /// What its subtree is called, such as 𝒟₁, if a leaf elsewhere stands for it.
    Symbol name;
    /// Of such a leaf, that name.
    Symbol cites;
    /// The parts of the goal that its step takes apart, which no automatic name hides.
    std::vector<Expr> used;
    /// If present, the other parts of the goal give way to an ellipsis.
    std::optional<std::vector<int>> kept;
    /// If there are any, they are what it shows, broken to fit a page.
    std::vector<std::vector<Piece>> lines;

    /// It stands for what is folded away above `node`, and has only a remark.
    [[nodiscard]] bool isSummary() const { return !goal && !hasLine && pieces.empty(); }
    /// The label and the remark as one text, or a question mark at a hole.
    [[nodiscard]] std::string caption() const;
    /// The note, and the name that it has or cites.
    [[nodiscard]] std::vector<Piece> afterLabel() const;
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
    /// It is the left side of a frame round its lines.
    bool isBox = false;
};

/// A short name for a long part of the goals. It changes only how they are shown.
struct Abbreviation {
    /// Empty for a part that the user wants written out.
    Symbol name;
    /// The part, or the neighbours in a list that make up a context.
    std::vector<Expr> items;
    bool automatic = false;
    /// In a legend, what it stands for. This may use other names.
    std::vector<Piece> meaning;
};

enum class Orientation : std::uint8_t { Best, Portrait, Landscape };

struct PageSetup {
    /// One of `paperSizes`. If it is empty, a page is as large as what it holds.
    Symbol paper;
    Orientation orientation = Orientation::Best;
    /// Stands at the head of each page.
    std::string student;
    bool automaticNames = true;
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
    /// In `Layout::Lines`, each label follows its own line. Otherwise they stand in a column.
    bool labelsFollow = false;

    /// The names in force, which `withNames` puts into the nodes.
    std::vector<Abbreviation> names;
    /// What the manifest would call a part, if it needs a name.
    std::vector<std::pair<Expr, Symbol>> suggestedNames;
    /// The names that the nodes use.
    std::vector<Abbreviation> legend;
    /// What it is called, if it was cut from a larger tree.
    Symbol part;
    PageSetup page;

    [[nodiscard]] std::vector<Piece> typeset(const FigureNode& node) const;
    /// What `typeset` gives, in one line unless the node was broken.
    [[nodiscard]] std::vector<std::vector<Piece>> linesOf(const FigureNode& node) const;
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

/// The same, but broken at the loosest of the notation's signs, outside brackets where it can be.
std::vector<std::vector<Piece>> wrap(std::vector<Piece> pieces, std::size_t width,
                                     const Notation& notation);

/// Figures laid out one under another, with a margin around them and no background.
class Picture {
public:
    /// `size` is that of a goal's letters. A proof that is wider than its paper, or than any,
    /// gets names. Throws LimitError if there is too much text.
    Picture(std::span<const Figure> figures, Fonts& fonts, double size = 12);

    /// Sheets of the paper that `figure.page` names, in points. Throws LimitError.
    static std::vector<Picture> pagesOf(const Figure& figure, Fonts& fonts);

    [[nodiscard]] double width() const { return sheet_.width() * scale_; }
    [[nodiscard]] double height() const { return sheet_.height() * scale_; }
    /// With its top left corner at (0, 0).
    void paint(Surface& surface) const;

private:
    class Column;

    Picture() = default;

    std::shared_ptr<const Column> column_;
    /// In the column's units: the part of it that is shown, and the paper round that.
    Rect shown_;
    Rect sheet_;
    double scale_ = 1;
    /// Which of the column's pages it is.
    std::size_t page_ = 0;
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
