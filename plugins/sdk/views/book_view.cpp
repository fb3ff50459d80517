#include "espalier/book_view.hpp"

#include "espalier/rule_sheet.hpp"

namespace espalier {

BookView::~BookView() = default;

std::vector<std::string> BookView::preview(const Step& /*step*/,
                                           const Notation& /*notation*/) const {
    return {};
}

ShownRule shownRule(const View* view, const Calculus& calculus, const Rule& rule,
                    const Policy& policy) {
    ShownRule plain{figureOf(rule, policy), statedRule(rule).conditions};
    const auto* book = dynamic_cast<const BookView*>(view);
    const Symbol label = plain.figure.nodes.front().label;
    const std::optional<ShownRule> own =
        book != nullptr && !rule.oracle ? book->shownRule(calculus, rule, label) : std::nullopt;
    ShownRule shown = own.value_or(std::move(plain));
    shown.figure.notation = calculus.notation;
    return shown;
}

} // namespace espalier
