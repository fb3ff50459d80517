// Assignments with the rule sets and manifests that they need, as one text for a site or a link.
#pragma once

#include "ui/course/assignment.hpp"

namespace espalier::course {

struct Bundle {
    struct Item {
        /// Its file is NAME.yaml. Safe in an address.
        std::string name;
        std::string title;
        /// On a site, a fingerprint of the path that it was published from. May be empty.
        std::string source;
    };

    std::vector<Item> assignments;
    /// Texts by file name, all for one folder.
    std::map<std::string, std::string> files;
    /// The manifests of the plugins that Espalier does not ship, by plugin.
    std::map<std::string, std::string> plugins;
    /// On a site, the fingerprints of the other files that were written there, by name.
    std::map<std::string, std::set<std::string>> written;
    /// What was left out, and why. Not written.
    std::vector<std::string> warnings;
};

/// Students get only the keys that each problem lets them see. Nobody gets a comment.
enum class Recipient : std::uint8_t { Students, Autograder };

Draft withoutComments(Draft draft);
/// `assignment` is what `draft` comes to.
Draft withoutPrivateKeys(Draft draft, const Assignment& assignment);

/// Throws InputError, also if an assignment needs a plugin with a library of its own.
Bundle bundleOf(const Registry& registry, const std::vector<std::filesystem::path>& assignments,
                Recipient recipient = Recipient::Students);

/// An assignment's file that carries the rule sets and the manifests which it needs. Throws
/// InputError, as `bundleOf` does.
std::string inOneFile(const Registry& registry, const std::filesystem::path& assignment,
                      Recipient recipient);

/// For a bundle that an earlier release made. Throws InputError.
void removeComments(Bundle& bundle);

std::string writeBundle(const Bundle& bundle);
/// No name in the result leads out of its folder. Throws InputError.
Bundle readBundle(std::string_view text);

} // namespace espalier::course
