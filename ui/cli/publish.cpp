#include "espalier/platform.hpp"
#include "ui/cli/command.hpp"
#include "ui/cli/findings.hpp"
#include "ui/course/site.hpp"

#include <fmt/core.h>
#include <ostream>

namespace espalier::cli {
namespace {

namespace fs = std::filesystem;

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

/// Prints each problem that is not known to be solvable, and counts those that are unfit.
std::size_t countUnfit(Invocation& call, const fs::path& path) {
    const Deadline::Seconds time(call.positive("--timeout", usualVettingSeconds));
    const course::Assignment assignment = course::openAssignment(call.registry(), path);
    for (const std::string& warning : assignment.warnings) {
        call.err() << fmt::format("warning: {}: {}\n", path.string(), warning);
    }
    std::size_t unfit = 0;
    for (const course::Problem& problem : assignment.problems) {
        const course::Finding finding = course::vetProblem(call.registry(), problem, time);
        if (finding.fails()) {
            ++unfit;
            call.err() << fmt::format("{} has a problem that cannot be handed out:\n",
                                      path.string());
        } else if (!finding.solvable) {
            call.err() << fmt::format("warning: {} has a problem that Solve cannot decide:\n",
                                      path.string());
        }
        if (!finding.solvable) {
            call.err() << findingAsText(call.registry(), assignment, problem, finding) << '\n';
        }
    }
    return unfit;
}

void describeSite(std::ostream& out, const fs::path& folder, const course::Bundle& site) {
    out << fmt::format("The site is in {}. Copy that folder to any web space.\n", folder.string());
    for (const course::Bundle::Item& assignment : site.assignments) {
        out << fmt::format("  To link to “{}”, add #open={} to the site's address.\n",
                           assignment.title, assignment.name);
    }
    for (const auto& [id, manifest] : site.plugins) {
        out << fmt::format("  The site has your plugin {}.\n", id);
    }
}

ExitStatus runPublish(Invocation& call) {
    const std::vector<std::string> names = call.values("ASSIGNMENT");
    const std::vector<fs::path> sources(names.begin(), names.end());
    const course::SiteChange change{course::bundleOf(call.registry(), sources), sources,
                                    call.values("--remove")};
    for (const std::string& warning : change.added.warnings) {
        call.err() << "warning: " << warning << '\n';
    }
    std::size_t unfit = 0;
    for (const fs::path& path : sources) {
        unfit += countUnfit(call, path);
    }
    if (unfit > 0) {
        call.err() << fmt::format("Nothing was published. Mend {} first.\n",
                                  unfit == 1 ? "that problem" : "those problems");
        return OtherVerdict;
    }
    const fs::path folder = call.value("--output");
    try {
        describeSite(call.out(), folder, course::updateSite(folder, findWebBuild(), change));
    } catch (const fs::filesystem_error& error) {
        throw InputError("the site cannot be written: " + error.code().message(),
                         {folder.string()});
    }
    return Success;
}

} // namespace

Command publishCommand() {
    return {"publish",
            "Vet assignments and add them to a web site on which students work in their browser",
            {{"ASSIGNMENT", "The assignments to add or to renew", Option::Takes::Many},
             {"-o,--output", "The site's folder", Option::Takes::One, true, "FOLDER"},
             {"--remove", "Take assignments off the site, by the names in their links",
              Option::Takes::Many, false, "NAME"},
             timeoutOption("Seconds allowed for each search (default 10)")},
            runPublish};
}

} // namespace espalier::cli
