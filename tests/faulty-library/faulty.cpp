// The environment variable FAULT says in which way this library goes wrong.
#include "espalier/plugin.hpp"

#include <cstdlib>

namespace {

bool faultIs(std::string_view fault) {
    const char* chosen = std::getenv("FAULT");
    return chosen != nullptr && fault == chosen;
}

class Wary final : public espalier::SideCondition {
public:
    [[nodiscard]] std::string objection(std::span<const espalier::Expr> /*operands*/,
                                        const espalier::Notation& /*notation*/) const override {
        throw std::logic_error("no answer today");
    }
};

} // namespace

ESPALIER_ENTRY_POINT const char* espalierBuild() {
    return faultIs("future") ? "API 999" : ESPALIER_BUILD;
}

ESPALIER_ENTRY_POINT void espalierRegister(const espalier::Host& /*host*/,
                                           espalier::Extensions& extensions) {
    if (faultIs("throws")) {
        throw std::runtime_error("no licence");
    }
    if (faultIs("throws-anything")) {
        throw 42;
    }
    if (!faultIs("empty")) {
        extensions["wary"] = std::make_unique<Wary>();
    }
}
