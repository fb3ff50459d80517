// A refutation as numbered clauses, and as the graph in which each clause stands under its parents.
#include "espalier/book_view.hpp"
#include "espalier/branch_view.hpp"
#include "espalier/matching.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/text.hpp"
#include "parts.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_map>

namespace espalier::resolution {
namespace {

/// Each clause once, numbered from 1 in the order in which it joined the set.
struct Listing {
    struct Line {
        Expr clause;
        /// The step that derived it. A given clause has the root, and no parents.
        NodeId node = Proof::root;
        std::vector<int> parents;
    };

    explicit Listing(const Proof& proof) {
        std::optional<NodeId> below;
        for (const NodeId node : proof.nodes()) {
            if (!proof.goal(node) || (below && proof.step(*below) == nullptr)) {
                break;
            }
            number(proof, node, below);
            below = last = node;
        }
    }

    std::vector<Line> lines;
    BranchView::LineNumbers numbers;
    /// The first node that derives no clause.
    NodeId last = Proof::root;

private:
    void number(const Proof& proof, NodeId node, std::optional<NodeId> below) {
        std::unordered_multimap<Expr, int> unused;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            unused.emplace(lines[i].clause, i + 1);
        }
        std::vector<int>& own = numbers[node];
        for (const Expr clause : formulasOf(proof.goal(node))) {
            if (const auto old = unused.find(clause); old != unused.end()) {
                own.push_back(unused.extract(old).mapped());
                continue;
            }
            lines.push_back({clause, below.value_or(node)});
            own.push_back(static_cast<int>(lines.size()));
            for (const int place : below ? proof.move(*below).principals : std::vector<int>()) {
                lines.back().parents.push_back(numbers[*below].at(place));
            }
        }
    }
};

std::string printed(const Replacements& values, const char* between, const Notation& notation) {
    std::vector<std::string> parts;
    parts.reserve(values.size());
    for (const auto& [variable, value] : values) {
        parts.push_back(notation.print(variable) + between + notation.brief(value));
    }
    return join(parts, ", ");
}

class ClauseView : public BranchView, public BookView {
public:
    /// The parents, over the clause that they give.
    [[nodiscard]] std::optional<ShownRule> shownRule(const Calculus& /*calculus*/, const Rule& rule,
                                                     Symbol label) const override {
        if (rule.plugin != "resolution") {
            return std::nullopt;
        }
        FigureNode result{.goal = rule.conclusion, .label = label};
        if (rule.premises.empty()) {
            result.pieces = {{Piece::Role::Sign, "×"}};
        } else {
            result.goal = rule.premises[0][0].operands().back();
        }
        Figure figure{.nodes = {result}};
        for (const kernel::Principal& parent : principalsOf(rule.conclusion)) {
            figure.nodes[0].premises.push_back(static_cast<int>(figure.nodes.size()));
            figure.nodes.push_back({.goal = parent.schema, .parent = 0, .hasLine = false});
        }
        return ShownRule{std::move(figure), statedRule(rule).conditions};
    }

    [[nodiscard]] std::vector<std::string> preview(const Step& step,
                                                   const Notation& notation) const override {
        const std::optional<Derivation> way = derivationOf(step);
        if (!way) {
            return {};
        }
        std::vector<std::string> sentences;
        if (!way->renaming.empty()) {
            sentences.push_back(
                fmt::format("Each clause has its own variables, so the second is read with {}.",
                            printed(way->renaming, " as ", notation)));
        }
        if (!way->unifier.empty()) {
            sentences.push_back(fmt::format(
                "The most general unifier of {} and {} is {}.", notation.brief(atomOf(way->first)),
                notation.brief(substitute(atomOf(way->second), way->renaming)),
                printed(way->unifier, " ↦ ", notation)));
        }
        sentences.push_back(
            way->result.empty()
                ? "It gives the empty clause, which ends the refutation."
                : fmt::format("The new clause is {}.",
                              notation.brief(findArgument(step.move(), "R")->value)));
        return sentences;
    }

    [[nodiscard]] LineNumbers lineNumbers(const Proof& proof) const override {
        return Listing(proof).numbers;
    }
    [[nodiscard]] Folds folds() const override { return Folds::Open; }
};

/// What both views say of the lines.
class LineWriter {
public:
    LineWriter(const Figure& tree, const Proof& proof)
        : listing(proof), tree_(tree), proof_(proof) {
        for (const FigureNode& node : tree.nodes) {
            own_[node.node] = &node;
        }
    }

    /// Steps above a wrong one have no place among the lines, and neither has a part of a tree.
    [[nodiscard]] bool fits() const {
        return listing.numbers.size() == proof_.nodes().size() &&
               own_.size() == listing.numbers.size();
    }

    [[nodiscard]] FigureNode given(int number) const {
        const Listing::Line& line = listing.lines[number - 1];
        FigureNode node{.node = line.node, .goal = line.clause};
        node.pieces = tree_.notation.typeset(line.clause);
        for (Piece& piece : node.pieces) {
            piece.place = number;
        }
        node.spoken = fmt::format("clause {}", number);
        return node;
    }

    /// With its status, and a label that has the rule, then `cited`, the literal and the unifier.
    [[nodiscard]] FigureNode derived(int number, const std::string& cited) const {
        FigureNode node = given(number);
        const FigureNode& step = *own_.at(node.node);
        std::string label = step.label.str() + cited;
        if (const std::optional<Derivation> way = derivationOf(*proof_.step(node.node))) {
            const Notation& notation = tree_.notation;
            label += " on " + notation.brief(atomOf(way->first));
            if (!way->renaming.empty()) {
                label += fmt::format(" ({} in {})", printed(way->renaming, " as ", notation),
                                     listing.lines[number - 1].parents.back());
            }
            if (!way->unifier.empty()) {
                label += " with " + printed(way->unifier, " ↦ ", notation);
            }
        }
        node.label = label;
        node.status = step.status;
        node.remark = step.remark;
        return node;
    }

    /// The empty clause as it is wanted, with what stands at the last node.
    [[nodiscard]] FigureNode end() const {
        FigureNode node = *own_.at(listing.last);
        node.parent = -1;
        node.premises.clear();
        node.pieces = tree_.notation.typeset(node.goal[1]);
        for (Piece& piece : node.pieces) {
            piece.place = -1;
        }
        return node;
    }

    /// The line of the empty clause, if a right step has ended the proof with it.
    [[nodiscard]] std::optional<int> ending() const {
        const Step* step = proof_.step(listing.last);
        return step != nullptr && isRight(own_.at(listing.last)->status) &&
                       step->move().principals.size() == 1
                   ? std::optional(listing.numbers.at(listing.last)[step->move().principals[0]])
                   : std::nullopt;
    }

    Listing listing;

private:
    const Figure& tree_;
    const Proof& proof_;
    std::map<NodeId, const FigureNode*> own_;
};

class NumberedClauses final : public ClauseView {
public:
    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& proof) const override {
        const LineWriter writer(tree, proof);
        if (!writer.fits()) {
            return std::nullopt;
        }
        Figure figure{.layout = Layout::Lines};
        for (int number = 1; number <= std::ssize(writer.listing.lines); ++number) {
            std::vector<std::string> cited;
            std::ranges::transform(writer.listing.lines[number - 1].parents,
                                   std::back_inserter(cited),
                                   [](int parent) { return std::to_string(parent); });
            FigureNode& line = figure.nodes.emplace_back(
                cited.empty() ? writer.given(number)
                              : writer.derived(number, " " + join(cited, ", ")));
            line.label = cited.empty() ? "Given" : line.label;
            line.margin = std::to_string(number);
        }
        FigureNode& end = figure.nodes.emplace_back(writer.end());
        if (const std::optional<int> empty = writer.ending()) {
            end.pieces = {{Piece::Role::Sign, "×"}};
            end.label = fmt::format("{} {}", end.label.str(), *empty);
        }
        return figure;
    }
};

/// A clause that is used twice has its parents where it first stands, and later only its number.
class RefutationGraph final : public ClauseView {
public:
    [[nodiscard]] std::optional<Figure> figure(const Figure& tree,
                                               const Proof& proof) const override {
        const LineWriter writer(tree, proof);
        if (!writer.fits()) {
            return std::nullopt;
        }
        const std::vector<Listing::Line>& lines = writer.listing.lines;
        std::vector<bool> used(lines.size() + 1);
        for (const Listing::Line& line : lines) {
            std::ranges::for_each(line.parents, [&used](int parent) { used[parent] = true; });
        }
        // Until the end, each clause that no other has used stands over the goal, to be picked.
        std::vector<int> ends;
        const bool hasFault = !std::ranges::all_of(tree.nodes, isRight, &FigureNode::status);
        for (int number = 1; number <= std::ssize(lines); ++number) {
            if (hasFault ? !used[number] : number == writer.ending()) {
                ends.push_back(number);
            }
        }
        Figure figure;
        std::set<int> drawn;
        if (hasFault || ends.empty()) {
            figure.nodes.push_back(writer.end());
        }
        const int under = static_cast<int>(figure.nodes.size()) - 1;
        for (const int number : ends) {
            add(figure, writer, number, under, drawn);
        }
        return figure;
    }

private:
    static void add(Figure& figure, const LineWriter& writer, int number, int under,
                    std::set<int>& drawn) {
        const std::vector<int>& parents = writer.listing.lines[number - 1].parents;
        const bool hasParents = drawn.insert(number).second && !parents.empty();
        FigureNode node = hasParents ? writer.derived(number, "") : writer.given(number);
        node.hasLine = hasParents;
        node.parent = under;
        node.pieces.insert(node.pieces.begin(),
                           {{Piece::Role::Numeral, std::to_string(number), {}, number},
                            {Piece::Role::Punctuation, ".", {}, number},
                            {Piece::Role::Space, " ", {}, number}});
        const auto index = static_cast<int>(figure.nodes.size());
        if (under >= 0) {
            figure.nodes[under].premises.push_back(index);
        }
        figure.nodes.push_back(std::move(node));
        for (std::size_t i = 0; hasParents && i < parents.size(); ++i) {
            add(figure, writer, parents[i], index, drawn);
        }
    }
};

} // namespace

void addViews(Extensions& extensions) {
    extensions["clauses"] = std::make_unique<NumberedClauses>();
    extensions["refutation"] = std::make_unique<RefutationGraph>();
}

} // namespace espalier::resolution
