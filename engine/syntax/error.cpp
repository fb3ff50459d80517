#include "espalier/error.hpp"

#include <fmt/core.h>

namespace espalier {
namespace {

std::string placeAndCause(const Location& location, const std::string& cause) {
    std::string place = location.file;
    if (location.line > 0) {
        place += fmt::format("{}line {}", place.empty() ? "" : ", ", location.line);
        if (location.column > 0) {
            place += fmt::format(", column {}", location.column);
        }
    }
    return place.empty() ? cause : place + ": " + cause;
}

} // namespace

InputError::InputError(std::string cause, Location location)
    : std::runtime_error(placeAndCause(location, cause)), cause_(std::move(cause)),
      location_(std::move(location)) {}

DefinitionError::DefinitionError(std::string cause, std::size_t index)
    : InputError(std::move(cause)), index_(index) {}

} // namespace espalier
