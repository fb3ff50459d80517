// Sets expressions and words on a line. All lengths here are for size 1.
#pragma once

#include "espalier/surface.hpp"

#include <map>
#include <unordered_map>

namespace espalier {

struct Run {
    /// Empty for a space.
    Symbol text;
    float left = 0;
    float width = 0;
    float scale = 1;
    /// The index in `partsOf` the goal of what this belongs to, or -1.
    int part = -1;
    Face face = Face::Roman;
    /// Ink::Text takes the colour of the whole line.
    Ink ink = Ink::Text;
    /// Above the baseline.
    float rise = 0;
};

struct Line {
    std::vector<Run> runs;
    double width = 0;

    void append(const Line& more, std::optional<Ink> ink = {});
    /// From the left of a part to its right; absent if it is not shown.
    [[nodiscard]] std::optional<std::pair<double, double>> extentOf(int part) const;
    /// Null between runs and past the ends.
    [[nodiscard]] const Run* runAt(double x) const;
    /// Broken at spaces where there are any, into lines no wider than `limit`.
    [[nodiscard]] std::vector<Line> wrapped(double limit) const;
};

using SharedLine = std::shared_ptr<const Line>;

/// A goal's formulas by place, or for a judgement that has no lists, its operands.
std::vector<Expr> partsOf(Expr goal);

/// Draws only the runs between `left` and `right`.
void paintLine(Surface& surface, const Line& line, Point baseline, double size, Ink ink,
               double left = -1e9, double right = 1e9);

class Typesetter {
public:
    /// A goal larger than `largest` is shown by its beginning, so that no file can stall a window.
    explicit Typesetter(Fonts& fonts, int largest = 3000) : fonts_(fonts), largest_(largest) {}

    /// Remembered, since a tree is laid out again after every edit.
    SharedLine set(const Notation& notation, Expr expr);
    /// `line` in lines no wider than `limit`. Remembered too.
    std::vector<SharedLine> wrapped(const SharedLine& line, double limit);
    Line set(const std::vector<Piece>& pieces);
    Line words(std::string_view text, Face face = Face::Text);
    /// With an ellipsis for the parts that are not `kept`, and within those that are too long.
    Line shortened(const Line& line, const std::vector<int>& kept);
    /// Cut off with an ellipsis if it is wider than `limit`.
    Line cut(const Line& line, double limit);

private:
    struct Key {
        const Grammar* grammar;
        Expr expr;

        bool operator==(const Key& other) const {
            return grammar == other.grammar && expr.identical(other.expr);
        }
    };
    struct HashKey {
        std::size_t operator()(const Key& key) const { return key.expr.hash(); }
    };

    void add(Line& line, std::string_view text, Face face, int part = -1);
    void addPiece(Line& line, const Piece& piece);
    bool addAsInLatex(Line& line, const Piece& piece);
    void addName(Line& line, const Piece& piece);

    Fonts& fonts_;
    int largest_;
    std::unordered_map<Key, SharedLine, HashKey> lines_;
    std::map<std::pair<SharedLine, double>, std::vector<SharedLine>> wrapped_;
    std::size_t runsKept_ = 0;
};

} // namespace espalier
