#include "ui/course/site.hpp"

#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/course/course_folder.hpp"

#include <algorithm>
#include <cassert>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace espalier::course {
namespace {

namespace fs = std::filesystem;

constexpr const char* courseFileName = "course.json";
/// The same as a script, which is all that a page in a sandboxed frame may load.
constexpr const char* courseScriptName = "course.js";
constexpr std::string_view scriptOpening = "espalierFile(";

/// FNV-1a, which is the same on every system.
std::string fingerprintOf(std::string_view bytes) {
    std::uint64_t hash = 0xCBF29CE484222325U;
    for (const char byte : bytes) {
        hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
    }
    return fmt::format("{:016x}", hash);
}

/// Release 2.0 kept no list of what it wrote. Its builds have one page, but for the assets' names.
bool isFileOfRelease2(const std::string& name, std::string_view bytes) {
    if (name == "index.html") {
        std::string page;
        while (!bytes.empty()) {
            const std::string_view line =
                bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
            page += line.find("\"assets/page-") == std::string_view::npos ? line : "";
            bytes.remove_prefix(line.size());
        }
        return fingerprintOf(page) == "cf78d222769d0215";
    }
    const std::map<std::string, std::string_view> marks{
        {"icon.svg", "<title>Espalier</title>"},
        {"licences.txt", "==== Espalier ===="},
        {"service-worker.js", "<define:FIRST_FILES>"}};
    return marks.contains(name) && bytes.find(marks.at(name)) != std::string_view::npos;
}

[[noreturn]] void refuseToReplace(const fs::path& path) {
    throw InputError("Espalier did not write this file, or it has been changed since, and "
                     "publishing would replace it. Move it away, or name another folder",
                     {path.string()});
}

std::optional<Bundle> siteIn(const fs::path& folder, const fs::path& webBuild) {
    if (fs::exists(folder) && !fs::is_directory(folder)) {
        throw InputError("this is a file, but a site needs a folder", {folder.string()});
    }
    if (std::error_code absent; fs::equivalent(folder, webBuild, absent)) {
        throw InputError("this is Espalier's own web build; name another folder",
                         {folder.string()});
    }
    if (const fs::path script = folder / courseScriptName;
        fs::exists(script) && !platform::readBytes(script).starts_with(scriptOpening)) {
        refuseToReplace(script);
    }
    if (!fs::exists(folder / courseFileName)) {
        return std::nullopt;
    }
    try {
        Bundle site = readBundle(readTextFile(folder / courseFileName));
        removeComments(site);
        std::erase_if(site.files, [](const auto& file) { return isTemplateName(file.first); });
        return site;
    } catch (const InputError&) {
        refuseToReplace(folder / courseFileName);
    }
}

void removeFilesOf(Bundle& site, const std::string& name) {
    std::erase_if(site.files,
                  [&name](const auto& file) { return file.first.starts_with(name + "."); });
}

void removeAssignment(Bundle& site, const std::string& name) {
    std::vector<std::string> names(site.assignments.size());
    std::ranges::transform(site.assignments, names.begin(), &Bundle::Item::name);
    if (std::erase_if(site.assignments, [&](const auto& item) { return item.name == name; }) == 0) {
        throw InputError(
            fmt::format("the site has no assignment called “{}”{}", name, didYouMean(name, names)));
    }
    removeFilesOf(site, name);
}

/// A new version keeps the place of the old one.
void addAssignment(Bundle& site, Bundle::Item item, const fs::path& source) {
    item.source = fingerprintOf(fs::weakly_canonical(source).generic_string());
    const auto old = std::ranges::find(site.assignments, item.name, &Bundle::Item::name);
    if (old == site.assignments.end()) {
        site.assignments.push_back(std::move(item));
        return;
    }
    if (!old->source.empty() && old->source != item.source && old->title != item.title) {
        throw InputError(
            fmt::format("the site has “{}” from another file of this name. Rename this file to "
                        "have both, or first take that one off the site (--remove {})",
                        old->title, item.name),
            {source.string()});
    }
    removeFilesOf(site, item.name);
    *old = std::move(item);
}

struct SiteFile {
    /// From the site's folder, with forward slashes.
    std::string name;
    std::string bytes;
};

/// The files of the web build that the folder lacks as they are now. Records them in `site`.
std::vector<SiteFile> filesToWrite(const fs::path& folder, const fs::path& webBuild, Bundle& site,
                                   bool isOfRelease2) {
    std::vector<SiteFile> files;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(webBuild)) {
        const std::string name = entry.path().lexically_relative(webBuild).generic_string();
        if (!entry.is_regular_file() || name == courseFileName || name == courseScriptName) {
            continue;
        }
        std::string bytes = platform::readBytes(entry);
        std::set<std::string> own{fingerprintOf(bytes)};
        if (!fs::exists(fs::symlink_status(folder / name))) {
            files.push_back({name, std::move(bytes)});
        } else if (const std::string old = platform::readBytes(folder / name); old != bytes) {
            const bool isOwn = isOfRelease2 ? isFileOfRelease2(name, old)
                                            : site.written[name].contains(fingerprintOf(old));
            if (!isOwn) {
                refuseToReplace(folder / name);
            }
            // The old one is still there if writing is broken off.
            own.insert(fingerprintOf(old));
            files.push_back({name, std::move(bytes)});
        }
        site.written[name] = std::move(own);
    }
    return files;
}

} // namespace

fs::path findWebBuild() {
    const fs::path data = platform::installedData();
    // The second is where a checkout's build folder has it.
    for (const fs::path& folder : {data / "web", data.parent_path().parent_path() / "web"}) {
        if (fs::exists(folder / "index.html")) {
            return folder;
        }
    }
    throw InputError("this copy of Espalier has no web build to publish. Use a released package, "
                     "or run scripts/build-web in the checkout");
}

Bundle readSite(const fs::path& folder) {
    return siteIn(folder, {}).value_or(Bundle());
}

Bundle updateSite(const fs::path& folder, const fs::path& webBuild, const SiteChange& change) {
    assert(change.sources.size() == change.added.assignments.size());
    const std::optional<Bundle> before = siteIn(folder, webBuild);
    Bundle site = before.value_or(Bundle());
    for (const std::string& name : change.removed) {
        removeAssignment(site, name);
    }
    for (std::size_t i = 0; i < change.sources.size(); ++i) {
        addAssignment(site, change.added.assignments[i], change.sources[i]);
    }
    for (const auto& [name, text] : change.added.files) {
        site.files[name] = text;
    }
    for (const auto& [id, manifest] : change.added.plugins) {
        site.plugins[id] = manifest;
    }
    std::vector<SiteFile> files =
        filesToWrite(folder, webBuild, site, before && before->written.empty());
    // The files that name others come last, so a site that is being replaced keeps working.
    const auto pages = std::stable_partition(files.begin(), files.end(), [](const SiteFile& file) {
        return file.name.find('/') != std::string::npos;
    });
    const std::string course = writeBundle(site);
    // In ASCII, since a host may name any character set for a script.
    const std::string script =
        fmt::format("{}{});\n", scriptOpening, nlohmann::json(course).dump(-1, ' ', true));
    files.insert(pages, {{courseFileName, course}, {courseScriptName, script}});
    for (const SiteFile& file : files) {
        fs::create_directories((folder / file.name).parent_path());
        platform::saveAtomically(folder / file.name, file.bytes);
    }
    return site;
}

} // namespace espalier::course
