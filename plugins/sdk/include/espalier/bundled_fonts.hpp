// Text is set in fonts that come with the program, so that a proof looks the same on every system.
// To use this header, link Espalier::paint and HarfBuzz.
#pragma once

#include "espalier/paths.hpp"

#include <array>
#include <filesystem>
#include <map>
#include <unordered_map>

struct hb_font_t;

namespace espalier::paint {

/// Outlines are in these units, with y upwards.
inline constexpr int unitsPerEm = 1000;

/// The shape of a glyph: closed contours, filled where they wind.
struct Outline {
    Path segments;
    Rect bounds;
    double advance = 0;
};

/// A glyph in a word, which is at size 1 and starts at the origin.
struct Glyph {
    const Outline* outline;
    Point at;
    double size;
    /// What a reader who copies the glyph gets.
    std::u32string text;
};

struct Word {
    std::vector<Glyph> glyphs;
    double width = 0;
};

class FontFile {
public:
    /// A file that cannot be read gives a font without characters.
    explicit FontFile(const std::filesystem::path& path);
    FontFile(const FontFile&) = delete;
    FontFile& operator=(const FontFile&) = delete;
    ~FontFile();

    [[nodiscard]] bool has(char32_t character) const;
    /// Adds text of one script to the end of `word`. The outlines live as long as the font.
    void append(Word& word, std::u32string_view text, double size);

private:
    const Outline& outlineOf(unsigned glyph);

    std::string bytes_;
    hb_font_t* font_;
    std::unordered_map<unsigned, Outline> outlines_;
};

/// How much of each pixel a glyph covers, from 0 to 255, row by row.
struct GlyphImage {
    /// From the pixel at the glyph's origin.
    int left = 0;
    int top = 0;
    int width = 0;
    int height = 0;
    std::vector<unsigned char> coverage;
};

/// Keeps the images that were drawn lately.
class GlyphImages {
public:
    /// A glyph can start at this many places within a pixel.
    static constexpr int phases = 4;

    /// `size` is in pixels. The image is valid until the next call.
    const GlyphImage& of(const Outline& outline, double size, int phase);

private:
    std::map<std::tuple<const Outline*, double, int>, GlyphImage> images_;
    std::size_t bytes_ = 0;
};

class BundledFonts final : public Fonts {
public:
    /// Throws InputError if the fonts are not installed.
    BundledFonts();

    double widthOf(Symbol text, Face face) override { return shape(text, face).width; }
    /// A character that is invisible, or that no font has, is shown by its code.
    const Word& shape(Symbol text, Face face);

    GlyphImages images;

private:
    /// Null if no font can show the character.
    FontFile* fontFor(char32_t character, Face face);
    FontFile& open(const std::filesystem::path& path);

    std::filesystem::path folder_ = fontsFolder();
    std::map<std::filesystem::path, FontFile> files_;
    std::map<std::pair<char32_t, Face>, FontFile*> chosen_;
    std::array<std::unordered_map<Symbol, Word>, 5> words_;
};

} // namespace espalier::paint
