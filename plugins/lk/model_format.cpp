#include "model_format.hpp"

#include "espalier/lk_naturals.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::lk {
namespace {

using Field = ModelView::Field;

/// No key of a model starts with a space.
constexpr const char* sizeKey = " size";
constexpr int largestToEdit = 16;

/// Without terms, the number of elements makes no difference.
bool speaksOfElements(Expr goal) {
    return !collect(goal, [](Expr part) {
                return part.kind() == Kind::Scope ||
                       std::any_of(part.operands().begin(), part.operands().end(),
                                   [part](Expr operand) {
                                       return !part.sort().empty() && operand.sort() != part.sort();
                                   });
            }).empty();
}

Countermodel blankWithValuesOf(const Semantics& semantics, Expr goal, int size,
                               const Countermodel& old) {
    Countermodel model = semantics.blank(goal, goal, size);
    const std::map<std::string, std::string> kept(old.values.begin(), old.values.end());
    for (auto& [key, value] : model.values) {
        value = kept.contains(key) ? kept.at(key) : value;
    }
    return model;
}

} // namespace

ModelView StructureFormat::describe(const Countermodel& model) const {
    ModelView view = ValueList::describe(model);
    view.summary = !model.domain       ? "over the integers"
                   : model.domain == 1 ? "with 1 element"
                   : model.domain == 2 ? "with 2 elements (0 and 1)"
                                       : fmt::format("with {} elements (0 to {})", *model.domain,
                                                     *model.domain - 1);
    view.remark = "What is not listed is false or 0.";
    if (std::any_of(model.values.begin(), model.values.end(),
                    [](const auto& entry) { return entry.second.starts_with('['); })) {
        view.remark += " An array such as [3, 1, 2] starts at cell 0.";
    }
    return view;
}

ModelView StructureFormat::describeFor(Expr root, const Countermodel& model) const {
    ModelView view = describe(model);
    if (!model.domain && speaksOfNaturals(root)) {
        view.summary = "over the natural numbers";
    }
    return view;
}

std::vector<std::pair<std::string, std::string>>
StructureFormat::json(const Countermodel& model) const {
    auto members = ValueList::json(model);
    members.emplace(members.begin(), "domain",
                    jsonValue(model.domain ? std::to_string(*model.domain) : "integers"));
    return members;
}

Countermodel StructureFormat::complete(const Semantics& semantics, Expr goal,
                                       const Countermodel* given) const {
    const Countermodel old = given != nullptr ? *given : Countermodel();
    Countermodel model = blankWithValuesOf(
        semantics, goal, old.domain.value_or(speaksOfElements(goal) ? 2 : 1), old);
    // A saved model may list more than the blank one does, and none of it is to be dropped.
    const std::set<std::pair<std::string, std::string>> listed(model.values.begin(),
                                                               model.values.end());
    std::copy_if(old.values.begin(), old.values.end(), std::back_inserter(model.values),
                 [&listed](const auto& value) { return !listed.contains(value); });
    return model;
}

std::vector<Field> StructureFormat::fields(Expr goal, const Countermodel& model) const {
    std::vector<Field> all = StructureFormat::describe(model).fields;
    for (Field& field : all) {
        // Over the integers, a predicate is given by a formula in its arguments.
        field.type = !model.domain && field.key.ends_with(')') ? Field::Type::Text : field.type;
    }
    if (model.domain && speaksOfElements(goal)) {
        all.insert(all.begin(),
                   {sizeKey, "Elements", std::to_string(*model.domain), Field::Type::Count});
    }
    return all;
}

Countermodel StructureFormat::edit(const Semantics& semantics, Expr goal, Countermodel model,
                                   const std::string& key, const std::string& value) const {
    if (key != sizeKey) {
        return ValueList::edit(semantics, goal, std::move(model), key,
                               trim(value).empty() ? "0" : value);
    }
    const double size = std::clamp<double>(toNumber(value).value_or(1), 1, largestToEdit);
    return blankWithValuesOf(semantics, goal, static_cast<int>(size), model);
}

} // namespace espalier::lk
