#include "ui/workspace/state/stored.hpp"

#include "espalier/error.hpp"

#include <nlohmann/json.hpp>

namespace espalier::workspace {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Settings, recentFiles, pluginsOff, automation,
                                                shortenGoals, showAllProofs, tutorialOffered,
                                                notation, views, adjustments)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(FileSnapshot, path, name, savesInPlace, unsaved,
                                                diskHash, text)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(StateSnapshot, present, text)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(ChangeSnapshot, tree, before, after)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(EditSnapshot, name, changes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(TreeSnapshot, file, place, group)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(HistorySnapshot, trees, texts, edits, done)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(DraftSnapshot, path, text, diskHash)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Snapshot, files, rulesPath, rulesText, history,
                                                drafts, selected)

namespace {

std::string dumped(const nlohmann::json& value) {
    // A path need not be UTF-8, and must not keep the work from being written.
    return value.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

} // namespace

std::string writeSettings(const Settings& settings) {
    return dumped(settings);
}

Settings readSettings(std::string_view text) {
    try {
        return nlohmann::json::parse(text).get<Settings>();
    } catch (const nlohmann::json::exception&) {
        return {};
    }
}

std::string writeSnapshot(const Snapshot& snapshot) {
    return dumped(snapshot);
}

Snapshot readSnapshot(std::string_view text) {
    try {
        return nlohmann::json::parse(text).get<Snapshot>();
    } catch (const nlohmann::json::exception& error) {
        throw InputError(std::string("it is damaged: ") + error.what());
    }
}

} // namespace espalier::workspace
