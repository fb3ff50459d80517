#include "ui/workspace/cards/cards.hpp"

#include "espalier/book_view.hpp"
#include "espalier/domain.hpp"
#include "espalier/forms.hpp"
#include "espalier/models.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/speech.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

constexpr std::size_t mostRows = 10;

Element rest(std::size_t all, std::size_t shown, std::string_view noun) {
    return note(all > shown ? "and " + counted(all - shown, fmt::format("more {}", noun)) : "");
}

/// The text around the place where it goes wrong, with a mark there.
std::string markedAt(const std::string& typed, const Location& location) {
    constexpr std::size_t reach = 24;
    const std::u32string all = charactersOf(typed);
    std::size_t at = 0;
    for (int line = 1; line < location.line && all.find('\n', at) != std::string::npos; ++line) {
        at = all.find('\n', at) + 1;
    }
    at = std::min(all.size(), at + std::max(location.column, 1) - 1);
    const std::size_t from = at > reach ? at - reach : 0;
    return (from > 0 ? "… " : "") + toUtf8(all.substr(from, at - from)) + "▸" +
           shorten(toUtf8(all.substr(at, 2 * reach)), reach);
}

Element modelCard(Fonts& fonts, const ModelView& model) {
    constexpr std::size_t mostValues = 48;
    Element values = row();
    for (std::size_t i = 0; i < std::min(model.fields.size(), mostValues); ++i) {
        const bool last = i + 1 == model.fields.size();
        values.add({.kind = Element::Kind::Formula,
                    .label = shorten(model.fields[i].label + " = " + model.fields[i].value, 200) +
                             (last ? "" : ",")});
    }
    values.add(rest(model.fields.size(), mostValues, "value"));
    return column({note(std::string(trim("A countermodel " + model.summary)) + ":"),
                   model.sketch.empty() ? std::move(values) : sketchOf(fonts, model),
                   note(model.remark)});
}

/// A button that takes a reading, beside what sets it apart: its domain, or the notations that read
/// the text so.
Element offerOf(const OtherReading& other, const Reading& reading, std::string key,
                std::function<void()> take) {
    const Notation& notation = other.goal.calculus->notation;
    const Symbol domain = domainOf(other.goal.judgement);
    if (domain != domainOf(reading.others.front().goal.judgement) ||
        domain != domainOf(reading.others.back().goal.judgement)) {
        const auto& domains = notation.tables().domains;
        return row({button("Over " + std::ranges::find(domains, domain, &Domain::id)->name,
                           std::move(take), std::move(key))});
    }
    Element choice =
        formulaButton(notation.standard(), other.goal.judgement, std::move(key), std::move(take));
    if (reading.ambiguous) {
        // Its backticks may be all that tells it from the other reading.
        constexpr std::size_t longestLabel = 100;
        choice.label = shorten(other.text, longestLabel);
        choice.pieces.clear();
    }
    return row({std::move(choice),
                note(other.notations.empty() ? ""
                                             : fmt::format("As in the notation{} {}.",
                                                           other.notations.size() > 1 ? "s" : "",
                                                           join(other.notations, ", ")))});
}

} // namespace

Element card(std::string label, Tone tone, std::vector<Element> children) {
    return {.kind = Element::Kind::Card,
            .label = std::move(label),
            .tone = tone,
            .children = std::move(children)};
}

Element buttons(const std::vector<Action>& actions, const std::string& keyPrefix,
                bool firstIsLikely) {
    Element all = row();
    for (const Action& action : actions) {
        all.add(button(action.label, action.run, keyPrefix + action.label)).primary =
            firstIsLikely && &action == &actions.front() && actions.size() > 1;
    }
    return all;
}

Element messageCard(const Host& host, Fonts& fonts, const Message& message, const std::string& key,
                    const std::function<void()>& close) {
    Element whole = card(message.title, message.tone, {heading(message.title, message.tone)});
    whole.key = key;
    for (std::size_t i = 0; i < std::min(message.lines.size(), mostRows); ++i) {
        whole.add(text(message.lines[i]));
    }
    whole.add(rest(message.lines.size(), mostRows, "line"));
    if (const auto& found = message.refutation) {
        whole.add(modelCard(
            fonts, modelFormat(host, *found->calculus).describeFor(found->root, found->model)));
        if (!found->evaluation.message.empty()) {
            whole.add(text(asSentence(found->evaluation.message)));
        }
    }
    std::vector<Action> actions = message.actions;
    if (close) {
        actions.push_back({"Dismiss", close});
    }
    whole.add(buttons(actions, key + "/"));
    if (const auto& found = message.refutation) {
        whole.add(evaluationCard(found->calculus->notation, found->evaluation));
    }
    return whole;
}

Element picture(Fonts& fonts, const Figure& figure, double size, std::string label) {
    return {.kind = Element::Kind::Picture,
            .label = std::move(label),
            .picture = std::make_shared<const Picture>(std::span(&figure, 1), fonts, size)};
}

Element sketchOf(Fonts& fonts, const ModelView& model) {
    constexpr std::size_t mostValues = 48;
    return model.sketch.empty()
               ? row()
               : picture(fonts, {.sketch = model.sketch}, 16, valuesInALine(model, mostValues));
}

Element rulePicture(Fonts& fonts, const Rule& rule, const Policy& policy, const Figure& figure) {
    std::vector<std::string> premises;
    const StatedRule stated = statedRule(rule);
    premises.reserve(stated.premises.size());
    for (const Expr premise : stated.premises) {
        premises.push_back(spokenForm(rule.notation, premise));
    }
    return picture(fonts, figure, 17,
                   fmt::format("The rule {} proves {}{}.",
                               spokenLabel(rule.notation, policy.label(rule)),
                               spokenForm(rule.notation, stated.conclusion),
                               premises.empty() ? "" : ", from " + join(premises, ", and from ")));
}

Element ruleCard(Fonts& fonts, const Rule& rule, const Policy& policy, const Calculus& calculus,
                 const View* view) {
    const ShownRule shown = shownRule(view, calculus, rule, policy);
    Element whole =
        column({rulePicture(fonts, rule, policy, shown.figure), text(rule.explanation)});
    const StatedRule stated = statedRule(rule);
    for (const std::vector<std::string>* sentences : {&stated.questions, &shown.conditions}) {
        for (const std::string& sentence : *sentences) {
            whole.add(note(sentence));
        }
    }
    whole.add(
        note(rule.oracle ? "A solver checks this goal. It is not a rule of the calculus." : ""));
    return whole;
}

Element readingCard(const Notation& notation, const Reading& reading) {
    Element whole = column();
    if (reading.error) {
        if (reading.error->location().column > 0) {
            whole.add({.kind = Element::Kind::Formula,
                       .label = markedAt(reading.text, reading.error->location()),
                       .spoken = fmt::format("There is a mistake at character {}.",
                                             reading.error->location().column)});
        }
        whole.add(text("✗ " + asSentence(reading.error->cause()), Tone::Bad));
    } else if (reading.value) {
        whole.add(formula(notation, reading.value));
        whole.add(
            note("It is read as " + shorten(notation.print(reading.value, Style::Explicit), 400)));
    }
    for (const Warning& warning : reading.warnings) {
        whole.add(text("⚠ " + warning.message, Tone::Open));
    }
    return whole;
}

Element otherReadings(const Reading& reading, const std::function<void(const OtherReading&)>& take,
                      const std::string& field) {
    Element whole = column();
    for (const OtherReading& other : reading.others) {
        const std::string key = fmt::format("{} reading {}", field, whole.children.size() + 1);
        whole.add(offerOf(other, reading, key, [take, other] { take(other); }));
    }
    return whole.children.empty() ? whole
                                  : column({note("Click on what you mean:"), std::move(whole)});
}

Element domainChoice(const Notation& notation, Symbol chosen,
                     const std::function<void(Symbol)>& choose) {
    std::vector<std::string> names{"As the goal’s signs suggest"};
    std::vector<Symbol> ids{Symbol()};
    for (const Domain& domain : notation.tables().domains) {
        names.push_back("Over " + domain.name);
        ids.push_back(domain.id);
    }
    const auto index = static_cast<std::size_t>(std::ranges::find(ids, chosen) - ids.begin());
    return ids.size() == 1
               ? row()
               : choice("domain", "Domain", std::move(names), static_cast<int>(index % ids.size()),
                        [ids, choose](std::size_t picked) { choose(ids.at(picked)); });
}

Element notationChoice(const Registry& registry, Symbol chosen,
                       const std::function<void(Symbol)>& choose) {
    std::vector<std::string> names{"Standard"};
    std::vector<Symbol> ids{Symbol()};
    for (const Dialect* dialect : registry.notations()) {
        names.push_back(dialect->name);
        ids.push_back(dialect->id);
    }
    const auto index =
        static_cast<std::size_t>(std::find(ids.begin(), ids.end(), chosen) - ids.begin());
    return choice("notation", "Notation", std::move(names), static_cast<int>(index % ids.size()),
                  [ids, choose](std::size_t picked) { choose(ids.at(picked)); });
}

Element goalList(const Notation& notation, const std::vector<Expr>& goals) {
    constexpr std::size_t most = 4;
    Element whole = column();
    for (std::size_t i = 0; i < std::min(goals.size(), most); ++i) {
        whole.add(formula(notation, goals[i]));
    }
    whole.add(rest(goals.size(), most, "goal"));
    return whole;
}

Element evaluationCard(const Notation& notation, const Evaluation& evaluation) {
    const auto word = [](bool truth) { return std::string(truth ? "true" : "false"); };
    Element whole = column();
    Element rows = table({"Formula", "Must be", "Is"});
    constexpr std::size_t longestCell = 160;
    std::size_t right = 0;
    for (const Evaluation::Row& each : evaluation.rows) {
        // Only formulas that are as they must be are ever left out.
        if (each.actual == each.needed && ++right > mostRows) {
            continue;
        }
        rows.addOption(piecesOf(notation, each.formula, longestCell));
        rows.options.insert(rows.options.end(),
                            {word(each.needed),
                             each.actual
                                 ? (each.actual == each.needed ? "✓ " : "✗ ") + word(*each.actual)
                                 : "not known"});
    }
    if (!evaluation.rows.empty()) {
        whole.add(std::move(rows));
    }
    whole.add(rest(right, mostRows, "right formula"));

    // A long run scrolls.
    constexpr std::size_t mostLines = 10;
    const std::vector<std::string>& trace = evaluation.trace;
    whole.add(note(trace.empty() ? "" : "The program runs like this:"));
    if (trace.size() > mostLines) {
        Element& steps =
            whole.add(list("run", "The steps of the run", {}, -1, mostLines, [](std::size_t) {}));
        steps.unlabelled = true;
        for (const std::string& line : trace) {
            steps.options.push_back(shorten(line, 300));
        }
        whole.add(
            {.kind = Element::Kind::Formula, .label = shorten(trace.back(), 300), .small = true});
        return whole;
    }
    for (const std::string& line : trace) {
        whole.add({.kind = Element::Kind::Formula, .label = shorten(line, 300), .small = true});
    }
    return whole;
}

void makeRoomForProgram(Element& entry, const Calculus& calculus) {
    constexpr std::ptrdiff_t leastLines = 4;
    constexpr std::ptrdiff_t mostLines = 10;
    const std::ptrdiff_t lines = std::ranges::count(entry.value, '\n') + 1;
    if (lines > 1 || calculus.facts.contains("measure")) {
        entry.kind = Element::Kind::TextArea;
        entry.count = static_cast<int>(std::clamp(lines, leastLines, mostLines));
        entry.tip = "Shift+Enter starts a new line, and // starts a comment.";
    }
    // The arrows then move between the lines.
    if (lines > 1) {
        entry.handlers.erase(Element::Event::Next);
        entry.handlers.erase(Element::Event::Previous);
    }
}

Element symbolButtons(const std::vector<SymbolKey>& keys) {
    Element all = row();
    for (const SymbolKey& key : keys) {
        all.add({.kind = Element::Kind::Button,
                 .key = "sign " + key.sign,
                 .label = key.sign,
                 .tip = key.ascii.empty() ? "" : "You can also type " + key.ascii,
                 .small = true,
                 .math = true,
                 .inserts = key.inserts});
    }
    return all;
}

Element formulaButton(const Notation& notation, Expr expr, std::string key,
                      std::function<void()> press) {
    constexpr std::size_t longest = 56;
    std::vector<Piece> pieces = piecesOf(notation, expr, longest);
    Element element = button(textOf(pieces), std::move(press), std::move(key));
    element.pieces = std::move(pieces);
    element.spoken = spokenForm(notation, expr);
    element.math = true;
    element.small = true;
    return element;
}

} // namespace espalier::workspace
