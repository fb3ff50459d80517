#include "ui/workspace/canvas/scene.hpp"

#include "espalier/fitting.hpp"
#include "espalier/models.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"

#include <cmath>
#include <limits>

namespace espalier::workspace {
namespace {

constexpr double betweenTrees = 70;
/// In ems.
constexpr double widestGoal = 32;

/// Lines are broken so that they fit the screen, with their indentation and their labels.
double widestIn(const Figure& figure, const Rect& screen) {
    constexpr double leastZoom = 0.8;
    constexpr double forLabels = 12;
    if (figure.layout != Layout::Lines) {
        return widestGoal;
    }
    const int deepest = std::ranges::max_element(figure.nodes, {}, &FigureNode::indent)->indent;
    const double room = screen.width() / (TreeDrawing::goalSize * leastZoom) - forLabels -
                        deepest * figure.indentWidth;
    return std::clamp(room, widestGoal / 2, widestGoal * 1.25);
}

/// A file can say anything, and arithmetic on the canvas must stay exact to a pixel.
std::optional<Point> usable(std::optional<Point> position) {
    constexpr double farthest = 1e9;
    return position && std::abs(position->x) < farthest && std::abs(position->y) < farthest
               ? position
               : std::nullopt;
}

std::unordered_map<NodeId, std::string> spokenIn(const Figure& figure) {
    std::unordered_map<NodeId, std::string> spoken;
    for (const FigureNode& node : figure.nodes) {
        if (!node.spoken.empty()) {
            spoken[node.node] += ", " + node.spoken;
        }
    }
    return spoken;
}

} // namespace

bool Scene::isShown(TreeId tree) const {
    const TreeId selected = workspace_.selection().tree;
    return workspace_.proofs.has(tree) && workspace_.selectedQuestion() == nullptr &&
           (workspace_.settings().showAllProofs ||
            (selected >= 0 && workspace_.proofs[tree].group == workspace_.proofs[selected].group));
}

decltype(ShownTree::source) Scene::sourceOf(TreeId tree) const {
    return {workspace_.proofs[tree].stamp,
            workspace_.statuses.epoch(),
            workspace_.settings().shortenGoals,
            workspace_.nameOf(tree),
            &workspace_.proof(tree).calculus(),
            workspace_.viewOf(tree),
            roomForTree()};
}

int Scene::roomForTree() const {
    constexpr double comfortableZoom = 0.8;
    // In steps, so that a scroll bar or a drag of the window's edge seldom changes the names.
    constexpr int step = 6;
    const double ems = view_.screen.width() / (TreeDrawing::goalSize * comfortableZoom);
    return workspace_.settings().automaticNames ? std::max(1, static_cast<int>(ems) / step) * step
                                                : 0;
}

Figure Scene::withShortNames(Figure figure, const Entry& entry,
                             const std::vector<Abbreviation>& before) const {
    // Choosing names for more would make each edit slow.
    constexpr std::size_t mostNodes = 600;
    figure.page.automaticNames = roomForTree() > 0 && figure.nodes.size() <= mostNodes;
    offerNames(figure, entry, figure.page.automaticNames ? before : std::vector<Abbreviation>());
    if (workspace_.settings().shortenGoals) {
        shortenGoals(figure, entry.proof);
    }
    if (!figure.page.automaticNames) {
        return withNames(std::move(figure));
    }
    return Fitter(std::move(figure), measureOf(typesetter_)).named(roomForTree(), widestGoal);
}

ShownTree Scene::shownAs(TreeId tree, const Entry& entry) const {
    const TreeStatus& status = workspace_.statusOf(tree);
    std::vector<Line> caption{typesetter_.words(shorten(workspace_.nameOf(tree), 40) + "   ")};
    caption.front().append(typesetter_.words(status.summary(), Face::Strong), inkOf(status.tone));
    std::optional<SketchDrawing> sketch;
    if (entry.countermodel) {
        const ModelView model = modelFormat(workspace_.registry(), entry.proof.calculus())
                                    .describe(*entry.countermodel);
        if (model.sketch.empty()) {
            const std::vector<Line> lines =
                typesetter_.words("Countermodel: " + valuesInALine(model))
                    .wrapped(widestGoal * 1.5);
            caption.insert(caption.end(), lines.begin(), lines.end());
        } else {
            sketch.emplace(model.sketch, typesetter_);
        }
    }

    const View* view = workspace_.shownIn(tree);
    Figure figure = treeOf(entry.proof, workspace_.rules.policyOf(tree), workspace_.jobs.verdicts(),
                           view != nullptr ? view->folds() : Folds::Closed);
    for (FigureNode& node : figure.nodes) {
        node.isFalse = node.isFalse ||
                       (node.goal && workspace_.statuses.isFalse(entry.proof.goal(), node.goal));
    }
    figure.nodes.front().isFalse =
        figure.nodes.front().isFalse || status.assessment.status == Status::Refuted;
    try {
        if (view != nullptr) {
            figure = inView(workspace_.registry(), figure, entry.proof, workspace_.viewOf(tree));
        }
    } catch (const InputError& error) {
        caption.push_back(typesetter_.words(asSentence(error.cause())));
    }
    // While the user works, a name keeps its meaning.
    const auto before = trees_.find(tree);
    std::vector<Abbreviation> automatic;
    if (before != trees_.end() && std::get<6>(before->second.source) == roomForTree()) {
        automatic = before->second.automatic;
    }
    figure = withShortNames(std::move(figure), entry, automatic);
    // Undoing the user's choice brings the earlier name back.
    std::erase_if(automatic, [&entry](const Abbreviation& name) {
        return std::ranges::count(entry.names, name.items, &PartName::items) == 0;
    });
    std::ranges::copy_if(figure.legend, std::inserter(automatic, automatic.begin()),
                         &Abbreviation::automatic);
    return {TreeDrawing(figure, typesetter_, {widestIn(figure, view_.screen), true}),
            std::move(caption),
            usable(entry.position).value_or(Point()),
            sourceOf(tree),
            spokenIn(figure),
            figure.legend,
            std::move(automatic),
            std::move(sketch)};
}

void Scene::refresh() {
    std::erase_if(trees_, [this](const auto& each) { return !isShown(each.first); });
    std::map<int, std::vector<TreeId>> arrivals;
    std::vector<std::pair<TreeId, Rect>> grown;
    for (const TreeId id : workspace_.proofs.trees()) {
        const auto known = trees_.find(id);
        if (known == trees_.end() && isShown(id)) {
            arrivals[workspace_.proofs[id].group].push_back(id);
        }
        if (known == trees_.end() || known->second.source == sourceOf(id)) {
            continue;
        }
        ShownTree& shown = known->second;
        const NodeRef anchor = workspace_.lastEdited;
        const PlacedNode* before = anchor.tree == id ? shown.drawing.find(anchor.node) : nullptr;
        ShownTree now = show(id);
        if (const PlacedNode* after = before != nullptr ? now.drawing.find(anchor.node) : nullptr) {
            view_.origin.x += (before->centre - after->centre) * view_.zoom;
        }
        if (now.position == shown.position) {
            grown.emplace_back(id, shown.bounds());
        }
        shown = std::move(now);
    }
    for (const auto& [id, before] : grown) {
        pushAside(id, before);
    }
    for (const auto& [group, trees] : arrivals) {
        place(trees);
    }
}

void Scene::moveTo(TreeId tree, Point position) {
    trees_.at(tree).position = {std::round(position.x), std::round(position.y)};
    workspace_.proofs.nudge(tree, trees_.at(tree).position);
}

/// The trees of a group that come with positions keep them, unless they would land on others. Then
/// they all move by the same amount, so that their arrangement survives.
void Scene::place(const std::vector<TreeId>& arrivals) {
    std::vector<std::pair<TreeId, ShownTree>> placed;
    std::vector<TreeId> unplaced;
    double rightmost = std::numeric_limits<double>::lowest();
    double leftmost = std::numeric_limits<double>::max();
    bool collides = false;
    for (const TreeId id : arrivals) {
        if (!usable(workspace_.proofs[id].entry.position)) {
            unplaced.push_back(id);
            continue;
        }
        const Rect box = placed.emplace_back(id, show(id)).second.bounds();
        leftmost = std::min(leftmost, box.left);
        for (const auto& [other, shown] : trees_) {
            collides = collides || shown.bounds().meets(box);
            rightmost = std::max(rightmost, shown.bounds().right);
        }
    }

    for (auto& [id, shown] : placed) {
        const Point position = shown.position;
        trees_.emplace(id, std::move(shown));
        if (collides) {
            moveTo(id, position + Point{rightmost + betweenTrees - leftmost, 0});
        }
    }

    TreeId beside = trees_.empty() ? -1 : trees_.rbegin()->first;
    for (const TreeId id : unplaced) {
        const ShownTree& shown = trees_.emplace(id, show(id)).first->second;
        moveTo(id, beside < 0 ? Point()
                              : Point{trees_.at(beside).bounds().right + betweenTrees -
                                          shown.bounds().left,
                                      trees_.at(beside).position.y});
        pushAside(id, std::nullopt);
        beside = id;
    }
}

/// Moves sideways the trees that `grown` has just run into, and those that they run into.
void Scene::pushAside(TreeId grown, const std::optional<Rect>& before) {
    const Rect box = trees_.at(grown).bounds();
    const double middle = before ? trees_.at(grown).position.x : box.left;
    for (const double direction : {1.0, -1.0}) {
        std::multimap<double, TreeId> inTheWay;
        for (const auto& [id, shown] : trees_) {
            // An overlap that the user made is left alone.
            if (id != grown && (shown.position.x >= middle) == (direction > 0) &&
                !(before && before->meets(shown.bounds()))) {
                inTheWay.emplace(direction * shown.position.x, id);
            }
        }
        std::vector<Rect> pushers{box};
        for (const auto& [distance, id] : inTheWay) {
            const Rect own = trees_.at(id).bounds();
            double push = 0;
            for (const Rect& pusher : pushers) {
                if (own.moved({direction * push, 0}).meets(pusher)) {
                    push = betweenTrees +
                           (direction > 0 ? pusher.right - own.left : own.right - pusher.left);
                }
            }
            if (push > 0) {
                moveTo(id, trees_.at(id).position + Point{direction * push, 0});
                pushers.push_back(trees_.at(id).bounds().joined(own));
            }
        }
    }
}

const PlacedNode* Scene::placed(NodeRef at) const {
    const auto shown = trees_.find(at.tree);
    if (shown == trees_.end()) {
        return nullptr;
    }
    NodeId node = at.node;
    while (shown->second.drawing.find(node) == nullptr) {
        node = workspace_.proof(at.tree).parent(node).value_or(Proof::root);
    }
    return shown->second.drawing.find(node);
}

std::string Scene::spokenAt(NodeRef at) const {
    const auto shown = trees_.find(at.tree);
    return shown != trees_.end() && shown->second.spoken.contains(at.node)
               ? shown->second.spoken.at(at.node)
               : "";
}

Rect Scene::onScreen(TreeId tree, const Rect& box) const {
    return view_.toScreen(box.moved(trees_.at(tree).position));
}

Hit Scene::hitAt(Point screen) const {
    const Point point = view_.toCanvas(screen);
    Hit hit;
    for (const auto& entry : trees_) {
        const ShownTree& shown = entry.second;
        if (shown.captionBox().grown(6).contains(point)) {
            hit = {Hit::On::Caption, {entry.first}};
        }
        const Point own = point - shown.position;
        for (const LegendLine& line : shown.drawing.legend()) {
            if (line.name >= 0 && line.box().contains(own)) {
                hit = {.on = Hit::On::Legend,
                       .at = workspace_.selection().tree == entry.first ? workspace_.selection()
                                                                        : NodeRef{entry.first},
                       .name = line.name};
            }
        }
        shown.drawing.visit(Rect::around(own, 3), [&](const PlacedNode& node) {
            Hit found{Hit::On::Nothing,
                      {entry.first, node.node},
                      node.status == NodeStatus::Hole && !node.isSummary,
                      node.isSummary};
            if (!node.isSummary && node.labelBox().grown(3).contains(own)) {
                found.on = Hit::On::Label;
            } else if (node.goalBox().contains(own)) {
                const Run* run = node.runAt(own);
                found.on = Hit::On::Goal;
                found.line = node.editable
                                 ? std::optional<std::size_t>(&node - shown.drawing.nodes().data())
                                 : std::nullopt;
                found.part = run != nullptr ? run->part : -1;
                found.name = run != nullptr ? run->name : -1;
                found.onUnknown = run != nullptr && run->ink == Ink::Unknown;
            } else if (!node.isSummary && std::abs(own.y - node.lineY()) < 6) {
                found.on = Hit::On::Line;
            }
            if (found.on != Hit::On::Nothing) {
                hit = found;
            }
        });
    }
    return hit;
}

std::optional<Rect> Scene::boundsOf(TreeId tree) const {
    std::optional<Rect> all;
    for (const auto& [id, shown] : trees_) {
        if (tree < 0 || workspace_.proofs[id].group == workspace_.proofs[tree].group) {
            all = all ? all->joined(shown.bounds()) : shown.bounds();
        }
    }
    return all;
}

void Scene::reveal(NodeRef at) {
    if (const PlacedNode* node = placed(at)) {
        view_.reveal(node->goalBox().joined(node->labelBox()).moved(trees_.at(at.tree).position));
    }
}

void Scene::bringIntoView(NodeRef at) {
    constexpr double legible = 0.7;
    const Rect tree = trees_.at(at.tree).bounds();
    for (const Rect& box : {*boundsOf(at.tree), tree}) {
        view_.fit(box);
        if (view_.zoom >= legible) {
            return;
        }
    }
    // To see all of a proof is worth somewhat smaller letters.
    if (constexpr double legibleWhole = 0.55; view_.zoom >= legibleWhole) {
        return;
    }
    view_.zoom = legible;
    const Point goal = placed(at)->goalBox().centre() + trees_.at(at.tree).position;
    // Centred on the goal, but with no empty paper on one side while the tree runs off the other.
    const auto within = [](double wanted, double low, double high, double half) {
        return high - low < 2 * half ? (low + high) / 2
                                     : std::clamp(wanted, low + half, high - half);
    };
    const Rect all = tree.grown(30);
    view_.origin = view_.screen.centre() -
                   Point{within(goal.x, all.left, all.right, view_.screen.width() / legible / 2),
                         within(goal.y, all.top, all.bottom, view_.screen.height() / legible / 2)} *
                       legible;
}

} // namespace espalier::workspace
