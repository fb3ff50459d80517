// How a target reports a finding.
#pragma once

#include "espalier/error.hpp"

#include <stdexcept>

namespace espalier::fuzz {

inline void insist(bool holds, const std::string& what) {
    if (!holds) {
        throw std::logic_error(what);
    }
}

/// What the program wrote itself it must not refuse.
template <class Read> auto readBack(const std::string& text, Read read) {
    try {
        return read(text);
    } catch (const LimitError&) {
        throw;
    } catch (const InputError& error) {
        throw std::logic_error(std::string("own text refused: ") + error.what() + "\n" + text);
    }
}

} // namespace espalier::fuzz
