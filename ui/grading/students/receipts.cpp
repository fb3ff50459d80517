// Name: FULL NAME (USER)
// …
//
// Submission Field:
// TYPED TEXT, or a sentence that says that there is none
//
// Comments:
// …
#include "ui/grading/students/receipts.hpp"

#include "espalier/encoding.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "ui/grading/files/typed_text.hpp"
#include "ui/grading/files/uploads.hpp"

namespace espalier::grading {
namespace {

std::string firstFieldOf(const std::vector<std::string>& lines) {
    std::string field;
    int titles = 0;
    for (std::size_t i = 1; i < lines.size() && titles < 2; ++i) {
        if (trim(lines[i - 1]).empty() && trim(lines[i]).ends_with(':')) {
            ++titles;
        } else if (titles == 1) {
            field += lines[i] + '\n';
        }
    }
    return field;
}

} // namespace

Receipt readReceipt(const std::string& bytes) {
    std::vector<std::string> lines;
    try {
        lines = splitAt(trim(decodeText(bytes)), '\n');
    } catch (const InputError&) {
        return {};
    }
    Receipt receipt;
    const std::string_view first = trim(lines[0]);
    const std::size_t colon = first.find(':');
    const std::size_t open = first.rfind('(');
    if (first.ends_with(')') && open != std::string_view::npos && colon < open) {
        receipt.name = decodeName(trim(first.substr(colon + 1, open - colon - 1)));
        receipt.user = first.substr(open + 1, first.size() - open - 2);
    }
    const std::string field = firstFieldOf(lines);
    std::string typed =
        isHtml(field) || field.find("<br") != std::string::npos ? textOfHtml(field) : field;
    if (isHtml(field) || isProofFile(typed) || isTypedLines(typed)) {
        receipt.typed = std::move(typed);
    }
    return receipt;
}

} // namespace espalier::grading
