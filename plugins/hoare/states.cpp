#include "states.hpp"

#include "espalier/text.hpp"

#include <fmt/core.h>

namespace espalier::hoare {

namespace {

std::string shortened(const lk::Integer& value) {
    constexpr unsigned longest = 1'000;
    if (value != 0 && msb(abs(value)) > longest) {
        return fmt::format("a number of {} bits", msb(abs(value)) + 1);
    }
    return value.str();
}

} // namespace

std::vector<Expr> numberVariablesOf(Expr expr, const lk::Theory& theory) {
    const std::vector<Expr> arrays = theory.arraysOf(withCellsAsTerms(expr));
    const auto isArray = [&arrays](Expr part) { return std::ranges::count(arrays, part) > 0; };
    return collect(expr, [&](Expr part) {
        return isVariable(part) ? !isArray(part) : theory.isLength(part) && isArray(part[0]);
    });
}

std::vector<Expr> variablesToShow(Expr expr, const lk::Theory& theory) {
    std::vector<Expr> shown = numberVariablesOf(expr, theory);
    std::ranges::copy(collect(expr,
                              [](Expr part) {
                                  return part.kind() == Kind::Name &&
                                         part.sort() == lk::words().formula;
                              }),
                      std::back_inserter(shown));
    return shown;
}

std::string valueInWords(Expr place, const lk::Integer& value, const Notation& notation) {
    const bool isTruth = place.sort() == lk::words().formula;
    return fmt::format("{} = {}", notation.brief(place),
                       !isTruth     ? shortened(value)
                       : value != 0 ? "true"
                                    : "false");
}

std::string valuesInWords(const Countermodel& model) {
    constexpr std::size_t mostValues = 12;
    std::vector<std::string> values;
    for (const auto& [key, value] : model.values) {
        const bool isLiteral = value == "true" || value == "false" ||
                               value.find_first_not_of("-0123456789") == std::string::npos;
        const bool isAllCells = key.ends_with("[x]");
        const std::string name = key.substr(0, key.find_first_of("[("));
        if (key != endlessKey && !(isAllCells && value == "0")) {
            values.push_back(
                !isLiteral   ? "a suitable " + name
                : isAllCells ? fmt::format("{} in {} cell of {}", value,
                                           std::ranges::count_if(model.values,
                                                                 [&name](const auto& entry) {
                                                                     return entry.first.starts_with(
                                                                         name + "[");
                                                                 }) > 1
                                               ? "every other"
                                               : "every",
                                           name)
                             : fmt::format("{} = {}", key, value));
        }
    }
    if (values.size() > mostValues) {
        const std::string rest = "and " + counted(values.size() - mostValues, "more value");
        values.resize(mostValues);
        values.push_back(rest);
    }
    return join(values, ", ");
}

std::string stateInWords(const std::vector<Expr>& variables, const std::vector<Expr>& cells,
                         lk::Structure& state, const Notation& notation) {
    constexpr std::size_t mostCells = 24;
    std::vector<Expr> shown = variables;
    shown.insert(shown.end(), cells.begin(),
                 cells.begin() + static_cast<std::ptrdiff_t>(std::min(cells.size(), mostCells)));
    std::vector<std::string> values;
    values.reserve(shown.size() + 1);
    for (const Expr one : shown) {
        values.push_back(valueInWords(one, state.valueOf(one), notation));
    }
    if (cells.size() > mostCells) {
        values.push_back("and " + counted(cells.size() - mostCells, "more cell"));
    }
    return join(values, ", ");
}

} // namespace espalier::hoare
