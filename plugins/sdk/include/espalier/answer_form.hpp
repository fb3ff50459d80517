// The controls in which a student enters an answer, as plain data. A front end makes real ones.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace espalier {

struct AnswerForm {
    struct Cell {
        /// What `TextQuestion::edit` calls it. A cell without a key cannot be changed.
        std::string key;
        std::string value;
    };

    /// A button that types a sign.
    struct Sign {
        std::string sign;
        /// How to type it on a keyboard; empty if there is no other way.
        std::string ascii;
    };

    struct Field {
        enum class Type : std::uint8_t {
            Line,
            /// A line in the face for mathematics.
            Formula,
            /// Several lines.
            Prose,
            /// Its value is "true" or "false".
            Tick,
            /// Its value is one of `options`, or empty.
            Choice,
            /// Has `columns` and `rows`. If it has `options` too, each cell is a choice of them.
            Grid,
        };

        /// What `TextQuestion::edit` calls it. No two fields or cells of a form have the same.
        std::string key;
        std::string label;
        std::string value;
        Type type = Type::Line;
        std::vector<std::string> options;
        std::vector<std::string> columns;
        /// Each has a cell for each column.
        std::vector<std::vector<Cell>> rows;
        /// Stands under it, such as how its text is read.
        std::string remark;
        std::vector<Sign> signs;
        /// Texts that its value may mean, each to be taken by one click.
        std::vector<std::string> offers;
    };

    std::vector<Field> fields;
};

} // namespace espalier
