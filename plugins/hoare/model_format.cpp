#include "model_format.hpp"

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

} // namespace

const ModelFormat& RunFormat::states() const {
    return modelFormat(host_, *host_.findCalculus("lk"));
}

ModelView RunFormat::describe(const Countermodel& model) const {
    ModelView view = states().describe(model);
    view.fields = withDraws(std::move(view.fields), model);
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
    return withDraws(states().fields(goal, model), model);
}

Countermodel RunFormat::edit(const Semantics& semantics, Expr goal, Countermodel model,
                             const std::string& key, const std::string& value) const {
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
