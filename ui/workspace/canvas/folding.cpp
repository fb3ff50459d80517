#include "ui/workspace/canvas/folding.hpp"

#include "espalier/view.hpp"

#include <deque>

namespace espalier::workspace {
namespace {

constexpr double comfortable = 0.62;

double zoomToFit(const Scene& scene, const Rect& box) {
    Viewport view = scene.view();
    view.fit(box);
    return view.zoom;
}

/// With only the first lines of a long legend, since pointing at a name shows its meaning too.
Rect essentialBox(const ShownTree& shown) {
    constexpr double belowRoot = 130;
    Rect box = shown.bounds();
    box.bottom = std::min(box.bottom, shown.position.y + belowRoot);
    return box;
}

} // namespace

std::optional<Rect> readableBox(const Scene& scene, const ShownTree& shown) {
    constexpr double leastReadable = 0.45;
    if (zoomToFit(scene, shown.bounds()) >= comfortable) {
        return shown.bounds();
    }
    const Rect box = essentialBox(shown);
    return zoomToFit(scene, box) >= leastReadable ? std::optional(box) : std::nullopt;
}

std::vector<NodeId> foldsToFit(const Workspace& workspace, const Scene& scene, NodeRef at) {
    const View* view = workspace.shownIn(at.tree);
    const Proof& whole = workspace.proof(at.tree);
    const auto canFold = [&whole](NodeId node) {
        return !whole.folded(node) && !whole.premises(node).empty();
    };
    if (readableBox(scene, scene.trees().at(at.tree)) || !canFold(Proof::root) ||
        (view != nullptr && view->folds() == Folds::Open)) {
        return {};
    }
    std::set<NodeId> way;
    for (std::optional<NodeId> node = at.node; node; node = whole.parent(*node)) {
        way.insert(*node);
    }
    // Each trial counts the steps in the folds, so a huge proof gets fewer.
    const std::size_t trials = std::clamp<std::size_t>(1'000'000 / whole.nodes().size(), 12, 120);
    Entry trial = workspace.proofs[at.tree].entry;
    std::vector<NodeId> folds;
    std::deque<NodeId> waiting{Proof::root};
    for (std::size_t count = 0; count < trials && !waiting.empty(); ++count) {
        const NodeId node = waiting.front();
        waiting.pop_front();
        std::vector<NodeId> above = whole.premises(node);
        std::erase_if(above, std::not_fn(canFold));
        trial.proof.setFolded(node, false);
        for (const NodeId premise : above) {
            trial.proof.setFolded(premise, true);
        }
        if (node != Proof::root &&
            zoomToFit(scene, essentialBox(scene.shownAs(at.tree, trial))) < comfortable) {
            trial.proof.setFolded(node, true);
            folds.push_back(node);
            continue;
        }
        for (const NodeId premise : above) {
            waiting.insert(way.contains(premise) ? waiting.begin() : waiting.end(), premise);
        }
    }
    folds.insert(folds.end(), waiting.begin(), waiting.end());
    return folds;
}

} // namespace espalier::workspace
