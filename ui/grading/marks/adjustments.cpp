#include "ui/grading/marks/adjustments.hpp"

#include "espalier/text.hpp"
#include "ui/course/decimals.hpp"
#include "ui/grading/students/names.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace espalier::grading {
namespace {

class Adjuster {
public:
    explicit Adjuster(Gradebook& book) : book_(book) {
        for (GradedStudent& graded : book.students) {
            const Student& student = graded.student;
            exact_[student.name].insert(&graded);
            if (!student.id.empty()) {
                exact_[student.id].insert(&graded);
                ids_[idKey(student.id)].insert(&graded);
            } else if (isDigits(student.name)) {
                ids_[idKey(student.name)].insert(&graded);
            }
            loose_[nameKey(student.bareName)].insert(&graded);
        }
    }

    void apply(const Adjustment& row) {
        GradedStudent& graded = studentCalled(row.student);
        const auto [target, value] = targetOf(graded, row);
        if (!row.attempt.empty() && row.attempt != graded.student.attempt &&
            target != &graded.penalty) {
            outdated_[target] =
                fmt::format("{}, {}: {}", graded.student.name,
                            row.problem.empty() ? "total" : "problem " + row.problem,
                            value ? row.score : "a comment");
            return;
        }
        if (const auto [first, isNew] = lines_.try_emplace(target, row.location.line); !isNew) {
            throw InputError(fmt::format("line {} already adjusts this mark", first->second));
        }
        *target = {value, row.comment};
    }

    /// Nothing is said of one that has been made anew.
    void noteOutdated() {
        book_.outdated.clear();
        for (const auto& [target, words] : outdated_) {
            if (!target->value && target->comment.empty()) {
                book_.outdated.push_back(words);
            }
        }
        std::sort(book_.outdated.begin(), book_.outdated.end());
    }

private:
    GradedStudent& studentCalled(const std::string& name) {
        const std::set<GradedStudent*>& found = exact_.contains(name) ? exact_[name]
                                                : ids_.contains(idKey(name))
                                                    ? ids_[idKey(name)]
                                                    : loose_[nameKey(name)];
        if (found.size() == 1) {
            return **found.begin();
        }
        if (!found.empty()) {
            throw InputError(
                fmt::format("“{}” fits {} students; write the id, or the name as the marks have it",
                            name, found.size()));
        }
        // Only the first fault is shown, and a search for each would be slow.
        std::vector<std::string> names;
        if (!std::exchange(hasMetStranger_, true)) {
            for (const GradedStudent& graded : book_.students) {
                names.push_back(graded.student.name);
            }
        }
        throw InputError(fmt::format("nobody with the name or id “{}” handed anything in{}", name,
                                     didYouMean(name, names)));
    }

    std::pair<Override*, std::optional<double>> targetOf(GradedStudent& graded,
                                                         const Adjustment& row) const {
        std::vector<std::string> ids;
        for (const course::Problem& problem : book_.assignment.problems) {
            if (problem.id == row.problem) {
                return {&graded.adjusted[ids.size()], readScore(row.score, problem.points)};
            }
            ids.push_back(problem.id);
        }
        // A spreadsheet may have made 1.0 of 1.
        if (const auto id = std::find(ids.begin(), ids.end(), idKey(row.problem));
            id != ids.end() && isDigits(*id)) {
            return targetOf(graded, {.problem = *id, .score = row.score});
        }
        if (row.problem.empty()) {
            return {&graded.total, readScore(row.score, book_.assignment.points())};
        }
        if (row.problem == penaltyWord) {
            return {&graded.penalty, readPenalty(row.score)};
        }
        ids.emplace_back(penaltyWord);
        throw InputError(fmt::format("the assignment has no problem “{}”{}", row.problem,
                                     didYouMean(row.problem, ids)));
    }

    Gradebook& book_;
    std::map<std::string, std::set<GradedStudent*>> exact_;
    std::map<std::string, std::set<GradedStudent*>> ids_;
    std::map<std::string, std::set<GradedStudent*>> loose_;
    std::map<const Override*, int> lines_;
    std::map<const Override*, std::string> outdated_;
    bool hasMetStranger_ = false;
};

/// Whether the cell may be one side of a number whose decimal comma was taken for a separator.
bool isBareNumber(std::string_view text) {
    return isDigits(text.substr(0, text.size() - (text.ends_with('%') ? 1 : 0)));
}

/// `first` is the earlier of the columns of the score and the comment, which are neighbours.
void requireWholeScore(const Spreadsheet& table, const Spreadsheet::Row& row, std::size_t first) {
    if (first + 1 < row.cells.size() && isDigits(row[first]) && isBareNumber(row[first + 1]) &&
        !row.cells[first].quoted && !row.cells[first + 1].quoted) {
        table.fail(
            fmt::format("{0},{1} may be one score, or a score and a comment; write {0}.{1}, or "
                        "put the comment in quotation marks",
                        row[first], row[first + 1]),
            row.line);
    }
}

} // namespace

std::optional<double> readScore(const std::string& text, double points) {
    const std::optional<double> score = course::readDecimal(text);
    if (!trim(text).empty() && (!score || *score < 0 || *score > points + 1e-9)) {
        throw InputError(
            fmt::format("the score “{}” is not a number from 0 to {}", text, formatPoints(points)));
    }
    return score;
}

std::optional<double> readPenalty(const std::string& text) {
    const std::string_view typed = trim(text);
    const bool hasSign = typed.ends_with('%');
    const std::optional<double> percent =
        course::readDecimal(typed.substr(0, typed.size() - (hasSign ? 1 : 0)));
    if (!typed.empty() &&
        (!percent || *percent < 0 || *percent > 100 || (*percent > 0 && !hasSign))) {
        throw InputError(fmt::format(
            "the late penalty “{}” is not a percentage from 0% to 100%, such as 20%", text));
    }
    return percent;
}

std::vector<Adjustment> readAdjustments(const Spreadsheet& table, WrittenBy writer) {
    const auto require = [&table](std::string_view title) {
        const std::optional<std::size_t> column = table.column({title});
        if (!column) {
            table.fail(fmt::format("there is no column “{}”; adjustments have the columns student, "
                                   "problem, score and comment",
                                   title),
                       table.header().line);
        }
        return *column;
    };
    const std::size_t student = require("student");
    const std::size_t problem = require("problem");
    const std::size_t score = require("score");
    const std::optional<std::size_t> comment = table.column({"comment", "comments"});
    const std::optional<std::size_t> attempt = table.column({"attempt"});
    const bool maySplit = writer == WrittenBy::Anyone && table.separator() == ',' &&
                          (comment == score + 1 || (comment && *comment + 1 == score));
    std::vector<Adjustment> adjustments;
    for (const Spreadsheet::Row& row : table.rows()) {
        if (maySplit) {
            requireWholeScore(table, row, std::min(score, *comment));
        }
        bool overflows = false;
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            // A spreadsheet gives every line as many cells, and leaves the titles of such ones
            // empty.
            overflows = overflows || (!row[i].empty() && table.header()[i].empty() && i > score);
        }
        if (overflows) {
            table.fail("this line has more cells than the first; put a comment or a score that has "
                       "a comma in quotation marks",
                       row.line);
        }
        adjustments.push_back({withoutFormulaGuards(row[student]),
                               withoutFormulaGuards(row[problem]),
                               row[score],
                               comment ? withoutFormulaGuards(row[*comment]) : "",
                               attempt ? row[*attempt] : "",
                               {table.file(), row.line}});
    }
    return adjustments;
}

std::string writeAdjustments(const std::vector<Adjustment>& adjustments) {
    std::string csv = "student,problem,score,comment,attempt\n";
    for (const Adjustment& row : adjustments) {
        csv += fmt::format(
            "{},{},{},{},{}\n", csvText(row.student), csvText(row.problem), csvText(row.score),
            isBareNumber(row.comment) ? '"' + row.comment + '"' : csvText(row.comment),
            csvText(row.attempt));
    }
    return csv;
}

std::vector<InputError> applyAdjustments(Gradebook& book,
                                         const std::vector<Adjustment>& adjustments) {
    Adjuster adjuster(book);
    std::vector<InputError> faults;
    for (const Adjustment& row : adjustments) {
        try {
            adjuster.apply(row);
        } catch (const InputError& error) {
            faults.emplace_back(error.cause(), row.location);
        }
    }
    adjuster.noteOutdated();
    return faults;
}

const std::string& nameInAdjustments(const Student& student) {
    return student.id.empty() ? student.name : student.id;
}

std::vector<Adjustment> adjustmentsOf(const Gradebook& book) {
    std::vector<Adjustment> rows;
    for (const GradedStudent& graded : book.students) {
        const auto add = [&](std::string_view problem, const Override& given,
                             std::string_view unit) {
            if (given.value || !given.comment.empty()) {
                rows.push_back({nameInAdjustments(graded.student), std::string(problem),
                                given.value ? formatPoints(*given.value).append(unit) : "",
                                given.comment, graded.student.attempt});
            }
        };
        for (std::size_t p = 0; p < graded.adjusted.size(); ++p) {
            add(book.assignment.problems[p].id, graded.adjusted[p], "");
        }
        add("", graded.total, "");
        add(penaltyWord, graded.penalty, "%");
    }
    return rows;
}

} // namespace espalier::grading
