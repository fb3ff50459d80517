// Gradescope unpacks an autograder into /autograder/source, runs its setup.sh once, and then runs
// its run_autograder for each submission.
#include "ui/course/bundle.hpp"

#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/cli/command.hpp"
#include "ui/grading/files/uploads.hpp"
#include "ui/grading/files/zip.hpp"
#include "ui/grading/output/gradescope.hpp"

#include <fmt/core.h>
#include <ostream>

namespace espalier::cli::autograder {
namespace {

using grading::ZipEntry;
namespace fs = std::filesystem;

constexpr std::string_view setupScript = R"(#!/usr/bin/env bash
set -eu
cd /autograder/source
if [ -f espalier.tar.gz ]; then
  mkdir -p espalier
  tar -xzf espalier.tar.gz -C espalier --strip-components=1
fi
chmod +x espalier/bin/espalier espalier/lib/espalier/espalier-grader
espalier/bin/espalier --version
)";

/// The container has 768 MB, half a core and ten minutes. If grading fails there are no results,
/// and Gradescope says so: any score that stood in for them would be a wrong mark.
constexpr std::string_view runScript = R"(#!/usr/bin/env bash
cd /autograder
mkdir -p results source/plugins
source/espalier/bin/espalier grade --to gradescope --jobs 1 --memory 512 --timeout 240 \
  --plugin-path source/plugins -o results/results.json source/course/{}.yaml submission
)";

constexpr std::string_view archiveName = "espalier-" ESPALIER_VERSION "-linux-x86_64.tar.gz";

ZipEntry programFromArchive(const fs::path& path) {
    std::string bytes = platform::readBytes(path);
    if (!bytes.starts_with("\x1F\x8B") ||
        !path.filename().string().starts_with(archiveName.substr(0, archiveName.find(".tar")))) {
        throw InputError(
            fmt::format("--program takes the Linux download of this version, {}", archiveName),
            {path.string()});
    }
    return {"espalier.tar.gz", std::move(bytes)};
}

/// The Linux download lists those of its files that grading needs.
std::vector<ZipEntry> programFromInstallation() {
    const fs::path list = platform::installedData() / "autograder-files";
    if (!fs::exists(list)) {
        throw InputError(fmt::format("this copy of Espalier would not run on Gradescope. Fetch the "
                                     "Linux download, {}, and name it with --program",
                                     archiveName));
    }
    const fs::path top = platform::installedData().parent_path().parent_path();
    const std::string names = readTextFile(list);
    std::vector<ZipEntry> entries;
    for (const std::string& name : grading::splitAt(trim(names), '\n')) {
        std::string bytes = platform::readBytes(top / name);
        const bool isProgram = bytes.starts_with("\177ELF");
        entries.push_back({fmt::format("espalier/{}", name), std::move(bytes), isProgram});
    }
    return entries;
}

ExitStatus runBundle(Invocation& call) {
    if (call.value("--to", "gradescope") != "gradescope") {
        throw InputError("--to takes gradescope, not “" + call.value("--to") + "”");
    }
    const course::Bundle bundle = course::bundleOf(call.registry(), {call.value("ASSIGNMENT")},
                                                   course::Recipient::Autograder);
    for (const std::string& warning : bundle.warnings) {
        call.err() << "warning: " << warning << '\n';
    }
    std::vector<ZipEntry> entries = call.has("--program")
                                        ? std::vector{programFromArchive(call.value("--program"))}
                                        : programFromInstallation();
    entries.push_back({"setup.sh", std::string(setupScript), true});
    entries.push_back(
        {"run_autograder", fmt::format(runScript, bundle.assignments.at(0).name), true});
    for (const auto& [name, text] : bundle.files) {
        entries.push_back({"course/" + name, text});
    }
    for (const auto& [id, manifest] : bundle.plugins) {
        entries.push_back({"plugins/" + id + "/plugin.yaml", manifest});
    }
    call.requireOutputIsNoInput("--output", {"--program"});
    call.deliver(grading::writeZip(entries));
    const course::Assignment assignment =
        course::openAssignment(call.registry(), call.value("ASSIGNMENT"));
    const std::string visibility = grading::visibilityOf(assignment);
    call.err() << fmt::format("Upload {} as the autograder, and set its points to {:g}. The "
                              "visibility of results is “{}”.\n",
                              call.value("--output"), assignment.points(),
                              visibility.empty() ? "visible" : visibility);
    return Success;
}

} // namespace
} // namespace espalier::cli::autograder

namespace espalier::cli {

Command bundleCommand() {
    return {"bundle",
            "Write an autograder for Gradescope",
            {{.names = "ASSIGNMENT", .help = "The instructor's YAML file", .required = true},
             {.names = "--to", .help = "The platform", .placeholder = "gradescope"},
             {"-o,--output", "The zip to write", Option::Takes::One, true, "FILE"},
             {.names = "--program",
              .help = "The Linux download to put in, unless that is what is running",
              .placeholder = "FILE"}},
            autograder::runBundle};
}

} // namespace espalier::cli
