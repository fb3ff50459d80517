#include "model.hpp"

#include "espalier/text.hpp"

#include <bit>
#include <fmt/core.h>

namespace espalier::kripke {
namespace {

std::size_t worldNamed(std::string_view text, std::size_t worlds, const std::string& key) {
    for (std::size_t world = 0; world < worlds; ++world) {
        if (trim(text) == std::to_string(world)) {
            return world;
        }
    }
    throw InputError(
        fmt::format("“{}” names no world: the worlds are 0 to {}", shorten(key, 60), worlds - 1));
}

std::string objectionAt(const Model& model, const Frames& frames, std::size_t from,
                        std::size_t to) {
    if (frames.symmetric && !has(model.sees[to], from)) {
        return fmt::format("world {0} sees {1}, so in this logic {1} must see {0} too", from, to);
    }
    if (const WorldSet beyond = model.sees[to] & ~model.sees[from];
        frames.transitive && beyond != 0) {
        return fmt::format(
            "world {0} sees {1} and {1} sees {2}, so in this logic {0} must see {2} too", from, to,
            std::countr_zero(beyond));
    }
    if (const WorldSet beside = model.sees[from] & ~model.sees[to];
        frames.euclidean && beside != 0) {
        return fmt::format("world {0} sees both {1} and {2}, so in this logic {1} must see {2} too",
                           from, to, std::countr_zero(beside));
    }
    for (const auto& [atom, worlds] : model.atoms) {
        if (frames.intuitionistic && has(worlds, from) && !has(worlds, to)) {
            return fmt::format("world {1} has {0} and sees {2}, so {0} must stay true at {2}", atom,
                               from, to);
        }
    }
    return {};
}

} // namespace

Model::Model(const Countermodel& listed) {
    if (listed.domain.value_or(0) < 1 || listed.domain.value_or(0) > mostWorlds ||
        !listed.draws.empty()) {
        throw InputError(fmt::format("a Kripke model has from 1 to {} worlds, and draws no numbers",
                                     mostWorlds));
    }
    sees.resize(listed.domain.value_or(0));
    std::set<std::pair<const WorldSet*, std::size_t>> given;
    for (const auto& [key, value] : listed.values) {
        const std::size_t at = key.rfind(" at ");
        const std::size_t arrow = key.find(" sees ");
        if ((at == std::string::npos && arrow == std::string::npos) ||
            (value != "true" && value != "false")) {
            throw InputError(fmt::format("a Kripke model says “0 sees 1” or “p at 1”, and then "
                                         "true or false, but this says “{}” and “{}”",
                                         shorten(key, 60), shorten(value, 20)));
        }
        WorldSet& set = at != std::string::npos
                            ? atoms[key.substr(0, at)]
                            : sees[worldNamed(key.substr(0, arrow), sees.size(), key)];
        const std::size_t world = worldNamed(key.substr(key.rfind(' ')), sees.size(), key);
        if (!given.emplace(&set, world).second) {
            throw InputError(fmt::format("“{}” is listed twice", shorten(key, 60)));
        }
        set |= value == "true" ? WorldSet{1} << world : 0;
    }
}

WorldSet Model::box(WorldSet set) const {
    WorldSet found = 0;
    for (std::size_t world = 0; world < sees.size(); ++world) {
        found |= (sees[world] & ~set) == 0 ? WorldSet{1} << world : 0;
    }
    return found;
}

std::string Model::objection(const Frames& frames) const {
    for (std::size_t from = 0; from < sees.size(); ++from) {
        if (frames.reflexive && !has(sees[from], from)) {
            return fmt::format("in this logic every world sees itself, but world {} does not",
                               from);
        }
        if (frames.serial && sees[from] == 0) {
            return fmt::format("in this logic every world sees some world, but world {} sees none",
                               from);
        }
        for (std::size_t to = 0; to < sees.size(); ++to) {
            if (std::string why = has(sees[from], to) ? objectionAt(*this, frames, from, to) : "";
                !why.empty()) {
                return why;
            }
        }
    }
    return {};
}

} // namespace espalier::kripke
