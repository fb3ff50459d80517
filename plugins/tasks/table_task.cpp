// The task `table`: fill in the truth table of a formula.
#include "columns.hpp"
#include "espalier/text.hpp"
#include "reading.hpp"
#include "table_text.hpp"

#include <algorithm>
#include <bit>
#include <fmt/core.h>

namespace espalier::tasks {
namespace {

constexpr const char* workingKey = "working";
constexpr std::size_t mostWorkingColumns = 12;

/// The compound parts of `formula`, and then itself, each after its own parts.
void addCompounds(Expr formula, std::vector<Expr>& compounds) {
    if (formula.operands().empty() || compounds.size() > mostWorkingColumns ||
        std::ranges::count(compounds, formula) > 0) {
        return;
    }
    for (const Expr operand : formula.operands()) {
        addCompounds(operand, compounds);
    }
    compounds.push_back(formula);
}

std::string faultOfTable(Expr meaning) {
    const std::size_t letters = lettersOf({meaning}).size();
    if (!isPropositional(meaning) || letters == 0) {
        return "a truth table needs a formula of sentence letters and connectives alone";
    }
    return letters <= mostTableLetters
               ? ""
               : fmt::format("the formula has {} letters, so its table is too large to fill in; "
                             "the most is {}",
                             letters, mostTableLetters);
}

class TableQuestion final : public TextQuestion {
public:
    TableQuestion(const Host& host, const ProblemSetting& setting)
        : practice_(isForPractice(setting)) {
        const FormulaReader reader(host, setting);
        const Expr goal = reader.readKey(setting, setting.keys.required("goal"), "the formula");
        heading_.formula = reader.notation().print(goal);
        if (fault_ = faultOfTable(host.expand(goal)); !fault_.empty()) {
            return;
        }
        table_ = TruthTable(lettersOf({host.expand(goal)}));
        for (const Expr letter : table_.letters()) {
            heading_.letters.push_back(reader.notation().print(letter));
        }
        std::vector<Expr> working;
        addCompounds(goal, working);
        std::erase(working, goal);
        working.resize(std::min(working.size(), mostWorkingColumns));
        for (const Expr part : working) {
            heading_.working.push_back(reader.notation().print(part));
            columns_.push_back(table_.columnOf(host.expand(part)));
        }
        columns_.push_back(table_.columnOf(host.expand(goal)));
    }

    [[nodiscard]] Texts publicKeys() const override { return keysToShow({"goal"}, {}, practice_); }
    [[nodiscard]] Vetting vet(const Deadline& /*deadline*/) const override { return {fault_}; }

    [[nodiscard]] std::string statement() const override {
        return "The truth table of " + heading_.formula;
    }

    [[nodiscard]] std::string prompt() const override {
        return fmt::format("Fill in the truth table of\n${}$", heading_.formula);
    }

    [[nodiscard]] AnswerForm form(const std::string& answer) const override {
        const std::optional<FilledTable> filled = inOrder(answer);
        if (!filled) {
            return formOfRawText(answer);
        }
        AnswerForm::Field grid{.key = "table",
                               .type = AnswerForm::Field::Type::Grid,
                               .options = {"T", "F"},
                               .columns = heading_.letters};
        const std::size_t first = filled->showsWorking ? 0 : heading_.working.size();
        grid.columns.insert(grid.columns.end(), heading_.working.begin() + first,
                            heading_.working.end());
        grid.columns.push_back(heading_.formula);
        for (const FilledRow& row : filled->rows) {
            std::vector<AnswerForm::Cell>& cells = grid.rows.emplace_back();
            for (std::size_t i = 0; i < heading_.letters.size(); ++i) {
                cells.push_back({{}, truthLetter(table_.letterIn(row.row, i), "")});
            }
            for (std::size_t i = first; i < row.values.size(); ++i) {
                cells.push_back({cellKey(row.row, i), truthLetter(row.values[i], "")});
            }
        }
        AnswerForm whole{{std::move(grid)}};
        if (!heading_.working.empty()) {
            whole.fields.insert(whole.fields.begin(),
                                {.key = workingKey,
                                 .label = "Show working columns, which are not marked",
                                 .value = truthWord(filled->showsWorking),
                                 .type = AnswerForm::Field::Type::Tick});
        }
        return whole;
    }

    [[nodiscard]] std::string edit(const std::string& answer, const std::string& key,
                                   const std::string& value) const override {
        std::optional<FilledTable> filled = inOrder(answer);
        if (key == wholeAnswerKey || !filled) {
            return key == wholeAnswerKey ? value : answer;
        }
        if (key == workingKey) {
            filled->showsWorking = value == "true";
        }
        for (FilledRow& row : filled->rows) {
            for (std::size_t i = 0; i < row.values.size(); ++i) {
                row.values[i] = key == cellKey(row.row, i) ? readTruth(value) : row.values[i];
            }
        }
        return writeTable(*filled, heading_);
    }

    [[nodiscard]] Judgement judge(const std::string& answer,
                                  const Deadline& /*deadline*/) const override {
        if (!fault_.empty()) {
            return unmarkable(fault_);
        }
        const FilledTable filled = readTable(answer, heading_);
        Column given = 0;
        Column wrong = 0;
        std::string firstFault;
        for (const FilledRow& row : filled.rows) {
            const std::optional<bool> value = row.values.back();
            given |= value ? Column{1} << row.row : 0;
            if (value && *value != holdsIn(columns_.back(), row.row)) {
                firstFault = wrong == 0 ? faultIn(row) : firstFault;
                wrong |= Column{1} << row.row;
            }
        }
        if (wrong != 0) {
            return {Status::Invalid, shareOf(given & ~wrong) - shareOf(wrong), firstFault};
        }
        if (std::optional<Judgement> open = unfinished(filled)) {
            open->share = shareOf(given);
            return *open;
        }
        return {Status::Complete, 1};
    }

    /// A verdict at every click would let anyone turn each row over until it is right.
    [[nodiscard]] std::optional<Judgement> preview(const std::string& answer) const override {
        if (practice_ || !fault_.empty()) {
            return judge(answer, Deadline(Deadline::Seconds(0)));
        }
        return unfinished(readTable(answer, heading_)).value_or(markedLater());
    }

    [[nodiscard]] std::optional<std::string>
    modelAnswer(const Deadline& /*deadline*/) const override {
        FilledTable filled{.showsWorking = !heading_.working.empty()};
        for (std::size_t row = 0; row < table_.rows(); ++row) {
            filled.rows.push_back({row});
            for (const Column column : columns_) {
                filled.rows.back().values.emplace_back(holdsIn(column, row));
            }
        }
        return fault_.empty() ? std::optional(writeTable(filled, heading_)) : std::nullopt;
    }

private:
    static std::string cellKey(std::size_t row, std::size_t column) {
        return fmt::format("{} {}", row, column);
    }

    /// With every row once. None if the grid could not show all that the answer says.
    [[nodiscard]] std::optional<FilledTable> inOrder(const std::string& answer) const {
        if (!fault_.empty()) {
            return std::nullopt;
        }
        FilledTable written;
        try {
            written = readTable(answer, heading_);
        } catch (const InputError&) {
            return std::nullopt;
        }
        FilledTable whole{.showsWorking = written.showsWorking && !heading_.working.empty()};
        for (std::size_t row = 0; row < table_.rows(); ++row) {
            whole.rows.push_back({row, std::vector<std::optional<bool>>(columns_.size())});
        }
        for (const FilledRow& row : written.rows) {
            FilledRow& kept = whole.rows[row.row];
            if (kept.values.back() && kept.values != row.values) {
                return std::nullopt;
            }
            kept = row;
        }
        return whole;
    }

    [[nodiscard]] std::string rowInWords(std::size_t row) const {
        Texts values;
        for (std::size_t i = 0; i < heading_.letters.size(); ++i) {
            values.push_back(
                fmt::format("{} is {}", heading_.letters[i], truthWord(table_.letterIn(row, i))));
        }
        return listed(values);
    }

    [[nodiscard]] std::string faultIn(const FilledRow& row) const {
        const auto valueOf = [&](std::size_t i) { return holdsIn(columns_[i], row.row); };
        std::string fault =
            fmt::format("the first wrong row is the one where {}: there the formula is {}",
                        rowInWords(row.row), truthWord(valueOf(columns_.size() - 1)));
        for (std::size_t i = 0; i < heading_.working.size(); ++i) {
            if (row.values[i] == !valueOf(i)) {
                return fmt::format("{}. Your working goes wrong at {}, which is {}", fault,
                                   heading_.working[i], truthWord(valueOf(i)));
            }
        }
        return fault;
    }

    [[nodiscard]] std::optional<Judgement> unfinished(const FilledTable& filled) const {
        std::vector<bool> given(table_.rows());
        for (const FilledRow& row : filled.rows) {
            given[row.row] = given[row.row] || row.values.back().has_value();
        }
        const auto left = static_cast<std::size_t>(std::count(given.begin(), given.end(), false));
        if (left == 0) {
            return std::nullopt;
        }
        const auto first = std::find(given.begin(), given.end(), false) - given.begin();
        return Judgement{
            Status::Incomplete, 0,
            fmt::format("there is no value yet in {}, {}where {}", counted(left, "row"),
                        left > 1 ? "the first being the one " : "", rowInWords(first))};
    }

    /// Their share of the true rows times their share of the false ones. With that of the wrong
    /// rows taken from that of the right ones, a column of T earns nothing, and a random one comes
    /// to 0.
    [[nodiscard]] double shareOf(Column rows) const {
        double share = 1;
        for (const Column kind : {columns_.back(), table_.whereAll({}) & ~columns_.back()}) {
            share *= kind == 0 ? 1 : 1.0 * std::popcount(rows & kind) / std::popcount(kind);
        }
        return share;
    }

    bool practice_;
    /// If there is one, the table and its columns are empty.
    std::string fault_;
    TableHeading heading_;
    TruthTable table_{std::vector<Expr>()};
    /// Those of the working, and then the formula's.
    std::vector<Column> columns_;
};

} // namespace

std::unique_ptr<Question> poseTable(const Host& host, const ProblemSetting& setting) {
    return std::make_unique<TableQuestion>(host, setting);
}

} // namespace espalier::tasks
