// Finds the views of a calculus, and checks what they make before anyone draws it.
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "espalier/view.hpp"

#include <fmt/core.h>
#include <unordered_set>

namespace espalier {
namespace {

ViewInfo viewDeclaredBy(const Declaration& entry) {
    ViewInfo info{entry.name, entry.name, entry.id};
    // A menu is no place to report a manifest's mistake, so `plugin check` does.
    if (entry.keys.type() != Yaml::Type::Map) {
        return info;
    }
    if (const Yaml label = entry.keys["label"]; label.type() == Yaml::Type::Text) {
        info.label = label.text();
    }
    if (const Yaml calculi = entry.keys["for"]; calculi.type() != Yaml::Type::Map) {
        for (const Yaml& pattern : calculi.items()) {
            if (pattern.type() == Yaml::Type::Text) {
                info.calculi.push_back(pattern.text());
            }
        }
    }
    return info;
}

void requireSmall(const Figure& tree) {
    std::vector<int> heights;
    heights.reserve(tree.nodes.size());
    for (const FigureNode& node : tree.nodes) {
        heights.push_back(node.parent < 0 ? 1 : heights[node.parent] + 1);
    }
    if (tree.nodes.size() > mostStepsInView || std::ranges::max(heights) > greatestHeightInView) {
        throw LimitError(fmt::format(
            "a proof of more than {} steps, or more than {} high, can be shown only as a tree",
            mostStepsInView, greatestHeightInView));
    }
}

/// Lines have no premises. Elsewhere the nodes make one tree, with each after its conclusion.
bool isJoinedUp(const Figure& figure) {
    std::vector<std::vector<int>> premises(figure.nodes.size());
    for (int index = 0; index < std::ssize(figure.nodes); ++index) {
        const int parent = figure.nodes[index].parent;
        if (index == 0 || figure.layout == Layout::Lines) {
            if (parent != -1) {
                return false;
            }
        } else if (parent < 0 || parent >= index) {
            return false;
        } else {
            premises[parent].push_back(index);
        }
    }
    return std::ranges::equal(figure.nodes, premises, {}, &FigureNode::premises);
}

/// Empty if nothing is wrong with it.
std::string flawIn(const Figure& figure, const Figure& tree) {
    if (figure.nodes.empty() || !isJoinedUp(figure)) {
        return "its nodes are not joined as its layout needs";
    }
    std::unordered_set<NodeId> known;
    for (const FigureNode& node : tree.nodes) {
        known.insert(node.node);
    }
    if (std::ranges::any_of(figure.nodes, [&known](const FigureNode& node) {
            return !known.contains(node.node) || node.indent < 0;
        })) {
        return "it has a node that is not in the proof, or that stands left of the margin";
    }
    if (std::ranges::any_of(figure.bars, [&figure](const Bar& bar) {
            const int underlined = bar.underlines.value_or(bar.first);
            return bar.first < 0 || underlined < bar.first || bar.last < underlined ||
                   bar.last >= std::ssize(figure.nodes);
        })) {
        return "it has a bar beside lines that are not there";
    }
    if (std::ranges::all_of(figure.nodes, isRight, &FigureNode::status) &&
        !std::ranges::all_of(tree.nodes, isRight, &FigureNode::status)) {
        return "it hides that the proof has an open goal or a wrong step";
    }
    return {};
}

} // namespace

bool ViewInfo::isFor(const Calculus& calculus) const {
    return name == treeView || std::ranges::count(calculus.views, name) > 0 ||
           std::ranges::any_of(calculi, [&calculus](const std::string& pattern) {
               return matchesPattern(pattern, calculus.id.str());
           });
}

std::vector<ViewInfo> allViews(const Host& host) {
    std::vector<ViewInfo> views{{treeView, "Tree of Goals"}};
    for (const Declaration& entry : host.declared("views")) {
        const auto known = std::ranges::find(views, Symbol(entry.name), &ViewInfo::name);
        if (known == views.end()) {
            views.push_back(viewDeclaredBy(entry));
        } else if (known->name != treeView) {
            *known = viewDeclaredBy(entry);
        }
    }
    return views;
}

const View* requireView(const Host& host, const Calculus& calculus, Symbol name) {
    if (name == treeView) {
        return nullptr;
    }
    std::vector<std::string> names;
    for (const ViewInfo& info : allViews(host)) {
        if (!info.isFor(calculus)) {
            continue;
        }
        if (info.name != name) {
            names.push_back(info.name.str());
            continue;
        }
        const auto* view = host.find<View>(info.id);
        if (view == nullptr) {
            throw InputError(fmt::format("the view “{}” cannot be loaded, because its plugin's "
                                         "library is missing or does not supply {}",
                                         name.str(), info.id.str()));
        }
        if (const std::string objection = view->objectionTo(calculus); !objection.empty()) {
            throw InputError(fmt::format("the view “{}” cannot show a proof in {}: {}", name.str(),
                                         calculus.name, objection));
        }
        return view;
    }
    if (std::ranges::count(calculus.views, name) > 0) {
        throw InputError(fmt::format("{} lists the view “{}”, but no plugin in use declares it",
                                     calculus.name, name.str()));
    }
    throw InputError(fmt::format("a proof in {} has no view “{}”; it has {}", calculus.name,
                                 shorten(name.str(), 40), join(names, ", ")));
}

std::vector<NamedView> viewsOf(const Host& host, const Calculus& calculus) {
    std::vector<NamedView> views;
    for (const ViewInfo& info : allViews(host)) {
        if (info.name == treeView || !info.isFor(calculus)) {
            continue;
        }
        if (const auto* view = host.find<View>(info.id);
            view != nullptr && view->objectionTo(calculus).empty()) {
            views.push_back({info.name, view});
        }
    }
    return views;
}

const View* findView(const Host& host, const Calculus& calculus, Symbol name) {
    if (name == treeView) {
        return nullptr;
    }
    const std::vector<NamedView> views = viewsOf(host, calculus);
    const auto found = std::ranges::find(views, name, &NamedView::name);
    return found == views.end() ? nullptr : found->view;
}

Symbol usualView(const Host& host, const Calculus& calculus) {
    return !calculus.views.empty() && findView(host, calculus, calculus.views.front()) != nullptr
               ? calculus.views.front()
               : treeView;
}

std::optional<Symbol> bestView(const Host& host, const Proof& proof) {
    std::optional<Symbol> best;
    // A user's view comes after the shipped ones, and wins.
    for (const auto& [name, view] : viewsOf(host, proof.calculus())) {
        if (view->isBestFor(proof)) {
            best = name;
        }
    }
    return best;
}

Symbol defaultView(const Host& host, const Proof& proof) {
    return bestView(host, proof).value_or(usualView(host, proof.calculus()));
}

Figure inView(const Host& host, const Figure& tree, const Proof& proof, Symbol name) {
    const View* view = requireView(host, proof.calculus(), name);
    // A goal that a countermodel answers has no line, and no steps to lay out.
    if (view == nullptr || !tree.nodes.front().hasLine) {
        return tree;
    }
    // Typed lines have limits of their own, and are shown without a walk up the tree.
    if (proof.typed().empty() || dynamic_cast<const TypedView*>(view) == nullptr) {
        requireSmall(tree);
    }
    std::optional<Figure> figure;
    try {
        figure = view->figure(tree, proof);
    } catch (const InputError&) {
        throw;
    } catch (const std::exception& error) {
        throw InputError(fmt::format("the view “{}” failed: {}", name.str(), error.what()));
    }
    if (!figure) {
        return tree;
    }
    if (const std::string flaw = flawIn(*figure, tree); !flaw.empty()) {
        throw InputError(fmt::format("the view “{}” made a faulty figure: {}", name.str(), flaw));
    }
    figure->calculus = tree.calculus;
    figure->notation = tree.notation;
    figure->view = view;
    if (figure->layout != Layout::Upwards && !figure->labelsFollow) {
        // These cite lines by number, and the term of a step shows in its line.
        for (FigureNode& node : figure->nodes) {
            node.note.clear();
            node.label = node.label.empty() && !node.cites.empty() ? "as before" : node.label;
            node.name = node.cites = {};
        }
    }
    return std::move(*figure);
}

std::optional<StatedMove> statedMove(const Host& host, const Calculus& calculus, Expr goal) {
    for (const auto& [name, view] : viewsOf(host, calculus)) {
        const auto* editable = dynamic_cast<const EditableView*>(view);
        if (const auto move =
                editable != nullptr ? editable->statedMove(calculus, goal) : std::nullopt) {
            return StatedMove{editable, *move};
        }
    }
    return std::nullopt;
}

std::vector<NodeId> conditionsOf(const Host& host, const Proof& proof) {
    for (const auto& [name, view] : viewsOf(host, proof.calculus())) {
        if (std::vector<NodeId> nodes = view->conditions(proof); !nodes.empty()) {
            return nodes;
        }
    }
    return {};
}

std::vector<std::string> explainInView(const Host& host, const Proof& proof, NodeId node,
                                       const Countermodel* model) {
    for (const auto& [name, view] : viewsOf(host, proof.calculus())) {
        if (std::vector<std::string> lines = view->explain(proof, node, model); !lines.empty()) {
            return lines;
        }
    }
    return {};
}

} // namespace espalier
