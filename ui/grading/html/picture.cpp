// A tree is one flat SVG, because browsers stop nesting elements at a depth of about 500. The
// reader's fonts are not known here, so widths are estimated and each text is told to fit its own.
#include "ui/grading/html/picture.hpp"

#include "espalier/assessment.hpp"
#include "espalier/drawing.hpp"
#include "espalier/figure.hpp"
#include "espalier/models.hpp"
#include "espalier/paths.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"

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

/// A view cuts nothing short, so a proof with huge goals stays a tree. So does one that its view
/// cannot show, since the report must go on.
Figure readableFigure(const Host& host, const Proof& proof, const Policy& policy,
                      const Verdicts& verdicts) {
    Figure tree = treeOf(proof, policy, verdicts, Folds::Open);
    if (std::ranges::any_of(tree.nodes, [](const FigureNode& node) {
            return node.goal && node.goal.size() > 2 * largestJudgement;
        })) {
        return tree;
    }
    try {
        return inView(host, tree, proof, defaultView(host, proof));
    } catch (const InputError&) {
        return tree;
    }
}

/// A view may have several lines for the culprit, or none. Then its first fault stands in.
const PlacedNode* placeOf(std::optional<NodeId> culprit, const std::vector<PlacedNode>& nodes) {
    const PlacedNode* best = nullptr;
    int bestFit = 0;
    for (const PlacedNode& node : nodes) {
        const int fit = node.node == culprit               ? (node.hasLine ? 3 : 2)
                        : culprit && !isRight(node.status) ? 1
                                                           : 0;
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
    const Viewport view{Rect::at({}, page.width(), page.height()), 1, page.corner() * -1};
    // A tree that is a little too wide shrinks to fit, and a wider one scrolls.
    std::string svg = fmt::format(
        R"(<div class="tree{}" tabindex="0"><svg viewBox="0 0 {:.0f} {:.0f}" style="max-width:{:.0f}px;min-width:{:.0f}px">)",
        figure.layout == Layout::Upwards ? "" : " downwards", page.width(), page.height(),
        page.width() * scale, page.width() * scale * 0.7);
    // The style sheet gives the colours, by the status of each group.
    paint::SvgSurface surface(fonts);
    paintStrokes(surface, tree, view);
    svg += surface.take();
    for (const PlacedNode& node : tree.nodes()) {
        paintNode(surface, node, view, Ink::Muted);
        const bool lost = node.status == NodeStatus::Step && &node == blamed;
        if (node.status == NodeStatus::Step && !lost) {
            svg += surface.take();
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
