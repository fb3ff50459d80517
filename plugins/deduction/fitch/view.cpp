// Numbered lines. A typed proof is shown as it was typed, and any other is laid out from its tree.
#include "espalier/book_view.hpp"
#include "espalier/readings.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/signs.hpp"
#include "espalier/text.hpp"
#include "fitch/layout.hpp"
#include "views.hpp"

#include <algorithm>
#include <cassert>
#include <fmt/core.h>

namespace espalier::deduction {
namespace {

struct ShownLine {
    FigureNode node;
    Nesting nesting;
    /// A premise or an assumption.
    bool assumed = false;
};

std::string reasonOf(const std::string& label, const std::vector<std::string>& citations) {
    return std::string(trim(fmt::format("{} {}", label, join(citations, ", "))));
}

std::vector<Piece> withBoxName(std::string_view name, std::vector<Piece> formula) {
    if (!name.empty()) {
        const std::vector<Piece> head =
            piecesOf(fmt::format("[{}]{}", name, formula.empty() ? "" : " "));
        formula.insert(formula.begin(), head.begin(), head.end());
    }
    return formula;
}

ShownLine shownLine(const Deduction& deduction, const LaidLine& line) {
    const std::vector<FigureNode>& nodes = deduction.tree().nodes;
    if (line.role < LaidLine::Role::Repeat) {
        // It stands for the step that made it, which comes later and takes over that node.
        return {{.node = nodes[std::max(nodes[line.index].parent, 0)].node,
                 .goal = line.formula ? line.formula : line.name,
                 .label = line.label,
                 .pieces = withBoxName(line.name ? textOf(deduction.typeset(line.name)) : "",
                                       line.formula ? deduction.typeset(line.formula)
                                                    : std::vector<Piece>()),
                 .spoken = " is assumed"},
                line,
                true};
    }
    FigureNode node = deduction.bare(line.index);
    node.label = reasonOf(line.label, line.citations);
    if (line.role == LaidLine::Role::Repeat) {
        node.status = NodeStatus::Step;
        node.remark = {};
    }
    node.spoken = line.citations.empty()                ? ""
                  : line.role == LaidLine::Role::Repeat ? " repeats line " + line.citations[0]
                                                        : " cites " + join(line.citations, " and ");
    return {std::move(node), line};
}

/// A right line's reason has its rule's own label, however that was typed.
std::string tidiedReason(const Justification& reason, const FigureNode& node) {
    std::vector<std::string> citations;
    citations.reserve(reason.citations.size());
    for (const Citation& each : reason.citations) {
        citations.push_back(each.isRange ? fmt::format("{}–{}", each.first, each.last)
                                         : std::to_string(each.first));
    }
    const bool bare = withoutSubscript(reason.label) == reason.label;
    return reasonOf(reason.kind != Justification::Kind::Rule ? reason.label
                    : bare                                   ? withoutSubscript(node.label.str())
                                                             : node.label.str(),
                    citations);
}

ShownLine typedLine(const Deduction& deduction, const Proof& proof, int index,
                    const TypedLine& line, const Justification& reason, Nesting nesting) {
    FigureNode node = deduction.bare(index);
    const std::optional<LineFault> fault = faultOfLine(proof.move(node.node));
    const bool named = nesting.opens && !sortOfBoxNames(proof.calculus()).empty();
    const auto [name, rest] = splitBoxName(line.formula);
    const bool onlyName = named && (reason.kind == Justification::Kind::Open || rest.empty());
    if (line.isBlank() || onlyName || fault == LineFault::Unreadable) {
        node.pieces = piecesOf(trim(line.formula).empty() ? "      " : trim(line.formula));
    } else if (named) {
        node.pieces = withBoxName(name, std::move(node.pieces));
    }
    node.label = respeltLabel(proof.calculus().notation, node.label.str());
    node.label = fault ? shorten(trim(line.reason), 40) : tidiedReason(reason, node);
    if (fault == LineFault::Unchecked) {
        node.remark = "✗ not checked";
    }
    const bool assumed = nesting.opens || reason.kind == Justification::Kind::Premise;
    node.spoken = assumed ? " is assumed" : "";
    return {std::move(node), nesting, assumed};
}

std::vector<ShownLine> typedLines(const Deduction& deduction, const Proof& proof) {
    const TypedLines typed = readStoredLines(proof.typed());
    const std::vector<Nesting> nesting = nestingOf(proof.calculus(), typed.lines);
    const RuleNames names(proof.calculus(), typed.labels, proof.lemmas());
    std::vector<ShownLine> lines(typed.lines.size());
    for (int index = 0; index < std::ssize(deduction.tree().nodes); ++index) {
        const auto number =
            static_cast<std::size_t>(proof.line(deduction.tree().nodes[index].node));
        if (number > typed.lines.size()) {
            lines.push_back({deduction.bare(index)});
        } else if (number > 0) {
            const TypedLine& line = typed.lines[number - 1];
            Justification reason = names.read(line.reason);
            // The lines may be in another notation than the figure, with other signs in its labels.
            if (reason.kind == Justification::Kind::Unknown) {
                reason.kind = Justification::Kind::Rule;
            }
            lines[number - 1] =
                typedLine(deduction, proof, index, line, reason, nesting[number - 1]);
        }
    }
    return lines;
}

/// Numbers the lines, and gives each subproof its bar.
Figure figureOfLines(const Calculus& calculus, std::vector<ShownLine> lines) {
    constexpr double betweenBars = 0.8;
    Figure figure{.layout = Layout::Lines, .indentWidth = betweenBars};
    const bool barred = hasSubproofs(calculus) || std::ranges::any_of(lines, [](const auto& each) {
                            return each.nesting.opens;
                        });
    std::vector<std::size_t> open{0};
    figure.bars.emplace_back();
    bool inHead = true;
    for (int index = 0; index < std::ssize(lines); ++index) {
        auto& [node, nesting, assumed] = lines[index];
        open.resize(nesting.depth + (nesting.opens ? 0 : 1));
        if (nesting.opens) {
            open.push_back(figure.bars.size());
            figure.bars.push_back({.first = index, .indent = nesting.depth});
        }
        for (const std::size_t bar : open) {
            figure.bars[bar].last = index;
        }
        inHead = assumed && (inHead || nesting.opens);
        if (inHead) {
            figure.bars[open.back()].underlines = index;
        }
        node.margin = std::to_string(index + 1);
        node.indent = barred ? nesting.depth + 1 : 0;
        node.spoken = fmt::format("line {}{}", index + 1, node.spoken);
        figure.nodes.push_back(std::move(node));
    }
    figure.bars.resize(barred ? figure.bars.size() : 0);
    if (barred && declares(calculus, "frames", "true")) {
        // The whole proof has no frame, and no assumption is underlined.
        figure.bars.erase(figure.bars.begin());
        for (Bar& bar : figure.bars) {
            bar = {bar.first, bar.last, bar.indent, std::nullopt, true};
        }
    }
    return figure;
}

/// The lines that the rule cites, with letters for their numbers, and the line that it gives.
ShownRule ruleInLines(const Calculus& calculus, const Rule& rule, Symbol label) {
    const StatedRule stated =
        statedRule(rule, hasSubproofs(calculus) ? "a premise, an open assumption or the last line"
                                                : "a premise or the last line");
    Rule shown = rule;
    shown.premises = stated.premises;
    shown.conclusion = stated.conclusion;
    const Expr result = soleConclusion(stated.conclusion);
    std::vector<ShownLine> lines;
    std::vector<std::string> margins;
    const auto add = [&](Expr formula, Expr name, Nesting nesting, std::string margin) {
        const std::vector<Piece> pieces =
            formula ? calculus.notation.typeset(formula) : std::vector<Piece>();
        lines.push_back({{.goal = formula ? formula : name,
                          .pieces = withBoxName(name ? name.head().str() : "", pieces)},
                         nesting,
                         nesting.opens});
        return margins.emplace_back(std::move(margin));
    };
    const auto letter = [&margins] {
        constexpr std::string_view letters = "jklmnpqrst";
        return std::string(1, letters[margins.size() % letters.size()]);
    };
    std::vector<std::string> cited;
    for (const Need& need :
         hasRole(rule, RuleRole::Assumption) ? std::vector<Need>{{result}} : needsOf(shown)) {
        const std::string first =
            need.isSubproof() ? add(need.assumption, need.name, {1, true}, letter()) + "–" : "";
        cited.push_back(first + add(need.formula, {}, {need.isSubproof() ? 1 : 0}, letter()));
    }
    add(result, {}, {}, " ");
    lines.back().node.label = reasonOf(label.str(), cited);
    Figure figure = figureOfLines(calculus, std::move(lines));
    for (std::size_t i = 0; i < margins.size(); ++i) {
        figure.nodes[i].margin = margins[i];
    }
    return {std::move(figure), stated.conditions};
}

class FitchView final : public TypedView, public BookView {
public:
    [[nodiscard]] std::optional<ShownRule> shownRule(const Calculus& calculus, const Rule& rule,
                                                     Symbol label) const override {
        return givesLines(rule) || hasRole(rule, RuleRole::Assumption)
                   ? std::optional(ruleInLines(calculus, rule, label))
                   : std::nullopt;
    }

    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& proof) const override {
        const Deduction deduction(tree, proof);
        if (!proof.typed().empty()) {
            return figureOfLines(proof.calculus(), typedLines(deduction, proof));
        }
        std::vector<ShownLine> lines;
        for (const LaidLine& line : layOut(deduction, proof, 0, {})) {
            lines.push_back(shownLine(deduction, line));
        }
        return figureOfLines(proof.calculus(), std::move(lines));
    }

    [[nodiscard]] std::optional<std::string> latex(const Figure& figure, Tex& tex,
                                                   bool fragment) const override {
        // The package sets a proof as one box, which no page break can part.
        constexpr std::size_t mostOnAPage = 36;
        if (figure.bars.empty() || figure.bars.front().isBox ||
            (fragment && figure.nodes.size() > mostOnAPage)) {
            return std::nullopt;
        }
        return fitchLatex(figure, tex, fragment);
    }

    [[nodiscard]] bool isBestFor(const Proof& proof) const override {
        return !proof.typed().empty();
    }

    [[nodiscard]] std::string objectionToTyping(const Calculus& calculus) const override {
        for (const RuleRole role : {RuleRole::Assumption, RuleRole::Weakening, RuleRole::Aside}) {
            if (ruleInRole(calculus, role) == nullptr) {
                return missingRole(role);
            }
        }
        return {};
    }

    [[nodiscard]] Expr goalOf(const Calculus& typedIn, const TypedLines& typed) const override {
        return goalOfLines(typedIn, typed);
    }

    [[nodiscard]] Plan planOf(const Calculus& typedIn, const TypedLines& typed, Expr goal,
                              const Lemmas& lemmas) const override {
        return planOfLines(typedIn, typed, goal, lemmas);
    }

    [[nodiscard]] std::vector<TypedLine>
    linesOf(const Proof& proof, const Policy& policy, NodeId node,
            const std::optional<Surroundings>& around) const override {
        const Figure tree = treeOf(proof, policy, Verdicts(), Folds::Open);
        const auto index =
            std::ranges::find(tree.nodes, node, &FigureNode::node) - tree.nodes.begin();
        assert(index < std::ssize(tree.nodes));
        const Notation& notation = proof.calculus().notation;
        std::vector<TypedLine> lines;
        for (const LaidLine& line :
             layOut(Deduction(tree, proof), proof, static_cast<int>(index), around)) {
            std::string formula = line.formula ? printForTyping(notation, line.formula) : "";
            if (line.name) {
                formula = trim(fmt::format("[{}] {}", notation.print(line.name), formula));
            }
            std::string reason = reasonOf(line.label, line.citations);
            for (std::size_t dash = 0; (dash = reason.find("–")) != std::string::npos;) {
                reason.replace(dash, std::string_view("–").size(), "-");
            }
            lines.push_back({line.depth, std::move(formula), std::move(reason)});
        }
        return lines;
    }

    [[nodiscard]] std::string assumptionLabel(const Calculus& calculus) const override {
        return hasSubproofs(calculus) ? assumptionLabelOf(calculus) : "";
    }

    [[nodiscard]] bool opens(const Calculus& calculus, const TypedLine& line) const override {
        return opensSubproof(calculus, line);
    }

    [[nodiscard]] std::vector<Completion> completions(const Proof& proof, const Policy& policy,
                                                      std::string_view start) const override {
        TypedLines rules;
        rules.follow(proof.calculus(), policy);
        std::vector<Completion> found;
        for (const auto& [meaning, exact] :
             RuleNames(proof.calculus(), rules.labels, proof.lemmas()).startingWith(start)) {
            const Rule* rule = meaning.rules.empty() ? nullptr : meaning.rules[0];
            if (exact || rule == nullptr || policy.allows(rule->id)) {
                found.push_back({meaning.label, rule, exact});
            }
        }
        return found;
    }
};

} // namespace

std::unique_ptr<View> makeFitchView() {
    return std::make_unique<FitchView>();
}

} // namespace espalier::deduction
