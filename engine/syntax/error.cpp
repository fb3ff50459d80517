#include "espalier/error.hpp"

namespace espalier {
namespace {

std::string placeAndCause(const Location& location, const std::string& cause) {
    std::string place = location.file;
    if (location.line > 0) {
        place += (place.empty() ? "line " : ", line ") + std::to_string(location.line);
        if (location.column > 0) {
            place += ", column " + std::to_string(location.column);
        }
    }
    return place.empty() ? cause : place + ": " + cause;
}

} // namespace

InputError::InputError(std::string cause, Location location)
    : std::runtime_error(placeAndCause(location, cause)), cause_(std::move(cause)),
      location_(std::move(location)) {}

} // namespace espalier
