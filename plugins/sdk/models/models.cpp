#include "espalier/models.hpp"

#include "espalier/json.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {

ModelFormat::~ModelFormat() = default;

std::string jsonValue(const std::string& text) {
    const std::string_view digits = std::string_view(text).substr(text.starts_with('-') ? 1 : 0);
    const bool integer = !digits.empty() &&
                         digits.find_first_not_of("0123456789") == std::string::npos &&
                         (digits.size() == 1 || digits[0] != '0');
    return integer || text == "true" || text == "false" ? text : jsonString(text);
}

ModelView ModelFormat::describeFor(Expr /*root*/, const Countermodel& model) const {
    return describe(model);
}

ModelView ValueList::describe(const Countermodel& model) const {
    ModelView view;
    for (const auto& [key, value] : model.values) {
        const bool truth = value == "true" || value == "false";
        view.fields.push_back(
            {key, key, value,
             truth ? ModelView::Field::Type::Truth : ModelView::Field::Type::Text});
    }
    return view;
}

ModelFormat::Members ValueList::json(const Countermodel& model) const {
    JsonObject values;
    for (const auto& [key, value] : model.values) {
        values.raw(key, jsonValue(value));
    }
    return {{"values", values.str()}};
}

Countermodel ValueList::complete(const Semantics& semantics, Expr goal,
                                 const Countermodel* given) const {
    return given != nullptr ? *given : semantics.blank(goal, goal, 1);
}

std::vector<ModelView::Field> ValueList::fields(Expr /*goal*/, const Countermodel& model) const {
    return describe(model).fields;
}

Countermodel ValueList::edit(const Semantics& /*semantics*/, Expr /*goal*/, Countermodel model,
                             const std::string& key, const std::string& value) const {
    for (auto& entry : model.values) {
        if (entry.first == key) {
            entry.second = value;
        }
    }
    return model;
}

const ModelFormat& modelFormat(const Host& host, const Calculus& calculus) {
    static const ValueList values;
    const auto* own = host.find<ModelFormat>(calculus.semantics);
    return own != nullptr ? *own : values;
}

std::string valuesInALine(const ModelView& view, std::size_t most) {
    std::vector<std::string> values;
    for (const ModelView::Field& field : view.fields) {
        if (values.size() <= most) {
            values.push_back(values.size() == most ? "…" : field.label + " = " + field.value);
        }
    }
    return join(values, ", ");
}

std::string wrongFormulas(const Evaluation& evaluation, const Notation& notation,
                          std::string_view where) {
    std::vector<std::string> wrong;
    for (const Evaluation::Row& row : evaluation.rows) {
        if (row.actual && *row.actual != row.needed) {
            wrong.push_back(fmt::format("{} is {}, and would have to be {}",
                                        notation.brief(row.formula), *row.actual, row.needed));
        }
    }
    return wrong.empty() ? "" : fmt::format("{}, {}", where, join(wrong, "; "));
}

std::vector<std::string> modelLines(const ModelView& view) {
    std::vector<std::string> lines{std::string(trim("Countermodel " + view.summary)) + ":"};
    for (const ModelView::Field& field : view.fields) {
        lines.push_back("  " + field.label + " = " + field.value);
    }
    if (!view.remark.empty()) {
        lines.push_back("  " + view.remark);
    }
    return lines;
}

std::string jsonCountermodel(const Host& host, const Calculus& calculus,
                             const Countermodel& model) {
    JsonObject object;
    for (const auto& [key, value] : modelFormat(host, calculus).json(model)) {
        object.raw(key, value);
    }
    return object.str();
}

} // namespace espalier
