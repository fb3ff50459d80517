// The words of a manifest's forms.
#pragma once

#include "engine/syntax/grammar.hpp"
#include "espalier/yaml.hpp"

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

} // namespace espalier
