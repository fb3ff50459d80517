#include "ui/workspace/state/stored.hpp"

#include "espalier/error.hpp"

#include <nlohmann/json.hpp>

namespace espalier::workspace {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Settings, recentFiles, pluginsOff, automation,
                                                shortenGoals, showAllProofs, tutorialOffered,
                                                notation, views, adjustments, lesson, layout, site,
                                                pluginOrigins, automaticNames, paper, student, seed,
                                                seeds)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(FileSnapshot, path, name, savesInPlace, unsaved,
                                                diskHash, text, unconfirmed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(StateSnapshot, present, text)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(ChangeSnapshot, tree, before, after)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(EditSnapshot, name, changes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(TreeSnapshot, file, place, group)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(HistorySnapshot, trees, texts, edits, done)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(DraftSnapshot, path, text, diskHash)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Snapshot, files, rulesPath, rulesText, history,
                                                drafts, selected, rulesSeed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(AssignmentName, name, title)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(KeptProof, file, assignment)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(KeptRules, path, text, seed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(KeptTab, rules, files, history, selected, problem)

namespace {

std::string dumped(const nlohmann::json& value) {
    // A path need not be UTF-8, and must not keep the work from being written.
    return value.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

template <class Stored> std::optional<Stored> parsed(std::string_view text) {
    try {
        return nlohmann::json::parse(text).get<Stored>();
    } catch (const nlohmann::json::exception&) {
        return std::nullopt;
    }
}

} // namespace

std::string writeSettings(const Settings& settings) {
    return dumped(settings);
}

Settings readSettings(std::string_view text) {
    return parsed<Settings>(text).value_or(Settings());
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

std::string writeKeptProof(const KeptProof& proof) {
    return dumped(proof);
}

std::optional<KeptProof> readKeptProof(std::string_view text) {
    return parsed<KeptProof>(text);
}

std::string writeKeptDraft(const DraftSnapshot& draft) {
    return dumped(draft);
}

std::optional<DraftSnapshot> readKeptDraft(std::string_view text) {
    return parsed<DraftSnapshot>(text);
}

std::string writeKeptRules(const KeptRules& rules) {
    return dumped(rules);
}

KeptRules readKeptRules(std::string_view text) {
    return parsed<KeptRules>(text).value_or(KeptRules());
}

std::string writeKeptTab(const KeptTab& tab) {
    return dumped(tab);
}

KeptTab readKeptTab(std::string_view text) {
    return parsed<KeptTab>(text).value_or(KeptTab());
}

} // namespace espalier::workspace
