#include "ui/desktop/typeset_text.hpp"

#include "espalier/raster.hpp"
#include "espalier/text.hpp"

#include <cmath>

namespace espalier::desktop {
namespace {

// In ems.
constexpr double typesetLeading = 1.24;
constexpr double typesetAscent = 0.9;
/// Room for a slanted letter at either end.
constexpr double typesetOverhang = 0.06;

/// With an ellipsis, if it is wider than `limit`.
Line cutShort(const Line& line, double limit, Fonts& fonts) {
    if (line.width <= limit) {
        return line;
    }
    const auto run = std::ranges::find_if(
        line.runs, [limit](const Run& each) { return each.left + each.width > limit - 1; });
    // The word that does not fit is kept as far as it does.
    const double share = std::max(0.0, (limit - 1 - run->left) / run->width);
    const auto characters = static_cast<std::size_t>(share * countCharacters(run->text.str()));
    Line start{{line.runs.begin(), run}, run->left};
    start.append(Typesetter(fonts).words(
        characters < 2 ? "…" : shorten(run->text.str(), characters + 1), run->face));
    return start;
}

} // namespace

bool isTypeset(const workspace::Element& element) {
    return element.kind == workspace::Element::Kind::Formula ||
           ((element.kind == workspace::Element::Kind::Button ||
             element.kind == workspace::Element::Kind::CheckBox) &&
            element.math);
}

TypesetText::TypesetText(Look& look, const wxWindow& window, const std::vector<Piece>& pieces,
                         bool small)
    : look_(look), window_(window), size_((small ? 15 : 17) * drawingScale(window)),
      line_(Typesetter(look.fonts).set(pieces)) {}

TypesetText::TypesetText(Look& look, const wxWindow& window, const workspace::Element& element)
    : TypesetText(look, window, element.pieces, element.small) {
    if (element.pieces.empty()) {
        // As in the tree, a rule's label stands upright.
        Typesetter typesetter(look.fonts);
        line_ = element.kind == workspace::Element::Kind::Button
                    ? typesetter.words(element.label, Face::Roman)
                    : typesetter.set(piecesOf(element.label));
    }
}

double TypesetText::emsIn(int width) const {
    return std::max(2.0, (width - 1) / size_ - 2 * typesetOverhang);
}

int TypesetText::lineHeight() const {
    return wxRound(typesetLeading * size_);
}

wxBitmap TypesetText::wrapped(int width, const wxColour& colour) const {
    if (line_.width <= emsIn(width)) {
        return painted({line_}, colour);
    }
    // All but the first line stand further in, which tells one formula from the next.
    std::vector<Line> lines = line_.wrapped(emsIn(width) - 1);
    for (Line& line : std::span(lines).subspan(1)) {
        Line indented{{Run{.width = 1}}, 1};
        indented.append(line);
        line = std::move(indented);
    }
    return painted(lines, colour);
}

wxBitmap TypesetText::cut(int width, const wxColour& colour) const {
    return painted({cutShort(line_, emsIn(width), look_.fonts)}, colour);
}

wxBitmap TypesetText::painted(const std::vector<Line>& lines, const wxColour& colour) const {
    double widest = 0;
    for (const Line& line : lines) {
        widest = std::max(widest, line.width);
    }
    const double density = window_.GetContentScaleFactor();
    const wxSize pixels = wxSize(wxRound(std::ceil((widest + 2 * typesetOverhang) * size_)),
                                 lineHeight() * std::max(1, static_cast<int>(lines.size()))) *
                          density;
    const auto palette = [own = rgbaOf(colour), theme = systemTheme()](Ink ink) {
        return ink == Ink::Text ? own : theme.colourOf(ink);
    };
    paint::Raster raster(look_.fonts, palette, {pixels.x, pixels.y, density});
    double baseline = std::round(typesetAscent * size_);
    for (const Line& line : lines) {
        paintLine(raster, line, {typesetOverhang * size_, baseline}, size_, Ink::Text);
        baseline += lineHeight();
    }
    return bitmapOf(raster, pixels, density);
}

} // namespace espalier::desktop
