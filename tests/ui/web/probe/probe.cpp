// The commands `check` and `prove` as a worker's module, so that the same call can be put to the
// browser and to the desktop.
#include "ui/cli/command.hpp"
#include "ui/jobs/system/system.hpp"
#include "ui/web/native/host.hpp"

#include <nlohmann/json.hpp>
#include <sstream>

namespace espalier::cli {

Command checkCommand(); // NOLINT(readability-redundant-declaration): only in a unity build.
Command proveCommand(); // NOLINT(readability-redundant-declaration)

} // namespace espalier::cli

bool espalier::platform::errorsGoToTerminal() {
    return false;
}

std::string espalier::web::answer(std::string_view request) {
    const auto asked = nlohmann::json::parse(request);
    std::ostringstream out;
    cli::Invocation call(asked.at("options").get<cli::Invocation::Values>(), out, out);
    (asked.at("command") == "check" ? cli::checkCommand() : cli::proveCommand()).run(call);
    const std::string saved = call.value("--output");
    return nlohmann::json{{"printed", out.str()},
                          {"saved", saved.empty() ? "" : platform::readBytes(saved)}}
        .dump();
}
