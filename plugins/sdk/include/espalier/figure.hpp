// A proof as it is shown: first as goals, labels and captions, and then as placed text and lines.
// The window, the web page, the exports and the report differ only in the Surface that they paint
// on.
#pragma once

#include "espalier/models.hpp"

#include <algorithm>
#include <filesystem>

namespace espalier {

inline Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}

inline Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}

inline Point operator*(Point point, double factor) {
    return {point.x * factor, point.y * factor};
}

/// y grows downwards.
struct Rect {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;

    static Rect at(Point corner, double width, double height) {
        return {corner.x, corner.y, corner.x + width, corner.y + height};
    }
    static Rect around(Point centre, double reach) { return at(centre, 0, 0).grown(reach); }

    [[nodiscard]] double width() const { return right - left; }
    [[nodiscard]] double height() const { return bottom - top; }
    [[nodiscard]] Point corner() const { return {left, top}; }
    [[nodiscard]] Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    [[nodiscard]] bool contains(Point point) const {
        return point.x >= left && point.x <= right && point.y >= top && point.y <= bottom;
    }
    [[nodiscard]] bool meets(const Rect& other) const {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
    [[nodiscard]] Rect moved(Point by) const { return at(corner() + by, width(), height()); }
    [[nodiscard]] Rect scaled(double factor) const {
        return at(corner() * factor, width() * factor, height() * factor);
    }
    [[nodiscard]] Rect grown(double by) const {
        return {left - by, top - by, right + by, bottom + by};
    }
    [[nodiscard]] Rect joined(const Rect& other) const {
        return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                std::max(bottom, other.bottom)};
    }
};

/// The first three set logic; the others are for the program's own words.
enum class Face : std::uint8_t { Roman, Italic, Keyword, Text, Strong };

/// A colour by its purpose. The theme says which it is.
enum class Ink : std::uint8_t {
    Text,
    Muted,
    Faint,
    Accent,
    OnAccent,
    Hole,
    Good,
    Bad,
    Unknown,
    Paper,
    /// The rest are washes, to go behind text.
    Selected,
    Principal,
    Fitting,
    Failing,
};

/// On white paper, as 0xRRGGBB.
unsigned colourOf(Ink ink);

/// Holds the fonts that come with Espalier.
std::filesystem::path fontsFolder();

class Fonts {
public:
    Fonts() = default;
    Fonts(const Fonts&) = delete;
    Fonts& operator=(const Fonts&) = delete;
    virtual ~Fonts() = default;

    /// At size 1.
    virtual double widthOf(Symbol text, Face face) = 0;
};

class Surface {
public:
    Surface() = default;
    Surface(const Surface&) = delete;
    Surface& operator=(const Surface&) = delete;
    virtual ~Surface() = default;

    virtual void text(Symbol text, Face face, double size, Point baseline, Ink ink) = 0;
    virtual void fill(const Rect& box, Ink ink, double radius) = 0;
    virtual void outline(const Rect& box, Ink ink, double radius, double width) = 0;
    virtual void stroke(std::span<const Point> points, Ink ink, double width) = 0;
};

/// How the line over a goal is drawn. No two statuses have the same shape.
struct LineStyle {
    Ink ink = Ink::Text;
    bool dashed = false;
    bool doubled = false;
    bool heavy = false;
};

LineStyle lineStyleOf(NodeStatus status);

/// A goal with the line and the label over it.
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
    bool hasLine = true;
    /// The goal is known to have a countermodel.
    bool isFalse = false;

    // The rest is for the views other than the tree.
    /// If there are any, they are shown in place of the goal.
    std::vector<Piece> pieces;
    /// In lines: its number, and how many subproofs it stands in. Those of an outline have no
    /// numbers.
    int number = 0;
    int depth = 0;
    /// It is the first line of a subproof; the last of its assumptions.
    bool opensBox = false;
    bool endsAssumptions = false;
    /// In an outline, it is no line of the program.
    bool isAssertion = false;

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

struct Figure {
    const Calculus* calculus = nullptr;
    Notation notation;
    /// The root first, and each premise after its conclusion.
    std::vector<FigureNode> nodes;
    std::vector<Caption> captions;
    Layout layout = Layout::Upwards;
    /// Of a countermodel. It stands under the captions.
    std::vector<ModelView::Vertex> graph;

    [[nodiscard]] std::vector<Piece> typeset(const FigureNode& node) const;
    [[nodiscard]] bool isOutline() const {
        return layout == Layout::Lines && nodes.front().number == 0;
    }
};

/// The whole tree, with captions that explain its marks and show its countermodel. Throws
/// LimitError if its goals together are too long to write out.
Figure figureOf(const Host& host, const Entry& entry, const Policy& policy,
                const Verdicts& verdicts);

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
