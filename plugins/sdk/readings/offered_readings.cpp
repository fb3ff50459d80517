// Words a refusal together with the readings that it offers.
#include "espalier/domain.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"

#include <fmt/core.h>

namespace espalier {
namespace {

std::string readersOf(const OtherReading& reading) {
    const bool several = reading.notations.size() > 1;
    return fmt::format("notation{} {} read{} it", several ? "s" : "", join(reading.notations, ", "),
                       several ? "" : "s");
}

} // namespace

InputError TypedGoal::errorInFull() const {
    constexpr std::size_t longestShown = 1000;
    if (others.empty()) {
        return error.value();
    }
    const bool byDomain = ambiguous && others.size() > 1 &&
                          domainOf(others[0].goal.judgement) != domainOf(others[1].goal.judgement);
    std::vector<std::string> parts;
    for (const OtherReading& each : others) {
        const std::string shown =
            byDomain ? domainOf(each.goal.judgement).str() : shorten(each.text, longestShown);
        parts.push_back(!ambiguous ? fmt::format("The {} as {}", readersOf(each), shown)
                        : each.notations.empty()
                            ? fmt::format("“{}”", shown)
                            : fmt::format("“{}” (as the {})", shown, readersOf(each)));
    }
    const std::string_view opening = !ambiguous ? ""
                                     : byDomain ? "Say what it speaks of, with --domain or the key "
                                                  "domain: "
                                     : others.size() > 1 ? "Write the one that you mean: "
                                                         : "This spelling is accepted: ";
    return InputError(fmt::format("{}. {}{}", error.value().cause(), opening,
                                  join(parts, ambiguous ? " or " : ". ")),
                      error.value().location());
}

} // namespace espalier
