#include "ui/cli/command.hpp"
#include "ui/cli/findings.hpp"
#include "ui/course/course_folder.hpp"
#include "ui/course/site.hpp"

#include <fmt/core.h>
#include <ostream>

namespace espalier::cli {
namespace {

namespace fs = std::filesystem;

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
        if (!finding.vacuity.empty()) {
            call.err() << fmt::format("warning: {}: in problem {}, {}\n", path.string(), problem.id,
                                      finding.vacuity);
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

std::vector<fs::path> assignmentsNamed(const Invocation& call) {
    std::vector<fs::path> paths;
    for (const std::string& name : call.values("ASSIGNMENT")) {
        std::error_code missing;
        const std::vector<fs::path> found = fs::is_directory(name, missing)
                                                ? course::assignmentsIn(name)
                                                : std::vector<fs::path>{name};
        if (found.empty()) {
            throw InputError("this folder holds no assignment", {name});
        }
        paths.insert(paths.end(), found.begin(), found.end());
    }
    return paths;
}

ExitStatus runPublish(Invocation& call) {
    const std::vector<fs::path> sources = assignmentsNamed(call);
    const bool oneFile = call.has("--one-file");
    if (oneFile ? sources.size() != 1 || call.has("--remove") : call.has("--private")) {
        throw InputError(oneFile ? "--one-file takes one assignment, and no --remove"
                                 : "--private is only for --one-file, since a site is public");
    }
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
    if (oneFile) {
        call.deliver(course::inOneFile(call.registry(), sources.front(),
                                       call.has("--private") ? course::Recipient::Autograder
                                                             : course::Recipient::Students));
        return Success;
    }
    const fs::path folder = call.value("--output");
    try {
        describeSite(call.out(), folder,
                     course::updateSite(folder, course::findWebBuild(), change));
    } catch (const fs::filesystem_error& error) {
        throw InputError("the site cannot be written: " + error.code().message(),
                         {folder.string()});
    }
    return Success;
}

} // namespace

Command publishCommand() {
    return {
        "publish",
        "Vet assignments and add them to a web site on which students work in their browser",
        {{"ASSIGNMENT", "The assignments to add or to renew, or a folder of them",
          Option::Takes::Many},
         {"-o,--output", "The site's folder, or the one file", Option::Takes::One, true, "FOLDER"},
         {"--remove", "Take assignments off the site, by the names in their links",
          Option::Takes::Many, false, "NAME"},
         {"--one-file", "Write one file that carries the assignment's rule sets and plugins",
          Option::Takes::Nothing},
         {"--private", "Keep the solutions in that file, for whoever grades with it",
          Option::Takes::Nothing},
         timeoutOption("Seconds allowed for each search (default 10)")},
        runPublish};
}

} // namespace espalier::cli
