#include "espalier/text.hpp"
#include "tex_lines.hpp"
#include "tex_tree.hpp"
#include "writers.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier::exports {
namespace {

// Lengths are in ems of 10 pt.
/// The text of the class `article` at 10 pt, which is the narrowest in common use.
constexpr Room articleText{34.5, 55};
constexpr double paperMargin = 5.4;
/// With no paper: lines are broken, a tree gets names, and a goal is broken, if they are wider.
constexpr double widestLines = 45;
constexpr double widestTree = 70;
constexpr double widestJudgement = 160;
/// TeX has no length over 16383 pt, and a PDF page none over 14400 pt. pdfTeX recurses over nested
/// boxes, of which each step has a few, and has memory for some hundred thousand glyphs on a page.
constexpr Room texPart{1'400, 750, 60'000};
constexpr Room texPage{1'400, 1'400, 90'000};
constexpr double memoryOfStep = 24;
constexpr double textHeight = 1.3;
constexpr double blockGap = 2.1;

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
    enum class Type : std::uint8_t { Heading, Tree, Lines, Legend, Caption };

    Type type;
    std::string latex;
    double height = textHeight;
    /// As in a Room.
    double text = 0;
    bool downwards = false;
    /// A command such as \small, if it is not in the size of the text.
    std::string_view size;
};

/// What a tree takes up.
Block blockOfTree(const Figure& part, const Measure& measure) {
    Block block{.type = Block::Type::Tree, .downwards = part.layout == Layout::Downwards};
    std::vector<double> heights;
    for (const FigureNode& node : part.nodes) {
        const std::vector<std::vector<Piece>> lines = part.linesOf(node);
        heights.push_back((node.parent < 0 ? 0 : heights[node.parent]) + measure.row +
                          measure.leading * static_cast<double>(lines.size() - 1));
        block.height = std::max(block.height, heights.back());
        block.text += memoryOfStep;
        for (const std::vector<Piece>& line : lines) {
            block.text += measure.text(line);
        }
    }
    return block;
}

/// Turns figures into blocks, and gathers the definitions that they need.
class Compositor {
public:
    /// With no `text`, a page is as large as what it holds.
    Compositor(const Figures& figures, const TexPackage& package, const std::optional<Room>& text)
        : package_(package), text_(text) {
        for (const Figure& figure : figures) {
            add(figure);
        }
    }

    [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }
    /// Pages, and then trees.
    [[nodiscard]] std::pair<double, std::ptrdiff_t> cost() const { return costOf(blocks_); }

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

    /// For text mode; empty if there is none.
    [[nodiscard]] const std::string& student() const { return student_; }

private:
    [[nodiscard]] std::pair<double, std::ptrdiff_t> costOf(const std::vector<Block>& some) const {
        double height = 0;
        for (const Block& block : some) {
            height +=
                block.height + (block.type == Block::Type::Tree || block.type == Block::Type::Legend
                                    ? blockGap
                                    : 0);
        }
        return {std::ceil(height / text_->height),
                std::ranges::count(some, Block::Type::Tree, &Block::type)};
    }

    [[nodiscard]] std::vector<Figure> fitted(const Figure& figure, const Measure& measure) const {
        Fitter fitter(figure, measure);
        if (text_) {
            // A part shares its page with its heading.
            return fitter.parts({text_->width, text_->height - 2 * blockGap});
        }
        if (figure.layout == Layout::Lines) {
            return fitter.parts({widestLines});
        }
        Figure named = fitter.named(widestTree);
        for (FigureNode& node : named.nodes) {
            node.lines = breakLines(named.typeset(node), named.notation, measure.text,
                                    widestJudgement, widestJudgement);
        }
        return cutToFit(named, measure, texPart);
    }

    /// All but the captions.
    std::vector<Block> set(const Figure& figure, TexText& tex, double scale,
                           std::string_view size) {
        const TexTrees trees(package_, tex, definitions_);
        Measure measure = trees.measure(scale);
        if (!size.empty()) {
            measure.gap = 0.9;
            measure.overhang = 0.4;
        }
        const std::vector<Figure> parts = fitted(figure, measure);
        const double width = text_ ? text_->width : widestLines;
        std::vector<Block> some;
        std::optional<std::string> box;
        if (figure.view != nullptr) {
            box = figure.view->latex(parts.size() == 1 ? parts.front() : figure, tex,
                                     text_.has_value());
        }
        if (!box && figure.layout == Layout::Lines) {
            box = linesLatex(parts.front(), tex, width * pointsPerEm, text_.has_value());
        }
        if (box) {
            some.push_back({Block::Type::Lines, std::move(*box),
                            1.5 * static_cast<double>(figure.nodes.size())});
        }
        for (std::size_t i = 0; !box && i < parts.size(); ++i) {
            if (i > 0) {
                const TexLine name = tex.formula({{Piece::Role::Name, parts[i].part.str()}});
                some.push_back({Block::Type::Heading, fmt::format("where ${}$ is", name.latex)});
            }
            Block& block = some.emplace_back(blockOfTree(parts[i], measure));
            if (block.height > texPage.height || block.text > texPage.text) {
                throw LimitError("one step of this proof is by itself too large for TeX; export "
                                 "it as text or dot instead");
            }
            block.latex = trees.tree(parts[i]);
            block.size = size;
        }
        for (std::string& table :
             trees.legend(box && parts.size() > 1 ? figure : parts.back(), width)) {
            const auto rows = static_cast<double>(std::ranges::count(table, '\n') - 2);
            some.push_back({.type = Block::Type::Legend,
                            .latex = std::move(table),
                            .height = rows * 1.2 * scale,
                            .size = size});
        }
        return some;
    }

    void add(const Figure& figure) {
        TexText tex(*figure.calculus, definitions_, packages_);
        student_ = tex.prose(trim(figure.page.student)).latex;
        std::vector<Block> best = set(figure, tex, 1, {});
        // Letters get smaller only to save a page, or to bring a single one into fewer parts.
        constexpr std::array<std::pair<double, std::string_view>, 2> smaller{
            {{0.93, "\\small"}, {0.86, "\\footnotesize"}}};
        for (const auto& [scale, size] : smaller) {
            if (!text_ || costOf(best).second <= 1 || costOf(best).first > 5) {
                break;
            }
            std::vector<Block> other = set(figure, tex, scale, size);
            if (costOf(other) < costOf(best) &&
                (costOf(other).first == 1 || costOf(other).first < costOf(best).first)) {
                best = std::move(other);
            }
        }
        blocks_.insert(blocks_.end(), best.begin(), best.end());
        for (const Caption& caption : figure.captions) {
            const TexLine formula = tex.formula(caption.formula);
            const std::string latex = tex.prose(caption.prose).latex +
                                      (formula.latex.empty() ? "" : "$" + formula.latex + "$");
            blocks_.push_back({Block::Type::Caption, inColour(caption.ink, latex, definitions_),
                               textHeight, static_cast<double>(latex.size())});
        }
    }

    const TexPackage& package_;
    std::optional<Room> text_;
    TexDefinitions definitions_;
    std::set<std::string> packages_;
    std::vector<Block> blocks_;
    std::string student_;
};

std::string enclosed(const Block& block, const TexPackage& package, const char* begin,
                     const char* end) {
    std::string tree = begin + block.latex + end;
    if (!block.size.empty()) {
        tree = fmt::format("{{{}{}\n{}}}\n", block.size, package.tighten, tree);
    }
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

/// The blocks among paragraphs, where a page may end between any two but a heading and its tree.
std::string runningText(const std::vector<Block>& blocks, const TexPackage& package) {
    std::string text;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        const Block& block = blocks[i];
        const auto follows = [&](Block::Type type) { return i > 0 && blocks[i - 1].type == type; };
        switch (block.type) {
        case Block::Type::Heading:
            text += fmt::format("\\noindent\\begin{{minipage}}{{\\linewidth}}\n{}\n", block.latex);
            break;
        case Block::Type::Tree:
            text += enclosed(block, package, package.beginDisplay, package.endDisplay);
            text += follows(Block::Type::Heading) ? "\\end{minipage}\\par\\medskip\n" : "";
            break;
        case Block::Type::Lines:
            text +=
                fmt::format("{}{}\\par\n",
                            block.latex.starts_with("\\par") ? "" : "\\par\\noindent", block.latex);
            break;
        case Block::Type::Legend:
            text +=
                fmt::format("\\begin{{center}}{}\n{}\\end{{center}}\n", block.size, block.latex);
            break;
        case Block::Type::Caption:
            text += fmt::format(
                "{}{{{}}}{}\n", follows(block.type) ? "" : "\\begin{center}\\small\n", block.latex,
                i + 1 < blocks.size() && blocks[i + 1].type == block.type ? "\\\\"
                                                                          : "\n\\end{center}");
            break;
        }
    }
    return text;
}

std::string documentOnPaper(const Figures& figures, const TexPackage& package) {
    std::string best;
    std::pair<double, std::ptrdiff_t> least;
    for (const PaperSize& sheet : sheetsFor(figures.front().page)) {
        const Room text{sheet.width / pointsPerEm - 2 * paperMargin,
                        sheet.height / pointsPerEm - 2.5 * paperMargin};
        const Compositor compositor(figures, package, text);
        if (!best.empty() && compositor.cost() >= least) {
            continue;
        }
        least = compositor.cost();
        best = fmt::format(
            "\\documentclass{{article}}\n{}\\usepackage[paperwidth={}bp,paperheight={}bp,"
            "textwidth={:.0f}pt,textheight={:.0f}pt,centering]{{geometry}}\n{}"
            "\\pagestyle{{myheadings}}\\markright{{\\upshape "
            "{}}}\n\\begin{{document}}\n{}\\end{{document}}\n",
            compositor.packages(), sheet.width, sheet.height, text.width * pointsPerEm,
            text.height * pointsPerEm, compositor.definitions(), compositor.student(),
            runningText(compositor.blocks(), package));
    }
    return best;
}

} // namespace

std::string latexDocument(const Figures& figures, const TexPackage& package) {
    if (!figures.front().page.paper.empty()) {
        return documentOnPaper(figures, package);
    }
    const Compositor compositor(figures, package, std::nullopt);
    std::vector<Block> blocks = compositor.blocks();
    if (!compositor.student().empty()) {
        blocks.insert(blocks.begin(), {Block::Type::Caption, compositor.student()});
    }
    std::string text =
        "\\documentclass{article}\n" + compositor.packages() + compositor.definitions();
    text.append(fittedPage).append("\\begin{document}\n\\begin{proofpage}\n");
    Room page{0, 0, 0};
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        const Block& block = blocks[i];
        // A heading stays with its tree.
        const Block& needed = blocks[block.type == Block::Type::Heading ? i + 1 : i];
        if (i > 0 && blocks[i - 1].type != Block::Type::Heading &&
            (page.height + needed.height > texPage.height ||
             page.text + needed.text > texPage.text)) {
            text += "\\end{proofpage}\n\\begin{proofpage}\n";
            page = {0, 0, 0};
        } else if (i > 0) {
            text += rowEnd(blocks[i - 1], block);
        }
        page = {0, page.height + block.height + blockGap, page.text + block.text};
        text += block.type == Block::Type::Tree
                    ? enclosed(block, package, package.beginBox, package.endBox)
                : block.type == Block::Type::Lines || block.type == Block::Type::Legend
                    ? block.latex
                    : "{\\small " + block.latex + "}\n";
    }
    return text + "\\end{proofpage}\n\\end{document}\n";
}

std::string latexFragment(const Figures& figures, const TexPackage& package) {
    const Compositor compositor(figures, package, articleText);
    return "% Needs " + compositor.packages() + compositor.definitions() +
           (compositor.student().empty() ? "" : "\\noindent " + compositor.student() + "\\par\n") +
           runningText(compositor.blocks(), package);
}

} // namespace espalier::exports
