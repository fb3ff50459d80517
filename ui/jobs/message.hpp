// What passes between the two ends of a job.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace espalier::jobs {

using Json = nlohmann::json;

struct Message {
    /// An object. Its text must be UTF-8, or is mended on the way.
    Json fields = Json::object();
    /// Any bytes, which travel as they are.
    std::vector<std::string> files;
};

/// Two lines of JSON, and then the files. So a message with no files is UTF-8.
std::string pack(const Message& message);
/// Throws std::exception if `pack` did not write it.
Message unpack(std::string_view bytes);

} // namespace espalier::jobs
