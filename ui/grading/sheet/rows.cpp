#include "ui/grading/sheet/rows.hpp"

#include "espalier/text.hpp"
#include "ui/grading/sheet/columns.hpp"
#include "ui/grading/students/names.hpp"

#include <algorithm>

namespace espalier::grading {

RowFinder::RowFinder(const Spreadsheet& sheet)
    : sheet_(sheet), participants_(participantColumn(sheet)), canvasIds_(canvasIdColumn(sheet)) {
    for (std::size_t i = 0; i < sheet.rows().size(); ++i) {
        if (isStudentRow(sheet, sheet.rows()[i])) {
            addRow(i);
        }
    }
}

void RowFinder::addRow(std::size_t index) {
    const auto add = [index](Index& to, const std::string& key) {
        if (Rows& rows = to[key]; !key.empty() && (rows.empty() || rows.back() != index)) {
            rows.push_back(index);
        }
    };
    const Spreadsheet::Row& row = sheet_.rows()[index];
    add(ids_, personIn(index).id);
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const std::string& cell = row[i];
        // A mark is nobody's id.
        constexpr std::size_t longestMark = 3;
        if (cell.empty() || (numberInCell(cell) && i != canvasIds_ &&
                             (!isDigits(cell) || cell.size() <= longestMark))) {
            continue;
        }
        // Brightspace puts a # before ids and user names.
        const std::string plain = lowered(cell.substr(cell.starts_with('#') ? 1 : 0));
        add(cells_, plain);
        add(cells_, plain.substr(0, plain.find('@')));
        add(names_, nameKey(cell));
        add(names_, nameKey(cell + " " + row[i + 1]));
        // Both Moodle and Canvas put the student's own name in one of the first two columns.
        if (i > 1) {
            add(groups_, squeezedName(cell));
        }
    }
}

RowFinder::Rows RowFinder::lookUp(const Index& index, const std::string& key) {
    const auto found = index.find(key);
    return found == index.end() ? Rows() : found->second;
}

Student::Member RowFinder::personIn(std::size_t row) const {
    const Spreadsheet::Row& cells = sheet_.rows()[row];
    if (canvasIds_) {
        return {nameInRow(sheet_, cells), cells[*canvasIds_]};
    }
    if (participants_) {
        return {cells[*participants_ + 1], participantNumber(cells[*participants_])};
    }
    return {nameInRow(sheet_, cells)};
}

bool RowFinder::mayBeCalled(std::size_t row, const std::string& name) const {
    const std::string letters = squeezedName(name);
    std::string all;
    for (const Spreadsheet::Cell& cell : sheet_.rows()[row].cells) {
        // An older Moodle puts the group's name before the member's.
        const std::string own = squeezedName(cell.text);
        if (cell.guessed || own == letters ||
            (foldedWords(cell.text).size() > 1 && letters.ends_with(own))) {
            return true;
        }
        all += cell.text + " ";
    }
    const std::vector<std::string> known = foldedWords(all);
    const std::vector<std::string> words = foldedWords(name);
    return std::all_of(words.begin(), words.end(), [&known](const std::string& word) {
        return std::find(known.begin(), known.end(), word) != known.end();
    });
}

RowFinder::Rows RowFinder::membersOf(const Student& group) const {
    const Rows own = lookUp(ids_, group.id);
    const std::string letters = squeezedName(group.bareName);
    if (own.size() == 1 && squeezedName(personIn(own[0]).name) == letters) {
        return {};
    }
    const Rows members = lookUp(groups_, letters);
    // Canvas's id is that of one member, and Moodle's is the group's own.
    const bool fits = group.platform == Platform::Moodle ||
                      (group.platform == Platform::Canvas && own.size() == 1 &&
                       std::find(members.begin(), members.end(), own[0]) != members.end());
    return fits ? members : Rows();
}

RowFinder::Rows RowFinder::rowsOf(Platform platform, const Student::Member& person) const {
    if (platform == Platform::Canvas && canvasIds_) {
        return lookUp(ids_, person.id);
    }
    if (platform == Platform::Moodle && participants_) {
        // A group's number may happen to be some participant's too.
        Rows rows = lookUp(ids_, person.id);
        std::erase_if(rows, [&](std::size_t row) { return !mayBeCalled(row, person.name); });
        return rows;
    }
    // Brightspace's number stands in no sheet.
    const Rows rows = platform == Platform::Blackboard ? lookUp(cells_, lowered(person.id))
                      : platform == Platform::Plain    ? lookUp(cells_, lowered(person.name))
                                                       : Rows();
    const bool hasUserNames = platform == Platform::Blackboard && sheet_.column({"Username"});
    return rows.empty() && !hasUserNames ? lookUp(names_, nameKey(person.name)) : rows;
}

} // namespace espalier::grading
