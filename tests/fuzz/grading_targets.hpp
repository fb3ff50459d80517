// The targets for what an instructor downloads from a course platform.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"

namespace espalier::fuzz {

void sheet(const Registry& registry, const std::filesystem::path& scratch,
           const std::string& bytes);
/// Each line is the name of an entry in a zip.
void listing(const Registry& registry, const std::filesystem::path& scratch,
             const std::string& bytes);
void upload(const Registry& registry, const std::filesystem::path& scratch,
            const std::string& bytes);

} // namespace espalier::fuzz
