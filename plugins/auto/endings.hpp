// How a search ends when it has no proof.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier::automation {

/// Ends a search before it has an answer. Its text is a sentence for the user.
class GivenUp : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// For a search whose deadline has passed.
Outcome ranOut(const Deadline& deadline);
/// Throws GivenUp if the deadline has passed.
void requireTime(const Deadline& deadline);

/// For a search that met a limit.
Outcome gaveUp(std::string_view cause);

} // namespace espalier::automation
