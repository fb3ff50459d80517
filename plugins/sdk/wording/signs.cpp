#include "espalier/signs.hpp"

#include <algorithm>

namespace espalier {

std::set<Symbol> sortsWithin(const Notation& notation, Symbol sort) {
    std::set<Symbol> found{sort};
    for (std::size_t before = 0; before != found.size();) {
        before = found.size();
        for (const Sort& each : notation.tables().sorts) {
            if (found.contains(each.id) && !each.arguments.empty()) {
                found.insert(each.arguments);
            }
        }
        for (const Form& form : notation.tables().forms) {
            for (const Slot& slot : form.slots) {
                if (found.contains(form.sort) && !slot.isLiteral()) {
                    found.insert(slot.sort);
                }
            }
        }
    }
    return found;
}

std::string respeltLabel(const Notation& notation, std::string label) {
    const Notation standard = notation.standard();
    if (&standard.tables() == &notation.tables()) {
        return label;
    }
    for (const Form& form : standard.tables().forms) {
        const Form* shown = notation.formOf(Expr::op(form.sort, form.id, {}));
        if (form.key() == nullptr || shown == nullptr || form.isJudgement() ||
            !std::ranges::equal(form.slots, shown->slots, {}, &Slot::type, &Slot::type)) {
            continue;
        }
        const std::string& before = form.key()->spellings[0].str();
        const std::string& after = shown->key()->spellings[0].str();
        if (const std::size_t at = label.find(before);
            at != std::string::npos && before != after && !isWordSpelling(after)) {
            return label.replace(at, before.size(), after);
        }
    }
    return label;
}

std::map<std::string_view, int> infixLevels(const Notation& notation) {
    std::map<std::string_view, int> levels;
    for (const Form& form : notation.tables().forms) {
        if (form.use == Form::Use::Plain && !form.isJudgement() && !form.startsWithList() &&
            form.opensLeft() && form.key() != nullptr) {
            levels.emplace(form.key()->spellings[0].str(), form.level);
        }
    }
    return levels;
}

} // namespace espalier
