// A target hands any bytes to one parser, then checks what must hold of whatever it accepted.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"

namespace espalier::fuzz {

/// `scratch` is a folder that the target may write to. It throws InputError if the bytes are
/// refused; anything else that it throws is a finding.
using Target = void (*)(const Registry& registry, const std::filesystem::path& scratch,
                        const std::string& bytes);

/// By the name of their folder in tests/fuzz/inputs.
const std::map<std::string, Target>& targets();

} // namespace espalier::fuzz
