#include "ui/course/decimals.hpp"

#include "espalier/text.hpp"

#include <string>

namespace espalier::course {

std::optional<double> readDecimal(std::string_view text) {
    std::string number(trim(text));
    const std::size_t comma = number.find(',');
    if (comma == std::string::npos) {
        return toNumber(number);
    }
    const bool mayGroupThousands =
        number.size() - comma == 4 && toNumber(number.substr(0, comma)).value_or(0) != 0;
    number[comma] = '.';
    return mayGroupThousands ? std::nullopt : toNumber(number);
}

} // namespace espalier::course
