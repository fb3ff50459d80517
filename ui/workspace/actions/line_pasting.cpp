// Text of several lines that is pasted into a line's field.
#include "espalier/text.hpp"
#include "ui/workspace/actions/line_editor.hpp"
#include "ui/workspace/actions/open_lines.hpp"

#include <sstream>

namespace espalier::workspace {
namespace {

/// Each row of the text, with its citations moved to where the first row is line `at`.
std::vector<TypedLine> linesToInsert(const std::string& text, int at, int depth) {
    std::vector<TypedLine> lines;
    if (isTypedLines(text)) {
        for (const std::vector<TypedLine>& part : splitTypedLines(text)) {
            const int before = at + static_cast<int>(lines.size());
            for (TypedLine line : part) {
                line.depth += depth;
                line.reason = withCitations(line.reason, [before](Citation& citation) {
                    citation.first += before;
                    citation.last += before;
                });
                lines.push_back(std::move(line));
            }
        }
        return lines;
    }
    std::istringstream rows(text);
    for (std::string each; std::getline(rows, each);) {
        if (!trim(each).empty()) {
            lines.push_back({depth, std::string(trim(each))});
        }
    }
    return lines;
}

} // namespace

void LineEditor::paste(const std::string& text) {
    const OpenLines now(workspace_, workspace_.selection().tree);
    try {
        for (std::vector<TypedLine>& part :
             isTypedLines(text) ? splitTypedLines(text) : std::vector<std::vector<TypedLine>>()) {
            TypedLines typed = now.typed;
            typed.lines = std::move(part);
            const Expr goal = now.view.goalOf(now.calculus, typed);
            if (!goal[0].operands().empty() || goal[1] == now.goal[1]) {
                takeTypedLines(workspace_, text);
                return;
            }
        }
    } catch (const InputError&) {
        // They are no whole proof, so they go in as they are, and each says what is wrong with it.
    }
    change("Paste Lines", [&text](OpenLines& lines, int at) {
        const bool blank = lines.line(at).isBlank();
        const int place = blank || at == lines.count() ? at : at + 1;
        const std::vector<TypedLine> added = linesToInsert(text, place, lines.line(at).depth);
        if (blank && !added.empty()) {
            lines.list().replace(place, added);
        } else {
            lines.list().insert(place, added);
        }
        return place + static_cast<int>(added.size()) - 1;
    });
}

} // namespace espalier::workspace
