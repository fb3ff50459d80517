#include "engine/plugin/loader.hpp"

#include "espalier/platform.hpp"

#include <fmt/core.h>

namespace espalier {
namespace {

void requireSameBuild(const PluginInfo& info) {
    constexpr std::string_view step = "Build it again against this Espalier's SDK, as CHANGELOG.md "
                                      "says under “Rules and plugins”";
    std::string_view theirs;
    try {
        theirs = reinterpret_cast<const char* (*)()>(
            platform::librarySymbol(info.folder, info.library, "espalierBuild"))();
    } catch (const InputError& error) {
        // A library for an earlier API lacks that function, and needs an engine that is gone.
        throw InputError(fmt::format("{}. {}", error.cause(), step), error.location());
    }
    if (theirs != ESPALIER_BUILD) {
        throw InputError(fmt::format("its library is built for {}, and this Espalier for {}. {}",
                                     theirs, ESPALIER_BUILD, step));
    }
}

Extensions extensionsOf(const PluginInfo& info, const Plugin& plugin, const Host& host) {
    requireSameBuild(info);
    Extensions extensions;
    reinterpret_cast<void (*)(const Host&, Extensions&)>(
        platform::librarySymbol(info.folder, info.library, "espalierRegister"))(host, extensions);
    for (const auto& [id, isRightKind] : plugin.promises) {
        const auto found = extensions.find(id.str().substr(info.id.str().size() + 1));
        if (found == extensions.end() || !isRightKind(found->second.get())) {
            throw InputError(
                fmt::format("its library does not supply {} as its manifest says", id.str()));
        }
    }
    return extensions;
}

} // namespace

Library loadLibrary(const PluginInfo& info, const Plugin& plugin, const Host& host) {
    try {
        return {extensionsOf(info, plugin, host)};
    } catch (const std::exception& error) {
        return {{}, error.what()};
    } catch (...) {
        return {{}, "its library failed while it was loading"};
    }
}

} // namespace espalier
