#include "espalier/raster.hpp"

#include <catch2/catch.hpp>
#include <numbers>
#include <numeric>

namespace espalier::paint {
namespace {

/// In pixels, on a clear ground of 100 by 100.
double inkedArea(const std::function<void(Surface&)>& draw) {
    BundledFonts fonts;
    Raster raster(fonts, [](Ink) { return 0x000000FFU; }, {100, 100, 2});
    draw(raster);
    return std::accumulate(raster.pixels().begin(), raster.pixels().end(), 0.0,
                           [](double sum, Pixel pixel) { return sum + pixel.alpha / 255.0; });
}

std::u32string shownFor(const char* text) {
    BundledFonts fonts;
    std::u32string shown;
    for (const Glyph& glyph : fonts.shape(Symbol(text), Face::Italic).glyphs) {
        shown += glyph.text;
    }
    return shown;
}

TEST_CASE("Shapes cover the pixels that their geometry says") {
    const auto about = [](double area) { return Approx(area).epsilon(0.02); };
    constexpr double pi = std::numbers::pi;
    const Rect box = Rect::at({5.3, 5.1}, 20, 20);
    CHECK(inkedArea([&](Surface& on) { on.fill(box, Ink::Text, 0); }) == about(1600));
    CHECK(inkedArea([&](Surface& on) { on.fill(box, Ink::Text, 10); }) == about(400 * pi));
    CHECK(inkedArea([&](Surface& on) { on.outline(box, Ink::Text, 0, 1); }) ==
          about(1600 - 36 * 36));
    CHECK(inkedArea([](Surface& on) { on.fill({0, 3.1, 50, 3.35}, Ink::Text, 0); }) == about(50));
    const std::array<Point, 2> line{{{5, 5}, {35, 45}}};
    CHECK(inkedArea([&](Surface& on) { on.stroke(line, Ink::Text, 2); }) == about(400 + 4 * pi));
}

TEST_CASE("What lies outside the picture is cut off") {
    const std::array<Point, 2> line{{{-1e12, 25}, {1e12, 25}}};
    CHECK(inkedArea([](Surface& on) { on.fill(Rect::around({}, 1e12), Ink::Text, 4); }) == 10'000);
    CHECK(inkedArea([&](Surface& on) { on.stroke(line, Ink::Text, 1); }) == Approx(200));
    const auto letterAt = [](double x) {
        return inkedArea([x](Surface& on) {
            on.text(Symbol("O"), Face::Roman, 20, {x, 30}, Ink::Text);
        });
    };
    CHECK(letterAt(-7.22) == Approx(letterAt(10) / 2).epsilon(0.05));
    CHECK(letterAt(1e12) == 0);
}

TEST_CASE("Names that differ never look alike") {
    CHECK(shownFor("fi⊢ж") == U"fi⊢ж");
    CHECK(shownFor("a\u200Db") == U"a[U+200D]b");
    CHECK(shownFor("a\uFE00") == U"a[U+FE00]");
    CHECK(shownFor("\U0010FFFD") == U"[U+10FFFD]");
}

TEST_CASE("Hebrew runs from right to left, and what follows it does not") {
    CHECK(shownFor("אב גד12") == U"דג בא12");
}

} // namespace
} // namespace espalier::paint
