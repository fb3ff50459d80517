// What proofs are painted on, and with. The window, the web page, the exports and the report differ
// only in their Surface.
#pragma once

#include "espalier/notation.hpp"
#include "espalier/proof.hpp"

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

/// A free drawing, such as a graph. A goal's letters are 20 of its units high.
struct Sketch {
    struct Stroke {
        std::vector<Point> points;
        Ink ink = Ink::Text;
        double width = 1;
    };

    struct Frame {
        Rect box;
        /// Of its corners.
        double radius = 0;
        Ink ink = Ink::Text;
        double width = 1;
    };

    struct Text {
        std::vector<Piece> pieces;
        Point baseline;
        /// The share of its width that stands left of `baseline`.
        double anchor = 0;
        double size = 20;
    };

    std::vector<Stroke> strokes;
    std::vector<Frame> frames;
    std::vector<Text> texts;

    [[nodiscard]] bool empty() const { return strokes.empty() && frames.empty() && texts.empty(); }
};

} // namespace espalier
