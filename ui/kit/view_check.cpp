#include "espalier/roles.hpp"
#include "espalier/rule_sheet.hpp"
#include "espalier/view.hpp"
#include "ui/kit/checks.hpp"

namespace espalier::kit {

void checkViews(const Subject& subject) {
    for (const Declaration& entry : subject.registry.declared("views")) {
        if (entry.plugin != subject.plugin.id) {
            continue;
        }
        entry.keys.allowKeys({"label", "for", "calculus-key"});
        if (subject.registry.find<View>(entry.id) == nullptr) {
            subject.report({Finding::Level::Error, entry.keys.location(),
                            "what the library supplies as " + entry.name + " is not a View"});
        }
    }
    for (const Rule* rule : subject.registry.rules()) {
        for (const std::string& mistake : {mistakeInRole(*rule), mistakeInShown(*rule)}) {
            if (rule->plugin == subject.plugin.id && !mistake.empty()) {
                subject.report({Finding::Level::Error, rule->location, mistake});
            }
        }
    }
    for (const Calculus* calculus : subject.calculi()) {
        for (const Symbol name : calculus->views) {
            try {
                requireView(subject.registry, *calculus, name);
            } catch (const InputError& error) {
                subject.report({Finding::Level::Error, calculus->location, error.cause()});
            }
        }
    }
}

} // namespace espalier::kit
