#include "ui/workspace/frontend/element.hpp"

#include "espalier/speech.hpp"
#include "espalier/text.hpp"
#include "espalier/typesetter.hpp"

#include <array>

namespace espalier::workspace {

Ink inkOf(Tone tone) {
    constexpr std::array inks{Ink::Text, Ink::Muted, Ink::Good, Ink::Hole, Ink::Bad};
    return inks.at(static_cast<std::size_t>(tone));
}

Element&& Element::on(Event event, Handler handler) && {
    handlers[event] = std::move(handler);
    return std::move(*this);
}

Element&& Element::toned(Tone wanted) && {
    tone = wanted;
    return std::move(*this);
}

void Element::addOption(std::vector<Piece> typeset) {
    options.push_back(textOf(typeset));
    optionPieces[options.size() - 1] = std::move(typeset);
}

const Element* Element::find(std::string_view wanted) const {
    const Element* found = key == wanted ? this : nullptr;
    for (auto child = children.begin(); found == nullptr && child != children.end(); ++child) {
        found = child->find(wanted);
    }
    return found;
}

void assignKeys(Element& element, const std::string& key) {
    element.key = element.key.empty() ? key : element.key;
    std::erase_if(element.children, [](const Element& child) {
        return child.kind <= Element::Kind::Card
                   ? child.children.empty()
                   : child.kind <= Element::Kind::Formula && child.label.empty();
    });
    for (std::size_t i = 0; i < element.children.size(); ++i) {
        assignKeys(element.children[i], element.key + "/" + std::to_string(i));
    }
}

Element column(std::vector<Element> children) {
    return {.children = std::move(children)};
}

Element row(std::vector<Element> children) {
    return {.kind = Element::Kind::Row, .children = std::move(children)};
}

Element heading(std::string text, Tone tone) {
    return {.kind = Element::Kind::Heading, .label = std::move(text), .tone = tone};
}

Element text(std::string text, Tone tone) {
    constexpr std::size_t longest = 4'000;
    text = shorten(trim(text), longest);
    return {.kind = Element::Kind::Text, .label = std::move(text), .tone = tone};
}

Element note(std::string text) {
    Element element = workspace::text(std::move(text), Tone::Muted);
    element.small = true;
    return element;
}

Element formula(const Notation& notation, Expr expr) {
    constexpr std::size_t longest = 800;
    Element element = formula(piecesOf(notation, expr, longest));
    element.spoken = spokenForm(notation, expr);
    return element;
}

Element formula(std::vector<Piece> pieces) {
    std::string label = textOf(pieces);
    return {.kind = Element::Kind::Formula, .label = std::move(label), .pieces = std::move(pieces)};
}

std::vector<Piece> piecesOf(const Notation& notation, Expr expr, std::size_t most) {
    std::vector<Piece> pieces = notation.typeset(expr, most + 1);
    // So that a line is broken between the parts of a goal.
    if (expr.sort().empty() && expr.kind() == Kind::Operator && pieces.size() <= most) {
        numberParts(pieces, notation, expr);
    }
    std::size_t length = 0;
    for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
        const std::size_t room = most - length;
        length += countCharacters(piece->text);
        if (length > most) {
            *piece = {piece->role, room < 2 ? "…" : shorten(piece->text, room)};
            pieces.erase(piece + 1, pieces.end());
            break;
        }
    }
    return pieces;
}

std::vector<Piece> prosePieces(std::string_view words) {
    std::vector<Piece> pieces;
    while (!words.empty()) {
        const std::size_t length = std::min(words.find(' '), words.size());
        pieces.push_back(length == 0 ? Piece{Piece::Role::Space, " "}
                                     : Piece{Piece::Role::Keyword,
                                             std::string(words.substr(0, length)), "\\textsf{}"});
        words.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return pieces;
}

Element table(std::vector<std::string> titles) {
    const auto columns = static_cast<int>(titles.size());
    return {.kind = Element::Kind::Table, .options = std::move(titles), .count = columns};
}

Element button(std::string label, std::function<void()> press, std::string key) {
    return Element{.kind = Element::Kind::Button,
                   .key = key.empty() ? label : std::move(key),
                   .label = std::move(label)}
        .on(Element::Event::Change, [press = std::move(press)](const std::string&) { press(); });
}

Element primaryButton(std::string label, std::function<void()> press) {
    Element element = button(std::move(label), std::move(press));
    element.primary = true;
    return element;
}

Element field(std::string key, std::string label, std::string value, Element::Handler change) {
    return Element{Element::Kind::Field, std::move(key), std::move(label), std::move(value)}.on(
        Element::Event::Change, std::move(change));
}

Element checkBox(std::string key, std::string label, bool checked,
                 std::function<void(bool)> change) {
    return Element{Element::Kind::CheckBox, std::move(key), std::move(label),
                   checked ? "true" : "false"}
        .on(Element::Event::Change,
            [change = std::move(change)](const std::string& value) { change(value == "true"); });
}

Element choice(std::string key, std::string label, std::vector<std::string> options, int chosen,
               std::function<void(std::size_t)> change) {
    const auto count = static_cast<double>(options.size());
    return Element{.kind = Element::Kind::Choice,
                   .key = std::move(key),
                   .label = std::move(label),
                   .value = std::to_string(chosen),
                   .options = std::move(options)}
        .on(Element::Event::Change, [count, change = std::move(change)](const std::string& value) {
            if (const double index = toNumber(value).value_or(-1); index >= 0 && index < count) {
                change(static_cast<std::size_t>(index));
            }
        });
}

Element list(std::string key, std::string label, std::vector<std::string> options, int chosen,
             int lines, std::function<void(std::size_t)> change) {
    Element element =
        choice(std::move(key), std::move(label), std::move(options), chosen, std::move(change));
    element.kind = Element::Kind::List;
    element.count = lines;
    element.unlabelled = true;
    return element;
}

} // namespace espalier::workspace
