// espalier-manual SHARE: writes the manual page and the completions below the folder SHARE.
#include "espalier/documents.hpp"
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "packaging/manual/manual.hpp"
#include "ui/course/rule_set.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::manual {
namespace {

std::vector<std::string> splitAt(char separator, std::string text) {
    std::replace(text.begin(), text.end(), separator, ' ');
    const std::vector<std::string_view> words = splitWords(text);
    return {words.begin(), words.end()};
}

std::vector<std::string> choicesFor(const cli::Option& option, const Registry& registry) {
    std::vector<std::string> choices;
    if (option.placeholder.find('|') != std::string::npos) {
        choices = splitAt('|', option.placeholder);
    } else if (option.names == cli::calculusOption().names) {
        for (const Calculus* calculus : registry.calculi()) {
            choices.push_back(calculus->id.str());
        }
    } else if (option.names == cli::rulesetOption().names) {
        for (const course::ShippedRuleSet& ruleSet : course::shippedRuleSets()) {
            choices.push_back(ruleSet.name);
        }
    } else if (option.names == "--tactic") {
        for (const TacticInfo& tactic : registry.tactics()) {
            choices.push_back(tactic.id.str());
        }
    } else if (option.placeholder == "FORMAT") {
        for (const FormatInfo& format : exportFormats(registry)) {
            choices.push_back(format.name);
        }
    }
    return choices;
}

Usage usageOf(cli::Command command, const Registry& registry) {
    Usage usage{command.name, command.summary};
    command.options.push_back(cli::pluginPathOption());
    for (const cli::Option& option : command.options) {
        if (!option.names.starts_with('-')) {
            usage.arguments.push_back(option);
            continue;
        }
        const bool unnamed =
            option.takes != cli::Option::Takes::Nothing && option.placeholder.empty();
        usage.flags.push_back({splitAt(',', option.names), option.help,
                               unnamed ? "VALUE" : option.placeholder, option.required,
                               choicesFor(option, registry),
                               option.placeholder == "FILE" || option.placeholder == "FOLDER" ||
                                   option.names == "--file"});
    }
    return usage;
}

void writeAll(const std::filesystem::path& share) {
    // Only the shipped plugins, whatever the person who builds has installed.
    const Registry registry({platform::installedPlugins()});
    std::vector<Usage> usages;
    for (const cli::Command& command : cli::allCommands()) {
        usages.push_back(usageOf(command, registry));
    }
    const auto save = [&share](const char* name, const std::string& text) {
        std::filesystem::create_directories((share / name).parent_path());
        platform::saveAtomically(share / name, text);
    };
    save("man/man1/espalier.1", manualPage(usages));
    save("bash-completion/completions/espalier", bashCompletion(usages));
    save("zsh/vendor-completions/_espalier", zshCompletion(usages));
    save("fish/vendor_completions.d/espalier.fish", fishCompletion(usages));
}

} // namespace

std::string escaped(std::string_view text, std::string_view characters, std::string_view escape) {
    std::string result;
    for (const char c : text) {
        result.append(characters.find(c) == std::string_view::npos ? "" : escape).push_back(c);
    }
    return result;
}

} // namespace espalier::manual

int main(int argc, char** argv) {
    try {
        espalier::manual::writeAll(argc > 1 ? argv[1] : "share");
        return 0;
    } catch (const std::exception& error) {
        fmt::print(stderr, "espalier-manual: {}\n", error.what());
        return 1;
    }
}
