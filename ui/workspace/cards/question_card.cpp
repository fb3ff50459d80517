#include "ui/workspace/cards/question_card.hpp"

#include "espalier/prose.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/cards/cards.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

/// Words alone stay real text, which a reader can select and a browser can translate.
Element proseLine(const std::vector<ProseSpan>& spans) {
    if (std::ranges::none_of(spans, &ProseSpan::isFormula)) {
        return text(ProseBlock{.spans = spans}.text());
    }
    std::vector<Piece> pieces;
    for (const ProseSpan& span : spans) {
        std::ranges::move(span.isFormula ? espalier::piecesOf(span.text) : prosePieces(span.text),
                          std::back_inserter(pieces));
    }
    Element line = formula(std::move(pieces));
    // Its words are then as large as those of the lines round it.
    line.small = spans.size() > 1;
    return line;
}

} // namespace

Element proseCard(std::string_view prose) {
    Element whole = column();
    bool inKey = false;
    for (const ProseBlock& block : readProse(prose)) {
        const bool isEntry = block.type == ProseBlock::Type::Entry;
        if (isEntry && !inKey) {
            whole.add(card("Key", Tone::Muted, {}));
        }
        inKey = isEntry;
        std::vector<ProseSpan> spans = block.spans;
        if (!block.lead.text.empty()) {
            spans.insert(spans.begin(), {block.lead, {isEntry ? ": " : " "}});
        }
        (isEntry ? whole.children.back() : whole).add(proseLine(spans));
    }
    return whole;
}

Element questionCard(Fonts& fonts, const course::Problem& problem) {
    const TextQuestion& question = *problem.inText();
    Element whole = column({proseCard(problem.text), proseCard(question.prompt())});
    if (const Sketch* sketch = question.sketch()) {
        whole.add(picture(fonts, {.sketch = *sketch}, 18, "A drawing of what is listed above"));
    }
    return whole;
}

Element formSummary(const AnswerForm& form) {
    using Type = AnswerForm::Field::Type;
    Element whole = column();
    for (const AnswerForm::Field& entry : form.fields) {
        if (entry.type == Type::Grid) {
            Element& grid = whole.add(table(entry.columns));
            for (const std::vector<AnswerForm::Cell>& cells : entry.rows) {
                for (std::size_t c = 0; c < entry.columns.size(); ++c) {
                    grid.options.push_back(c < cells.size() ? cells[c].value : "");
                }
            }
        } else if (entry.type == Type::Tick) {
            whole.add(text("☐ " + entry.label));
        } else {
            whole.add(note(entry.label + ": " +
                           (entry.options.empty() ? "…" : join(entry.options, " or "))));
        }
    }
    return whole;
}

} // namespace espalier::workspace
