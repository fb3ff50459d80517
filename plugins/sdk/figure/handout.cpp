// Sets rule sheets on paper: groups under their headings, with as many rules to a row as fit.
#include "espalier/book_view.hpp"
#include "espalier/drawing.hpp"
#include "espalier/registry.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/scaled_surface.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace espalier {
namespace {

/// Points to a unit of a TreeDrawing, in which all else here is measured.
constexpr double handoutScale = 0.525;
constexpr double handoutMargin = 84;
constexpr double cellGap = 30;
constexpr double proseSize = 15.5;
constexpr double proseHeight = 19;

/// Something that stays on one page, with its top left corner at (0, 0).
struct HandoutBlock {
    struct Words {
        Line line;
        Point baseline;
        double size = proseSize;
        Ink ink = Ink::Text;
    };
    struct Tree {
        std::shared_ptr<const TreeDrawing> drawing;
        Point origin;
        double zoom = 1;
    };

    std::vector<Words> words;
    std::vector<Tree> trees;
    std::vector<Rect> rules;
    double height = 0;

    void place(const HandoutBlock& part, Point corner) {
        for (const Words& each : part.words) {
            words.push_back({each.line, each.baseline + corner, each.size, each.ink});
        }
        for (const Tree& each : part.trees) {
            trees.push_back({each.drawing, each.origin + corner, each.zoom});
        }
        for (const Rect& each : part.rules) {
            rules.push_back(each.moved(corner));
        }
        height = std::max(height, corner.y + part.height);
    }

    void paint(Surface& surface) const {
        ScaledSurface scaled(surface, handoutScale);
        for (const Words& each : words) {
            paintLine(scaled, each.line, each.baseline, each.size, each.ink);
        }
        for (const Tree& each : trees) {
            const Rect all =
                each.drawing->bounds().scaled(each.zoom).moved(each.origin).grown(cellGap);
            paintTree(scaled, *each.drawing, {all, each.zoom, each.origin}, Ink::Text);
        }
        for (const Rect& each : rules) {
            scaled.fill(each, Ink::Faint, 0);
        }
    }
};

class HandoutSetter {
public:
    HandoutSetter(const RuleSheet& sheet, Fonts& fonts, double width)
        : sheet_(sheet), typesetter_(fonts), width_(width) {}

    /// The title, and then rows of rules, each with any heading above it.
    std::vector<HandoutBlock> blocks() {
        std::vector<HandoutBlock> all(1);
        addWords(all[0], sheet_.calculus->name, Face::Keyword, 30, width_, Ink::Text);
        addWords(all[0], sheet_.title.empty() ? "" : "The rules of “" + sheet_.title + "”",
                 Face::Roman, 20, width_, Ink::Muted);
        for (const RuleGroup& group : sheet_.groups()) {
            HandoutBlock heading{.height = 8};
            addWords(heading, group.name, Face::Keyword, 20, width_, Ink::Text);
            heading.rules.push_back({0, heading.height + 2, width_, heading.height + 3});
            heading.height += 14;
            for (const HandoutBlock& row : rowsOf(group)) {
                HandoutBlock& block = all.emplace_back(std::exchange(heading, {}));
                block.place(row, {0, block.height});
            }
        }
        if (all.size() == 1) {
            addWords(all[0], "Every rule is off.", Face::Roman, 20, width_, Ink::Text);
        }
        return all;
    }

    Line pageNumber(std::size_t number) {
        return typesetter_.words(std::to_string(number), Face::Roman);
    }

private:
    void addWords(HandoutBlock& block, const std::string& text, Face face, double size,
                  double width, Ink ink, bool centred = false) {
        constexpr std::size_t longest = 600;
        if (text.empty()) {
            return;
        }
        // A word at a time, since a line is broken only between runs.
        Line whole;
        const std::string plain = toUtf8(charactersOf(shorten(text, longest)));
        for (const std::string_view word : splitWords(plain)) {
            if (!whole.runs.empty()) {
                whole.append(typesetter_.set({{Piece::Role::Space, " "}}));
            }
            whole.append(typesetter_.words(word, face));
        }
        for (Line& line : whole.wrapped(width / size)) {
            block.height += proseHeight * size / proseSize;
            const double left = centred ? (width - line.width * size) / 2 : 0;
            block.words.push_back({std::move(line), {left, block.height - size / 4}, size, ink});
        }
    }

    std::vector<HandoutBlock> rowsOf(const RuleGroup& group) {
        constexpr double leastZoom = 0.85;
        const double half = (width_ - cellGap) / 2;
        std::vector<HandoutBlock> rows;
        bool halfFull = false;
        for (const Rule* rule : group.rules) {
            const ShownRule shown =
                shownRule(sheet_.view.view, *sheet_.calculus, *rule, sheet_.policy);
            const auto drawing = std::make_shared<const TreeDrawing>(shown.figure, typesetter_);
            const Rect box = drawing->bounds();
            const bool isWide = box.width() * leastZoom > half;
            const double width = isWide ? width_ : half;
            const double zoom = std::min(1.0, width / box.width());
            // Conclusions are level, whether or not a rule has premises.
            HandoutBlock cell{.height =
                                  std::max(box.height() * zoom,
                                           anyPremise(group) ? 1.85 * TreeDrawing::rowHeight : 0)};
            cell.trees.push_back(
                {drawing,
                 {width / 2 - box.centre().x * zoom, cell.height - box.bottom * zoom},
                 zoom});
            cell.height += 4;
            addWords(cell, join(shown.conditions, " "), Face::Roman, proseSize, width, Ink::Text,
                     true);
            addWords(cell, rule->explanation, Face::Roman, proseSize, width, Ink::Muted, true);
            cell.height += 16;
            const bool joins = halfFull && !isWide;
            (joins ? rows.back() : rows.emplace_back())
                .place(cell, {joins ? half + cellGap : 0, 0});
            halfFull = !joins && !isWide;
        }
        return rows;
    }

    static bool anyPremise(const RuleGroup& group) {
        return std::ranges::any_of(group.rules,
                                   [](const Rule* rule) { return !rule->premises.empty(); });
    }

    const RuleSheet& sheet_;
    Typesetter typesetter_;
    double width_;
};

} // namespace

std::vector<HandoutPage> handoutPages(std::span<const RuleSheet> sheets, Symbol paper,
                                      Fonts& fonts) {
    const PaperSize size = sheetsFor({.paper = paper}).front();
    const Rect area =
        Rect::at({}, size.width, size.height).scaled(1 / handoutScale).grown(-handoutMargin);
    std::vector<HandoutPage> pages;
    for (const RuleSheet& sheet : sheets) {
        HandoutSetter setter(sheet, fonts, area.width());
        std::vector<HandoutBlock> filled;
        for (const HandoutBlock& block : setter.blocks()) {
            if (filled.empty() || filled.back().height + block.height > area.bottom) {
                filled.push_back({.height = area.top});
            }
            filled.back().place(block, {area.left, filled.back().height});
        }
        for (HandoutBlock& page : filled) {
            page.words.push_back({setter.pageNumber(pages.size() + 1),
                                  {area.centre().x, area.bottom + cellGap},
                                  proseSize,
                                  Ink::Muted});
            pages.push_back({size.width, size.height, [whole = std::move(page)](Surface& surface) {
                                 whole.paint(surface);
                             }});
        }
    }
    return pages;
}

std::string writeHandout(const Registry& registry, std::string_view format,
                         std::span<const RuleSheet> sheets, Symbol paper) {
    return writePages(registry, format, "The rules of " + sheets.front().calculus->name,
                      [&](Fonts& fonts) { return handoutPages(sheets, paper, fonts); });
}

std::string writePages(const Registry& registry, std::string_view format, const std::string& title,
                       const PageMaker& pages) {
    std::vector<std::string> names;
    for (const FormatInfo& each : registry.writers()) {
        if (const auto* writer = registry.find<HandoutWriter>(each.id)) {
            if (each.name == format) {
                return writer->handout(title, pages);
            }
            names.push_back(each.name);
        }
    }
    throw InputError(names.empty() ? "no plugin that is in use can write a handout"
                                   : fmt::format("a handout can be written as {}, but not as “{}”",
                                                 join(names, " or "), shorten(format, 30)));
}

} // namespace espalier
