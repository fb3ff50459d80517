#include "engine/plugin/form_reader.hpp"

#include "engine/plugin/manifest.hpp"
#include "engine/syntax/lexer.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

/// One letter added, dropped or changed, or two swapped, in a word long enough to tell.
bool isMisspelt(std::string_view word, std::string_view meant) {
    constexpr std::size_t shortest = 6;
    if (word.size() < shortest) {
        return false;
    }
    for (; !word.empty() && !meant.empty() && word.front() == meant.front();
         meant.remove_prefix(1)) {
        word.remove_prefix(1);
    }
    for (; !word.empty() && !meant.empty() && word.back() == meant.back(); meant.remove_suffix(1)) {
        word.remove_suffix(1);
    }
    return (word.size() <= 1 && meant.size() <= 1) ||
           (word.size() == 2 && meant.size() == 2 && word[0] == meant[1] && word[1] == meant[0]);
}

std::vector<std::string> textsOf(const Yaml& list) {
    std::vector<std::string> texts;
    for (const Yaml& item : list.items()) {
        texts.push_back(item.text());
    }
    return texts;
}

} // namespace

bool FormReader::isSort(std::string_view name) const {
    return std::any_of(sorts_.begin(), sorts_.end(),
                       [name](const Sort& sort) { return sort.id.str() == name; });
}

std::string FormReader::guessSort(std::string_view name) const {
    std::vector<std::string> names(sorts_.size());
    std::transform(sorts_.begin(), sorts_.end(), names.begin(),
                   [](const Sort& sort) { return sort.id.str(); });
    return didYouMean(name, names);
}

Symbol FormReader::sortNamed(const Yaml& where, std::string_view name) const {
    if (!isSort(name)) {
        where.fail(fmt::format("there is no sort “{}”{}", name, guessSort(name)));
    }
    return name;
}

Slot FormReader::readSlot(const Yaml& where, std::string_view word) const {
    using enum Slot::Type;
    if (isSort(word)) {
        return {Operand, word};
    }
    const bool ordered = word.starts_with("ordered:");
    const std::string_view list = word.substr(ordered ? word.find(':') + 1 : 0);
    if (const std::size_t star = list.find('*');
        star != std::string_view::npos && isSort(list.substr(0, star))) {
        return {.type = List,
                .sort = list.substr(0, star),
                .separator = star + 1 == list.size() ? "," : spelling(where, list.substr(star + 1)),
                .ordered = ordered};
    }
    if (ordered) {
        where.fail("“ordered:” stands before a list, as in ordered:formula*");
    }
    for (const auto& [prefix, type] : {std::pair<std::string_view, Slot::Type>{"name:", Variable},
                                       {"bound:", Binder},
                                       {"hint:", Hint}}) {
        if (word.starts_with(prefix)) {
            return {type, sortNamed(where, word.substr(prefix.size()))};
        }
    }
    if (word.size() > 2 && word.starts_with('`') && word.ends_with('`')) {
        word = word.substr(1, word.size() - 2);
    } else if (const auto meant = std::find_if(
                   sorts_.begin(), sorts_.end(),
                   [word](const Sort& sort) { return isMisspelt(word, sort.id.str()); });
               meant != sorts_.end()) {
        where.fail(fmt::format(
            "“{0}” is no sort; did you mean {1}? If it is a word of the form, write it `{0}`", word,
            meant->id.str()));
    }
    return {Literal, {}, {spelling(where, word)}};
}

Symbol FormReader::spelling(const Yaml& where, std::string_view word) {
    if (!isWritableName(word) || word.find_first_of(" `") != std::string_view::npos) {
        where.fail("a spelling is one word or sign, without spaces or backticks");
    }
    return word;
}

std::vector<Slot> FormReader::readSlots(const Yaml& text) const {
    std::vector<Slot> slots;
    for (const std::string_view word : splitWords(text.text())) {
        slots.push_back(readSlot(text, word));
    }
    return slots;
}

void readVocabulary(const Yaml& manifest, Symbol plugin, const FormReader& reader,
                    NotationTables& tables) {
    for (const Yaml& word : manifest["reserved"].items()) {
        tables.reserved.emplace_back(word.text());
    }
    for (const Yaml& entry : manifest["habits"].items()) {
        entry.allowKeys({"typed", "for", "say"});
        const Yaml sort = entry["for"];
        tables.habits.push_back({textsOf(entry.required("typed")),
                                 sort ? reader.sortNamed(sort, sort.text()) : Symbol(),
                                 entry.required("say").text()});
    }
    for (const auto& [name, keys] : manifest["functions"].members()) {
        keys.allowKeys({"is", "lemmas"});
        tables.usualFunctions.push_back(
            {name.text(), keys.required("is").text(), textsOf(keys["lemmas"])});
    }
    for (const auto& [id, keys] : manifest["domains"].members()) {
        keys.allowKeys({"name"});
        tables.domains.push_back({localName(id), keys["name"].textOr(id.text())});
    }
    const Yaml doubts = manifest["doubts"];
    doubts.allowKeys({"constants", "assertions", "quantifiers", "earlier", "universal", "assumes",
                      "sequences", "arrays", "product", "conjunction"});
    for (const auto& [kind, subjects] : doubts.members()) {
        if (subjects.type() == Yaml::Type::Map) {
            for (const auto& [name, meant] : subjects.members()) {
                tables.doubts.push_back({kind.text(), name.text(), meant.text()});
            }
        } else {
            for (const Yaml& entry : subjects.items()) {
                tables.doubts.push_back({kind.text(), qualified(plugin, entry.text())});
            }
        }
    }
}

} // namespace espalier
