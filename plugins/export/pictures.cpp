#include "picture_files.hpp"
#include "writers.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace espalier::exports {
namespace {

/// A picture is drawn at the best scale at which it keeps within the limits.
struct PictureLimits {
    const char* format;
    double bestScale;
    double leastScale;
    double maxSide;
    double maxArea;
};

constexpr PictureLimits svgLimits{"SVG", 1, 1, 1'000'000, HUGE_VAL};
constexpr PictureLimits pdfLimits{"PDF", 1, 0.1, 14'399, HUGE_VAL};
constexpr PictureLimits pngLimits{"PNG", 3, 1, 32'000, 64'000'000};

double scaleFor(const Picture& picture, const PictureLimits& limits) {
    const double scale =
        std::min({limits.bestScale, limits.maxSide / std::max(picture.width(), picture.height()),
                  std::sqrt(limits.maxArea / (picture.width() * picture.height()))});
    if (scale < limits.leastScale) {
        throw LimitError(fmt::format("at {:.0f} by {:.0f} points this is too large for {}; export "
                                     "it as pdf on a paper, or as "
                                     "latex, which cut a large tree into parts",
                                     picture.width(), picture.height(), limits.format));
    }
    return scale;
}

std::string titleOf(const Figures& figures) {
    const Figure& first = figures.front();
    const FigureNode& node = first.nodes.front();
    return node.goal ? first.notation.brief(node.goal) : textOf(first.typeset(node));
}

} // namespace

std::string svgPicture(const Figures& figures) {
    paint::BundledFonts fonts;
    const Picture picture(figures, fonts);
    // It is never scaled, but it may be refused.
    scaleFor(picture, svgLimits);
    return svgFile(picture, fonts, titleOf(figures));
}

std::string pdfPicture(const Figures& figures) {
    paint::BundledFonts fonts;
    std::vector<PdfPage> pages;
    for (const Figure& figure : figures) {
        if (!figure.page.paper.empty()) {
            for (const Picture& page : Picture::pagesOf(figure, fonts)) {
                pages.emplace_back(page, 1);
            }
            continue;
        }
        const Picture picture(std::span(&figure, 1), fonts);
        pages.emplace_back(picture, scaleFor(picture, pdfLimits));
    }
    return pdfFile(pages, fonts, titleOf(figures));
}

std::string pdfHandout(const std::string& title, const PageMaker& makePages) {
    paint::BundledFonts fonts;
    const std::vector<HandoutPage> pages = makePages(fonts);
    return pdfFile(std::vector<PdfPage>(pages.begin(), pages.end()), fonts, title);
}

std::string pngPicture(const Figures& figures) {
    paint::BundledFonts fonts;
    const Picture picture(figures, fonts);
    return pngFile(picture, fonts, scaleFor(picture, pngLimits));
}

} // namespace espalier::exports
