// Puts names in the place of parts. Each name is a stand-in expression, so the printer decides the
// brackets round it as it does for any other.
#pragma once

#include "espalier/figure.hpp"

#include <array>
#include <unordered_map>
#include <unordered_set>

namespace espalier {

/// What a node shows: its goal, or if a view has given it pieces, a formula among those.
struct ShownPart {
    /// Absent if nothing is recognised.
    Expr expr;
    std::size_t firstPiece = 0;
    std::size_t pieceCount = 0;
};

/// For each of the figure's nodes.
std::vector<ShownPart> shownParts(const Figure& figure);

/// Every name that occurs in these, free or bound, in the form that `comparableName` gives it.
std::unordered_set<std::string> namesIn(std::span<const Expr> exprs);
/// The same for names that a reader would confuse, such as `A1` and `A₁`.
std::string comparableName(std::string_view name);

/// It is no formula's place, but is spaced like one.
inline constexpr int contextPlace = -2;

class Abbreviator {
public:
    /// With `hidesWrittenOut`, a part that is to be written out gets a stand-in too.
    explicit Abbreviator(std::span<const Abbreviation> names, bool hidesWrittenOut = false);

    struct Result {
        Expr expr;
        /// For each formula of its lists, its place in the whole goal; `contextPlace` for a
        /// context's name.
        std::vector<int> places;
        /// What has become of the parts that the node's step takes apart.
        std::vector<Expr> used;
    };

    /// An open goal is what the user works on, so they see it whole unless it is very long.
    static bool takesAutomaticNames(const FigureNode& node, Expr shown);
    Result shorten(const FigureNode& node, Expr shown);
    /// A context's is a list.
    Expr meaningOf(std::size_t name);
    /// With names only for smaller parts.
    Expr within(Expr part, bool automatic = true);
    /// With every stand-in replaced by its items.
    [[nodiscard]] std::vector<Expr> expanded(std::span<const Expr> items) const;

    /// The index of the name that a stand-in or its piece is for.
    static std::optional<std::size_t> nameOf(std::string_view standIn);

private:
    /// What a name may hide at one place.
    struct Scope {
        bool automatic = true;
        bool contexts = true;
        /// No automatic name may hide one of these.
        std::span<const Expr> used;
        /// The name whose meaning is being written.
        std::optional<std::size_t> defined;
    };

    /// The name for the most items from the first on.
    [[nodiscard]] std::optional<std::size_t> find(std::span<const Expr> items,
                                                  const Scope& scope) const;
    /// `sources` gets the index of the item that each result is, or -1.
    std::vector<Expr> shortenItems(std::span<const Expr> items, const Scope& scope,
                                   std::vector<int>* sources = nullptr);

    std::span<const Abbreviation> names_;
    bool hidesWrittenOut_;
    /// By their first item.
    std::unordered_map<Expr, std::vector<std::size_t>> byItem_;
    /// Without and with the automatic names, by the address of a part's children.
    std::array<std::unordered_map<const Expr*, Expr>, 2> known_;
};

} // namespace espalier
