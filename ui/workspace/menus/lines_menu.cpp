// The Edit menu's commands for typed lines.
#include "ui/workspace/menus/menus.hpp"

namespace espalier::workspace {

void Menus::addLines() {
    LineEditor& lines = session_.lines;
    const std::string untypable = at_ ? lines.objection() : needsProof();
    const std::string untyped = !untypable.empty() ? untypable
                                : lines.isActive()
                                    ? ""
                                    : "This is for typed lines. Choose Type a Line first.";
    startGroup("Edit");
    add(
        "add-line", "Type a Line", {"Ctrl+J"}, [&lines] { lines.addLine(); }, untypable);
    add(
        "insert-line", "Insert Line Above", {"Ctrl+Shift+Enter"}, [&lines] { lines.insertAbove(); },
        untyped);
    add(
        "delete-line", "Delete Line", {"Ctrl+Shift+D"}, [&lines] { lines.erase(); }, untyped);
    add(
        "move-line-up", "Move Line Up", {"Ctrl+Shift+Up"}, [&lines] { lines.move(false); },
        untyped);
    add(
        "move-line-down", "Move Line Down", {"Ctrl+Shift+Down"}, [&lines] { lines.move(true); },
        untyped);
    add(
        "open-subproof", "Open Subproof", {"Ctrl+]"}, [&lines] { lines.openSubproof(); }, untyped);
    add(
        "close-subproof", "Close Subproof", {"Ctrl+["}, [&lines] { lines.closeSubproof(); },
        untyped);
}

} // namespace espalier::workspace
