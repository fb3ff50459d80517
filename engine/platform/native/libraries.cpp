#include "espalier/platform.hpp"

#include "espalier/error.hpp"

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/shared_library.hpp>
#include <map>
#include <mutex>

namespace espalier::platform {

void* librarySymbol(const std::filesystem::path& folder, const std::string& name,
                    const char* symbol) {
    static std::mutex mutex;
    // Never unloaded: threads and interned text may still point into a library.
    static auto* const loaded = new std::map<std::filesystem::path, boost::dll::shared_library>;

    const std::filesystem::path file =
        boost::dll::shared_library::decorate(std::filesystem::absolute(folder) / name);
    if (!std::filesystem::exists(file)) {
        throw InputError("the library is missing", {file.string()});
    }
    const std::lock_guard lock(mutex);
    try {
        // On Windows, the second flag finds the libraries that a plugin keeps beside itself.
        const auto mode =
            boost::dll::load_mode::rtld_now | boost::dll::load_mode::load_with_altered_search_path;
        const auto& library = loaded->try_emplace(file, file, mode).first->second;
        if (!library.has(symbol)) {
            throw InputError("the library is no plugin for this version of Espalier",
                             {file.string()});
        }
        return &library.get<char>(symbol);
    } catch (const std::system_error& error) {
        throw InputError(std::string("the library cannot be loaded: ") + error.what(),
                         {file.string()});
    }
}

} // namespace espalier::platform
