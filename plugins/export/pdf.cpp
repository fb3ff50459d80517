#include "picture_files.hpp"

#include "espalier/text.hpp"

#include <cmath>
#include <fmt/core.h>
#include <utility>

namespace espalier::exports {
namespace {

using paint::decimal;
using paint::Path;

/// The numbered objects that a PDF file consists of.
class PdfObjects {
public:
    /// Returns a reference to the new object.
    std::string add(std::string object) {
        objects_.push_back(std::move(object));
        return referenceTo(objects_.size());
    }

    std::string addStream(std::string bytes) {
        const std::string packed = deflated(std::move(bytes));
        return add(fmt::format("<</Length {}/Filter/FlateDecode>>\nstream\n{}\nendstream",
                               packed.size(), packed));
    }

    /// A reference to the object that will be added after `others` more.
    [[nodiscard]] std::string ahead(std::size_t others) const {
        return referenceTo(objects_.size() + others + 1);
    }

    [[nodiscard]] std::string file(const std::string& root, const std::string& info) const {
        std::string bytes = "%PDF-1.4\n%\xE2\xE3\xCF\xD3\n";
        std::string places;
        for (std::size_t i = 0; i < objects_.size(); ++i) {
            places += fmt::format("{:010} 00000 n \n", bytes.size());
            bytes += fmt::format("{} 0 obj\n{}\nendobj\n", i + 1, objects_[i]);
        }
        return bytes + fmt::format("xref\n0 {0}\n0000000000 65535 f \n{1}trailer\n"
                                   "<</Size {0}/Root {2}/Info {3}>>\nstartxref\n{4}\n%%EOF\n",
                                   objects_.size() + 1, places, root, info, bytes.size());
    }

private:
    static std::string referenceTo(std::size_t number) { return fmt::format("{} 0 R", number); }

    std::vector<std::string> objects_;
};

std::string utf16Digits(std::u32string_view text) {
    std::string digits;
    for (const std::uint32_t c : text) {
        digits += c < 0x10000
                      ? fmt::format("{:04X}", c)
                      : fmt::format("{:04X}{:04X}", 0xD7C0 + (c >> 10U), 0xDC00 + (c & 0x3FFU));
    }
    return digits;
}

std::string pdfPath(const Path& path) {
    const auto pair = [](Point point) { return decimal(point.x) + " " + decimal(point.y) + " "; };
    std::string data;
    for (const paint::Segment& segment : path) {
        if (segment.kind == paint::Segment::Kind::Curve) {
            data +=
                pair(segment.controls[0]) + pair(segment.controls[1]) + pair(segment.to) + "c\n";
        } else {
            data += pair(segment.to) + (segment.kind == paint::Segment::Kind::Move ? "m\n" : "l\n");
        }
    }
    return data;
}

std::string pdfColour(Ink ink) {
    const auto channel = [colour = colourOf(ink)](unsigned shift) {
        return ((colour >> shift) & 0xFFU) / 255.0;
    };
    return fmt::format("{:.3f} {:.3f} {:.3f}", channel(16), channel(8), channel(0));
}

std::string pdfBox(const Rect& box) {
    return fmt::format("{} {} {} {}", std::floor(box.left), std::floor(box.top),
                       std::ceil(box.right), std::ceil(box.bottom));
}

/// Adds a font that draws each glyph by its outline, and says which text it stands for.
std::string addFont(PdfObjects& objects, std::span<const paint::Glyph* const> glyphs) {
    std::string names;
    std::string drawings;
    std::string widths;
    std::string meanings;
    Rect bounds;
    for (std::size_t code = 0; code < glyphs.size(); ++code) {
        const paint::Outline& outline = *glyphs[code]->outline;
        const std::string drawing =
            fmt::format("{} 0 {} d1\n{}{}", outline.advance, pdfBox(outline.bounds),
                        pdfPath(outline.segments), outline.segments.empty() ? "" : "f");
        const std::string name = fmt::format("/glyph{}", code);
        names += name;
        drawings += name + " " + objects.addStream(drawing);
        widths += decimal(outline.advance) + " ";
        const std::u32string& text = glyphs[code]->text;
        meanings += fmt::format("1 beginbfchar <{:02X}> <{}> endbfchar\n", code,
                                utf16Digits(text.empty() ? U"\u200B" : text));
        bounds = bounds.joined(outline.bounds);
    }
    const std::string toUnicode = objects.addStream(
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
        "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n"
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
        "1 begincodespacerange <00> <FF> endcodespacerange\n" +
        meanings + "endcmap CMapName currentdict /CMap defineresource pop end end");
    return objects.add(fmt::format(
        "<</Type/Font/Subtype/Type3/FontBBox[{0}]/FontMatrix[{1} 0 0 {1} 0 0]/CharProcs<<{2}>>"
        "/Encoding<</Differences[0{3}]>>/FirstChar 0/LastChar {4}/Widths[{5}]/ToUnicode {6}>>",
        pdfBox(bounds), 1.0 / paint::unitsPerEm, drawings, names, glyphs.size() - 1, widths,
        toUnicode));
}

class PdfSurface final : public paint::PathSurface {
public:
    explicit PdfSurface(paint::BundledFonts& fonts) : fonts_(fonts) {}

    void text(Symbol text, Face face, double size, Point baseline, Ink ink) override {
        page_ += pdfColour(ink) + " rg BT\n";
        for (const paint::Glyph& glyph : fonts_.shape(text, face).glyphs) {
            const auto [entry, isNew] =
                numbers_.try_emplace({glyph.outline, glyph.text}, glyphs_.size());
            if (isNew) {
                glyphs_.push_back(&glyph);
            }
            const Point at = baseline + glyph.at * size;
            page_ += fmt::format("/F{} {} Tf 1 0 0 -1 {} {} Tm <{:02X}> Tj\n",
                                 entry->second / glyphsPerFont, decimal(glyph.size * size),
                                 decimal(at.x), decimal(at.y), entry->second % glyphsPerFont);
        }
        page_ += "ET\n";
    }

    /// What was painted since the last call.
    std::string takePage() { return std::exchange(page_, {}); }

    /// Returns a reference to the resources of all pages.
    std::string addFonts(PdfObjects& objects) const {
        std::string fonts;
        for (std::size_t first = 0; first < glyphs_.size(); first += glyphsPerFont) {
            const std::size_t count = std::min(glyphsPerFont, glyphs_.size() - first);
            fonts += fmt::format("/F{} {}", first / glyphsPerFont,
                                 addFont(objects, std::span(glyphs_).subspan(first, count)));
        }
        return objects.add("<</Font<<" + fonts + ">>>>");
    }

private:
    static constexpr std::size_t glyphsPerFont = 256;

    void fillPath(const Path& path, Ink ink) override {
        page_ += pdfColour(ink) + " rg\n" + pdfPath(path) + "f\n";
    }

    void strokePath(const Path& path, Ink ink, double width) override {
        page_ += pdfColour(ink) + " RG " + decimal(width) + " w\n" + pdfPath(path) + "S\n";
    }

    paint::BundledFonts& fonts_;
    std::map<std::pair<const paint::Outline*, std::u32string>, std::size_t> numbers_;
    std::vector<const paint::Glyph*> glyphs_;
    std::string page_;
};

} // namespace

std::string pdfFile(std::span<const PdfPage> pages, paint::BundledFonts& fonts,
                    std::string_view title) {
    // So that a rounding error adds no point to the size of a paper.
    constexpr double slack = 1e-6;
    PdfObjects objects;
    PdfSurface surface(fonts);
    std::vector<std::string> entries;
    for (const auto& [page, scale] : pages) {
        page.paint(surface);
        const double height = std::ceil(page.height * scale - slack);
        // A page's y grows upwards, and a picture's downwards.
        const std::string contents = objects.addStream(fmt::format(
            "{0:.6f} 0 0 -{0:.6f} 0 {1} cm 1 J 1 j\n{2}", scale, height, surface.takePage()));
        entries.push_back(fmt::format("/MediaBox[0 0 {} {}]/Contents {}",
                                      std::ceil(page.width * scale - slack), height, contents));
    }
    const std::string resources = surface.addFonts(objects);
    const std::string parent = objects.ahead(entries.size());
    std::string children;
    for (const std::string& entry : entries) {
        children += objects.add(fmt::format("<</Type/Page/Parent {}/Resources {}{}>>", parent,
                                            resources, entry)) +
                    " ";
    }
    objects.add(fmt::format("<</Type/Pages/Kids[{}]/Count {}>>", children, entries.size()));
    const std::string root = objects.add("<</Type/Catalog/Pages " + parent + ">>");
    const std::string info =
        objects.add("<</Producer(Espalier)/Title<FEFF" + utf16Digits(charactersOf(title)) + ">>>");
    return objects.file(root, info);
}

} // namespace espalier::exports
