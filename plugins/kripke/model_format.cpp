#include "model_format.hpp"

#include "espalier/graph_sketch.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::kripke {
namespace {

/// No key of a model starts with a space.
constexpr const char* worldsKey = " worlds";
constexpr int mostWorldsToEdit = 12;

std::vector<std::string> worldsIn(WorldSet set) {
    std::vector<std::string> worlds;
    for (std::size_t world = 0; world < mostWorlds; ++world) {
        if (has(set, world)) {
            worlds.push_back(std::to_string(world));
        }
    }
    return worlds;
}

std::optional<Model> wellFormed(const Countermodel& model) {
    try {
        return Model(model);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

ModelView GraphFormat::describe(const Countermodel& model) const {
    const std::optional<Model> read = wellFormed(model);
    if (!read) {
        return ValueList::describe(model);
    }
    ModelView view{
        .summary = "with " + counted(read->sees.size(), "world"),
        .remark =
            "The goal is judged at world 0. An atom that a world does not list is not true there."};
    std::vector<GraphVertex> graph;
    for (std::size_t world = 0; world < read->sees.size(); ++world) {
        std::vector<std::string> atoms;
        for (const auto& [atom, worlds] : read->atoms) {
            if (has(worlds, world)) {
                atoms.push_back(atom);
            }
        }
        const std::string name = std::to_string(world);
        view.fields.push_back({"true " + name, "true at " + name, "{" + join(atoms, ", ") + "}"});
        view.fields.push_back({"sees " + name, "seen from " + name,
                               "{" + join(worldsIn(read->sees[world]), ", ") + "}"});
        GraphVertex& vertex = graph.emplace_back(GraphVertex{join(atoms, ", "), {}, graph.empty()});
        for (std::size_t to = 0; to < read->sees.size(); ++to) {
            if (has(read->sees[world], to)) {
                vertex.arrows.try_emplace(to);
            }
        }
    }
    view.sketch = sketchOfGraph(graph);
    return view;
}

std::vector<std::pair<std::string, std::string>>
GraphFormat::json(const Countermodel& model) const {
    const std::optional<Model> read = wellFormed(model);
    if (!read) {
        return ValueList::json(model);
    }
    std::vector<std::string> pairs;
    for (std::size_t world = 0; world < read->sees.size(); ++world) {
        for (const std::string& to : worldsIn(read->sees[world])) {
            pairs.push_back(fmt::format("[{}, {}]", world, to));
        }
    }
    std::vector<std::string> atoms;
    for (const auto& [atom, worlds] : read->atoms) {
        const std::string text = jsonValue(atom);
        atoms.push_back(fmt::format("{}: [{}]", text.starts_with('"') ? text : '"' + text + '"',
                                    join(worldsIn(worlds), ", ")));
    }
    return {{"worlds", std::to_string(read->sees.size())},
            {"access", "[" + join(pairs, ", ") + "]"},
            {"true", "{" + join(atoms, ", ") + "}"}};
}

Countermodel GraphFormat::complete(const Semantics& semantics, Expr goal,
                                   const Countermodel* given) const {
    Countermodel whole = semantics.blank(
        goal, goal, given == nullptr ? 2 : std::clamp(given->domain.value_or(1), 1, mostWorlds));
    for (auto& [key, value] : whole.values) {
        for (std::size_t i = 0; given != nullptr && i < given->values.size(); ++i) {
            if (given->values[i].first == key) {
                value = given->values[i].second;
            }
        }
    }
    return whole;
}

std::vector<ModelView::Field> GraphFormat::fields(Expr /*goal*/, const Countermodel& model) const {
    std::vector<ModelView::Field> all = ValueList::describe(model).fields;
    all.insert(all.begin(), {worldsKey, "Worlds", std::to_string(model.domain.value_or(1)),
                             ModelView::Field::Type::Count});
    return all;
}

Countermodel GraphFormat::edit(const Semantics& semantics, Expr goal, Countermodel model,
                               const std::string& key, const std::string& value) const {
    if (key != worldsKey) {
        return ValueList::edit(semantics, goal, std::move(model), key, value);
    }
    model.domain =
        static_cast<int>(std::clamp(toNumber(value).value_or(1), 1.0, 1.0 * mostWorldsToEdit));
    return complete(semantics, goal, &model);
}

} // namespace espalier::kripke
