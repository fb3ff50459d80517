// Sets expressions and words on a line. All lengths here are for size 1.
#pragma once

#include "espalier/figure.hpp"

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
    /// The index in its figure's legend of the name that this belongs to, or -1.
    int name = -1;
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

/// A name such as `p_1'` or `Γ₂`, as it is set. A subscript is digits or one letter.
struct SplitName {
    std::string stem;
    std::string subscript;
    std::string primes;
};

SplitName splitName(std::string_view name);
/// With the number as a subscript.
std::string numberedName(std::string_view stem, std::size_t number);

/// Sets the `place` of each of a goal's pieces to its index in `partsOf`.
void numberParts(std::vector<Piece>& pieces, const Notation& notation, Expr goal);
/// With an ellipsis for the parts that are not `kept`, and within those that are too long. A short
/// goal stays whole.
std::vector<Piece> shortened(std::vector<Piece> pieces, const std::vector<int>& kept);

using WidthOf = std::function<double(const std::vector<Piece>&)>;

/// Lines no wider than `wanted`, broken at the loosest sign. An atom or a term is broken only if
/// it is wider than `most` by itself.
std::vector<std::vector<Piece>> breakLines(std::vector<Piece> pieces, const Notation& notation,
                                           const WidthOf& widthOf, double wanted, double most);

/// Draws only the runs between `left` and `right`.
void paintLine(Surface& surface, const Line& line, Point baseline, double size, Ink ink,
               double left = -1e9, double right = 1e9);

class Typesetter {
public:
    /// A goal larger than `largest` is shown by its beginning, so that no file can stall a window.
    explicit Typesetter(Fonts& fonts, int largest = 3000) : fonts_(fonts), largest_(largest) {}

    /// Remembered, since a tree is laid out again after every edit.
    SharedLine set(const Notation& notation, Expr expr);
    /// The node's goal in lines of about `limit` at most. Remembered too, where that can be.
    std::vector<SharedLine> lines(const Figure& figure, const FigureNode& node, double limit);
    Line set(const std::vector<Piece>& pieces, std::span<const Abbreviation> legend = {});
    Line words(std::string_view text, Face face = Face::Text);
    /// In the program's own face, and smaller than a formula.
    Line aside(std::string_view text, Ink ink);
    /// All that stands beside the node's line.
    SharedLine label(const FigureNode& node);

private:
    struct Key {
        const Grammar* grammar;
        Expr expr;
        std::optional<std::vector<int>> kept;
        /// 0 if it is not broken.
        double limit = 0;

        bool operator==(const Key& other) const {
            return grammar == other.grammar && expr.identical(other.expr) && kept == other.kept &&
                   limit == other.limit;
        }
    };
    struct HashKey {
        std::size_t operator()(const Key& key) const { return key.expr.hash(); }
    };

    std::vector<SharedLine> remembered(const Notation& notation, const Key& key);
    std::vector<SharedLine> setEach(const std::vector<std::vector<Piece>>& broken,
                                    std::span<const Abbreviation> legend);
    std::vector<std::vector<Piece>> brokenAt(std::vector<Piece> pieces, const Notation& notation,
                                             double limit);
    void add(Line& line, std::string_view text, Face face, int part = -1);
    void addPiece(Line& line, const Piece& piece);
    bool addAsInLatex(Line& line, const Piece& piece);
    void addLetters(Line& line, const std::string& name, int part);
    void addName(Line& line, const Piece& piece);

    Fonts& fonts_;
    int largest_;
    std::unordered_map<Key, std::vector<SharedLine>, HashKey> lines_;
    std::unordered_map<Symbol, std::unordered_map<Symbol, SharedLine>> labels_;
    std::size_t runsKept_ = 0;
};

} // namespace espalier
