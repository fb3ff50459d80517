// A tree is one flat SVG, because browsers stop nesting elements at a depth of about 500. The
// reader's fonts are not known here, so widths are estimated and each text is told to fit its own.
#include "ui/grading/html/picture.hpp"

#include "espalier/assessment.hpp"
#include "espalier/drawing.hpp"
#include "espalier/fitting.hpp"
#include "espalier/models.hpp"
#include "espalier/paths.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"
#include "ui/course/shown_view.hpp"
#include "ui/grading/files/uploads.hpp"
#include "ui/grading/html/template.hpp"
#include "ui/grading/marks/shown_answer.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>
#include <set>

namespace espalier::grading {
namespace {

constexpr double margin = 12;
constexpr double scale = 0.85;
/// In ems. A wider tree gets names, since it would have to shrink.
constexpr double widestTree = 60;
/// A larger judgement is cut short, or the report could grow with the square of the file.
constexpr int largestJudgement = 1'000;

// A tree that is a little too wide shrinks to fit, and a wider one scrolls.
constexpr const char* treeTemplate =
    R"(<div class="tree{{#downwards}} downwards{{/downwards}}" tabindex="0">
<svg viewBox="0 0 {{width}} {{height}}" style="max-width:{{most}}px;min-width:{{least}}px">
{{{nodes}}}</svg></div>)";

constexpr const char* markedNodeTemplate =
    R"(<g class="{{status}}"{{{anchor}}}>{{#why}}<title>{{.}}</title>{{/why}}
<rect x="{{x}}" y="{{y}}" width="{{width}}" height="{{height}}" rx="4"/>{{{painted}}}</g>
)";

constexpr const char* countermodelTemplate = R"(<p class="model">Countermodel {{summary}}
{{#values}}<span>{{.}}</span> {{/values}}<small>{{remark}}</small></p>)";

std::string inPixels(double length) {
    return fmt::format("{:.0f}", length);
}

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
                      const Verdicts& verdicts, Symbol named) {
    Figure tree = treeOf(proof, policy, verdicts, Folds::Open);
    if (std::ranges::any_of(tree.nodes, [](const FigureNode& node) {
            return node.goal && node.goal.size() > 2 * largestJudgement;
        })) {
        return tree;
    }
    try {
        return inView(host, tree, proof, course::viewToShow(host, proof, named));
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

/// Pointing at a goal shows what its names stand for.
std::string withMeanings(const std::string& painted, const PlacedNode& node, const Figure& figure) {
    static HtmlTemplate draw("<g><title>{{meanings}}</title>{{{painted}}}</g>\n");
    std::set<int> names;
    for (const SharedLine& line : node.lines) {
        for (const Run& run : line->runs) {
            names.insert(run.name);
        }
    }
    names.erase(-1);
    std::vector<std::string> meanings;
    for (const int name : names) {
        const Abbreviation& entry = figure.legend[name];
        meanings.push_back(fmt::format("{} is {}", entry.name.str(),
                                       figure.notation.brief(Expr::sequence(entry.items))));
    }
    return names.empty() ? painted
                         : draw({{"meanings", join(meanings, ";  ")}, {"painted", painted}});
}

std::string drawTree(const Host& host, const Entry& entry, const Policy& policy,
                     const Verdicts& verdicts, std::optional<NodeId> culprit, Symbol named) {
    static HtmlTemplate draw(treeTemplate);
    static HtmlTemplate drawMarked(markedNodeTemplate);
    EstimatedFonts fonts;
    Typesetter typesetter(fonts, largestJudgement);
    const Proof& proof = entry.proof;
    Figure whole = readableFigure(host, proof, policy, verdicts, named);
    offerNames(whole, entry);
    Fitter fitter(std::move(whole), measureOf(typesetter));
    const Figure& figure = fitter.named(widestTree, DrawingOptions().widestGoal);
    const TreeDrawing tree(figure, typesetter);
    const PlacedNode* blamed = placeOf(culprit, tree.nodes());
    const Rect page = tree.bounds().grown(margin);
    const Viewport view{Rect::at({}, page.width(), page.height()), 1, page.corner() * -1};
    // The style sheet gives the colours, by the status of each group.
    paint::SvgSurface surface(fonts);
    paintStrokes(surface, tree, view);
    std::string svg = surface.take();
    for (const PlacedNode& node : tree.nodes()) {
        paintNode(surface, node, view, Ink::Muted);
        const bool lost = node.status == NodeStatus::Step && &node == blamed;
        if (node.status == NodeStatus::Step && !lost) {
            svg += withMeanings(surface.take(), node, figure);
            continue;
        }
        const Rect box = view.toScreen(node.goalBox());
        const std::string why =
            explainStatus(host, proof, node.node, node.status, policy, verdicts);
        svg += drawMarked({{"status", std::string(lost ? "lost" : statusName(node.status))},
                           {"anchor", std::string(&node == blamed ? culpritAnchor : "")},
                           {"why", ifAny(why)},
                           {"x", inPixels(box.left)},
                           {"y", inPixels(box.top)},
                           {"width", inPixels(box.width())},
                           {"height", inPixels(box.height())},
                           {"painted", surface.take()}});
    }
    return draw({{"downwards", figure.layout != Layout::Upwards},
                 {"width", inPixels(page.width())},
                 {"height", inPixels(page.height())},
                 {"most", inPixels(page.width() * scale)},
                 {"least", inPixels(page.width() * scale * 0.7)},
                 {"nodes", svg}});
}

std::string drawCountermodel(const ModelView& model) {
    static HtmlTemplate draw(countermodelTemplate);
    FieldList values;
    for (const ModelView::Field& field : model.fields) {
        values.emplace_back(field.label + " = " + field.value);
    }
    return draw({{"summary", model.summary}, {"values", values}, {"remark", model.remark}});
}

} // namespace

std::string drawEntry(const Host& host, const Entry& entry, const Policy& policy,
                      const Verdicts& verdicts, std::optional<NodeId> culprit, Symbol view) {
    std::string html;
    if (entry.countermodel) {
        html = drawCountermodel(modelFormat(host, entry.proof.calculus())
                                    .describeFor(entry.proof.goal(), *entry.countermodel));
    }
    if (!entry.countermodel || !entry.proof.isHole(Proof::root)) {
        html += drawTree(host, entry, policy, verdicts, culprit, view);
    }
    static HtmlTemplate drawNotes("{{#notes}}<p>{{.}}</p>{{/notes}}");
    return html + drawNotes({{"notes", listOf(lookAlikesIn(entry.proof))}});
}

std::string drawText(const TextQuestion& question, const std::string& answer) {
    static HtmlTemplate drawLines(R"(<pre class="typed">{{#lines}}{{.}}<br>{{/lines}}</pre>)");
    static HtmlTemplate drawTable(
        R"(<div class="scroll"><table class="filled"><thead><tr>{{#columns}}<th>{{.}}</th>{{/columns}}</tr></thead>)"
        R"({{#rows}}<tr>{{#cells}}<td>{{.}}</td>{{/cells}}</tr>{{/rows}}</table></div>)");
    const ShownAnswer shown = shownAnswer(question, answer);
    if (shown.columns.empty()) {
        return drawLines({{"lines", listOf(splitAt(shown.text, '\n'))}});
    }
    FieldList rows;
    for (const std::vector<std::string>& cells : shown.rows) {
        rows.emplace_back(Fields{{"cells", listOf(cells)}});
    }
    return drawTable({{"columns", listOf(shown.columns)}, {"rows", rows}});
}

} // namespace espalier::grading
