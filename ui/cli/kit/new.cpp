#include "ui/cli/kit/commands.hpp"
#include "ui/cli/kit/templates.hpp"
#include "ui/jobs/system/system.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <ostream>

namespace espalier::kit {
namespace {

namespace fs = std::filesystem;

void requireFreeName(const std::string& name, const Registry& registry) {
    const auto isLetter = [](char c) { return c >= 'a' && c <= 'z'; };
    const auto allowed = [&](char c) { return isLetter(c) || (c >= '0' && c <= '9') || c == '-'; };
    if (name.empty() || !isLetter(name.front()) ||
        !std::all_of(name.begin(), name.end(), allowed)) {
        throw InputError(fmt::format("“{}” cannot name a plugin: use small letters, digits and "
                                     "hyphens, and start with a letter",
                                     name));
    }
    const std::vector<PluginInfo>& plugins = registry.plugins();
    if (registry.findCalculus(name) != nullptr ||
        std::any_of(plugins.begin(), plugins.end(),
                    [&](auto& each) { return each.id.str() == name; })) {
        throw InputError(fmt::format("there is a plugin or calculus named {} already", name));
    }
}

std::string withName(std::string text, const std::string& name) {
    constexpr std::string_view mark = "@NAME@";
    for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
        text.replace(at, mark.size(), name);
    }
    return text;
}

std::string shellQuoted(const fs::path& path) {
    const std::string text = path.string();
    return text.find_first_of(" \t()&;'") == std::string::npos ? text : '"' + text + '"';
}

cli::ExitStatus writePlugin(cli::Invocation& call) {
    const fs::path given = call.value("NAME");
    const fs::path folder = given.has_filename() ? given : given.parent_path();
    const std::string name = folder.filename().string();
    std::error_code error;
    if (fs::exists(folder, error) &&
        !(fs::is_directory(folder, error) && fs::is_empty(folder, error))) {
        throw InputError("this exists already, and is left as it is", {folder.string()});
    }
    requireFreeName(name, call.registry());

    const bool native = call.has("--native");
    for (const auto& [relative, text] : pluginTemplate(native)) {
        const fs::path file = folder / relative;
        if (fs::create_directories(file.parent_path(), error); error) {
            throw InputError("cannot make this folder: " + error.message(),
                             {file.parent_path().string()});
        }
        platform::saveAtomically(file, withName(text, name));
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
