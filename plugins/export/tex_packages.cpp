#include "tex_packages.hpp"

#include <array>
#include <fmt/core.h>

namespace espalier::exports {
namespace {

std::string lineName(NodeStatus status) {
    return "proof" + std::string(statusName(status));
}

/// A box of that width which holds the line.
std::string lineBox(NodeStatus status, const char* width, TexDefinitions& definitions) {
    const LineStyle style = lineStyleOf(status);
    const char* height = style.heavy ? "1.3pt" : style.dashed ? ".6pt" : ".4pt";
    const std::string filler =
        style.dashed ? fmt::format(R"(\hbox to5pt{{\hss\vrule width3pt height{}\hss}})", height)
                     : fmt::format(R"(\hrule height{})", height);
    const std::string line = fmt::format(R"(\hbox to{}{{\xleaders{}\hfill}})", width, filler);
    return "\\hbox{" +
           inColour(style.ink,
                    style.doubled
                        ? fmt::format(R"(\vbox{{\offinterlineskip{0}\kern1.4pt{0}}})", line)
                        : line,
                    definitions) +
           "}";
}

std::string bussLeaf(const std::string& math) {
    return math.empty() ? "\\AxiomC{}\n" : "\\AxiomC{$" + math + "$}\n";
}

std::string bussInference(std::size_t premises, std::optional<NodeStatus> line,
                          const std::string& label, const std::string& math,
                          TexDefinitions& definitions) {
    constexpr std::array arities{"Unary", "Unary", "Binary", "Trinary", "Quaternary", "Quinary"};
    std::string text = premises == 0 ? bussLeaf({}) : "";
    if (!line) {
        text += "\\noLine";
    } else if (line != NodeStatus::Step) {
        const std::string command = fmt::format("\\{}Line", lineName(*line));
        definitions.emplace(
            command, fmt::format("\\providecommand{{{}}}{{\\gdef\\buildScore{{\\buildSingleScore\n"
                                 "  \\displace=\\wd\\myBoxD\\global\\setbox\\myBoxD={}}}}}",
                                 command, lineBox(*line, "\\displace", definitions)));
        text += command;
    }
    text += label.empty() ? "" : "\\RightLabel{\\footnotesize " + label + "}";
    return fmt::format("{}\\{}InfC{{${}$}}\n", text, arities.at(premises),
                       math.empty() ? "{}" : math);
}

std::string ebLeaf(const std::string& math) {
    return "\\hypo{" + math + "}\n";
}

std::string ebInference(std::size_t premises, std::optional<NodeStatus> line,
                        const std::string& label, const std::string& math,
                        TexDefinitions& definitions) {
    std::string style = !line ? "[no rule]" : "";
    if (line && line != NodeStatus::Step) {
        const std::string name = lineName(*line);
        definitions.emplace(fmt::format("style {}", name),
                            fmt::format("\\ebproofnewrulestyle{{{}}}{{rule code={{{}}}}}", name,
                                        lineBox(*line, "\\hsize", definitions)));
        style = fmt::format("[{}]", name);
    }
    return fmt::format("\\infer{}{{{}}}{}{{{}}}\n", style, premises,
                       label.empty() ? "" : "[{\\footnotesize " + label + "}]", math);
}

} // namespace

const TexPackage& bussproofs() {
    static const TexPackage package{
        .name = "bussproofs",
        .beginDisplay = "\\begin{prooftree}\n",
        .endDisplay = "\\end{prooftree}\n",
        .beginBox = "\\def\\extraVskip{3pt}\n",
        .endBox = "\\DisplayProof\n",
        .beginDownwards = "\\alwaysRootAtTop",
        .endDownwards = "\\alwaysRootAtBottom",
        .tighten = R"(\def\defaultHypSeparation{\hskip9pt}\def\ScoreOverhang{2pt})",
        .maxPremises = 5,
        .leaf = bussLeaf,
        .infer = bussInference};
    return package;
}

const TexPackage& ebproof() {
    static const TexPackage package{.name = "ebproof",
                                    .beginDisplay = "\\[\\begin{prooftree}\n",
                                    .endDisplay = "\\end{prooftree}\\]\n",
                                    .beginBox = "\\begin{prooftree}\n",
                                    .endBox = "\\end{prooftree}\n",
                                    .beginDownwards = "\\ebproofset{proof style=downwards}",
                                    .endDownwards = "",
                                    .tighten = R"(\ebproofset{separation=9pt})",
                                    .maxPremises = SIZE_MAX,
                                    .leaf = ebLeaf,
                                    .infer = ebInference};
    return package;
}

} // namespace espalier::exports
