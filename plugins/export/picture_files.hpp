// The bytes of picture files. Lengths are in points, and the paper is white.
#pragma once

#include "espalier/bundled_fonts.hpp"
#include "espalier/rule_sheet.hpp"

namespace espalier::exports {

/// Letters are outlines, so that the file needs no font.
std::string svgFile(const Picture& picture, paint::BundledFonts& fonts, std::string_view title);

/// `scale` is in pixels to the point.
std::string pngFile(const Picture& picture, paint::BundledFonts& fonts, double scale);

/// In the zlib format, which PNG and PDF share.
std::string deflated(std::string bytes);

struct PdfPage {
    PdfPage(const Picture& picture, double factor)
        : page{picture.width(), picture.height(),
               [picture](Surface& surface) { picture.paint(surface); }},
          scale(factor) {}
    explicit PdfPage(HandoutPage whole) : page(std::move(whole)) {}

    HandoutPage page;
    double scale = 1;
};

/// Its text can be selected and searched.
std::string pdfFile(std::span<const PdfPage> pages, paint::BundledFonts& fonts,
                    std::string_view title);

} // namespace espalier::exports
