#include "ui/cli/kit/commands.hpp"
#include "ui/jobs/system/system.hpp"
#include "ui/kit/templates.hpp"

#include <fmt/core.h>
#include <ostream>

namespace espalier::kit {
namespace {

namespace fs = std::filesystem;

std::string shellQuoted(const fs::path& path) {
    const std::string text = path.string();
    return text.find_first_of(" \t()&;'") == std::string::npos ? text : '"' + text + '"';
}

cli::ExitStatus writePlugin(cli::Invocation& call) {
    const fs::path given = call.value("NAME");
    const fs::path folder = given.has_filename() ? given : given.parent_path();
    const bool native = call.has("--native");
    for (const fs::path& file : startPlugin(call.registry(), folder, native)) {
        call.out() << file.string() << '\n';
    }

    const std::string where = shellQuoted(folder);
    call.err() << "\nNext:\n";
    if (native) {
        call.err() << fmt::format("  cmake -S {0} -B {0}/build -DCMAKE_PREFIX_PATH={1}\n"
                                  "  cmake --build {0}/build\n",
                                  where,
                                  shellQuoted(platform::programFile().parent_path().parent_path()));
    }
    call.err() << fmt::format("  espalier plugin check {0}\n"
                              "  espalier --plugin-path {0} {0}/examples/swap.proof\n",
                              where);
    return cli::Success;
}

} // namespace

cli::Command newCommand() {
    return {"plugin new",
            "Write a working plugin to start from",
            {{"NAME", "Its name, and the folder to make", cli::Option::Takes::One, true},
             {"--native", "Give it a C++ library too", cli::Option::Takes::Nothing}},
            writePlugin};
}

} // namespace espalier::kit
