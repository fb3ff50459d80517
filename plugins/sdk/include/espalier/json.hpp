// Writes JSON on one line. Integers of any size pass through as text, which no JSON library allows.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace espalier {

std::string jsonString(std::string_view text);
/// From items that are JSON already.
std::string jsonArray(const std::vector<std::string>& items);

class JsonObject {
public:
    /// `json` is JSON already.
    JsonObject& raw(std::string_view key, std::string_view json);
    JsonObject& text(std::string_view key, std::string_view value);
    JsonObject& texts(std::string_view key, const std::vector<std::string>& values);
    JsonObject& number(std::string_view key, double value);
    JsonObject& flag(std::string_view key, bool value);

    [[nodiscard]] std::string str() const { return "{" + members_ + "}"; }

private:
    std::string members_;
};

} // namespace espalier
