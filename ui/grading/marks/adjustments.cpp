#include "ui/grading/marks/adjustments.hpp"

#include "espalier/text.hpp"
#include "ui/grading/students/names.hpp"

#include <fmt/core.h>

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
            }
            loose_[nameKey(student.bareName)].insert(&graded);
        }
    }

    void apply(const Adjustment& row) {
        GradedStudent& graded = studentCalled(row.student);
        const auto [target, value] = targetOf(graded, row);
        if (const auto [first, isNew] = lines_.try_emplace(target, row.location.line); !isNew) {
            throw InputError(fmt::format("line {} already adjusts this mark", first->second));
        }
        *target = {value, row.comment};
    }

private:
    GradedStudent& studentCalled(const std::string& name) {
        const auto exact = exact_.find(name);
        const std::set<GradedStudent*>& found =
            exact != exact_.end() ? exact->second : loose_[nameKey(name)];
        if (found.size() == 1) {
            return **found.begin();
        }
        if (!found.empty()) {
            throw InputError(
                fmt::format("“{}” fits {} students; write the id, or the name as the marks have it",
                            name, found.size()));
        }
        std::vector<std::string> names;
        names.reserve(book_.students.size());
        for (const GradedStudent& graded : book_.students) {
            names.push_back(graded.student.name);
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
    std::map<std::string, std::set<GradedStudent*>> loose_;
    std::map<const Override*, int> lines_;
};

} // namespace

std::optional<double> readScore(const std::string& text, double points) {
    const std::optional<double> score = numberInCell(std::string(trim(text)));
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
        numberInCell(std::string(trim(typed.substr(0, typed.size() - (hasSign ? 1 : 0)))));
    if (!typed.empty() &&
        (!percent || *percent < 0 || *percent > 100 || (*percent > 0 && !hasSign))) {
        throw InputError(fmt::format(
            "the late penalty “{}” is not a percentage from 0% to 100%, such as 20%", text));
    }
    return percent;
}

std::vector<Adjustment> readAdjustments(const Spreadsheet& table) {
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
    std::vector<Adjustment> adjustments;
    for (const Spreadsheet::Row& row : table.rows()) {
        if (!row[table.header().cells.size()].empty()) {
            table.fail("this line has more cells than the first; put a comment or a score that has "
                       "a comma in quotation marks",
                       row.line);
        }
        adjustments.push_back({withoutFormulaGuards(row[student]),
                               withoutFormulaGuards(row[problem]),
                               row[score],
                               comment ? withoutFormulaGuards(row[*comment]) : "",
                               {table.file(), row.line}});
    }
    return adjustments;
}

std::string writeAdjustments(const std::vector<Adjustment>& adjustments) {
    std::string csv = "student,problem,score,comment\n";
    for (const Adjustment& row : adjustments) {
        csv += fmt::format("{},{},{},{}\n", csvText(row.student), csvText(row.problem),
                           csvText(row.score), csvText(row.comment));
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
    return faults;
}

std::vector<Adjustment> adjustmentsOf(const Gradebook& book) {
    std::vector<Adjustment> rows;
    for (const GradedStudent& graded : book.students) {
        const auto add = [&](std::string_view problem, const Override& given,
                             std::string_view unit) {
            if (given.value || !given.comment.empty()) {
                rows.push_back({graded.student.id.empty() ? graded.student.name : graded.student.id,
                                std::string(problem),
                                given.value ? formatPoints(*given.value).append(unit) : "",
                                given.comment});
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
