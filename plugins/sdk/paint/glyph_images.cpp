#include "espalier/bundled_fonts.hpp"

#include <cmath>

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <stb/stb_truetype.h>

namespace espalier::paint {
namespace {

constexpr std::size_t mostBytesKept = std::size_t{32} << 20U;

stbtt_vertex vertexOf(const Segment& segment) {
    const auto whole = [](double value) { return static_cast<short>(std::lround(value)); };
    const unsigned char kind = segment.kind == Segment::Kind::Move   ? STBTT_vmove
                               : segment.kind == Segment::Kind::Line ? STBTT_vline
                                                                     : STBTT_vcubic;
    const auto [first, second] = segment.controls;
    return {whole(segment.to.x),
            whole(segment.to.y),
            whole(first.x),
            whole(first.y),
            whole(second.x),
            whole(second.y),
            kind};
}

GlyphImage drawGlyph(const Outline& outline, double size, double shift) {
    const double scale = size / unitsPerEm;
    const Rect box = outline.bounds.scaled(scale);
    GlyphImage image{static_cast<int>(std::floor(box.left)) - 1,
                     static_cast<int>(std::floor(-box.bottom)) - 1,
                     static_cast<int>(box.width()) + 5, static_cast<int>(box.height()) + 4};
    image.coverage.resize(static_cast<std::size_t>(image.width) * image.height);
    std::vector<stbtt_vertex> vertices(outline.segments.size());
    std::transform(outline.segments.begin(), outline.segments.end(), vertices.begin(), vertexOf);
    stbtt__bitmap target{image.width, image.height, image.width, image.coverage.data()};
    stbtt_Rasterize(&target, 0.1F, vertices.data(), static_cast<int>(vertices.size()),
                    static_cast<float>(scale), static_cast<float>(scale), static_cast<float>(shift),
                    0, image.left, image.top, 1, nullptr);
    return image;
}

} // namespace

const GlyphImage& GlyphImages::of(const Outline& outline, double size, int phase) {
    if (bytes_ > mostBytesKept) {
        images_.clear();
        bytes_ = 0;
    }
    const auto [entry, isNew] = images_.try_emplace({&outline, size, phase});
    if (isNew) {
        entry->second = drawGlyph(outline, size, static_cast<double>(phase) / phases);
        bytes_ += sizeof *entry + entry->second.coverage.size();
    }
    return entry->second;
}

} // namespace espalier::paint
