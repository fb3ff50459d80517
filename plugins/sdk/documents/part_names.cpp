// The lines `name NAME SORT "TEXT"…` and `expand SORT "TEXT"…` of a proof file.
#include "espalier/fitting.hpp"
#include "espalier/forms.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/documents/line_scanner.hpp"

#include <fmt/core.h>

namespace espalier {

PartName LineScanner::partName(const Notation& notation, bool hasName) {
    const std::string_view line = rest_;
    PartName part{hasName ? word() : ""};
    if (const std::string why = hasName ? objectionToName(part.name.str()) : ""; !why.empty()) {
        fail(why, line);
    }
    const Symbol sort = word();
    if (notation.tables().findSort(sort) == nullptr) {
        fail(fmt::format("expected a sort such as “formula”, found “{}”", shorten(sort.str(), 30)),
             line);
    }
    do {
        const std::string text = word();
        try {
            part.items.push_back(notation.standard().parse(text, sort));
        } catch (const InputError& error) {
            fail("the part to name cannot be read: " + error.cause(), line);
        }
    } while (!atEndOfLine());
    return part;
}

} // namespace espalier
