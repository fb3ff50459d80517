// Assignments with the rule sets and manifests that they need, as one text for a site or a link.
#pragma once

#include "espalier/registry.hpp"

namespace espalier::course {

struct Bundle {
    struct Item {
        /// Its file is NAME.yaml. Safe in an address.
        std::string name;
        std::string title;
    };

    std::vector<Item> assignments;
    /// Texts by file name, all for one folder.
    std::map<std::string, std::string> files;
    /// The manifests of the plugins that Espalier does not ship, by plugin.
    std::map<std::string, std::string> plugins;
    /// What was left out, and why. Not written.
    std::vector<std::string> warnings;
};

/// `reader` is what messages call the one who gets it. Throws InputError, also if an assignment
/// needs a plugin with a library of its own.
Bundle bundleOf(const Registry& registry, const std::vector<std::filesystem::path>& assignments,
                const std::string& reader = "a browser");

std::string writeBundle(const Bundle& bundle);
/// No name in the result leads out of its folder. Throws InputError.
Bundle readBundle(std::string_view text);

} // namespace espalier::course
