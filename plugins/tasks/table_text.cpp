#include "table_text.hpp"

#include "espalier/parse_tree.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <fmt/core.h>
#include <sstream>

namespace espalier::tasks {
namespace {

using Values = std::vector<std::optional<bool>>;

struct WrittenRow {
    Values values;
    /// How many of them stand after the last bar.
    std::size_t afterBar = 0;
};

/// The words of a line, each bar being one. A frame round the table is left out.
Texts wordsOfRow(std::string line) {
    boost::replace_all(line, "│", "|");
    boost::replace_all(line, "\u00A0", " ");
    boost::replace_all(line, "|", " | ");
    std::ranges::replace(line, ',', ' ');
    const std::vector<std::string_view> views = splitWords(line);
    Texts words(views.begin(), views.end());
    while (!words.empty() && words.back() == "|") {
        words.pop_back();
    }
    return words;
}

/// None if it has anything but values and bars.
std::optional<WrittenRow> valuesIn(const Texts& words) {
    WrittenRow row;
    for (const std::string& word : words) {
        if (word == "|") {
            row.afterBar = 0;
            continue;
        }
        // Values may be run together, as in TF.
        const std::u32string signs =
            readTruth(word) ? std::u32string(1, *readTruth(word) ? 'T' : 'F') : charactersOf(word);
        for (const char32_t sign : signs) {
            const std::optional<bool> truth = readTruth(toUtf8({&sign, 1}));
            if (!truth && sign != '?') {
                return std::nullopt;
            }
            row.values.push_back(truth);
            ++row.afterBar;
        }
    }
    return row;
}

bool namesLetters(Texts words, const Texts& letters) {
    std::erase(words, "|");
    words.resize(letters.size());
    return std::ranges::equal(words, letters, {}, withPlainSubscripts, withPlainSubscripts);
}

/// Throws InputError.
FilledRow rowFrom(const WrittenRow& written, const TableHeading& heading) {
    const std::size_t letters = heading.letters.size();
    const Values& values = written.values;
    if (values.size() < letters ||
        std::count(values.begin(), values.begin() + letters, std::nullopt) > 0) {
        throw InputError(fmt::format("a row starts with a value for {}", listed(heading.letters)));
    }
    if (values.size() > letters + 1 && written.afterBar != 1) {
        throw InputError("this row has several values for the formula; put the one that counts "
                         "last, after a | of its own");
    }
    FilledRow row{0, Values(heading.working.size() + 1)};
    for (std::size_t i = 0; i < letters; ++i) {
        row.row = 2 * row.row + (*values[i] ? 0 : 1);
    }
    if (values.size() == letters + row.values.size()) {
        row.values.assign(values.begin() + letters, values.end());
    } else if (values.size() > letters) {
        row.values.back() = values.back();
    }
    return row;
}

} // namespace

std::string truthLetter(std::optional<bool> truth, const std::string& blank) {
    return !truth ? blank : *truth ? "T" : "F";
}

FilledTable readTable(const std::string& text, const TableHeading& heading) {
    FilledTable table;
    std::istringstream lines(text);
    int number = 0;
    for (std::string line; std::getline(lines, line);) {
        ++number;
        if (line.find_first_not_of("-+=|: \t") == std::string::npos) {
            continue;
        }
        const Texts words = wordsOfRow(line);
        try {
            if (const std::optional<WrittenRow> written = valuesIn(words)) {
                table.rows.push_back(rowFrom(*written, heading));
            } else if (table.rows.empty() && namesLetters(words, heading.letters)) {
                table.showsWorking = std::count(words.begin() + 1, words.end(), "|") > 1;
            } else {
                throw InputError(fmt::format("this is neither a row of T and F, nor a heading that "
                                             "starts with the letters {}",
                                             join(heading.letters, " ")));
            }
        } catch (const InputError& error) {
            throw InputError(error.cause(), {{}, number});
        }
    }
    return table;
}

std::string writeTable(const FilledTable& table, const TableHeading& heading) {
    const bool hasWorking = std::ranges::any_of(table.rows, [](const FilledRow& row) {
        return std::any_of(row.values.begin(), row.values.end() - 1,
                           [](std::optional<bool> value) { return value.has_value(); });
    });
    Texts lines{fmt::format("{} | {}{}", join(heading.letters, " "),
                            table.showsWorking ? join(heading.working, ", ") + " | " : "",
                            heading.formula)};
    const std::size_t letters = heading.letters.size();
    const std::size_t first = table.showsWorking || hasWorking ? 0 : heading.working.size();
    for (const FilledRow& row : table.rows) {
        Texts words;
        for (std::size_t i = 0; i < letters; ++i) {
            words.push_back(truthLetter(((row.row >> (letters - 1 - i)) & 1U) == 0, ""));
        }
        for (std::size_t i = first; i < row.values.size(); ++i) {
            if (i == 0 || i + 1 == row.values.size()) {
                words.emplace_back("|");
            }
            words.push_back(truthLetter(row.values[i], "?"));
        }
        lines.push_back(join(words, " "));
    }
    return join(lines, "\n");
}

} // namespace espalier::tasks
