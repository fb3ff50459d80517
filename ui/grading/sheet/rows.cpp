#include "ui/grading/sheet/rows.hpp"

#include "espalier/text.hpp"
#include "ui/grading/sheet/columns.hpp"
#include "ui/grading/students/names.hpp"

#include <algorithm>

namespace espalier::grading {
namespace {

using SheetRow = Spreadsheet::Row;
using RowIndex = std::map<std::string, RowFinder::Rows>;

/// The platforms name the students first, and a gradebook may go on for hundreds of columns.
constexpr std::size_t mostNamingColumns = 12;

RowFinder::Rows lookUp(const RowIndex& index, const std::string& key) {
    const auto found = index.find(key);
    return found == index.end() ? RowFinder::Rows() : found->second;
}

/// Keeps the first of the indices that find the most of the wanted keys.
class BestIndex {
public:
    BestIndex(const std::vector<std::string>& wanted, RowIndex& best)
        : wanted_(wanted), best_(best) {}

    void offer(RowIndex index, std::ptrdiff_t leastFound = 1) {
        const auto found = std::count_if(wanted_.begin(), wanted_.end(),
                                         [&index](const auto& key) { return index.contains(key); });
        if (found > found_ && found >= leastFound) {
            found_ = found;
            best_ = std::move(index);
        }
    }

private:
    const std::vector<std::string>& wanted_;
    RowIndex& best_;
    std::ptrdiff_t found_ = 0;
};

std::string beforeAt(const std::string& address) {
    return address.substr(0, address.find('@'));
}

std::string lastWordFirst(const std::string& name) {
    std::vector<std::string> words = foldedWords(nameKey(name));
    if (!words.empty()) {
        std::rotate(words.begin(), std::prev(words.end()), words.end());
    }
    return join(words, " ");
}

/// The name of a group as Moodle puts it into that of a folder.
std::string asMoodleFolder(std::string name) {
    std::erase_if(name, [](char c) {
        return std::string_view("&<>\"`|':\\/").find(c) != std::string_view::npos;
    });
    std::replace(name.begin(), name.end(), '_', ' ');
    return composed(trim(name));
}

} // namespace

std::vector<Student::Member> peopleOf(const Student& student) {
    return student.members.empty() ? std::vector<Student::Member>{{student.bareName, student.id}}
                                   : student.members;
}

template <class Key> RowFinder::Index RowFinder::indexBy(const Key& keyOf) const {
    Index index;
    for (std::size_t i = 0; i < sheet_.rows().size(); ++i) {
        if (isStudentRow(sheet_, sheet_.rows()[i])) {
            index[keyOf(sheet_.rows()[i])].push_back(i);
        }
    }
    index.erase("");
    return index;
}

RowFinder::RowFinder(const Spreadsheet& sheet, const Gradebook& book)
    : sheet_(sheet), book_(book), participants_(participantColumn(sheet)),
      canvasIds_(canvasIdColumn(sheet)) {
    if (canvasIds_) {
        ids_ = indexBy([this](const SheetRow& row) { return idKey(row[*canvasIds_]); });
    } else if (participants_) {
        ids_ =
            indexBy([this](const SheetRow& row) { return participantNumber(row[*participants_]); });
    }
    std::vector<std::string> users;
    std::vector<std::string> names;
    for (const GradedStudent& graded : book.students) {
        for (const Student::Member& person : peopleOf(graded.student)) {
            if (graded.student.platform == Platform::Blackboard) {
                users.push_back(idKey(person.id));
            }
            if (!hasIdsOf(graded.student.platform)) {
                names.push_back(nameKey(idKey(person.name)));
            }
        }
    }
    if (!users.empty()) {
        indexUsers(users);
    }
    if (!names.empty()) {
        indexNames(names);
    }
}

bool RowFinder::hasIdsOf(Platform platform) const {
    return (platform == Platform::Canvas && canvasIds_) ||
           (platform == Platform::Moodle && participants_ && !canvasIds_);
}

void RowFinder::indexUsers(const std::vector<std::string>& wanted) {
    const auto usersIn = [this](std::size_t column) {
        return indexBy([column](const SheetRow& row) { return idKey(row[column]); });
    };
    if (const std::optional<std::size_t> titled = sheet_.column({"Username", "User name"})) {
        users_ = usersIn(*titled);
        return;
    }
    // In any language, Blackboard's user names follow the last and the first name.
    const std::vector<std::size_t> marks = markColumns(sheet_);
    if (!marks.empty() && marks[0] > 2 &&
        sheet_.header()[marks[0]].find('|') != std::string::npos) {
        users_ = usersIn(2);
        return;
    }
    BestIndex best(wanted, users_);
    for (std::size_t column = 0; column < sheet_.header().cells.size(); ++column) {
        if (holdsIds(sheet_, column)) {
            best.offer(usersIn(column));
            best.offer(
                indexBy([column](const SheetRow& row) { return idKey(beforeAt(row[column])); }));
        }
    }
}

void RowFinder::indexNames(const std::vector<std::string>& wanted) {
    BestIndex best(wanted, names_);
    // One student alone cannot show that Brightspace has put the family name first.
    const std::ptrdiff_t toReverse = book_.platform == Platform::Brightspace ? 2 : 1;
    const auto offerPair = [&](std::size_t first, std::size_t last) {
        best.offer(
            indexBy([=](const SheetRow& row) { return nameKey(row[first] + " " + row[last]); }));
        best.offer(
            indexBy([=](const SheetRow& row) { return nameKey(row[last] + " " + row[first]); }),
            toReverse);
    };
    const std::size_t columns = std::min(sheet_.header().cells.size(), mostNamingColumns);
    if (firstNameColumn(sheet_) && lastNameColumn(sheet_)) {
        offerPair(*firstNameColumn(sheet_), *lastNameColumn(sheet_));
    } else {
        for (std::size_t column = 1; column < columns; ++column) {
            offerPair(column, column - 1);
        }
    }
    for (std::size_t column = 0; column < columns; ++column) {
        const bool ids = holdsIds(sheet_, column);
        const auto offer = [&](const auto& keyOf, std::ptrdiff_t leastFound) {
            Index index = indexBy([&](const SheetRow& row) {
                // A mark is nobody's id.
                constexpr std::size_t longestMark = 3;
                const std::string cell = idKey(row[column]);
                return !ids && column > 0 && isDigits(cell) && cell.size() <= longestMark
                           ? std::string()
                           : keyOf(cell);
            });
            if (ids) {
                labels_.insert(index.begin(), index.end());
            }
            best.offer(std::move(index), leastFound);
        };
        offer([](const std::string& cell) { return nameKey(cell); }, 1);
        offer([](const std::string& cell) { return nameKey(beforeAt(cell)); }, 1);
        if (!ids) {
            offer(lastWordFirst, toReverse);
        }
    }
}

Student::Member RowFinder::personIn(std::size_t row) const {
    const SheetRow& cells = sheet_.rows()[row];
    if (canvasIds_) {
        return {nameInRow(sheet_, cells), idKey(cells[*canvasIds_])};
    }
    if (participants_) {
        const bool nameless = sheet_.header()[*participants_ + 1] == "Status";
        const std::size_t name =
            sheet_.column({"Full name"}).value_or(*participants_ + (nameless ? 0 : 1));
        return {cells[name], participantNumber(cells[*participants_])};
    }
    return {nameInRow(sheet_, cells)};
}

bool RowFinder::mayBeCalled(std::size_t row, const std::string& name) const {
    const SheetRow& cells = sheet_.rows()[row];
    const std::string own = personIn(row).name;
    const auto isGuessed = [](const Spreadsheet::Cell& cell) { return cell.guessed; };
    if (name.find('%') != std::string::npos ||
        std::any_of(cells.cells.begin(), cells.cells.end(), isGuessed)) {
        return true;
    }
    const std::string letters = squeezedName(name);
    const std::vector<std::string> known = foldedWords(own);
    const std::vector<std::string> words = foldedWords(name);
    // Canvas runs the words together, and an older Moodle puts the group's name before them.
    if (letters == squeezedName(own) || letters == squeezedName(cells[0] + cells[1]) ||
        (known.size() > 1 && letters.ends_with(squeezedName(own)))) {
        return true;
    }
    // Anonymous marking gives everyone the word that stands before the number.
    if (participants_ && letters + personIn(row).id == squeezedName(cells[*participants_])) {
        return true;
    }
    return words.size() > 1 && std::all_of(words.begin(), words.end(), [&known](const auto& word) {
               return std::find(known.begin(), known.end(), word) != known.end();
           });
}

std::vector<std::size_t> RowFinder::groupColumns(bool isListOfGroups) const {
    if (const auto titled = sheet_.column({"Group", "group_name", "Group name"})) {
        return {*titled};
    }
    std::vector<std::size_t> columns;
    // Moodle's titles are translated, and its groups stand between the name and the grade.
    const std::size_t end = isListOfGroups  ? sheet_.header().cells.size()
                            : participants_ ? markColumn(sheet_, "").value_or(0)
                                            : 0;
    for (std::size_t column = isListOfGroups ? 0 : 2; column < end; ++column) {
        if (!holdsIds(sheet_, column)) {
            columns.push_back(column);
        }
    }
    return columns;
}

/// `cells` finds rows by the very text in `column`, and `folders` by what Moodle makes of it.
RowFinder::Rows RowFinder::membersOf(const Student& group, std::size_t column, const Index& cells,
                                     const Index& folders) const {
    const Rows own = lookUp(ids_, idKey(group.id));
    if (own.size() == 1 && nameKey(personIn(own[0]).name) == nameKey(group.bareName)) {
        return {};
    }
    // Canvas's id is that of one member, and Moodle's is the group's own.
    if (group.platform == Platform::Canvas && own.size() == 1) {
        const std::string& cell = sheet_.rows()[own[0]][column];
        const bool fits =
            squeezedName(cell) == squeezedName(group.bareName) && cell != personIn(own[0]).name;
        return fits ? lookUp(cells, cell) : Rows();
    }
    const Rows members = group.platform == Platform::Moodle
                             ? lookUp(folders, asMoodleFolder(group.bareName))
                             : Rows();
    // Two groups whose names Moodle writes alike cannot be told apart.
    return !members.empty() && lookUp(cells, sheet_.rows()[members[0]][column]) == members ? members
                                                                                           : Rows();
}

std::vector<RowFinder::Rows> RowFinder::groups(bool isListOfGroups) const {
    std::vector<Rows> best(book_.students.size());
    std::size_t mostFound = 0;
    for (const std::size_t column : groupColumns(isListOfGroups)) {
        const Index cells = indexBy([column](const SheetRow& row) { return row[column]; });
        const Index folders =
            indexBy([column](const SheetRow& row) { return asMoodleFolder(row[column]); });
        std::vector<Rows> members;
        std::size_t found = 0;
        for (const GradedStudent& graded : book_.students) {
            members.push_back(membersOf(graded.student, column, cells, folders));
            if (!members.back().empty()) {
                ++found;
            }
        }
        if (found > mostFound) {
            mostFound = found;
            best = std::move(members);
        }
    }
    return best;
}

RowFinder::Rows RowFinder::rowsOf(Platform platform, const Student::Member& person) const {
    if (hasIdsOf(platform)) {
        Rows rows = lookUp(ids_, idKey(person.id));
        // A group's number in Moodle may happen to be some participant's too.
        std::erase_if(rows, [&](std::size_t row) {
            return platform == Platform::Moodle && !mayBeCalled(row, person.name);
        });
        return rows;
    }
    // Without a receipt, Blackboard gives no name but the user name.
    if (platform == Platform::Blackboard && (!users_.empty() || person.name == person.id)) {
        return lookUp(users_, idKey(person.id));
    }
    // Brightspace's number stands in no sheet.
    const std::string key = nameKey(idKey(person.name));
    const Rows rows = lookUp(names_, key);
    return rows.empty() && platform == Platform::Plain ? lookUp(labels_, key) : rows;
}

} // namespace espalier::grading
