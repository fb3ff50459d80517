#include "ui/course/sheet_blocks.hpp"

#include "espalier/scaled_surface.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <numeric>

namespace espalier::course {
namespace {

constexpr double sheetMargin = 58;
constexpr double bodySize = 11;
constexpr double bodyLeading = 15;
constexpr double sheetIndent = 18;

/// Paints on `target`, further right and down.
class ShiftedSurface final : public Surface {
public:
    ShiftedSurface(Surface& target, Point by) : target_(target), by_(by) {}

    void text(Symbol text, Face face, double size, Point baseline, Ink ink) override {
        target_.text(text, face, size, baseline + by_, ink);
    }
    void fill(const Rect& box, Ink ink, double radius) override {
        target_.fill(box.moved(by_), ink, radius);
    }
    void outline(const Rect& box, Ink ink, double radius, double width) override {
        target_.outline(box.moved(by_), ink, radius, width);
    }
    void stroke(std::span<const Point> points, Ink ink, double width) override {
        std::vector<Point> moved(points.size());
        std::ranges::transform(points, moved.begin(), [this](Point point) { return point + by_; });
        target_.stroke(moved, ink, width);
    }

private:
    Surface& target_;
    Point by_;
};

} // namespace

SheetSetter::SheetSetter(Fonts& fonts, Symbol paper)
    : fonts_(fonts), typesetter_(fonts), paper_(sheetsFor({.paper = paper}).front()),
      area_(Rect::at({}, paper_.width, paper_.height).grown(-sheetMargin)) {}

Line SheetSetter::set(const std::vector<ProseSpan>& spans) {
    Line whole;
    for (const ProseSpan& span : spans) {
        const std::string plain = toUtf8(charactersOf(span.text));
        if (span.isFormula) {
            whole.append(typesetter_.set(piecesOf(plain)));
            continue;
        }
        // A line is broken only at the spaces between pieces.
        for (std::string_view rest = plain; !rest.empty();) {
            const std::size_t length = std::min(rest.find(' '), rest.size());
            whole.append(length == 0 ? typesetter_.set({{Piece::Role::Space, " "}})
                                     : typesetter_.words(rest.substr(0, length), Face::Roman));
            rest.remove_prefix(std::max<std::size_t>(length, 1));
        }
    }
    return whole;
}

void SheetSetter::addLines(const Line& whole, double left, Ink ink, const Line& lead,
                           double indent) {
    std::vector<Line> lines = whole.wrapped((area_.width() - left - indent) / bodySize);
    lines.resize(std::max<std::size_t>(lines.size(), 1));
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const auto paint = [line = lines[i], beside = i == 0 ? lead : Line(), left, indent,
                            ink](Surface& surface) {
            paintLine(surface, beside, {left, bodySize}, bodySize, ink);
            paintLine(surface, line, {left + indent, bodySize}, bodySize, ink);
        };
        blocks_.push_back({bodyLeading + (i + 1 == lines.size() ? 2 : 0), paint});
    }
}

void SheetSetter::addHeading(const std::string& words, double size, const std::string& aside) {
    const Line right = typesetter_.words(aside, Face::Roman);
    const double left = area_.width() - right.width * bodySize;
    Line whole;
    const std::string plain = toUtf8(charactersOf(words));
    for (const std::string_view word : splitWords(plain)) {
        whole.append(typesetter_.words(word, Face::Keyword));
        whole.append(typesetter_.set({{Piece::Role::Space, " "}}));
    }
    bool isFirst = true;
    for (const Line& line : whole.wrapped((left - sheetIndent) / size)) {
        const double baseline = size + (isFirst ? 13 : 0);
        const auto paint = [line, size, baseline, left,
                            beside = isFirst ? right : Line()](Surface& surface) {
            paintLine(surface, line, {0, baseline}, size, Ink::Text);
            paintLine(surface, beside, {left, baseline}, bodySize, Ink::Muted);
        };
        blocks_.push_back({baseline + size / 2, paint, std::exchange(isFirst, false)});
    }
}

void SheetSetter::addProse(std::string_view prose, Ink ink) {
    using Type = ProseBlock::Type;
    const std::vector<ProseBlock> all = readProse(prose);
    double widestLead = 0;
    for (const ProseBlock& block : all) {
        widestLead = std::max(widestLead, block.type == Type::Entry ? set({block.lead}).width : 0);
    }
    for (const ProseBlock& block : all) {
        if (block.type == Type::Entry) {
            addLines(set(block.spans), sheetIndent, ink, set({block.lead, {":"}}),
                     std::min((widestLead + 1) * bodySize, area_.width() / 2));
        } else if (block.type == Type::Item) {
            addLines(set(block.spans), sheetIndent, ink, set({block.lead}), sheetIndent + 2);
        } else {
            addLines(set(block.spans), block.type == Type::Display ? sheetIndent : 0, ink);
        }
    }
}

void SheetSetter::addSpans(const std::vector<ProseSpan>& spans, Ink ink) {
    addLines(set(spans), sheetIndent, ink);
}

void SheetSetter::addFigure(Figure figure) {
    constexpr double leastScale = 0.7;
    figure.page = {paper_.name, Orientation::Portrait};
    const Picture picture({&figure, 1}, fonts_, bodySize);
    const double scale =
        std::min({1.0, area_.width() / picture.width(), area_.height() * 0.9 / picture.height()});
    if (scale >= leastScale || figure.nodes.empty()) {
        const double left = std::min(sheetIndent, area_.width() - picture.width() * scale);
        blocks_.push_back({picture.height() * scale + 4, [picture, scale, left](Surface& surface) {
                               ShiftedSurface shifted(surface, {left, 0});
                               ScaledSurface scaled(shifted, scale);
                               picture.paint(scaled);
                           }});
        return;
    }
    for (const Picture& page : Picture::pagesOf(figure, fonts_)) {
        blocks_.push_back({0, [page](Surface& surface) { page.paint(surface); }, true, true});
    }
}

void SheetSetter::addGrid(const AnswerForm::Field& grid) {
    constexpr double padding = 1.4;
    std::vector<std::vector<Line>> rows(1);
    for (const std::string& title : grid.columns) {
        rows[0].push_back(set({{title, true}}));
    }
    for (const std::vector<AnswerForm::Cell>& cells : grid.rows) {
        rows.emplace_back(grid.columns.size());
        for (std::size_t c = 0; c < std::min(cells.size(), grid.columns.size()); ++c) {
            rows.back()[c].append(set({{cells[c].value}}),
                                  cells[c].key.empty() ? Ink::Text : Ink::Accent);
        }
    }
    std::vector<double> widths(grid.columns.size());
    for (const std::vector<Line>& cells : rows) {
        std::ranges::transform(cells, widths, widths.begin(), [](const Line& cell, double width) {
            return std::max(width, cell.width + padding);
        });
    }
    const double all = std::accumulate(widths.begin(), widths.end(), 0.0);
    const double size = std::min(bodySize, (area_.width() - sheetIndent) / all);
    for (const std::vector<Line>& cells : rows) {
        const Ink rule = &cells == rows.data() ? Ink::Text : Ink::Faint;
        const auto paint = [cells, widths, all, size, rule](Surface& surface) {
            double left = sheetIndent;
            for (std::size_t c = 0; c < cells.size(); ++c) {
                const double inset = (widths[c] - cells[c].width) * size / 2;
                paintLine(surface, cells[c], {left + inset, bodySize}, size, Ink::Text);
                left += widths[c] * size;
            }
            surface.fill(Rect::at({sheetIndent, bodyLeading}, all * size, 0.5), rule, 0);
        };
        blocks_.push_back({bodyLeading + 1, paint});
    }
}

void SheetSetter::addTick(const std::string& label, bool ticked) {
    const std::size_t first = blocks_.size();
    addLines(set({{label}}), 2 * sheetIndent, Ink::Text);
    blocks_[first].paint = [words = blocks_[first].paint, ticked](Surface& surface) {
        const Rect box = Rect::at({sheetIndent, 3}, 9, 9);
        surface.outline(box, Ink::Text, 1, 0.6);
        if (ticked) {
            surface.fill(box.grown(-1.8), Ink::Accent, 0);
        }
        words(surface);
    };
}

void SheetSetter::addRuledLines(int count) {
    constexpr double height = 22;
    const Rect line = Rect::at({sheetIndent, height - 2}, area_.width() - sheetIndent, 0.5);
    blocks_.insert(blocks_.end(), count,
                   {height, [line](Surface& surface) { surface.fill(line, Ink::Faint, 0); }});
}

double SheetSetter::groupHeight(std::size_t first) const {
    double height = blocks_[first].height;
    for (std::size_t i = first + 1; i < blocks_.size() && !blocks_[i].startsGroup; ++i) {
        height += blocks_[i].height;
    }
    return height;
}

std::vector<HandoutPage> SheetSetter::pages() {
    using Placed = std::vector<std::pair<Block, Point>>;
    constexpr double leastStart = 6 * bodyLeading;
    std::vector<Placed> filled;
    double top = HUGE_VAL;
    for (std::size_t i = 0; i < blocks_.size(); ++i) {
        const Block& block = blocks_[i];
        const double group = block.startsGroup ? groupHeight(i) : block.height;
        if (block.isPage || top + (group > area_.height() ? leastStart : group) > area_.bottom) {
            filled.emplace_back();
            top = area_.top;
        }
        filled.back().emplace_back(block, block.isPage ? Point() : Point{area_.left, top});
        top += block.isPage ? HUGE_VAL : block.height;
    }
    std::vector<HandoutPage> all;
    for (const Placed& page : filled) {
        const Line number = typesetter_.words(
            page.front().first.isPage ? "" : std::to_string(all.size() + 1), Face::Roman);
        const auto paint = [page, number,
                            foot = Point{area_.centre().x, area_.bottom + 26}](Surface& surface) {
            for (const auto& [block, corner] : page) {
                ShiftedSurface shifted(surface, corner);
                block.paint(shifted);
            }
            paintLine(surface, number, foot, 9, Ink::Muted);
        };
        all.push_back({paper_.width, paper_.height, paint});
    }
    return all;
}

} // namespace espalier::course
