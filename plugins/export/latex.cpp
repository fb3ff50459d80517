#include "espalier/text.hpp"
#include "tex_lines.hpp"
#include "tex_parts.hpp"
#include "writers.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::exports {
namespace {

constexpr std::size_t judgementLineLength = 300;
/// Of the class `article` at 10 pt, which is the narrowest in common use, and what fits on it
/// beside a label.
constexpr double articleWidth = 345;
constexpr std::size_t fragmentLineLength = 44;
/// Of the text on A4 or letter paper, with margins of an inch.
constexpr double a4Width = 450;
constexpr double textHeight = 13;
constexpr double rowGap = 30;

constexpr std::string_view fittedPage = R"(% A page that is as large as what it holds.
\ifdefined\pagewidth\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\newsavebox\proofbox
\hoffset=\dimexpr12pt-1in\relax \voffset=\hoffset
\newenvironment{proofpage}{\global\setbox\proofbox=\hbox\bgroup\begin{tabular}{@{}c@{}}}{%
  \end{tabular}\egroup
  \pdfpagewidth=\dimexpr\wd\proofbox+24pt\relax
  \pdfpageheight=\dimexpr\ht\proofbox+\dp\proofbox+24pt\relax
  \shipout\box\proofbox}
)";

/// A tree, or a line of text.
struct Block {
    enum class Type : std::uint8_t { Heading, Tree, Lines, Caption };

    Type type;
    std::string latex;
    TexExtent extent;
    bool downwards = false;
};

/// Turns figures into blocks, and gathers the definitions that they need.
class Compositor {
public:
    Compositor(const Figures& figures, const TexPackage& package, bool fragment)
        : package_(package), fragment_(fragment) {
        for (const Figure& figure : figures) {
            add(figure);
        }
    }

    [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }

    [[nodiscard]] std::string packages() const {
        std::vector<std::string> names{"amsmath", "amssymb", "color", package_.name};
        names.insert(names.end(), packages_.begin(), packages_.end());
        return "\\usepackage{" + join(names, ",") + "}\n";
    }

    [[nodiscard]] std::string definitions() const {
        std::string text;
        for (const auto& [name, definition] : definitions_) {
            text += definition + "\n";
        }
        return text;
    }

private:
    void addTree(const Figure& figure, TexText& tex) {
        const std::vector<TexPart> parts = cutIntoParts(
            figure, setSteps(figure, tex), fragment_ ? std::optional(articleWidth) : std::nullopt);
        names_.clear();
        for (std::size_t i = 1; i < parts.size(); ++i) {
            names_[parts[i].root] = fmt::format("\\mathcal{{D}}_{{{}}}", ++partCount_);
        }
        for (const TexPart& part : parts) {
            if (part.root != 0) {
                blocks_.push_back({Block::Type::Heading,
                                   "where $" + names_[part.root] + "$ is",
                                   {0, textHeight}});
            }
            blocks_.push_back({Block::Type::Tree, tree(figure, part.root), part.extent,
                               figure.layout == Layout::Downwards});
        }
    }

    void add(const Figure& figure) {
        TexText tex(*figure.calculus, definitions_, packages_);
        std::optional<std::string> box =
            figure.view != nullptr ? figure.view->latex(figure, tex, fragment_) : std::nullopt;
        if (!box && figure.layout == Layout::Lines) {
            box = linesLatex(figure, tex, fragment_ ? articleWidth : a4Width, fragment_);
        }
        if (box) {
            blocks_.push_back({Block::Type::Lines,
                               std::move(*box),
                               {0, textHeight * 1.5 * static_cast<double>(figure.nodes.size())}});
        } else {
            addTree(figure, tex);
        }
        for (const Caption& caption : figure.captions) {
            const TexLine formula = tex.formula(caption.formula);
            const std::string latex = tex.prose(caption.prose).latex +
                                      (formula.latex.empty() ? "" : "$" + formula.latex + "$");
            blocks_.push_back({Block::Type::Caption,
                               inColour(caption.ink, latex, definitions_),
                               {0, textHeight, static_cast<double>(latex.size())}});
        }
    }

    std::vector<TexStep> setSteps(const Figure& figure, TexText& tex) {
        std::vector<TexStep> steps;
        judgements_.clear();
        labels_.clear();
        for (const FigureNode& inference : figure.nodes) {
            TexExtent extent;
            std::vector<std::string> lines;
            for (const auto& pieces : wrap(figure.typeset(inference),
                                           fragment_ ? fragmentLineLength : judgementLineLength)) {
                const TexLine line = tex.formula(pieces);
                extent = {std::max(extent.width, line.width), extent.height + textHeight,
                          extent.load + line.width / 6};
                lines.push_back(line.latex);
            }
            judgements_.push_back(lines.size() == 1 ? lines.front()
                                                    : "\\begin{array}[b]{@{}c@{}}\n{}" +
                                                          join(lines, "\\\\\n{}") + "\\end{array}");
            TexLine label = tex.prose(inference.caption());
            // Labels are set at 8 pt.
            label.width *= 0.85;
            labels_.push_back(label.latex.empty() ? ""
                                                  : inColour(lineStyleOf(inference.status).ink,
                                                             label.latex, definitions_));
            if (figure.layout == Layout::Downwards) {
                // There is no line for the label to stand by.
                judgements_.back() +=
                    "\\quad\\mbox{\\footnotesize " + std::exchange(labels_.back(), "") + "}";
                extent.width += label.width + textHeight;
            }
            steps.push_back({extent, labels_.back().empty() ? 0 : label.width + textHeight / 2});
        }
        return steps;
    }

    std::string tree(const Figure& figure, int root) {
        struct Visit {
            int index;
            std::size_t next = 0;
            /// The trees of its premises that are not yet joined.
            std::size_t pending = 0;
        };
        std::string text;
        std::vector<Visit> path{{root}};
        while (!path.empty()) {
            Visit& visit = path.back();
            const FigureNode& inference = figure.nodes[visit.index];
            const std::string& judgement = judgements_[visit.index];
            if (visit.index != root && names_.contains(visit.index)) {
                text += package_.leaf(names_[visit.index]);
                text +=
                    fragment_ ? "" : package_.infer(1, std::nullopt, {}, judgement, definitions_);
            } else if (visit.next < inference.premises.size()) {
                if (visit.pending == package_.maxPremises) {
                    text += package_.infer(std::exchange(visit.pending, 1), std::nullopt, {},
                                           "\\cdots", definitions_);
                }
                ++visit.pending;
                path.push_back({inference.premises[visit.next++]});
                continue;
            } else if (!inference.hasLine ||
                       (figure.layout == Layout::Downwards && inference.premises.empty())) {
                text += package_.leaf(judgement);
            } else if (figure.layout == Layout::Downwards && inference.premises.size() == 1) {
                text += package_.infer(1, std::nullopt, {}, judgement, definitions_);
            } else {
                text += package_.infer(visit.pending, inference.status, labels_[visit.index],
                                       judgement, definitions_);
            }
            path.pop_back();
        }
        return text;
    }

    const TexPackage& package_;
    bool fragment_;
    TexDefinitions definitions_;
    std::set<std::string> packages_;
    std::vector<Block> blocks_;
    int partCount_ = 0;
    /// Of the figure in hand, by the index of the inference.
    std::vector<std::string> judgements_;
    std::vector<std::string> labels_;
    std::map<int, std::string> names_;
};

std::string enclosed(const Block& block, const TexPackage& package, const char* begin,
                     const char* end) {
    const std::string tree = begin + block.latex + end;
    return block.downwards
               ? fmt::format("{{{}\n{}{}}}\n", package.beginDownwards, tree, package.endDownwards)
               : tree;
}

/// The end of the table row between two blocks.
std::string_view rowEnd(const Block& before, const Block& after) {
    if (after.type == Block::Type::Caption) {
        return before.type == Block::Type::Caption ? "\\\\\n" : "\\\\\\noalign{\\medskip}\n";
    }
    return before.type == Block::Type::Heading ? "\\\\\\noalign{\\medskip}\n"
                                               : "\\\\\\noalign{\\vskip24pt}\n";
}

} // namespace

std::string latexDocument(const Figures& figures, const TexPackage& package) {
    const Compositor compositor(figures, package, false);
    const std::vector<Block>& blocks = compositor.blocks();
    std::string text =
        "\\documentclass{article}\n" + compositor.packages() + compositor.definitions();
    text.append(fittedPage).append("\\begin{document}\n\\begin{proofpage}\n");
    TexExtent page;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        const Block& block = blocks[i];
        // A heading stays with its tree.
        const TexExtent& needed = blocks[block.type == Block::Type::Heading ? i + 1 : i].extent;
        if (i > 0 && blocks[i - 1].type != Block::Type::Heading &&
            (page.height + needed.height > texPage.height ||
             page.load + needed.load > texPage.load)) {
            text += "\\end{proofpage}\n\\begin{proofpage}\n";
            page = {};
        } else if (i > 0) {
            text += rowEnd(blocks[i - 1], block);
        }
        page = {0, page.height + block.extent.height + rowGap, page.load + block.extent.load};
        text += block.type == Block::Type::Tree
                    ? enclosed(block, package, package.beginBox, package.endBox)
                : block.type == Block::Type::Lines ? block.latex
                                                   : "{\\small " + block.latex + "}\n";
    }
    return text + "\\end{proofpage}\n\\end{document}\n";
}

std::string latexFragment(const Figures& figures, const TexPackage& package) {
    const Compositor compositor(figures, package, true);
    const std::vector<Block>& blocks = compositor.blocks();
    std::string text = "% Needs " + compositor.packages() + compositor.definitions();
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        const Block& block = blocks[i];
        if (block.type == Block::Type::Tree || block.type == Block::Type::Lines) {
            text += block.type == Block::Type::Tree
                        ? enclosed(block, package, package.beginDisplay, package.endDisplay)
                        : "\\par\\noindent" + block.latex + "\\par\n";
            continue;
        }
        const bool last = i + 1 == blocks.size() || blocks[i + 1].type != block.type;
        text += blocks[i - 1].type == block.type ? "" : "\\begin{center}\\small\n";
        text += "{" + block.latex + (last ? "}\n\\end{center}\n" : "}\\\\\n");
    }
    return text;
}

} // namespace espalier::exports
