#include "espalier/drawing.hpp"

#include <cmath>

namespace espalier {
namespace {

constexpr double legendLeading = 26;
constexpr double legendGap = 14;
// In ems.
constexpr double roundIs = 0.5;
constexpr double betweenColumns = 2;

Line legendWord(Typesetter& typesetter, std::string_view word) {
    Line line;
    line.append(typesetter.words(word, Face::Roman), Ink::Muted);
    line.runs.back().width += roundIs;
    line.width += roundIs;
    return line;
}

} // namespace

Rect LegendLine::box() const {
    constexpr double size = TreeDrawing::legendSize;
    return Rect::at(baseline - Point{0, size}, line.width * size, legendLeading);
}

std::vector<LegendLine> setLegend(const Figure& figure, Typesetter& typesetter, double width) {
    constexpr double size = TreeDrawing::legendSize;
    constexpr double narrowest = 12;
    if (figure.legend.empty()) {
        return {};
    }
    const Line where = legendWord(typesetter, "where");
    const Line is = legendWord(typesetter, "is");
    std::vector<Line> names;
    double namesWidth = 0;
    for (const Abbreviation& entry : figure.legend) {
        names.push_back(typesetter.set({{Piece::Role::Name, entry.name.str()}}, figure.legend));
        namesWidth = std::max(namesWidth, names.back().width);
    }
    const double lead = namesWidth + roundIs + is.width;
    const double room = std::max(narrowest, width / size - where.width - lead);
    const WidthOf widthOf = [&typesetter](const std::vector<Piece>& some) {
        return typesetter.set(some).width;
    };
    std::vector<std::vector<Line>> meanings(names.size());
    double column = 0;
    for (std::size_t i = 0; i < names.size(); ++i) {
        for (const auto& pieces :
             breakLines(figure.legend[i].meaning, figure.notation, widthOf, room, room)) {
            column = std::max(
                column,
                lead + meanings[i].emplace_back(typesetter.set(pieces, figure.legend)).width);
        }
    }

    const auto count = static_cast<double>(names.size());
    const double fitting =
        std::floor((width / size - where.width + betweenColumns) / (column + betweenColumns));
    // Two or three names read best one under another.
    const double perColumn =
        std::max(std::ceil(count / std::max(fitting, 1.0)), std::min(count, 3.0));
    const double columns = std::ceil(count / perColumn);
    double x = -(where.width + columns * (column + betweenColumns) - betweenColumns) * size / 2;
    const double top = legendGap + legendLeading;
    std::vector<LegendLine> lines{{where, {x, top}}};
    x += where.width * size;
    double y = top;
    for (int i = 0; i < std::ssize(names); ++i) {
        if (i > 0 && i % static_cast<int>(perColumn) == 0) {
            x += (column + betweenColumns) * size;
            y = top;
        }
        lines.push_back({names[i], {x + (namesWidth - names[i].width) * size, y}, i});
        lines.push_back({is, {x + (namesWidth + roundIs) * size, y}, i});
        for (Line& line : meanings[i]) {
            lines.push_back({std::move(line), {x + lead * size, y}, i});
            y += legendLeading;
        }
    }
    return lines;
}

} // namespace espalier
