// The libFuzzer program. scripts/fuzz starts it in a scratch folder, with FUZZ_TARGET and
// FUZZ_SECONDS set.
#include "espalier/platform.hpp"
#include "tests/fuzz/targets.hpp"

#include <csignal>
#include <cstdlib>
#include <ctime>

namespace {

const espalier::Registry& registry() {
    static const espalier::Registry shared({espalier::platform::installedPlugins()});
    return shared;
}

espalier::fuzz::Target target = nullptr;
/// Of processor time, so that a busy machine does not shorten the run. 0 for no limit.
long seconds = 0;

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    const char* name = std::getenv("FUZZ_TARGET");
    target = espalier::fuzz::targets().at(name == nullptr ? "" : name);
    // libFuzzer must see every instrumented library before it starts.
    for (const espalier::PluginInfo& plugin : registry().plugins()) {
        std::ignore = registry().libraryError(plugin.id);
    }
    const char* limit = std::getenv("FUZZ_SECONDS");
    seconds = limit == nullptr ? 0 : std::atol(limit);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    if (seconds > 0 && std::clock() / CLOCKS_PER_SEC >= seconds) {
        // libFuzzer takes this as a request to finish.
        std::raise(SIGUSR1);
    }
    try {
        target(registry(), std::filesystem::current_path(), {data, size});
    } catch (const espalier::InputError&) {
        // A refusal is a right answer.
    }
    return 0;
}
