// A site is the web build, with the assignments and all that they need in its course.json.
#include "espalier/platform.hpp"
#include "ui/cli/command.hpp"
#include "ui/course/assignment.hpp"
#include "ui/course/bundle.hpp"

#include <fmt/core.h>
#include <ostream>

namespace espalier::cli {
namespace {

namespace fs = std::filesystem;

constexpr const char* courseFileName = "course.json";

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

void requireRoomForSite(const fs::path& folder, const fs::path& build) {
    if (!fs::exists(folder)) {
        return;
    }
    if (!fs::is_directory(folder)) {
        throw InputError("this is a file, but a site needs a folder", {folder.string()});
    }
    if (fs::equivalent(folder, build)) {
        throw InputError("this is Espalier's own web build; name another folder",
                         {folder.string()});
    }
    if (fs::exists(folder / "index.html") && !fs::exists(folder / courseFileName)) {
        throw InputError("the folder holds another page's index.html, which would be lost; name "
                         "a new folder, or one that Espalier has published to",
                         {folder.string()});
    }
}

/// The files that name others come last, so a site that is being replaced keeps working.
void copySite(const fs::path& build, const fs::path& folder, const std::string& course) {
    fs::create_directories(folder / "assets");
    for (const fs::directory_entry& asset : fs::directory_iterator(build / "assets")) {
        platform::saveAtomically(folder / "assets" / asset.path().filename(),
                                 platform::readBytes(asset));
    }
    platform::saveAtomically(folder / courseFileName, course);
    for (const fs::directory_entry& file : fs::directory_iterator(build)) {
        if (file.is_regular_file() && file.path().filename() != courseFileName) {
            platform::saveAtomically(folder / file.path().filename(), platform::readBytes(file));
        }
    }
}

ExitStatus runPublish(Invocation& call) {
    const std::vector<std::string> names = call.values("ASSIGNMENT");
    const course::Bundle bundle = course::bundleOf(call.registry(), {names.begin(), names.end()});
    for (const std::string& warning : bundle.warnings) {
        call.err() << "warning: " << warning << '\n';
    }
    const fs::path folder = call.value("--output");
    try {
        const fs::path build = findWebBuild();
        requireRoomForSite(folder, build);
        copySite(build, folder, course::writeBundle(bundle));
    } catch (const fs::filesystem_error& error) {
        throw InputError("the site cannot be written: " + error.code().message(),
                         {folder.string()});
    }
    call.out() << fmt::format("The site is in {}. Copy that folder to any web space.\n",
                              folder.string());
    for (const course::Bundle::Item& assignment : bundle.assignments) {
        call.out() << fmt::format("  To link to “{}”, add #open={} to the site's address.\n",
                                  assignment.title, assignment.name);
    }
    for (const auto& [id, manifest] : bundle.plugins) {
        call.out() << fmt::format("  The site has your plugin {}.\n", id);
    }
    return Success;
}

} // namespace

Command publishCommand() {
    return {"publish",
            "Write a web site on which students work in their browser",
            {{"ASSIGNMENT", "The assignments that the site offers", Option::Takes::Many},
             {"-o,--output", "The folder to write", Option::Takes::One, true, "FOLDER"}},
            runPublish};
}

} // namespace espalier::cli
