#include "plugins/sdk/figure/tree_layout.hpp"

#include <catch2/catch.hpp>
#include <map>
#include <random>

namespace espalier::test::layout {

constexpr double gap = 10;

TEST_CASE("premises stand centred over their conclusion, under one line") {
    const TreeLayout tree = layOutTree(std::vector<TreeItem>{{-1, 20, 7}, {0, 30}, {0, 60}}, gap);
    CHECK(tree.items[1].centre == -35);
    CHECK(tree.items[2].centre == 20);
    CHECK(tree.items[0].lineLeft == -50);
    CHECK(tree.items[0].lineRight == 50);
    CHECK(tree.right == 57);
    CHECK(tree.rows == 2);
}

TEST_CASE("a short branch tucks in under a wide crown") {
    const std::vector<TreeItem> items{{-1, 10}, {0, 10}, {0, 10}, {2, 10},
                                      {3, 10},  {4, 10}, {5, 500}};
    const TreeLayout tree = layOutTree(items, gap);
    CHECK(tree.items[2].centre - tree.items[1].centre == 10 + gap);
}

TEST_CASE("in any tree, nothing in a row overlaps") {
    std::mt19937 random(GENERATE(range(0U, 30U)));
    std::vector<TreeItem> items{{-1, 50, 20}};
    for (int i = 1; i < 150; ++i) {
        items.push_back({std::max(0, i - 1 - static_cast<int>(random() % 6)),
                         static_cast<double>(1 + random() % 200),
                         static_cast<double>(random() % 40)});
    }
    const TreeLayout tree = layOutTree(items, gap);
    // Each item claims its line and its label, which are at least as wide as its judgement.
    std::map<std::pair<int, double>, double> claims;
    bool spanned = true;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const PlacedItem& item = tree.items[i];
        claims[{item.row, item.lineLeft}] = item.lineRight + items[i].labelWidth;
        const PlacedItem& below = tree.items[std::max(items[i].parent, 0)];
        spanned &= below.lineLeft <= item.centre - items[i].width / 2 + 1e-6 &&
                   below.lineRight >= item.centre + items[i].width / 2 - 1e-6;
    }
    CHECK(spanned);
    CHECK(claims.size() == items.size());
    const auto tooClose = [](const auto& a, const auto& b) {
        return a.first.first == b.first.first && a.second + gap > b.first.second + 1e-6;
    };
    CHECK((std::adjacent_find(claims.begin(), claims.end(), tooClose) == claims.end()));
}

} // namespace espalier::test::layout
