// A tree and its legend in LaTeX, and how large TeX will find them.
#pragma once

#include "espalier/fitting.hpp"
#include "tex_packages.hpp"

namespace espalier::exports {

/// Lengths in a Measure or a Room for TeX are in ems of 10 pt.
inline constexpr double pointsPerEm = 10;

/// Which goals and which steps are seen, by node. The others keep their room.
struct Visibility {
    std::function<bool(int)> goal = [](int) { return true; };
    std::function<bool(int)> step = [](int) { return true; };
};

class TexTrees {
public:
    TexTrees(const TexPackage& package, TexText& tex, TexDefinitions& definitions)
        : package_(package), tex_(tex), definitions_(definitions) {}

    /// For a Fitter, whose parts are then set here. `scale` is that of the goals' letters.
    [[nodiscard]] Measure measure(double scale = 1) const;
    /// The package's commands for all of `figure`, without the environment round them.
    [[nodiscard]] std::string tree(const Figure& figure, const Visibility& seen = {}) const;
    /// As tables no wider than `width` ems, each short enough to go on a page with other things.
    [[nodiscard]] std::vector<std::string> legend(const Figure& figure, double width) const;

private:
    [[nodiscard]] std::string judgement(const Figure& figure, const FigureNode& node) const;

    const TexPackage& package_;
    TexText& tex_;
    TexDefinitions& definitions_;
};

/// For text mode: the rule, its term and any remark, in the colour of the node's status.
TexLine texLabel(const FigureNode& node, Tex& tex);

} // namespace espalier::exports
