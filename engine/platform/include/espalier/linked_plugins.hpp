// A browser loads no libraries, so those of the shipped plugins are part of the program.
#pragma once

#include <span>
#include <string_view>

namespace espalier::platform {

struct LinkedPlugin {
    /// As its manifest names it.
    std::string_view library;
    void* build;
    void* registration;
};

/// Each program defines this.
std::span<const LinkedPlugin> linkedPlugins();

} // namespace espalier::platform
