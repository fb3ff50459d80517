// The canvas under the keyboard.
#include "espalier/text.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/actions/navigation.hpp"
#include "ui/workspace/canvas/canvas.hpp"

namespace espalier::workspace {

void Canvas::press(Key key, Modifier modifier) {
    refresh();
    const NodeRef at = workspace_.selection();
    if (key == Key::Escape && drag_) {
        drag_.reset();
    } else if (key <= Key::Right && modifier != Modifier::None) {
        moveByArrow(key, modifier);
    } else if (lines_.isShown() && !flow_.begun() && (key == Key::Enter || key == Key::Delete)) {
        key == Key::Enter ? lines_.edit() : lines_.erase();
    } else if (flow_.press(key)) {
        // The step in the making has taken it.
    } else if (key == Key::Escape && solvers_.activity()) {
        solvers_.stop();
    } else if (key == Key::Escape) {
        workspace_.messages.tell(std::nullopt);
        workspace_.messages.dismiss(at);
        tutor_.declineOffer();
    } else if (at && key == Key::Enter) {
        selectOpenGoal(workspace_);
    } else if (key == Key::Tab || key == Key::BackTab) {
        selectNextHole(workspace_, key == Key::Tab);
    } else if (at && key == Key::Delete) {
        unapply(workspace_, {at.tree, scene_.placed(at)->node});
    } else if (at && key <= Key::Right) {
        moveSelection(key);
    }
    refresh();
}

void Canvas::type(std::string_view text) {
    refresh();
    if (lines_.isShown() && !flow_.begun()) {
        lines_.addLine(std::string(trim(text)));
        refresh();
        return;
    }
    if (!flow_.begun()) {
        selectOpenGoal(workspace_);
        refresh();
    }
    flow_.type(text);
    refresh();
}

void Canvas::moveSelection(Key key) {
    const TreeId tree = workspace_.selection().tree;
    const TreeDrawing& drawing = scene_.trees().at(tree).drawing;
    const std::vector<PlacedNode>& nodes = drawing.nodes();
    const PlacedNode* node = scene_.placed(workspace_.selection());
    const auto index = static_cast<int>(node - nodes.data());
    int next = index;
    if (drawing.layout() != Layout::Upwards) {
        // In the order of reading, past the lines that only belong to another's step.
        const int way = key == Key::Down || key == Key::Right ? 1 : -1;
        for (int each = index + way; next == index && each >= 0 && each < std::ssize(nodes);
             each += way) {
            if (drawing.find(nodes[each].node) == &nodes[each]) {
                next = each;
            }
        }
    } else if (key == Key::Down) {
        next = std::max(node->parent, 0);
    } else if (key == Key::Up) {
        const auto first =
            std::find_if(nodes.begin() + index, nodes.end(),
                         [index](const PlacedNode& each) { return each.parent == index; });
        next = first == nodes.end() ? index : static_cast<int>(first - nodes.begin());
    } else {
        std::vector<int> row(drawing.row(node->row).begin(), drawing.row(node->row).end());
        std::erase_if(row, [&nodes](int each) { return nodes[each].isSummary; });
        const auto column = std::find(row.begin(), row.end(), index) - row.begin();
        next = row[std::clamp<std::ptrdiff_t>(column + (key == Key::Right ? 1 : -1), 0,
                                              std::ssize(row) - 1)];
    }
    workspace_.select({tree, nodes[next].node});
}

void Canvas::moveByArrow(Key key, Modifier modifier) {
    constexpr double stride = 60;
    constexpr std::array<Point, 4> ways{{{0, -stride}, {0, stride}, {-stride, 0}, {stride, 0}}};
    const Point way = ways.at(static_cast<std::size_t>(key));
    if (modifier == Modifier::Shift) {
        pan(way * -1);
    } else if (const TreeId tree = workspace_.selection().tree; tree >= 0) {
        moveTree(workspace_, tree, scene_.trees().at(tree).position + way);
    }
}

} // namespace espalier::workspace
