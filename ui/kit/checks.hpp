// The checks behind `espalier plugin check`. Each reports what it finds, and what it tried.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"

namespace espalier::kit {

struct Finding {
    enum class Level : std::uint8_t { Ok, Warning, Error };

    Level level = Level::Ok;
    Location location;
    std::string message;
};

/// For each example and test.
inline constexpr double usualSeconds = 10;

/// Loads the plugin in `folder` after those in `others`, runs every check on it, and returns its
/// name. Throws InputError if the folder has none.
Symbol checkFolder(const std::filesystem::path& folder, std::vector<std::filesystem::path> others,
                   Deadline::Seconds timeout, const std::function<void(const Finding&)>& report);

/// A plugin that has loaded.
struct Subject {
    const Registry& registry;
    const PluginInfo& plugin;
    /// For each search and each question to an oracle.
    Deadline::Seconds timeout;
    std::function<void(const Finding&)> report;

    /// The calculi that the plugin declares.
    [[nodiscard]] std::vector<const Calculus*> calculi() const {
        std::vector<const Calculus*> own = registry.calculi();
        std::erase_if(own, [this](const Calculus* each) { return each->plugin != plugin.id; });
        return own;
    }
};

/// Whatever the plugin's notation prints must read back the same.
void checkNotation(const Subject& subject);
/// Warns of each rule that substitutes through a form that assigns to a name.
void checkSubstitutions(const Subject& subject);
/// Warns of each rule that counts on an order that its list does not have.
void checkOrder(const Subject& subject);
/// The views that it declares or lists can be had, and its rules suit their roles.
void checkViews(const Subject& subject);
/// Searches for proofs of the manifest's `examples` and `tests`.
void checkGoals(const Subject& subject);
/// Replays the proof files in and below the plugin's folder.
void checkProofFiles(const Subject& subject);
/// Tries each rule on small instances, where a calculus has a semantics.
void checkSoundness(const Subject& subject);

} // namespace espalier::kit
