// The build writes linked_plugins.inc for each module, with a PLUGIN(name, text) for each plugin.
#include "espalier/linked_plugins.hpp"

#include "espalier/plugin.hpp"

#define PLUGIN(name, text)                                                                         \
    extern "C" const char* name##Build();                                                          \
    extern "C" void name##Register(const espalier::Host&, espalier::Extensions&);
#include "linked_plugins.inc"
#undef PLUGIN

std::span<const espalier::platform::LinkedPlugin> espalier::platform::linkedPlugins() {
#define PLUGIN(name, text)                                                                         \
    {"espalier-" text, reinterpret_cast<void*>(name##Build),                                       \
     reinterpret_cast<void*>(name##Register)},
    static const std::vector<LinkedPlugin> plugins{
#include "linked_plugins.inc"
    };
#undef PLUGIN
    return plugins;
}
