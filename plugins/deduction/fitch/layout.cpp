// A premise with new assumptions is a subproof. Steps that only point at a line, or join lines up,
// take no line, and a step that an earlier line in sight already shows is cited.
#include "fitch/layout.hpp"

#include "espalier/lemmas.hpp"
#include "espalier/matching.hpp"
#include "espalier/same_lines.hpp"
#include "espalier/signs.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_map>

namespace espalier::deduction {
namespace {

using LineRole = LaidLine::Role;

class LineSetter {
public:
    LineSetter(const Deduction& deduction, const Proof& proof)
        : deduction_(deduction), proof_(proof), nodes_(deduction.tree().nodes),
          allRight_(nodes_.size(), true), shownAs_(nodes_.size(), -1) {
        for (auto index = static_cast<int>(nodes_.size()); index-- > 0;) {
            const FigureNode& node = nodes_[index];
            allRight_[index] = allRight_[index] && node.status == NodeStatus::Step && node.goal;
            if (!allRight_[index] && index > 0) {
                allRight_[node.parent] = false;
            }
            indices_[node.node] = index;
        }
    }

    std::vector<LaidLine> run(int index, const std::optional<TypedView::Surroundings>& around) {
        boxes_.emplace_back();
        if (around) {
            for (const auto& [number, formula] : around->inSight) {
                drafts_.push_back(
                    {.line = {.formula = formula}, .number = number, .assumed = true});
                boxes_[0].known[formula].push_back(outside_++);
            }
        } else {
            for (const Expr formula : deduction_.newAssumptions(index)) {
                assume(index, formula, LineRole::Premise);
            }
        }
        start_ = index;
        prove(index, true);
        int number = around ? around->first : 1;
        for (const int id : boxes_[0].lines) {
            drafts_[id].number = number++;
        }
        std::vector<LaidLine> lines;
        lines.reserve(boxes_[0].lines.size());
        for (const int id : boxes_[0].lines) {
            LaidLine& line = lines.emplace_back(std::move(drafts_[id].line));
            for (const auto& [first, last] : drafts_[id].cited) {
                line.citations.push_back(
                    first < 0 ? std::to_string(drafts_[last].number)
                              : fmt::format("{}–{}", drafts_[first].number, drafts_[last].number));
            }
        }
        return lines;
    }

private:
    /// The ids of a subproof's first and last lines, or -1 and that of a line.
    using Span = std::pair<int, int>;

    /// A line gets its number last, since others may yet be put before it.
    struct Draft {
        LaidLine line;
        std::vector<Span> cited;
        int number = 0;
        /// The goals above it have its formula among their assumptions.
        bool assumed = false;
    };

    /// It joins the box around it only when it ends, so lines can still be put before it.
    struct Box {
        std::vector<int> lines;
        std::unordered_map<Expr, std::vector<int>> known;
        Expr name;
    };

    int add(LaidLine line, std::vector<Span> cited = {}) {
        if (drafts_.size() > mostStepsInView) {
            throw LimitError(fmt::format("this proof would take more than {} lines, so it can be "
                                         "shown only as a tree",
                                         mostStepsInView));
        }
        const auto id = static_cast<int>(drafts_.size());
        line.depth = static_cast<int>(boxes_.size()) - 1;
        line.opens = line.depth > 0 && boxes_.back().lines.empty();
        boxes_.back().lines.push_back(id);
        boxes_.back().known[line.formula].push_back(id);
        drafts_.push_back({std::move(line), std::move(cited)});
        return id;
    }

    void assume(int index, Expr formula, LineRole role, Expr name = {}) {
        const Calculus& calculus = proof_.calculus();
        const std::string label = !formula                    ? ""
                                  : role == LineRole::Premise ? premiseLabel(calculus)
                                                              : assumptionLabelOf(calculus);
        drafts_[add({{}, role, index, formula, name, label})].assumed = true;
    }

    /// The latest line in sight with that formula that `wanted` accepts, or -1.
    [[nodiscard]] int lineWith(Expr formula, const std::function<bool(int)>& wanted) const {
        for (auto box = boxes_.rbegin(); formula && box != boxes_.rend(); ++box) {
            if (const auto ids = box->known.find(formula); ids != box->known.end()) {
                if (const auto id = std::find_if(ids->second.rbegin(), ids->second.rend(), wanted);
                    id != ids->second.rend()) {
                    return *id;
                }
            }
        }
        return -1;
    }

    [[nodiscard]] bool says(int id, Expr formula) const {
        return isSameLine(proof_.calculus(), drafts_[id].line.formula, formula);
    }

    /// A tree may point at an assumption whose bound variables have other names.
    [[nodiscard]] int assumptionLine(Expr formula) const {
        const int same =
            lineWith(formula, [&](int id) { return drafts_[id].assumed && says(id, formula); });
        return same >= 0 ? same : lineWith(formula, [this](int id) { return drafts_[id].assumed; });
    }

    /// The line that already stands for the node, or -1.
    [[nodiscard]] int lineFor(int index) const {
        const Expr formula = deduction_.formulaAt(index);
        if (deduction_.plays(index, RuleRole::Assumption)) {
            return assumptionLine(formula);
        }
        const Symbol rule = proof_.move(nodes_[index].node).rule;
        return lineWith(formula, [&](int id) {
            const LaidLine& line = drafts_[id].line;
            const bool serves = id < outside_
                                    ? index != start_
                                    : line.role == LineRole::Step && allRight_[index] &&
                                          allRight_[line.index] &&
                                          proof_.move(nodes_[line.index].node).rule == rule;
            return id == shownAs_[index] || (serves && says(id, formula));
        });
    }

    /// The id of the line that has the node's formula. With `last`, that is the last line so far.
    int prove(int index, bool last) {
        if (++height_ > 2 * greatestHeightInView) {
            throw LimitError("this proof is too high to be shown as lines");
        }
        int id = lineFor(index);
        id = shownAs_[index] = id >= 0 ? id : set(index, last);
        --height_;
        const bool standsLast = !boxes_.back().lines.empty() && boxes_.back().lines.back() == id &&
                                drafts_[id].line.role >= LineRole::Repeat;
        return !last || standsLast ? id
                                   : add({{},
                                          LineRole::Repeat,
                                          index,
                                          deduction_.formulaAt(index),
                                          {},
                                          repeatLabel(proof_.calculus())},
                                         {{-1, id}});
    }

    int set(int index, bool last) {
        const FigureNode& node = nodes_[index];
        const std::optional<NodeId> shared = node.goal && proof_.fault(node.node) == nullptr
                                                 ? proof_.cited(node.node)
                                                 : std::nullopt;
        if (shared && !proof_.lemma(node.node) && indices_.contains(*shared)) {
            return prove(indices_.at(*shared), last);
        }
        if (deduction_.plays(index, RuleRole::Lemma)) {
            drafts_[prove(node.premises[0], false)].assumed = true;
            return prove(node.premises[1], last);
        }
        if (deduction_.plays(index, RuleRole::Weakening)) {
            return proveOutside(node.premises[0], last);
        }
        if (deduction_.plays(index, RuleRole::Aside)) {
            const int unused = node.premises[0];
            if (deduction_.plays(unused, RuleRole::Weakening)) {
                prove(unused, false);
            } else {
                cite(unused, {});
            }
            return prove(node.premises[1], last);
        }
        return add({{},
                    LineRole::Step,
                    index,
                    deduction_.formulaAt(index),
                    {},
                    respeltLabel(proof_.calculus().notation, node.label.str())},
                   shared ? premisesOfLemma(index) : premisesOfStep(index));
    }

    /// In the outermost box that has all that the node's goal assumes and names.
    int proveOutside(int index, bool last) {
        const Expr goal = nodes_[index].goal;
        std::vector<Box> inner;
        while (boxes_.size() > 1 && !(boxes_.back().name && occurs(boxes_.back().name, goal))) {
            inner.push_back(std::move(boxes_.back()));
            boxes_.pop_back();
            if (std::ranges::any_of(goal[0].operands(), [&](Expr formula) {
                    const int outer = assumptionLine(formula);
                    return inner.back().known.contains(formula) &&
                           (outer < 0 || !says(outer, formula));
                })) {
                boxes_.push_back(std::move(inner.back()));
                inner.pop_back();
                break;
            }
        }
        const int id = prove(index, last && inner.empty());
        std::move(inner.rbegin(), inner.rend(), std::back_inserter(boxes_));
        return id;
    }

    std::vector<Span> premisesOfStep(int index) {
        const FigureNode& node = nodes_[index];
        const Step* step = node.goal ? proof_.step(node.node) : nullptr;
        const std::vector<Need> needs =
            step != nullptr ? needsOf(step->rule()) : std::vector<Need>();
        std::vector<Span> cited;
        cited.reserve(node.premises.size());
        for (std::size_t i = 0; i < node.premises.size(); ++i) {
            const Expr letter = needs.size() == node.premises.size() ? needs[i].name : Expr();
            cited.push_back(
                cite(node.premises[i],
                     letter ? findArgument(step->move(), letter.head())->value : Expr()));
        }
        return cited;
    }

    /// The assumptions without which the goal would be no instance of the lemma.
    [[nodiscard]] std::vector<Span> premisesOfLemma(int index) const {
        const Expr goal = nodes_[index].goal;
        std::vector<Expr> needed(goal[0].operands().begin(), goal[0].operands().end());
        for (auto place = std::ssize(needed); place-- > 0;) {
            std::vector<Expr> fewer = needed;
            fewer.erase(fewer.begin() + place);
            if (isInstance(*proof_.lemma(nodes_[index].node),
                           Expr::op(goal.sort(), goal.head(), {Expr::list(fewer), goal[1]}))) {
                needed = std::move(fewer);
            }
        }
        std::vector<Span> cited;
        for (const Expr formula : needed) {
            if (const int id = assumptionLine(formula); id >= 0) {
                cited.emplace_back(-1, id);
            }
        }
        return cited;
    }

    Span cite(int premise, Expr name) {
        std::vector<Expr> assumptions = deduction_.newAssumptions(premise);
        if (assumptions.empty() && !name) {
            return {-1, prove(premise, false)};
        }
        assumptions.resize(std::max<std::size_t>(assumptions.size(), 1));
        boxes_.push_back({.name = name});
        for (const Expr formula : assumptions) {
            assume(premise, formula, LineRole::Assumption, std::exchange(name, {}));
        }
        prove(premise, true);
        const std::vector<int> lines = std::move(boxes_.back().lines);
        boxes_.pop_back();
        boxes_.back().lines.insert(boxes_.back().lines.end(), lines.begin(), lines.end());
        return {lines.front(), lines.back()};
    }

    const Deduction& deduction_;
    const Proof& proof_;
    const std::vector<FigureNode>& nodes_;
    /// Whether the node and all above it are right steps.
    std::vector<bool> allRight_;
    std::vector<int> shownAs_;
    std::unordered_map<NodeId, int> indices_;
    std::vector<Draft> drafts_;
    /// The first drafts are this many lines that stand around those being made.
    int outside_ = 0;
    int start_ = 0;
    std::vector<Box> boxes_;
    int height_ = 0;
};

} // namespace

std::vector<LaidLine> layOut(const Deduction& deduction, const Proof& proof, int index,
                             const std::optional<TypedView::Surroundings>& around) {
    return LineSetter(deduction, proof).run(index, around);
}

} // namespace espalier::deduction
