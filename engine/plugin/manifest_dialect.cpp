// A manifest's `accepts` and `notations`.
#include "engine/plugin/form_reader.hpp"
#include "engine/plugin/manifest.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

Dialect::Brackets bracketsAt(const Yaml& text) {
    const std::vector<std::string_view> words = splitWords(text.text());
    if (words.size() != 2) {
        text.fail("brackets are an opening and a closing sign, with a space between them");
    }
    return {FormReader::spelling(text, words[0]), FormReader::spelling(text, words[1])};
}

const Form& entryAt(const Yaml& name, Symbol plugin, const NotationTables& tables) {
    const Symbol id = qualified(plugin, name.text());
    std::vector<std::string> ids;
    for (const Form& form : tables.forms) {
        if (form.id == id) {
            return form;
        }
        ids.push_back(form.id.str());
    }
    name.fail(fmt::format("there is no operator or judgement “{}”{}", name.text(),
                          didYouMean(id.str(), ids)));
}

std::vector<Slot> otherForm(const Yaml& text, const Form& entry, const FormReader& reader) {
    std::vector<Slot> slots = reader.readSlots(text);
    const auto operandsOf = [](const std::vector<Slot>& all) {
        std::vector<std::tuple<Slot::Type, Symbol, bool>> operands;
        for (const Slot& slot : all) {
            if (!slot.isLiteral()) {
                operands.emplace_back(slot.type, slot.sort, slot.ordered);
            }
        }
        return operands;
    };
    const auto adjacent = [](const Slot& a, const Slot& b) {
        return !a.isLiteral() && !b.isLiteral();
    };
    if (slots.empty() || operandsOf(slots) != operandsOf(entry.slots)) {
        text.fail(fmt::format("this must have the operands of {}, in their order", entry.id.str()));
    }
    if ((slots.size() == 1 && !slots[0].isLiteral() && entry.slots.size() > 1) ||
        slots[0].isSpelt("(") ||
        (slots.size() > 2 &&
         std::adjacent_find(slots.begin(), slots.end(), adjacent) != slots.end())) {
        text.fail("a form needs a sign between its operands, and cannot start with “(”");
    }
    for (Slot& slot : slots) {
        slot.ascii = slot.isLiteral() ? slot.spellings[0] : Symbol();
    }
    return slots;
}

} // namespace

Dialect readDialect(const Yaml& keys, Symbol plugin, const NotationTables& tables) {
    const FormReader reader(tables.sorts);
    Dialect dialect{.explanation = std::string(trim(keys["explain"].textOr(""))),
                    .letters = keys["letters"].flagOr(false),
                    .calls = choiceAt<Dialect::Calls>(keys["calls"],
                                                      {"bracketed", "spaced", "joined", "either"}),
                    .quantifiers = choiceAt<Dialect::Quantifiers>(
                        keys["quantifiers"], {"standard", "tight", "bracketed", "wide"}),
                    .mixes = keys["mixes"].flagOr(true),
                    .variables = keys["variables"].textOr(""),
                    .lenient = keys["lenient"].flagOr(false),
                    .domain = keys["domain"].textOr("")};
    if (dialect.lenient) {
        keys.allowKeys({"name", "explain", "lenient"});
    }
    for (const auto& [name, forms] : keys["forms"].members()) {
        const Form& entry = entryAt(name, plugin, tables);
        for (const Yaml& text : forms.items()) {
            dialect.forms.emplace_back(entry.id, otherForm(text, entry, reader));
        }
    }
    for (const auto& [name, level] : keys["levels"].members()) {
        dialect.levels[entryAt(name, plugin, tables).id] = std::max(1, level.integer());
    }
    for (const Yaml& pair : keys["brackets"].items()) {
        dialect.brackets.push_back(bracketsAt(pair));
    }
    for (const auto& [sort, pair] : keys["blocks"].members()) {
        dialect.brackets.push_back(dialect.blocks[reader.sortNamed(sort, sort.text())] =
                                       bracketsAt(pair));
    }
    if (const Yaml joint = keys["chains"]) {
        const Form& form = entryAt(joint, plugin, tables);
        if (form.childSlots().size() != 2 || form.binder() != nullptr || form.means) {
            joint.fail("the links of a chain are joined by an operator with two operands");
        }
        dialect.chains = form.id;
    }
    return dialect;
}

} // namespace espalier
