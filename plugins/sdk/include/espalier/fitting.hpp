// Makes a figure fit as a book would: by names for its long parts, by breaking its lines, and by
// cutting its tree into parts. The window, the report and every export differ only in a Measure.
#pragma once

#include "espalier/typesetter.hpp"

#include <cmath>
#include <map>

namespace espalier {

/// Puts the entry's own names in force in a figure of its proof, and then those of `automatic`
/// that do not clash with them.
void offerNames(Figure& figure, const Entry& entry, std::span<const Abbreviation> automatic = {});

/// Shows the names that are in force, and new ones for those of `more` that recur. It fills the
/// legend. A figure that has one already is returned as it is.
Figure withNames(Figure figure, std::span<const std::vector<Expr>> more = {});

/// The long parts that recur, the one that saves the most first.
std::vector<std::vector<Expr>> partsWorthNaming(const Figure& figure);

/// Why `name` is no name for a part, or cannot be given to these items; empty if it can.
std::string objectionToName(std::string_view name);
std::string objectionToName(std::string_view name, const Entry& entry,
                            const std::vector<Expr>& items);

/// How a medium sets a tree. All lengths here are in ems of a goal's letters.
struct Measure {
    WidthOf text;
    /// With the gap before it.
    std::function<double(const FigureNode&)> label;
    /// Between neighbouring premises.
    double gap = 0;
    /// By how much a line is wider than its goal, in all.
    double overhang = 0;
    /// The height of a step whose goal has one line, and what each further line adds.
    double row = 0;
    double leading = 0;
    /// A subtree may reach over its neighbour's conclusion. In TeX each is a box.
    bool packs = false;
};

/// That of a TreeDrawing.
Measure measureOf(Typesetter& typesetter);

struct Room {
    double width = HUGE_VAL;
    double height = HUGE_VAL;
    /// The most that the goals of one part may come to, laid end to end.
    double text = HUGE_VAL;
};

/// Tries one figure in any number of rooms. It uses no more names than do some good.
class Fitter {
public:
    Fitter(Figure figure, Measure measure);

    /// In one piece, and no wider than `width` if names can bring that about. A goal that is wider
    /// than `widestGoal` is taken to be broken.
    const Figure& named(double width, double widestGoal = HUGE_VAL);
    /// In as few parts as fit, the root's first. The last has the legend and the captions.
    std::vector<Figure> parts(const Room& room);

private:
    /// With the first `count` of the parts that are worth naming.
    const Figure& withFirst(std::size_t count);
    /// With the fewest names that do as well as all of them. A cost of 0 cannot be bettered.
    const Figure& cheapest(const std::function<double(const Figure&)>& costOf);

    Figure figure_;
    Measure measure_;
    std::optional<std::vector<std::vector<Expr>>> worthNaming_;
    std::map<std::size_t, Figure> named_;
};

/// What `Fitter::parts` does once the names are chosen. A subtree that a leaf cites is always a
/// part, and a figure of lines is never cut.
std::vector<Figure> cutToFit(const Figure& figure, const Measure& measure, const Room& room);

struct PaperSize {
    /// What `--paper` calls it.
    Symbol name;
    std::string label;
    /// Upright, in points.
    double width = 0;
    double height = 0;
};

const std::vector<PaperSize>& paperSizes();
/// The ways that the page may lie, upright first. Throws InputError if there is no such paper.
std::vector<PaperSize> sheetsFor(const PageSetup& page);

} // namespace espalier
