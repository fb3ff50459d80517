#include "espalier/json.hpp"

#include "espalier/text.hpp"

#include <cmath>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace espalier {

std::string jsonString(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string jsonArray(const std::vector<std::string>& items) {
    return "[" + join(items, ", ") + "]";
}

JsonObject& JsonObject::raw(std::string_view key, std::string_view json) {
    members_.append(members_.empty() ? "" : ", ").append(jsonString(key)).append(": ").append(json);
    return *this;
}

JsonObject& JsonObject::text(std::string_view key, std::string_view value) {
    return raw(key, jsonString(value));
}

JsonObject& JsonObject::texts(std::string_view key, const std::vector<std::string>& values) {
    std::vector<std::string> items(values.size());
    std::transform(values.begin(), values.end(), items.begin(), jsonString);
    return raw(key, jsonArray(items));
}

JsonObject& JsonObject::number(std::string_view key, double value) {
    return raw(key, std::isfinite(value) ? fmt::format("{}", value) : "null");
}

JsonObject& JsonObject::flag(std::string_view key, bool value) {
    return raw(key, value ? "true" : "false");
}

} // namespace espalier
