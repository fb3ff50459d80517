#include "picture_files.hpp"

#include "espalier/text.hpp"

#include <cmath>
#include <fmt/core.h>

namespace espalier::exports {
namespace {

/// The same on every system, which std::hash is not.
std::uint64_t fingerprintOf(std::string_view text) {
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char c : text) {
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
    }
    return hash;
}

/// Sets letters as outlines, so that the file needs no font.
class OutlinedLetters final : public paint::SvgSurface {
public:
    explicit OutlinedLetters(paint::BundledFonts& fonts) : SvgSurface(fonts), fonts_(fonts) {}

    void text(Symbol text, Face face, double size, Point baseline, Ink ink) override {
        for (const paint::Glyph& glyph : fonts_.shape(text, face).glyphs) {
            if (!glyph.outline->segments.empty()) {
                const Point at = baseline + glyph.at * size;
                add(fmt::format(R"(<use xlink:href="#{}-{}" x="{}" y="{}" fill="#{:06x}"/>)",
                                idMark, numberOf(*glyph.outline, glyph.size * size),
                                paint::decimal(at.x), paint::decimal(at.y), colourOf(ink)));
            }
        }
    }

    /// Its ids are its own, or two pictures in one web page would swap their letters.
    std::string elements() {
        const std::string all = "<defs>\n" + glyphs_ + "</defs>\n" + take();
        const std::string prefix = fmt::format("g{:08x}", fingerprintOf(all) >> 32U);
        std::string result;
        for (const char c : all) {
            result += c == idMark ? std::string_view(prefix) : std::string_view(&c, 1);
        }
        return result;
    }

private:
    static constexpr char idMark = '@';

    std::size_t numberOf(const paint::Outline& outline, double size) {
        const auto [entry, isNew] = numbers_.try_emplace({&outline, size}, numbers_.size());
        if (isNew) {
            glyphs_ +=
                fmt::format(R"svg(<path id="{}-{}" transform="scale({:.5f} -{:.5f})" d="{}"/>)svg",
                            idMark, entry->second, size / paint::unitsPerEm,
                            size / paint::unitsPerEm, paint::svgPath(outline.segments)) +
                "\n";
        }
        return entry->second;
    }

    paint::BundledFonts& fonts_;
    std::map<std::pair<const paint::Outline*, double>, std::size_t> numbers_;
    std::string glyphs_;
};

} // namespace

std::string svgFile(const Picture& picture, paint::BundledFonts& fonts, std::string_view title) {
    OutlinedLetters surface(fonts);
    picture.paint(surface);
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{0}pt" height="{1}pt" viewBox="0 0 {0} {1}" role="img" stroke-linecap="round" stroke-linejoin="round">
<title>{2}</title>
<rect width="{0}" height="{1}" fill="#ffffff"/>
{3}</svg>
)",
                       std::ceil(picture.width()), std::ceil(picture.height()),
                       xmlText(toUtf8(charactersOf(title))), surface.elements());
}

} // namespace espalier::exports
