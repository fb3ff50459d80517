// Each subtree keeps its outline: how far it reaches left and right in every row. Two neighbours
// are pushed together until their outlines are a gap apart. Merging reuses the taller outline and
// touches only the rows of the shorter, which makes the whole linear.
#include "plugins/sdk/figure/tree_layout.hpp"

#include <algorithm>
#include <cassert>
#include <limits>

namespace espalier {
namespace {

struct Reach {
    double left;
    double right;
};

class Outline {
public:
    [[nodiscard]] std::size_t height() const { return rows_.size(); }

    /// Row 0 is the lowest.
    [[nodiscard]] Reach at(std::size_t row) const {
        const Reach& stored = rows_[rows_.size() - 1 - row];
        return {stored.left + shift_, stored.right + shift_};
    }

    void widen(std::size_t row, Reach reach) {
        Reach& stored = rows_[rows_.size() - 1 - row];
        stored = {std::min(stored.left, reach.left - shift_),
                  std::max(stored.right, reach.right - shift_)};
    }

    void addBelow(Reach reach) { rows_.push_back({reach.left - shift_, reach.right - shift_}); }
    void move(double distance) { shift_ += distance; }

    /// Puts `neighbour` as close on the right as it goes, and returns how far that moved it.
    double absorb(Outline neighbour, double gap) {
        const std::size_t shared = std::min(height(), neighbour.height());
        double distance = shared == 0 ? 0 : std::numeric_limits<double>::lowest();
        for (std::size_t row = 0; row < shared; ++row) {
            distance = std::max(distance, at(row).right + gap - neighbour.at(row).left);
        }
        neighbour.move(distance);
        if (neighbour.height() > height()) {
            std::swap(*this, neighbour);
        }
        for (std::size_t row = 0; row < shared; ++row) {
            widen(row, neighbour.at(row));
        }
        return distance;
    }

private:
    std::vector<Reach> rows_;
    double shift_ = 0;
};

} // namespace

TreeLayout layOutTree(std::span<const TreeItem> items, double gap) {
    TreeLayout layout{std::vector<PlacedItem>(items.size())};
    std::vector<std::vector<std::size_t>> premises(items.size());
    for (std::size_t i = 1; i < items.size(); ++i) {
        assert(items[i].parent >= 0 && static_cast<std::size_t>(items[i].parent) < i);
        premises[items[i].parent].push_back(i);
    }

    // From the leaves down, with each centre relative to that of its conclusion.
    std::vector<Outline> outlines(items.size());
    for (std::size_t i = items.size(); i-- > 0;) {
        Outline& outline = outlines[i];
        double half = items[i].width / 2;
        if (!premises[i].empty()) {
            for (const std::size_t premise : premises[i]) {
                layout.items[premise].centre = outline.absorb(std::move(outlines[premise]), gap);
            }
            const std::size_t first = premises[i].front();
            const std::size_t last = premises[i].back();
            const double left = layout.items[first].centre - items[first].width / 2;
            const double right = layout.items[last].centre + items[last].width / 2;
            for (const std::size_t premise : premises[i]) {
                layout.items[premise].centre -= (left + right) / 2;
            }
            outline.move(-(left + right) / 2);
            half = std::max(half, (right - left) / 2);
        }
        layout.items[i].lineLeft = -half;
        layout.items[i].lineRight = half;
        const Reach line{-half, half + items[i].labelWidth};
        // A label stands level with its line, so it reaches into the row above as well.
        if (outline.height() > 0) {
            outline.widen(0, line);
        } else {
            outline.addBelow(line);
        }
        for (int row = 0; row < items[i].rows; ++row) {
            outline.addBelow(line);
        }
    }

    for (std::size_t i = 0; i < items.size(); ++i) {
        PlacedItem& item = layout.items[i];
        if (i > 0) {
            item.centre += layout.items[items[i].parent].centre;
            item.row = layout.items[items[i].parent].row + items[items[i].parent].rows;
        }
        item.lineLeft += item.centre;
        item.lineRight += item.centre;
        layout.left = std::min(layout.left, item.lineLeft);
        layout.right = std::max(layout.right, item.lineRight + items[i].labelWidth);
        layout.rows = std::max(layout.rows, item.row + items[i].rows);
    }
    return layout;
}

} // namespace espalier
