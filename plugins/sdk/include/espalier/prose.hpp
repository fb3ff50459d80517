// The text of a problem, with its formulas, lists and symbolisation key; docs/tasks.md has the
// markup. Nothing else in it has a meaning, so whoever shows a block must keep it text.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace espalier {

struct ProseSpan {
    std::string text;
    bool isFormula = false;

    friend bool operator==(const ProseSpan&, const ProseSpan&) = default;
};

/// One line of the text.
struct ProseBlock {
    enum class Type : std::uint8_t {
        Paragraph,
        /// A formula on a line of its own.
        Display,
        Item,
        /// A line of a symbolisation key.
        Entry,
    };

    Type type = Type::Paragraph;
    /// An item's bullet or number, or the symbol that an entry explains.
    ProseSpan lead;
    std::vector<ProseSpan> spans;

    /// The spans, with no dollar signs.
    [[nodiscard]] std::string text() const;
};

std::vector<ProseSpan> spansOf(std::string_view line);
std::vector<ProseBlock> readProse(std::string_view prose);
/// A line for each block, for where there is only one face.
std::string plainProse(std::string_view prose);

/// `prose` with what `change` makes of each formula.
std::string withFormulasChanged(std::string_view prose,
                                const std::function<std::string(const std::string&)>& change);

} // namespace espalier
