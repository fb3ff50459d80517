#pragma once

#include <cstdint>
#include <random>
#include <vector>

namespace espalier::course {

/// Random choices that are the same on every system, which the standard distributions are not.
class Chance {
public:
    explicit Chance(std::uint64_t seed) : engine_(seed) {}

    std::size_t below(std::size_t count) { return engine_() % count; }
    template <class Item> Item oneOf(const std::vector<Item>& items) {
        return items.at(below(items.size()));
    }

private:
    std::mt19937_64 engine_;
};

} // namespace espalier::course
