#include "ui/workspace/dialogs/assignment_fields.hpp"

#include "espalier/text.hpp"
#include "ui/course/decimals.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/steps/offers.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {

Element bound(const std::string& key, std::string label, std::string& value, int lines) {
    Element element =
        field(key, std::move(label), value, [&value](const std::string& typed) { value = typed; });
    element.kind = lines > 1 ? Element::Kind::TextArea : Element::Kind::Field;
    element.count = lines;
    return element;
}

Element numberField(AssignmentEditor& editor, const std::string& key, const std::string& label,
                    double& value, double most, const std::string& unit) {
    const bool isMistyped = editor.mistyped && editor.mistyped->field == key;
    const auto change = [&editor, &value, key, label, most, unit](const std::string& typed) {
        const std::string_view digits = trim(typed);
        const std::optional<double> number = course::readDecimal(
            digits.substr(0, digits.size() - (digits.ends_with(unit) ? unit.size() : 0)));
        editor.mistyped.reset();
        if (number && *number >= 0 && *number <= most) {
            value = *number;
        } else {
            editor.mistyped = {
                key, typed,
                fmt::format("“{}” takes a number from 0 to {:.0f}, such as 2.5.", label, most)};
        }
    };
    return column(
        {field(key, label, isMistyped ? editor.mistyped->text : fmt::format("{}{}", value, unit),
               change),
         text(isMistyped ? editor.mistyped->cause : "", Tone::Bad)});
}

Element optionsFor(const std::string& key, std::string label, Options options,
                   const std::string& value, Element::Handler set) {
    const auto chosen =
        std::find_if(options.begin(), options.end(),
                     [&value](const auto& option) { return option.first == value; }) -
        options.begin();
    if (chosen == std::ssize(options)) {
        options.emplace_back(value, value);
    }
    std::vector<std::string> labels(options.size());
    std::transform(options.begin(), options.end(), labels.begin(),
                   [](const auto& option) { return option.second; });
    return choice(
        key, std::move(label), std::move(labels), static_cast<int>(chosen),
        [options, set = std::move(set)](std::size_t index) { set(options[index].first); });
}

Element calculusOptions(const Registry& registry, std::string& value,
                        const std::string& whenUnset) {
    Options options{{"", whenUnset}};
    for (const Calculus* calculus : registry.calculi()) {
        options.emplace_back(calculus->id.str(), calculus->name);
    }
    return optionsFor("calculus", "Calculus", options, value,
                      [&value](const std::string& id) { value = id; });
}

const Calculus* orUsual(const Registry& registry, const Calculus* own) {
    const std::vector<const Calculus*> usual = prominentCalculi(registry);
    return own != nullptr || usual.empty() ? own : usual.front();
}

Element domainOptions(const Calculus* calculus, std::string& value, const std::string& whenUnset) {
    if (calculus == nullptr) {
        return row();
    }
    Element element =
        domainChoice(calculus->notation, value, [&value](Symbol id) { value = id.str(); });
    if (!element.options.empty() && !whenUnset.empty()) {
        element.options.front() = whenUnset;
    }
    return element;
}

} // namespace espalier::workspace
