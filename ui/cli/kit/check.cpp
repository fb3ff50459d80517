#include "espalier/json.hpp"
#include "espalier/text.hpp"
#include "ui/cli/kit/commands.hpp"
#include "ui/kit/checks.hpp"

#include <array>
#include <fmt/core.h>
#include <ostream>

namespace espalier::kit {
namespace {

class Report {
public:
    Report(std::ostream& out, bool json) : out_(out), json_(json) {}

    void add(const Finding& finding) {
        constexpr std::array names{"ok", "warning", "error"};
        const auto level = static_cast<std::size_t>(finding.level);
        ++counts_.at(level);
        if (json_) {
            out_ << JsonObject()
                        .text("level", names.at(level))
                        .text("file", finding.location.file)
                        .number("line", finding.location.line)
                        .text("message", finding.message)
                        .str();
        } else if (finding.level == Finding::Level::Ok) {
            out_ << finding.message;
        } else {
            const Location& at = finding.location;
            out_ << fmt::format("{}{}: {}: {}", at.file,
                                at.line > 0 ? fmt::format(":{}", at.line) : "", names.at(level),
                                finding.message);
        }
        out_ << '\n' << std::flush;
    }

    cli::ExitStatus close(Symbol plugin) {
        const auto [ok, warnings, errors] = counts_;
        if (!json_) {
            out_ << fmt::format("{}: {}, {}\n", plugin.str(), counted(errors, "error"),
                                counted(warnings, "warning"));
        }
        return errors == 0 ? cli::Success : cli::OtherVerdict;
    }

private:
    std::ostream& out_;
    bool json_;
    std::array<std::size_t, 3> counts_{};
};

cli::ExitStatus checkPlugin(cli::Invocation& call) {
    std::filesystem::path folder = call.value("FOLDER");
    if (folder.filename() == "plugin.yaml") {
        folder = folder.has_parent_path() ? folder.parent_path() : ".";
    }
    std::error_code ignored;
    if (!std::filesystem::exists(folder / "plugin.yaml", ignored)) {
        throw InputError("this is no plugin's folder, since there is no plugin.yaml in it",
                         {folder.string()});
    }
    const Deadline::Seconds timeout(call.positive("--timeout", usualSeconds));
    const std::vector<std::string> extra = call.values("--plugin-path");
    Report report(call.out(), call.has("--json"));
    return report.close(checkFolder(folder, Registry::searchPath({extra.begin(), extra.end()}),
                                    timeout,
                                    [&report](const Finding& found) { report.add(found); }));
}

} // namespace

cli::Command checkCommand() {
    return {"plugin check",
            "Look for mistakes in a plugin, and for unsound rules",
            {{"FOLDER", "The folder that holds plugin.yaml", cli::Option::Takes::One, true},
             cli::timeoutOption("Seconds for each example and test; 10 by default"),
             cli::jsonOption()},
            checkPlugin};
}

} // namespace espalier::kit
