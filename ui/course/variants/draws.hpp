// What a seed decides. Students' saved work rests on these very numbers, so they must never change.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <string>
#include <string_view>
#include <vector>

namespace espalier::course {

/// Each draw depends on its own subject alone, so an edit to an assignment changes no other.
class Draws {
public:
    explicit Draws(std::string_view seed) { mix(seed); }

    [[nodiscard]] Draws on(std::string_view subject) const {
        Draws narrower = *this;
        narrower.mix(subject);
        return narrower;
    }
    [[nodiscard]] std::uint64_t number() const { return state_; }
    /// The numbers below `count`, shuffled.
    [[nodiscard]] std::vector<std::size_t> order(std::size_t count) const {
        std::vector<std::size_t> places(count);
        std::iota(places.begin(), places.end(), 0);
        std::ranges::stable_sort(
            places, {}, [this](std::size_t place) { return on(std::to_string(place)).number(); });
        return places;
    }

private:
    /// FNV-1a, and then the last step of SplitMix64, since FNV alone barely stirs the high bits.
    void mix(std::string_view text) {
        for (const char byte : text) {
            state_ = (state_ ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
        }
        state_ = (state_ ^ (state_ >> 30U)) * 0xBF58476D1CE4E5B9U;
        state_ = (state_ ^ (state_ >> 27U)) * 0x94D049BB133111EBU;
        state_ ^= state_ >> 31U;
    }

    std::uint64_t state_ = 0xCBF29CE484222325U;
};

} // namespace espalier::course
