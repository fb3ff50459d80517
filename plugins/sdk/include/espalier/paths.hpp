// Surfaces that keep shapes as paths.
#pragma once

#include "espalier/surface.hpp"

#include <array>

namespace espalier::paint {

struct Segment {
    enum class Kind : std::uint8_t { Move, Line, Curve };

    Kind kind;
    Point to;
    std::array<Point, 2> controls{};
};

using Path = std::vector<Segment>;

/// A number with two decimals at most, which SVG and PDF both read.
std::string decimal(double value);

/// What SVG and PDF share: every shape is a path.
class PathSurface : public Surface {
public:
    void fill(const Rect& box, Ink ink, double radius) final;
    void outline(const Rect& box, Ink ink, double radius, double width) final;
    void stroke(std::span<const Point> points, Ink ink, double width) final;

protected:
    virtual void fillPath(const Path& path, Ink ink) = 0;
    /// With round ends and corners.
    virtual void strokePath(const Path& path, Ink ink, double width) = 0;
};

/// As the attribute `d` has it.
std::string svgPath(const Path& path);

/// Writes the elements of an SVG picture. Its text can be searched, and is in the reader's own
/// fonts: a style sheet must name them, slant each `tspan`, and colour the classes `muted` and
/// `accent`. Each text is told to fit the width that `fonts` gives it.
class SvgSurface : public PathSurface {
public:
    explicit SvgSurface(Fonts& fonts) : fonts_(fonts) {}

    void text(Symbol text, Face face, double size, Point baseline, Ink ink) override;
    /// All that was painted since the last call.
    std::string take();

protected:
    void add(std::string_view element);

private:
    /// Runs that follow each other on a baseline become one element, which keeps a page small.
    struct Text {
        std::string markup;
        Point start;
        double end = 0;
        double size = 0;
        Ink ink = Ink::Text;
    };

    void fillPath(const Path& path, Ink ink) final;
    void strokePath(const Path& path, Ink ink, double width) final;
    void endText();

    Fonts& fonts_;
    std::string elements_;
    Text text_;
};

} // namespace espalier::paint
