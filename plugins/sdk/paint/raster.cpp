#include "espalier/raster.hpp"

#include <bit>
#include <cmath>

namespace espalier::paint {
namespace {

/// Multiplies the four channels by `share`/255, two at a time.
std::uint32_t scaledChannels(std::uint32_t channels, unsigned share) {
    constexpr std::uint32_t mask = 0x00FF00FF;
    const auto scaled = [share](std::uint32_t pair) {
        const std::uint32_t product = (pair & mask) * share + 0x00800080;
        return ((product + ((product >> 8U) & mask)) >> 8U) & mask;
    };
    return scaled(channels) | (scaled(channels >> 8U) << 8U);
}

Pixel faded(Pixel colour, unsigned share) {
    return std::bit_cast<Pixel>(scaledChannels(std::bit_cast<std::uint32_t>(colour), share));
}

Pixel pixelOf(std::uint32_t colour) {
    const auto channel = [colour](unsigned shift) {
        return static_cast<std::uint8_t>(colour >> shift);
    };
    return faded({channel(24), channel(16), channel(8), 255}, channel(0));
}

void blend(Pixel& under, Pixel colour) {
    under = std::bit_cast<Pixel>(
        std::bit_cast<std::uint32_t>(colour) +
        scaledChannels(std::bit_cast<std::uint32_t>(under), 255U - colour.alpha));
}

unsigned shareOf(double coverage) {
    return static_cast<unsigned>(std::clamp(coverage, 0.0, 1.0) * 255.99);
}

/// The first pixel that an interval touches and the one after its last, within `count` pixels.
std::pair<int, int> pixelsOf(double from, double to, int count) {
    return {static_cast<int>(std::clamp<double>(std::floor(from), 0, count)),
            static_cast<int>(std::clamp<double>(std::ceil(to), 0, count))};
}

/// How much of the pixel at (x, y) a rounded box covers.
double coverageOf(const Rect& box, double radius, int x, int y) {
    const Rect centres = box.grown(-radius);
    const double across = std::max(centres.left - x - 0.5, x + 0.5 - centres.right);
    const double down = std::max(centres.top - y - 0.5, y + 0.5 - centres.bottom);
    if (radius > 0.5 && across > 0 && down > 0) {
        return std::clamp(radius + 0.5 - std::hypot(across, down), 0.0, 1.0);
    }
    const auto overlap = [](double from, double to, double pixel) {
        return std::max(0.0, std::min(to, pixel + 1) - std::max(from, pixel));
    };
    return overlap(box.left, box.right, x) * overlap(box.top, box.bottom, y);
}

} // namespace

Raster::Raster(BundledFonts& fonts, Palette palette, Frame frame)
    : fonts_(fonts), palette_(std::move(palette)), frame_(frame),
      pixels_(static_cast<std::size_t>(frame.width) * frame.height, pixelOf(frame.background)) {}

std::vector<unsigned char> Raster::colours() const {
    std::vector<unsigned char> bytes(3 * pixels_.size());
    unsigned char* next = bytes.data();
    for (const Pixel pixel : pixels_) {
        *next++ = pixel.red;
        *next++ = pixel.green;
        *next++ = pixel.blue;
    }
    return bytes;
}

void Raster::text(Symbol text, Face face, double size, Point baseline, Ink ink) {
    const Pixel colour = pixelOf(palette_(ink));
    const double height = size * frame_.scale;
    const Rect visible = Rect::at({}, frame_.width, frame_.height).grown(3 * height);
    for (const Glyph& glyph : fonts_.shape(text, face).glyphs) {
        const Point origin = baseline * frame_.scale + glyph.at * height;
        if (visible.contains(origin) && !glyph.outline->segments.empty()) {
            const double x = std::floor(origin.x);
            const auto phase = static_cast<int>((origin.x - x) * GlyphImages::phases);
            // A baseline between two rows of pixels would blur every letter.
            paintGlyph(fonts_.images.of(*glyph.outline, glyph.size * height, phase),
                       static_cast<int>(x), static_cast<int>(std::lround(origin.y)), colour);
        }
    }
}

void Raster::paintGlyph(const GlyphImage& image, int x, int y, Pixel colour) {
    const int left = x + image.left;
    const int top = y + image.top;
    const auto [firstColumn, endColumn] = pixelsOf(left, left + image.width, frame_.width);
    const auto [firstRow, endRow] = pixelsOf(top, top + image.height, frame_.height);
    for (int row = firstRow; row < endRow; ++row) {
        for (int column = firstColumn; column < endColumn; ++column) {
            if (const unsigned share = image.coverage[(row - top) * image.width + column - left]) {
                blend(at(column, row), faded(colour, share));
            }
        }
    }
}

void Raster::fill(const Rect& box, Ink ink, double radius) {
    paintBetween(box.scaled(frame_.scale), radius * frame_.scale, {}, 0, pixelOf(palette_(ink)));
}

void Raster::outline(const Rect& box, Ink ink, double radius, double width) {
    const double scale = frame_.scale;
    paintBetween(box.scaled(scale), radius > 0 ? (radius + width / 2) * scale : 0,
                 box.grown(-width).scaled(scale), std::max(0.0, radius - width / 2) * scale,
                 pixelOf(palette_(ink)));
}

void Raster::paintBetween(const Rect& outer, double radius, const Rect& inner, double innerRadius,
                          Pixel colour) {
    const double half = std::min(outer.width(), outer.height()) / 2;
    const bool hollow = inner.width() > 0 && inner.height() > 0;
    radius = std::min(radius, half);
    innerRadius = std::min(innerRadius, std::min(inner.width(), inner.height()) / 2);
    // Between the two ends of a row, every pixel is covered alike.
    const double end = 1 + std::max(radius, hollow ? inner.left - outer.left + innerRadius : 0);
    const auto [firstEven, endEven] = pixelsOf(outer.left + end, outer.right - end, frame_.width);
    const auto [firstColumn, endColumn] = pixelsOf(outer.left, outer.right, frame_.width);
    const auto [firstRow, endRow] = pixelsOf(outer.top, outer.bottom, frame_.height);
    for (int y = firstRow; y < endRow; ++y) {
        for (int x = firstColumn; x < endColumn;) {
            const int next = x == firstEven && x < endEven ? endEven : x + 1;
            const Pixel shade =
                faded(colour, shareOf(coverageOf(outer, radius, x, y) -
                                      (hollow ? coverageOf(inner, innerRadius, x, y) : 0)));
            const std::span<Pixel> run(&at(x, y), next - x);
            if (shade.alpha == 255) {
                std::fill(run.begin(), run.end(), shade);
            } else if (shade.alpha > 0) {
                std::for_each(run.begin(), run.end(), [shade](Pixel& each) { blend(each, shade); });
            }
            x = next;
        }
    }
}

void Raster::stroke(std::span<const Point> points, Ink ink, double width) {
    for (std::size_t i = 1; i < points.size(); ++i) {
        paintSegment(points[i - 1] * frame_.scale, points[i] * frame_.scale, width * frame_.scale,
                     pixelOf(palette_(ink)));
    }
}

void Raster::paintSegment(Point from, Point to, double width, Pixel colour) {
    // A line thinner than a pixel is a paler one.
    const double strength = std::min(width, 1.0);
    const double reach = std::max(width, 1.0) / 2 + 0.5;
    const Point step = to - from;
    const double squared = std::max(step.x * step.x + step.y * step.y, 1e-12);
    const Rect box = Rect::around(from, reach).joined(Rect::around(to, reach));
    const auto [firstRow, endRow] = pixelsOf(box.top, box.bottom, frame_.height);
    for (int y = firstRow; y < endRow; ++y) {
        const auto xAt = [&](double row, double otherwise) {
            const double share = step.y == 0 ? otherwise : (row - from.y) / step.y;
            return from.x + step.x * std::clamp(share, 0.0, 1.0);
        };
        const auto [left, right] = std::minmax({xAt(y - reach, 0), xAt(y + 1 + reach, 1)});
        const auto [firstColumn, endColumn] = pixelsOf(left - reach, right + reach, frame_.width);
        for (int x = firstColumn; x < endColumn; ++x) {
            const Point point = Point{x + 0.5, y + 0.5} - from;
            const double along = (point.x * step.x + point.y * step.y) / squared;
            const Point off = point - step * std::clamp(along, 0.0, 1.0);
            const double coverage = std::min(reach - std::sqrt(off.x * off.x + off.y * off.y), 1.0);
            blend(at(x, y), faded(colour, shareOf(coverage * strength)));
        }
    }
}

} // namespace espalier::paint
