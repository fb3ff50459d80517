#include "ui/course/bundle.hpp"

#include "ui/course/plugin_files.hpp"
#include "ui/course/plugin_sources.hpp"

#include <algorithm>
#include <cassert>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace espalier::course {
namespace {

bool suitsName(char sign) {
    return (sign >= 'a' && sign <= 'z') || (sign >= 'A' && sign <= 'Z') ||
           (sign >= '0' && sign <= '9') || sign == '-' || sign == '_';
}

/// Bytes outside ASCII are spelt out, so that names in other scripts stay apart.
std::string nameFor(const std::filesystem::path& path) {
    std::string name;
    for (const char sign : path.stem().string()) {
        const auto byte = static_cast<unsigned char>(sign);
        name +=
            byte > 127 ? fmt::format("{:x}", byte) : std::string(1, suitsName(sign) ? sign : '-');
    }
    return name;
}

std::string manifestWithoutComments(const std::string& manifest, const std::string& file) {
    return writeYaml(draftValueOf(Yaml::parse(manifest, file)));
}

/// The files that it extends come with their rules alone, since the rest may not be handed out yet.
void addWithAncestors(Bundle& bundle, const std::string& name, Draft draft,
                      std::filesystem::path path) {
    std::string file = name + ".yaml";
    std::map<std::string, std::string> carried = std::exchange(draft.ruleSets, {});
    draft.plugins.clear();
    for (int level = 1; !draft.extends.empty() && !isShippedRuleSet(draft.extends); ++level) {
        const auto own = carried.extract(draft.extends);
        if (!own) {
            path = findRuleSet(draft.extends, path.parent_path());
        }
        draft.extends = fmt::format("{}.rules{}.yaml", name, level);
        bundle.files[std::exchange(file, draft.extends)] = writeDraft(draft);
        const Draft base = readDraft(own ? own.mapped() : readTextFile(path), path.string());
        if (!own) {
            carried = base.ruleSets;
        }
        draft = {.extends = base.extends,
                 .mode = base.mode,
                 .notation = base.notation,
                 .restrictions = base.restrictions,
                 .view = base.view};
    }
    bundle.files[file] = writeDraft(draft);
}

/// Returns the plugins that cannot come along.
std::set<Symbol> addPlugins(Bundle& bundle, const Registry& registry, const std::string& reader) {
    std::set<Symbol> left;
    for (const PluginInfo& plugin : registry.plugins()) {
        if (!plugin.usable() || isShipped(plugin)) {
            continue;
        }
        if (plugin.library.empty() &&
            std::none_of(plugin.requirements.begin(), plugin.requirements.end(),
                         [&left](Symbol id) { return left.contains(id); })) {
            const std::filesystem::path manifest = plugin.folder / "plugin.yaml";
            bundle.plugins[plugin.id.str()] =
                manifestWithoutComments(readTextFile(manifest), manifest.string());
        } else {
            left.insert(plugin.id);
            bundle.warnings.push_back(fmt::format(
                "the plugin {} is left out: it needs a native library, which {} cannot load",
                plugin.id.str(), reader));
        }
    }
    return left;
}

/// Reads the assignment as `reader` will.
void requireReadableWithout(const std::set<Symbol>& left, const Registry& registry,
                            const std::filesystem::path& path, const std::string& reader) {
    PluginSources reduced = sourcesOf(registry);
    for (const Symbol id : left) {
        reduced.switchedOff.push_back(id.str());
    }
    try {
        openAssignment(*reduced.load(), path);
    } catch (const InputError& error) {
        throw InputError("the assignment needs a plugin with a native library, which " + reader +
                             " cannot load. Without it, " + error.cause(),
                         {path.string()});
    }
}

bool hasRuleOf(const Assignment& assignment, Symbol plugin) {
    return std::ranges::any_of(assignment.problems, [plugin](const Problem& problem) {
        return problem.start &&
               (problem.calculus().plugin == plugin ||
                std::ranges::any_of(problem.calculus().rules, [&](const Rule* rule) {
                    return rule->plugin == plugin && problem.policy.allows(rule->id);
                }));
    });
}

/// Takes out each plugin that gives the assignment no rule, and without which it still opens.
void keepNeededPlugins(Manifests& manifests, const Registry& registry,
                       const std::filesystem::path& path) {
    const Assignment assignment = openAssignment(registry, path);
    PluginSources sources = sourcesOf(registry);
    std::set<Symbol> required;
    for (auto plugin = registry.plugins().rbegin(); plugin != registry.plugins().rend(); ++plugin) {
        if (!manifests.contains(plugin->id.str())) {
            continue;
        }
        PluginSources fewer = sources;
        std::erase(fewer.folders, plugin->folder.string());
        bool needed = required.contains(plugin->id) || hasRuleOf(assignment, plugin->id);
        try {
            if (!needed) {
                openAssignment(*fewer.load(), path);
            }
        } catch (const InputError&) {
            needed = true;
        }
        if (needed) {
            required.insert(plugin->requirements.begin(), plugin->requirements.end());
        } else {
            manifests.erase(plugin->id.str());
            sources = std::move(fewer);
        }
    }
}

void requirePlainName(const std::string& name) {
    if (name.empty() || name.size() > 250 || name.front() == '.' ||
        name.find_first_of(std::string_view("/\\\0", 3)) != std::string::npos) {
        throw InputError("it holds a file whose name is not allowed");
    }
}

} // namespace

Draft withoutComments(Draft draft) {
    draft.comments.clear();
    for (ProblemDraft& problem : draft.problems) {
        problem.comments.clear();
    }
    return draft;
}

Draft withoutPrivateKeys(Draft draft, const Assignment& assignment) {
    assert(draft.problems.size() == assignment.problems.size());
    for (std::size_t i = 0; i < draft.problems.size(); ++i) {
        const std::vector<std::string> shown = assignment.problems[i].question->publicKeys();
        ProblemDraft& problem = draft.problems[i];
        std::erase_if(problem.keys, [&shown](const DraftValue& value) {
            return std::ranges::count(shown, value.key) == 0;
        });
        if (std::ranges::count(shown, "goal") == 0) {
            problem.goal.clear();
        }
    }
    return draft;
}

Bundle bundleOf(const Registry& registry, const std::vector<std::filesystem::path>& assignments,
                Recipient recipient) {
    const std::string reader = recipient == Recipient::Students ? "a browser" : "an autograder";
    Bundle bundle;
    const std::set<Symbol> left = addPlugins(bundle, registry, reader);
    for (const std::filesystem::path& path : assignments) {
        const std::string text = readTextFile(path);
        const Assignment assignment = readAssignment(registry, text, path);
        const std::string& title = assignment.rules.title;
        if (!left.empty()) {
            requireReadableWithout(left, registry, path, reader);
        }
        const std::string name = nameFor(path);
        if (bundle.files.contains(name + ".yaml")) {
            throw InputError(
                fmt::format("another assignment is also called “{}”; rename one", name),
                {path.string()});
        }
        Draft draft = withoutComments(readDraft(text, path.string()));
        if (recipient == Recipient::Students) {
            draft = withoutPrivateKeys(std::move(draft), assignment);
        }
        addWithAncestors(bundle, name, std::move(draft), path);
        bundle.assignments.push_back({name, title.empty() ? path.stem().string() : title});
    }
    return bundle;
}

std::string inOneFile(const Registry& registry, const std::filesystem::path& assignment,
                      Recipient recipient) {
    Bundle bundle = bundleOf(registry, {assignment}, recipient);
    Draft draft = readDraft(bundle.files.extract(bundle.assignments.at(0).name + ".yaml").mapped());
    draft.ruleSets = std::move(bundle.files);
    draft.plugins = std::move(bundle.plugins);
    keepNeededPlugins(draft.plugins, registry, assignment);
    requireCarriable(draft.plugins);
    return writeDraft(draft);
}

void removeComments(Bundle& bundle) {
    for (auto& [name, text] : bundle.files) {
        const Draft draft = readDraft(text, name);
        // Any change to its text tells students that the assignment has changed.
        if (const Draft bare = withoutComments(draft); bare != draft) {
            text = writeDraft(bare);
        }
    }
    for (auto& [id, manifest] : bundle.plugins) {
        manifest = manifestWithoutComments(manifest, id);
    }
}

std::string writeBundle(const Bundle& bundle) {
    auto assignments = nlohmann::json::array();
    for (const Bundle::Item& item : bundle.assignments) {
        assignments.push_back({{"name", item.name}, {"title", item.title}});
        if (!item.source.empty()) {
            assignments.back()["source"] = item.source;
        }
    }
    nlohmann::json whole{
        {"assignments", assignments}, {"files", bundle.files}, {"plugins", bundle.plugins}};
    if (!bundle.written.empty()) {
        whole["written"] = bundle.written;
    }
    return whole.dump(1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

Bundle readBundle(std::string_view text) {
    Bundle bundle;
    try {
        const auto whole = nlohmann::json::parse(text);
        whole.at("files").get_to(bundle.files);
        whole.at("plugins").get_to(bundle.plugins);
        bundle.written = whole.value("written", bundle.written);
        for (const auto& item : whole.at("assignments")) {
            bundle.assignments.push_back({item.at("name").get<std::string>(),
                                          item.at("title").get<std::string>(),
                                          item.value("source", "")});
            requirePlainName(bundle.assignments.back().name);
        }
    } catch (const nlohmann::json::exception&) {
        throw InputError("it is damaged, or was not made by Espalier");
    }
    for (const auto* texts : {&bundle.files, &bundle.plugins}) {
        for (const auto& [name, content] : *texts) {
            requirePlainName(name);
        }
    }
    return bundle;
}

} // namespace espalier::course
