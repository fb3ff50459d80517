#include "model_format.hpp"

#include "espalier/hoare.hpp"
#include "espalier/text.hpp"

#include <algorithm>

namespace espalier::hoare {
namespace {

/// No key of a model starts with a space.
constexpr const char* drawsKey = " draws";

std::vector<ModelView::Field> withDraws(std::vector<ModelView::Field> fields,
                                        const Countermodel& model) {
    if (!model.draws.empty()) {
        fields.push_back({drawsKey, "values that havoc picks", join(model.draws, ", ")});
    }
    return fields;
}

bool isEndlessEntry(const std::pair<std::string, std::string>& entry) {
    return entry.first == endlessKey;
}

} // namespace

const ModelFormat& RunFormat::states() const {
    return modelFormat(host_, *host_.findCalculus("lk"));
}

ModelView RunFormat::describe(const Countermodel& model) const {
    ModelView view = states().describe(model);
    view.fields = withDraws(std::move(view.fields), model);
    return view;
}

ModelView RunFormat::describeFor(Expr root, const Countermodel& model) const {
    ModelView view = describe(model);
    view.summary = states().describeFor(root, model).summary;
    return view;
}

std::vector<std::pair<std::string, std::string>> RunFormat::json(const Countermodel& model) const {
    auto members = states().json(model);
    std::vector<std::string> draws(model.draws.size());
    std::transform(model.draws.begin(), model.draws.end(), draws.begin(), jsonValue);
    if (!draws.empty()) {
        members.emplace_back("havoc", "[" + join(draws, ", ") + "]");
    }
    return members;
}

Countermodel RunFormat::complete(const Semantics& semantics, Expr goal,
                                 const Countermodel* given) const {
    Countermodel model = states().complete(semantics, goal, given);
    if (given != nullptr && !given->draws.empty()) {
        model.draws = given->draws;
    }
    return model;
}

std::vector<ModelView::Field> RunFormat::fields(Expr goal, const Countermodel& model) const {
    std::vector<ModelView::Field> all = withDraws(states().fields(goal, model), model);
    std::erase_if(all, [](const ModelView::Field& field) { return field.key == endlessKey; });
    if (goal.is(words().totalTriple) && lk::contains(goal, isLoop)) {
        const auto given = std::ranges::find_if(model.values, isEndlessEntry);
        all.push_back({endlessKey, "what keeps a loop going for ever, if anything",
                       given == model.values.end() ? "" : given->second});
    }
    return all;
}

Countermodel RunFormat::edit(const Semantics& semantics, Expr goal, Countermodel model,
                             const std::string& key, const std::string& value) const {
    if (key == endlessKey) {
        std::erase_if(model.values, isEndlessEntry);
        if (!trim(value).empty()) {
            model.values.emplace_back(key, value);
        }
        return model;
    }
    if (key != drawsKey) {
        return states().edit(semantics, goal, std::move(model), key, value);
    }
    std::string text = trim(value).empty() ? "0" : value;
    std::replace(text.begin(), text.end(), ',', ' ');
    const std::vector<std::string_view> words = splitWords(text);
    model.draws.assign(words.begin(), words.end());
    model.draws.resize(std::max<std::size_t>(words.size(), 1), "0");
    return model;
}

} // namespace espalier::hoare
