// The words of a manifest's forms.
#pragma once

#include "engine/syntax/grammar.hpp"
#include "espalier/text.hpp"
#include "espalier/yaml.hpp"

#include <algorithm>

namespace espalier {

class FormReader {
public:
    explicit FormReader(std::vector<Sort> sorts) : sorts_(std::move(sorts)) {}

    [[nodiscard]] std::vector<Slot> readSlots(const Yaml& text) const;
    [[nodiscard]] Symbol sortNamed(const Yaml& where, std::string_view name) const;
    static Symbol spelling(const Yaml& where, std::string_view word);

protected:
    [[nodiscard]] bool isSort(std::string_view name) const;

    std::vector<Sort> sorts_;

private:
    [[nodiscard]] std::string guessSort(std::string_view name) const;
    [[nodiscard]] Slot readSlot(const Yaml& where, std::string_view word) const;
};

/// The value whose name is given; the first if none is.
template <class Choice> Choice choiceAt(const Yaml& value, const std::vector<std::string>& names) {
    const auto found = std::find(names.begin(), names.end(), value.textOr(names.front()));
    if (found == names.end()) {
        value.fail("this is one of " + join(names, ", "));
    }
    return static_cast<Choice>(found - names.begin());
}

/// Reads the sections that speak of words rather than forms into `tables`.
void readVocabulary(const Yaml& manifest, Symbol plugin, const FormReader& reader,
                    NotationTables& tables);

} // namespace espalier
