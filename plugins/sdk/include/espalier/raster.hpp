// To use this header, link Espalier::paint and HarfBuzz.
#pragma once

#include "espalier/bundled_fonts.hpp"

#include <functional>

namespace espalier::paint {

/// The colours are already multiplied by `alpha`.
struct Pixel {
    std::uint8_t red;
    std::uint8_t green;
    std::uint8_t blue;
    std::uint8_t alpha;
};

/// Paints into memory, for a PNG file or a window.
class Raster final : public Surface {
public:
    /// Gives colours as 0xRRGGBBAA.
    using Palette = std::function<std::uint32_t(Ink)>;

    struct Frame {
        int width;
        int height;
        /// Pixels to one unit of drawing.
        double scale = 1;
        /// As 0xRRGGBBAA.
        std::uint32_t background = 0;
    };

    Raster(BundledFonts& fonts, Palette palette, Frame frame);

    /// Row by row, from the top.
    [[nodiscard]] std::span<const Pixel> pixels() const { return pixels_; }
    /// Red, green and blue of each pixel.
    [[nodiscard]] std::vector<unsigned char> colours() const;

    void text(Symbol text, Face face, double size, Point baseline, Ink ink) override;
    void fill(const Rect& box, Ink ink, double radius) override;
    void outline(const Rect& box, Ink ink, double radius, double width) override;
    void stroke(std::span<const Point> points, Ink ink, double width) override;

private:
    void paintGlyph(const GlyphImage& image, int x, int y, Pixel colour);
    /// Paints the part of `outer` that is outside `inner`. Both are in pixels.
    void paintBetween(const Rect& outer, double radius, const Rect& inner, double innerRadius,
                      Pixel colour);
    void paintSegment(Point from, Point to, double width, Pixel colour);
    Pixel& at(int x, int y) { return pixels_[static_cast<std::size_t>(y) * frame_.width + x]; }

    BundledFonts& fonts_;
    Palette palette_;
    Frame frame_;
    std::vector<Pixel> pixels_;
};

} // namespace espalier::paint
