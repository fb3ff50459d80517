#include "espalier/fitting.hpp"
#include "espalier/scaled_surface.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/figure/column.hpp"

#include <array>
#include <fmt/core.h>

namespace espalier {
namespace {

constexpr std::size_t maxRuns = 600'000;
/// In ems. A tree with no paper gets names if it is wider, and a goal is broken.
constexpr double widestPicture = 64;
constexpr double widestGoalInPicture = 48;
// In points.
constexpr double pageMargin = 42;
constexpr double headSize = 10;
constexpr double headHeight = 14;

void refuseTooMuchText(std::span<const Figure> figures) {
    std::size_t runs = 0;
    for (const Figure& figure : figures) {
        for (const FigureNode& node : figure.nodes) {
            runs += !node.pieces.empty() ? node.pieces.size()
                    : node.goal          ? 2 * node.goal.size()
                                         : 1;
        }
    }
    if (runs > maxRuns) {
        throw LimitError("this has too much text for a picture; export it as latex, which cuts a "
                         "large tree into parts, or detach a part and export that");
    }
}

/// In points.
Rect textAreaOf(const PaperSize& sheet) {
    return {pageMargin, pageMargin + headHeight, sheet.width - pageMargin,
            sheet.height - pageMargin};
}

/// In ems of `size` points, less the heading of a part.
Room roomOn(const PaperSize& sheet, double size) {
    constexpr double heading = 3;
    return {textAreaOf(sheet).width() / size, textAreaOf(sheet).height() / size - heading};
}

Line studentLine(const PageSetup& page, Typesetter& typesetter) {
    constexpr std::size_t longest = 60;
    return typesetter.words(toUtf8(charactersOf(shorten(trim(page.student), longest))),
                            Face::Roman);
}

} // namespace

Picture::Picture(std::span<const Figure> figures, Fonts& fonts, double size)
    : scale_(size / TreeDrawing::goalSize) {
    refuseTooMuchText(figures);
    Typesetter typesetter(fonts, maxExprSize);
    const Measure measure = measureOf(typesetter);
    auto column = std::make_shared<Column>();
    for (const Figure& figure : figures) {
        if (figure.calculus == nullptr || figure.nodes.empty()) {
            column->add(figure, typesetter, widestGoalInPicture);
            continue;
        }
        Fitter fitter(figure, measure);
        const bool onPaper = !figure.page.paper.empty();
        const double room =
            onPaper ? roomOn(sheetsFor(figure.page).back(), size).width : widestGoalInPicture;
        for (const Figure& part : onPaper
                                      ? fitter.parts({room})
                                      : cutToFit(fitter.named(widestPicture, room), measure, {})) {
            column->add(part, typesetter, room);
        }
    }
    // A rule's figure stands among other things, which keep their own distance.
    const double margin =
        figures.empty() || figures[0].calculus == nullptr ? 2 : TreeDrawing::goalSize;
    column->student = figures.empty() ? Line() : studentLine(figures[0].page, typesetter);
    const double half = std::max(column->width(), column->student.width * headSize / scale_) / 2;
    shown_ = {-half, 0, half, column->height()};
    sheet_ = shown_.grown(margin);
    sheet_.top -= column->student.runs.empty() ? 0 : 2 * headHeight / scale_;
    column_ = std::move(column);
}

std::vector<Picture> Picture::pagesOf(const Figure& figure, Fonts& fonts) {
    refuseTooMuchText({&figure, 1});
    Typesetter typesetter(fonts, maxExprSize);
    Fitter fitter(figure, measureOf(typesetter));
    struct Trial {
        std::shared_ptr<Column> column;
        PaperSize sheet;
        double scale = 1;
        std::vector<double> tops;
        /// Pages, parts and broken goals.
        std::array<std::size_t, 3> cost{};
    };
    const auto attempt = [&](const PaperSize& sheet, double size) {
        Trial trial{std::make_shared<Column>(), sheet};
        const Room room = roomOn(sheet, size);
        for (const Figure& part : fitter.parts(room)) {
            trial.column->add(part, typesetter, room.width);
            ++trial.cost[1];
            trial.cost[2] += std::ranges::count_if(
                part.nodes, [](const FigureNode& node) { return node.lines.size() > 1; });
        }
        // Only what cannot be broken or cut, such as a wide model, makes the letters smaller.
        trial.scale = std::min(size / TreeDrawing::goalSize,
                               textAreaOf(sheet).width() / trial.column->width());
        trial.tops = trial.column->pageTops(textAreaOf(sheet).height() / trial.scale);
        trial.cost[0] = trial.tops.size() - 1;
        return trial;
    };
    // Letters get smaller only to bring a proof onto one page, and there into fewer parts.
    constexpr double usualSize = 11;
    constexpr double smallSize = 9.5;
    constexpr double smallestSize = 8;
    std::optional<Trial> best;
    for (const double size : {usualSize, smallSize, smallestSize}) {
        for (const PaperSize& sheet : sheetsFor(figure.page)) {
            if (best && (best->cost == std::array<std::size_t, 3>{1, 1, 0} ||
                         (size == smallestSize && best->cost[0] == 1) ||
                         (size < usualSize && best->cost[0] > 3))) {
                break;
            }
            Trial trial = attempt(sheet, size);
            if (!best || (trial.cost < best->cost && (size == usualSize || trial.cost[0] == 1))) {
                best = std::move(trial);
            }
        }
    }

    best->column->onPaper = true;
    best->column->student = studentLine(figure.page, typesetter);
    std::vector<Picture> pages(best->cost[0], Picture());
    const Rect area = textAreaOf(best->sheet).scaled(1 / best->scale);
    for (std::size_t i = 0; i < pages.size(); ++i) {
        if (pages.size() > 1) {
            best->column->pageNumbers.push_back(
                typesetter.words(fmt::format("{} of {}", i + 1, pages.size()), Face::Roman));
        }
        Picture& page = pages[i];
        page.column_ = best->column;
        page.scale_ = best->scale;
        page.page_ = i;
        page.shown_ = {-area.width() / 2, best->tops[i], area.width() / 2, best->tops[i + 1]};
        page.sheet_ = Rect::at(page.shown_.corner() - area.corner(),
                               best->sheet.width / best->scale, best->sheet.height / best->scale);
    }
    return pages;
}

void Picture::paint(Surface& surface) const {
    // A tree is painted on whole units, which in print are finer than points.
    ScaledSurface scaled(surface, scale_);
    const Point shift = sheet_.corner() * -1;
    if (column_->onPaper) {
        scaled.fill(sheet_.moved(shift), Ink::Paper, 0);
    }
    const double size = headSize / scale_;
    const double head = shown_.top + shift.y - headHeight / scale_;
    paintLine(scaled, column_->student, {shown_.left + shift.x, head}, size, Ink::Text);
    if (page_ < column_->pageNumbers.size()) {
        const Line& number = column_->pageNumbers[page_];
        paintLine(scaled, number, {shown_.right + shift.x - number.width * size, head}, size,
                  Ink::Muted);
    }
    column_->paint(scaled, shown_, shift);
}

} // namespace espalier
