#pragma once

#include <stdexcept>
#include <string>

namespace espalier {

/// Where in a text something stands. Lines and columns count from 1; 0 means "not known".
struct Location {
    std::string file;
    int line = 0;
    int column = 0;
};

/// Input that cannot be used. `what()` gives the place and the cause, ready to show.
class InputError : public std::runtime_error {
public:
    explicit InputError(std::string cause) : runtime_error(cause), cause_(std::move(cause)) {}
    /// Defined by the syntax, since the kernel reads no text.
    InputError(std::string cause, Location location);

    [[nodiscard]] const std::string& cause() const { return cause_; }
    [[nodiscard]] const Location& location() const { return location_; }

private:
    std::string cause_;
    Location location_;
};

/// Input past one of the stated limits.
class LimitError : public InputError {
public:
    using InputError::InputError;
};

} // namespace espalier
