// A manifest's top level: what the plugin is, and which of its sections the engine reads.
#include "engine/plugin/manifest.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

const std::vector<std::string>& ownSections() {
    static const std::vector<std::string> keys{
        "plugin",     "api",        "version",  "summary",  "library",  "requires",  "joins",
        "sorts",      "judgements", "notation", "reserved", "habits",   "calculi",   "rules",
        "conditions", "tactics",    "readers",  "writers",  "meanings", "equations", "accepts",
        "notations",  "functions",  "checks",   "domains",  "doubts"};
    return keys;
}

} // namespace

bool isPassedOn(const std::string& section) {
    return std::ranges::count(ownSections(), section) == 0;
}

void readAbout(const Yaml& manifest, PluginInfo& info) {
    if (const Yaml api = manifest.required("api");
        api.integer() < 1 || api.integer() > apiVersion) {
        api.fail(fmt::format(
            "the plugin is written for API version {}, and this Espalier has version {}",
            api.integer(), apiVersion));
    }
    // Any other section lists extensions, so it needs a library, and must not look like a slip.
    for (const auto& [key, entries] : manifest.members()) {
        const std::string guess =
            isPassedOn(key.text()) ? didYouMean(key.text(), ownSections()) : "";
        if (isPassedOn(key.text()) && (!guess.empty() || !manifest["library"])) {
            key.fail(fmt::format("unknown key “{}”{}", shorten(key.text(), 60),
                                 guess.empty() ? "; without a library, the keys here are " +
                                                     join(ownSections(), ", ")
                                               : guess));
        }
    }
    info.version = manifest["version"].textOr("");
    info.summary = trim(manifest["summary"].textOr(""));
    if (const Yaml library = manifest["library"]) {
        info.library = localName(library);
    }
}

} // namespace espalier
