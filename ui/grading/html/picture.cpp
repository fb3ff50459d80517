// A tree is one flat SVG, because browsers stop nesting elements at a depth of about 500. The
// reader's fonts are not known here, so widths are estimated and each text is told to fit its own.
#include "ui/grading/html/picture.hpp"

#include "espalier/assessment.hpp"
#include "espalier/models.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/figure/figure.hpp"
#include "plugins/sdk/figure/outline_view.hpp"
#include "plugins/sdk/figure/tree_painter.hpp"
#include "plugins/sdk/figure/views.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

constexpr double margin = 12;
constexpr double scale = 0.85;
/// A larger judgement is cut short, or the report could grow with the square of the file.
constexpr int largestJudgement = 1'000;

/// In ems of a font like Times, for the character whose UTF-8 begins with this byte.
double advanceOf(unsigned char byte) {
    constexpr std::array<std::pair<std::string_view, double>, 4> widths{
        {{" ,.:;'`ijlt/", 0.28}, {"()[]fr-!sI", 0.36}, {"mwMW%&", 0.78}, {"=<>+", 0.66}}};
    for (const auto& [characters, width] : widths) {
        if (characters.find(static_cast<char>(byte)) != std::string_view::npos) {
            return width;
        }
    }
    if (byte < 0x80) {
        return byte >= 'A' && byte <= 'Z' ? 0.68 : 0.5;
    }
    // Later bytes; two-byte letters; mathematical signs; then the wide scripts.
    return byte < 0xC0 ? 0 : byte < 0xE0 ? 0.6 : byte <= 0xE2 ? 0.76 : 1;
}

class EstimatedFonts final : public Fonts {
public:
    double widthOf(Symbol text, Face /*face*/) override {
        double width = 0;
        for (const unsigned char byte : text.str()) {
            width += advanceOf(byte);
        }
        return width;
    }
};

/// Runs on one baseline become one element, so that the page can be searched and stays small.
/// Colours come from the style sheet, by the node's status.
class SvgSurface final : public Surface {
public:
    void text(Symbol text, Face face, double size, Point baseline, Ink /*ink*/) override {
        if (baseline.y != start_.y || size > size_ * 1.5) {
            endText();
            start_ = baseline;
            size_ = size;
        }
        markup_ += !markup_.empty() && baseline.x > end_ + size * 0.15 ? " " : "";
        markup_ += face == Face::Italic ? "<tspan>" + xmlText(text.str()) + "</tspan>"
                                        : xmlText(text.str());
        end_ = baseline.x + EstimatedFonts().widthOf(text, face) * size;
    }

    void fill(const Rect& box, Ink /*ink*/, double /*radius*/) override {
        path_ += fmt::format("M{:.0f} {:.0f}H{:.0f}V{:.0f}H{:.0f}z", box.left, box.top, box.right,
                             box.bottom, box.left);
    }

    // Only a hole's button needs these, and a report has none.
    void outline(const Rect& /*box*/, Ink /*ink*/, double /*radius*/, double /*width*/) override {}
    void stroke(std::span<const Point> /*points*/, Ink /*ink*/, double /*width*/) override {}

    std::string take() {
        endText();
        return "<path d=\"" + std::exchange(path_, {}) + "\"/>" + std::exchange(texts_, {});
    }

private:
    void endText() {
        if (!markup_.empty()) {
            texts_ += fmt::format(R"(<text{} x="{:.0f}" y="{:.0f}" textLength="{:.0f}">{}</text>)",
                                  size_ < TreeDrawing::goalSize ? R"( class="rule")" : "", start_.x,
                                  start_.y, end_ - start_.x, std::exchange(markup_, {}));
        }
        start_ = {};
    }

    std::string path_;
    std::string texts_;
    std::string markup_;
    Point start_;
    double end_ = 0;
    double size_ = 0;
};

/// An outline cuts nothing short, so a proof with huge goals stays a tree.
Figure readableFigure(const Host& host, const Proof& proof, const Policy& policy,
                      const Verdicts& verdicts) {
    Figure tree = treeOf(proof, policy, verdicts, Folds::Open);
    const auto isHuge = [](const FigureNode& node) {
        return node.goal && node.goal.size() > 2 * largestJudgement;
    };
    if (suitsOutline(proof) && std::none_of(tree.nodes.begin(), tree.nodes.end(), isHuge)) {
        try {
            return inView(host, tree, proof, "outline");
        } catch (const LimitError&) {
            return tree;
        }
    }
    return tree;
}

/// An outline may have several lines for the culprit, or none. Then its first fault stands in.
const PlacedNode* placeOf(std::optional<NodeId> culprit, const std::vector<PlacedNode>& nodes) {
    const PlacedNode* best = nullptr;
    int bestFit = 0;
    for (const PlacedNode& node : nodes) {
        const bool isRight = node.status == NodeStatus::Step || node.status == NodeStatus::Oracle;
        const int fit = node.node == culprit ? (node.hasLine ? 3 : 2) : culprit && !isRight ? 1 : 0;
        if (fit > bestFit) {
            best = &node;
            bestFit = fit;
        }
    }
    return best;
}

std::string drawTree(const Host& host, const Proof& proof, const Policy& policy,
                     const Verdicts& verdicts, std::optional<NodeId> culprit) {
    EstimatedFonts fonts;
    Typesetter typesetter(fonts, largestJudgement);
    const Figure figure = readableFigure(host, proof, policy, verdicts);
    const TreeDrawing tree(figure, typesetter);
    const PlacedNode* blamed = placeOf(culprit, tree.nodes());
    const Rect page = tree.bounds().grown(margin);
    const View view{Rect::at({}, page.width(), page.height()), 1, page.corner() * -1};
    // A tree that is a little too wide shrinks to fit, and a wider one scrolls.
    std::string svg = fmt::format(
        R"(<div class="tree{}" tabindex="0"><svg viewBox="0 0 {:.0f} {:.0f}" style="max-width:{:.0f}px;min-width:{:.0f}px">)",
        figure.isOutline() ? " outline" : "", page.width(), page.height(), page.width() * scale,
        page.width() * scale * 0.7);
    SvgSurface surface;
    for (const PlacedNode& node : tree.nodes()) {
        paintNode(surface, node, view, Ink::Text);
        const bool lost = node.status == NodeStatus::Step && &node == blamed;
        if (node.status == NodeStatus::Step && !lost) {
            svg += node.isAssertion ? R"(<g class="assertion">)" + surface.take() + "</g>\n"
                                    : surface.take() + "\n";
            continue;
        }
        const Rect box = view.toScreen(node.goalBox());
        const std::string why =
            explainStatus(host, proof, node.node, node.status, policy, verdicts);
        svg += fmt::format(
            R"(<g class="{}"{}>{}<rect x="{:.0f}" y="{:.0f}" width="{:.0f}" height="{:.0f}" rx="4"/>{}</g>)"
            "\n",
            lost ? "lost" : statusName(node.status), &node == blamed ? culpritAnchor : "",
            why.empty() ? "" : "<title>" + xmlText(why) + "</title>", box.left, box.top,
            box.width(), box.height(), surface.take());
    }
    return svg + "</svg></div>";
}

std::string drawCountermodel(const ModelView& model) {
    std::string html = R"(<p class="model">Countermodel )" + xmlText(model.summary) + " ";
    for (const ModelView::Field& field : model.fields) {
        html += "<span>" + xmlText(field.label + " = " + field.value) + "</span> ";
    }
    return html + "<small>" + xmlText(model.remark) + "</small></p>";
}

} // namespace

std::string drawEntry(const Host& host, const Entry& entry, const Policy& policy,
                      const Verdicts& verdicts, std::optional<NodeId> culprit) {
    std::string html;
    if (entry.countermodel) {
        html = drawCountermodel(
            modelFormat(host, entry.proof.calculus()).describe(*entry.countermodel));
    }
    if (!entry.countermodel || !entry.proof.isHole(Proof::root)) {
        html += drawTree(host, entry.proof, policy, verdicts, culprit);
    }
    for (const std::string& note : lookAlikesIn(entry.proof)) {
        html += "<p>" + xmlText(note) + "</p>";
    }
    return html;
}

} // namespace espalier::grading
