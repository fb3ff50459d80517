#include "ui/web/native/page/store.hpp"

#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/course/plugin_files.hpp"
#include "ui/web/native/page/files.hpp"

namespace espalier::web {

BrowserStore::BrowserStore(const Json& stored, bool afresh) : entries_(stored.get<Entries>()) {
    if (afresh) {
        std::erase_if(entries_, [](const auto& record) {
            const std::string kind = record.first.substr(0, record.first.find('/'));
            return kind == "proof" || kind == "tab" || kind == "draft" || kind == "snapshot";
        });
    }
    for (const auto& [path, text] : read("/")) {
        putFile(path, text);
    }
}

void BrowserStore::change(const Changes& changes) {
    apply(changes, entries_);
    for (const auto& [key, text] : changes) {
        uncommitted_[key] = text ? Json(*text) : Json();
    }
}

bool BrowserStore::hear(const Json& changes) {
    bool newPlugins = false;
    for (const auto& [key, value] : changes.items()) {
        const auto text = value.is_null() ? std::nullopt : std::optional(value.get<std::string>());
        if (find(key) == text) {
            continue;
        }
        apply({{key, text}}, entries_);
        ++version_;
        const bool isPlugin = key.starts_with(platform::userData().string());
        newPlugins = newPlugins || isPlugin;
        // The other tab may have an older version of a file of the site.
        if (text && key.starts_with('/') && (isPlugin || !std::filesystem::exists(key))) {
            putFile(key, *text);
        } else if (!text && isPlugin) {
            std::filesystem::remove_all(std::filesystem::path(key).parent_path());
        }
    }
    return newPlugins;
}

void BrowserStore::keepCourseFiles() {
    for (const char* folder : {filesFolder, linksFolder}) {
        std::error_code absent;
        for (const auto& file : std::filesystem::recursive_directory_iterator(folder, absent)) {
            try {
                if (course::isYaml(file) && find(file.path()) != readTextFile(file)) {
                    change({{file.path(), readTextFile(file)}});
                }
            } catch (const InputError&) {
                // No rule set can rest on a file that is not text.
                continue;
            }
        }
    }
}

void BrowserStore::commit() {
    if (!uncommitted_.empty()) {
        order("changeRecords", {{"changes", std::exchange(uncommitted_, Json::object())}});
    }
}

} // namespace espalier::web
