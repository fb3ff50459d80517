#include "ui/workspace/actions/line_editor.hpp"

#include "espalier/refusals.hpp"
#include "espalier/roles.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/open_lines.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

bool hasNoReason(const TypedLine& line) {
    const Reason reason(line.reason);
    return reason.label.empty() && reason.citations.empty();
}

/// The goal becomes a line of its own once it is edited.
void requireLine(OpenLines& lines, int at) {
    if (at == lines.count()) {
        lines.typed.lines.push_back(lines.line(at));
    }
}

/// Before an open line stands what leads up to it, so a new line joins the subproof above only at
/// the goal.
int insertBefore(OpenLines& lines, int at, std::string formula) {
    const int depth = at < lines.count() ? lines.line(at).depth - (lines.list().opens(at) ? 1 : 0)
                      : at > 0           ? lines.line(at - 1).depth
                                         : 0;
    lines.list().insert(at, {{std::max(depth, 0), std::move(formula)}});
    return at;
}

int insertAfter(OpenLines& lines, int at, std::string formula = {}) {
    lines.list().insert(at + 1, {{lines.line(at).depth, std::move(formula)}});
    return at + 1;
}

std::string withLabel(const std::string& reason, const std::string& label) {
    std::vector<std::string> citations;
    for (const Citation& citation : Reason(reason).citations) {
        citations.push_back(reason.substr(citation.begin, citation.end - citation.begin));
    }
    return label + " " + join(citations, ", ");
}

} // namespace

std::string LineEditor::keyOf(Part part) {
    return part == Part::Formula ? "line formula" : "line reason";
}

bool LineEditor::isActive() const {
    const NodeRef at = workspace_.selection();
    return at && !proof().typed().empty() && typingViewOf(workspace_, at.tree) != nullptr;
}

bool LineEditor::isShown() const {
    return isActive() && !(backwards_ && proof().isHole(workspace_.selection().node));
}

std::string LineEditor::objection() const {
    return typedViewOf(workspace_.registry(), proof().calculus()) != nullptr
               ? ""
               : "A proof in " + proof().calculus().name + " is not written as lines.";
}

void LineEditor::change(const std::string& name, const std::function<int(OpenLines&, int)>& edit,
                        std::optional<Part> run) {
    NodeRef at = workspace_.selection();
    try {
        OpenLines lines(workspace_, at.tree);
        const int before = proof().typed().empty() ? lines.count() : lineOf(proof(), at.node);
        const int after = edit(lines, before);
        lines.typed.requireWithinLimits();
        const bool goesOn = run && run_ == Run{workspace_.proofs[at.tree].stamp, before, *run} &&
                            workspace_.proofs.nextUndo() != nullptr &&
                            workspace_.proofs.nextUndo()->next == at;
        if (goesOn) {
            at = workspace_.proofs.nextUndo()->at;
            workspace_.proofs.undo();
        }
        if (const Proof::Refused refused = commitLines(workspace_, name, at, lines.typed, after)) {
            if (goesOn) {
                workspace_.proofs.redo();
            }
            throw InputError(explain(*refused));
        }
        at = workspace_.proofs.nextUndo()->next;
    } catch (const InputError& error) {
        workspace_.messages.refuse("The line was not changed", asSentence(error.cause()));
        return;
    }
    run_ =
        run ? std::optional(Run{workspace_.proofs[at.tree].stamp, lineOf(proof(), at.node), *run})
            : std::nullopt;
    backwards_ = false;
    workspace_.lastEdited = {};
    workspace_.select(at);
    workspace_.messages.tell(std::nullopt);
}

void LineEditor::edit(Part part) {
    backwards_ = false;
    focus_ = {Focus::Target::Control, PanelId::Step, keyOf(part)};
    workspace_.touch();
}

bool LineEditor::selectOpenLine() {
    const NodeRef at = workspace_.selection();
    if (!at || proof().typed().empty()) {
        return false;
    }
    std::vector<NodeId> nodes = nodesOfLines(proof());
    std::ranges::rotate(nodes, nodes.begin() + lineOf(proof(), at.node));
    const auto open =
        std::ranges::find_if(nodes, [this](NodeId node) { return proof().isHole(node); });
    if (open != nodes.end()) {
        workspace_.select({at.tree, *open});
    }
    return open != nodes.end();
}

void LineEditor::addLine(const std::string& formula) {
    const NodeRef at = workspace_.selection();
    for (const auto& [name, view] : viewsOf(workspace_.registry(), proof().calculus())) {
        if (view != workspace_.shownIn(at.tree) &&
            view == typedViewOf(workspace_.registry(), proof().calculus())) {
            workspace_.changeSettings([id = proof().calculus().id.str(), chosen = name.str()](
                                          Settings& settings) { settings.views[id] = chosen; });
        }
    }
    const bool wasTyped = !proof().typed().empty();
    change("Add Line", [&](OpenLines& lines, int line) {
        if (!wasTyped) {
            // The open lines stand in the order of the holes.
            const std::vector<NodeId> holes = proof().holes();
            const auto selected = std::ranges::find(holes, at.node);
            auto earlier = selected == holes.end() ? 0 : selected - holes.begin();
            int open = 0;
            while (open < lines.count() &&
                   (!hasNoReason(lines.line(open)) || lines.list().opens(open) || earlier-- > 0)) {
                ++open;
            }
            return insertBefore(lines, open, formula);
        }
        if (lines.line(line).isBlank()) {
            lines.list().retype(line, formula, {});
            return line;
        }
        return hasNoReason(lines.line(line)) && (line >= lines.count() || !lines.list().opens(line))
                   ? insertBefore(lines, line, formula)
                   : insertAfter(lines, line, formula);
    });
    edit();
}

void LineEditor::type(Part part, const std::string& text) {
    const auto typing = [&](OpenLines& lines, int at) {
        requireLine(lines, at);
        const TypedLine old = lines.line(at);
        lines.list().retype(at, part == Part::Formula ? text : old.formula,
                            part == Part::Reason ? text : old.reason);
        return at;
    };
    change("Typing", typing, part);
}

void LineEditor::complete(const std::string& label) {
    const OpenLines lines(workspace_, workspace_.selection().tree);
    type(Part::Reason,
         withLabel(lines.line(lineOf(proof(), workspace_.selection().node)).reason, label));
    edit(Part::Reason);
}

void LineEditor::enter(Part part) {
    if (part == Part::Formula) {
        enterFormula();
    } else {
        enterReason();
    }
}

void LineEditor::enterFormula() {
    const NodeRef at = workspace_.selection();
    OpenLines lines(workspace_, at.tree);
    const int number = lineOf(proof(), at.node);
    const TypedLine line = lines.line(number);
    if (line.isBlank()) {
        const bool endsSubproof = line.depth > 0 && (number + 1 == lines.count() ||
                                                     lines.line(number + 1).depth < line.depth);
        if (endsSubproof) {
            closeSubproof();
        } else {
            go(true, Part::Formula);
        }
        return;
    }
    // A whole line may have been typed into the one field.
    const auto split = splitTypedLines("1 | " + line.formula);
    if (hasNoReason(line) && faultOfLine(proof().move(at.node)) && !split.empty()) {
        const TypedLine& whole = split[0][0];
        const auto known = lines.view.completions(proof(), {}, Reason(whole.reason).label);
        if (!known.empty() && known[0].exact) {
            change("Typing", [&whole](OpenLines& all, int own) {
                all.list().retype(own, whole.formula, whole.reason);
                return own;
            });
            enterReason();
            return;
        }
    }
    if (number < lines.count() && lines.list().opens(number) && proof().fault(at.node) == nullptr) {
        enterReason();
    } else {
        edit(Part::Reason);
    }
}

void LineEditor::enterReason() {
    const TreeId tree = workspace_.selection().tree;
    const OpenLines now(workspace_, tree);
    const int number = lineOf(proof(), workspace_.selection().node);
    std::string typed = now.line(number).reason;
    Reason reason(typed);
    // A number may be part of a label, as in Ax 7.
    if (const auto whole = now.view.completions(proof(), {}, typed);
        !whole.empty() && whole[0].exact && whole[0].rule != nullptr &&
        whole[0].rule->premises.empty()) {
        reason = Reason(whole[0].label);
        if (std::exchange(typed, whole[0].label) != whole[0].label) {
            type(Part::Reason, typed);
        }
    }
    const auto offers =
        now.view.completions(proof(), workspace_.rules.policyOf(tree), reason.label);
    const bool right = proof().fault(workspace_.selection().node) == nullptr;
    if (!reason.label.empty() && !offers.empty() && (offers[0].exact || !right)) {
        const std::string whole(trim(withLabel(typed, offers[0].label)));
        if (reason.citations.empty() && offers[0].rule != nullptr &&
            !offers[0].rule->premises.empty()) {
            complete(offers[0].label);
            return;
        }
        if (whole != typed) {
            type(Part::Reason, whole);
        }
    }
    const std::vector<NodeId> nodes = nodesOfLines(proof());
    if (number + 1 == std::ssize(nodes)) {
        return;
    }
    // A line that proves the open one after it takes its place.
    const bool reaches = proof().isHole(nodes[number + 1]) && !proof().isHole(nodes[number]) &&
                         faultOfLine(proof().move(nodes[number])) != LineFault::Unreadable &&
                         soleConclusion(proof().goal(nodes[number])) ==
                             soleConclusion(proof().goal(nodes[number + 1]));
    if (workspace_.statusOf(tree).assessment.status == Status::Complete ||
        now.line(number + 1).isBlank()) {
        go(true, Part::Formula);
        return;
    }
    change("Add Line", [reaches](OpenLines& lines, int at) {
        if (!reaches || at + 1 == lines.count() || lines.list().opens(at) ||
            lines.line(at).depth != lines.line(at + 1).depth) {
            return insertAfter(lines, at);
        }
        lines.typed.lines[at + 1] = lines.line(at);
        lines.list().erase(at);
        const auto open =
            std::find_if(lines.typed.lines.begin() + at, lines.typed.lines.end(), hasNoReason);
        return open == lines.typed.lines.end() ? at
                                               : static_cast<int>(open - lines.typed.lines.begin());
    });
    edit();
}

void LineEditor::go(bool down, Part part) {
    const NodeRef at = workspace_.selection();
    const int number = lineOf(proof(), at.node);
    const std::vector<NodeId> nodes = nodesOfLines(proof());
    if (const TypedLine line = OpenLines(workspace_, at.tree).line(number);
        line.isBlank() && trim(line.formula).empty()) {
        change("Delete Line", [down](OpenLines& lines, int own) {
            lines.list().erase(own);
            return down ? own : own - 1;
        });
    } else {
        workspace_.select({at.tree, nodes[std::clamp<std::ptrdiff_t>(number + (down ? 1 : -1), 0,
                                                                     std::ssize(nodes) - 1)]});
    }
    edit(part);
}

void LineEditor::insertAbove() {
    change("Add Line", [](OpenLines& lines, int at) { return insertBefore(lines, at, {}); });
    edit();
}

void LineEditor::erase() {
    change("Delete Line", [](OpenLines& lines, int at) {
        if (at < lines.count()) {
            lines.list().erase(at);
        }
        return at;
    });
}

void LineEditor::move(bool down) {
    change("Move Line", [down](OpenLines& lines, int at) {
        return at < lines.count() ? lines.list().move(at, down) : at;
    });
}

void LineEditor::openSubproof() {
    const bool open = proof().isHole(workspace_.selection().node);
    change("Open Subproof", [open](OpenLines& lines, int at) {
        const bool isTarget = open && !lines.line(at).isBlank();
        if (at == lines.count() ||
            (isTarget && at + 1 < lines.count() && !hasNoReason(lines.line(at + 1)))) {
            at = insertBefore(lines, at, {});
        } else if (!hasNoReason(lines.line(at)) || lines.list().opens(at)) {
            at = insertAfter(lines, at);
        }
        lines.list().retype(at, lines.line(at).formula, lines.view.assumptionLabel(lines.calculus));
        return at;
    });
    edit();
}

void LineEditor::closeSubproof() {
    change("Close Subproof", [](OpenLines& lines, int at) {
        if (lines.line(at).depth == 0) {
            return at;
        }
        const bool isLast =
            at + 1 == lines.count() || lines.line(at + 1).depth < lines.line(at).depth;
        const int next = isLast && (!hasNoReason(lines.line(at)) || lines.list().opens(at))
                             ? insertAfter(lines, at)
                             : at;
        lines.list().close(next);
        return next;
    });
    edit();
}

} // namespace espalier::workspace
