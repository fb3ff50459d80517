#include "ui/grading/marks/shown_answer.hpp"

#include "espalier/text.hpp"

#include <algorithm>

namespace espalier::grading {

ShownAnswer shownAnswer(const TextQuestion& question, const std::string& answer) {
    using Type = AnswerForm::Field::Type;
    const std::vector<AnswerForm::Field> fields = question.form(answer).fields;
    const auto count = [&fields](Type type) {
        return std::ranges::count(fields, type, &AnswerForm::Field::type);
    };
    if (!fields.empty() && count(Type::Tick) == std::ssize(fields)) {
        std::vector<std::string> lines(fields.size());
        std::ranges::transform(fields, lines.begin(), [](const AnswerForm::Field& field) {
            return (field.value == "true" ? "☒ " : "☐ ") + field.label;
        });
        return {join(lines, "\n")};
    }
    // Ticks beside a grid only choose its columns.
    if (count(Type::Grid) != 1 || count(Type::Tick) + 1 != std::ssize(fields)) {
        return {answer};
    }
    const auto grid = std::ranges::find(fields, Type::Grid, &AnswerForm::Field::type);
    ShownAnswer shown{.columns = grid->columns};
    for (const std::vector<AnswerForm::Cell>& cells : grid->rows) {
        std::ranges::transform(cells, std::back_inserter(shown.rows.emplace_back()),
                               &AnswerForm::Cell::value);
    }
    return shown;
}

} // namespace espalier::grading
