#include "ui/workspace/actions/own_variant.hpp"

#include "ui/course/draft.hpp"
#include "ui/workspace/actions/answering.hpp"
#include "ui/workspace/actions/coursework.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

bool switchVariant(Workspace& workspace, const std::string& seed) {
    try {
        RulesInForce rules(workspace.registry(), workspace.rules.text(), workspace.rules.path(),
                           seed);
        closeBlankProblems(workspace);
        putInForce(workspace, std::move(rules));
    } catch (const InputError& error) {
        return workspace.messages.refuse("That variant cannot be made", error.what());
    }
    rememberSeed(workspace);
    workOnWhatIsOpen(workspace);
    return true;
}

} // namespace

void closeBlankProblems(Workspace& workspace) {
    for (const TreeId tree : workspace.proofs.trees()) {
        const auto changesIt = [tree](const OpenProofs::Record& edit) {
            return std::ranges::count(edit.changes, tree, &OpenProofs::Change::tree) > 0;
        };
        const course::Problem* problem = workspace.rules.problemOf(tree);
        if (problem != nullptr && workspace.files[workspace.proofs[tree].file].path.empty() &&
            workspace.files.isSaved(tree) &&
            std::ranges::none_of(workspace.proofs.history(), changesIt)) {
            workspace.files.closeTree(tree);
        }
    }
}

std::string seedToUse(const Workspace& workspace, const std::filesystem::path& path) {
    const Settings& settings = workspace.settings();
    if (workspace.rules.hasVariants() &&
        workspace.rules.path() == std::filesystem::absolute(path) &&
        !workspace.rules.awaitsSeed()) {
        return workspace.rules.seed();
    }
    const auto last = settings.seeds.find(path.stem().string());
    const std::string& usual = last != settings.seeds.end() ? last->second : settings.seed;
    std::vector<std::string> open;
    for (const FileId id : workspace.files.files()) {
        if (const File& file = workspace.files[id]; !file.seed.empty() && mayAnswer(file, path)) {
            open.push_back(file.seed);
        }
    }
    return open.empty() || std::ranges::count(open, usual) > 0 ? usual : open.back();
}

void rememberSeed(Workspace& workspace) {
    if (workspace.rules.hasVariants() && !workspace.rules.awaitsSeed()) {
        workspace.changeSettings([&rules = workspace.rules](Settings& settings) {
            settings.seeds[rules.path().stem().string()] = rules.seed();
            settings.seed = settings.seed.empty() ? rules.seed() : settings.seed;
        });
    }
}

bool useAsWritten(Workspace& workspace, const std::filesystem::path& path) {
    if (!useRules(workspace, path)) {
        return false;
    }
    if (workspace.rules.hasVariants()) {
        course::Draft draft = course::readDraft(workspace.rules.text());
        draft.variants = false;
        closeBlankProblems(workspace);
        putInForce(workspace, {workspace.registry(), course::writeDraft(draft), path});
    }
    return true;
}

void takeSeed(Workspace& workspace, const std::string& seed) {
    const std::string before = workspace.rules.seed();
    workspace.changeSettings([&seed](Settings& settings) { settings.seed = seed; });
    if (seed == before || !switchVariant(workspace, seed)) {
        return;
    }
    const auto isOlder = [&](FileId file) { return workspace.files[file].seed == before; };
    workspace.messages.tell(std::nullopt);
    if (!before.empty() && std::ranges::any_of(workspace.files.files(), isOlder)) {
        workspace.messages.tell(Message{
            Tone::Plain,
            fmt::format("You now have variant {}", seed),
            {fmt::format("Your work on variant {} is kept, but does not answer these problems.",
                         before)},
            {},
            {{"Go Back to " + before, [&workspace, before] { takeSeed(workspace, before); }}}});
    }
}

void followSeedOf(Workspace& workspace, FileId file) {
    const std::string seed = workspace.files[file].seed;
    const std::string own = workspace.settings().seed;
    if (!workspace.rules.hasVariants() || seed.empty() ||
        !mayAnswer(workspace.files[file], workspace.rules.path()) ||
        (seed != workspace.rules.seed() && !switchVariant(workspace, seed))) {
        return;
    }
    if (!own.empty() && own != seed) {
        workspace.messages.tell(
            Message{Tone::Open,
                    fmt::format("{} answers variant {}", workspace.files[file].name, seed),
                    {fmt::format("So you now see that variant's problems. The number that was "
                                 "given on this device is {}.",
                                 own)},
                    {},
                    {{"Go Back to " + own, [&workspace, own] { takeSeed(workspace, own); }},
                     {seed + " Is Mine", [&workspace, seed] {
                          takeSeed(workspace, seed);
                          workspace.messages.tell(std::nullopt);
                      }}}});
    }
}

} // namespace espalier::workspace
