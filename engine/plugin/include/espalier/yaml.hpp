// YAML as manifests, rule sets and assignments use it: every value knows its place.
#pragma once

#include "espalier/error.hpp"

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string_view>
#include <vector>

namespace espalier {

/// An immutable YAML value. Each accessor throws InputError at the value's place.
class Yaml {
public:
    enum class Type : std::uint8_t { Null, Text, List, Map };
    struct Member;

    /// Refuses repeated keys, and aliases that expand past a limit.
    static Yaml parse(std::string_view text, const std::string& file);

    [[nodiscard]] Type type() const;
    /// False for a null and for a key that is not there.
    explicit operator bool() const { return type() != Type::Null; }
    [[nodiscard]] Location location() const;
    [[noreturn]] void fail(const std::string& cause) const;

    [[nodiscard]] const std::string& text() const;
    [[nodiscard]] std::string textOr(const std::string& fallback) const;
    [[nodiscard]] bool flagOr(bool fallback) const;
    [[nodiscard]] int integer() const;
    [[nodiscard]] double number() const;

    /// A null has no items, and a lone text is one.
    [[nodiscard]] std::vector<Yaml> items() const;
    /// In the file's order. A null has none.
    [[nodiscard]] const std::vector<Member>& members() const;
    /// A null if the key is not there.
    Yaml operator[](std::string_view key) const;
    [[nodiscard]] Yaml required(std::string_view key) const;
    /// Fails at any other key, and names the nearest match.
    void allowKeys(std::initializer_list<std::string_view> keys) const;

    struct Node;

private:
    friend class YamlBuilder;
    explicit Yaml(std::shared_ptr<const Node> node) : node_(std::move(node)) {}

    std::shared_ptr<const Node> node_;
};

struct Yaml::Member {
    Yaml key;
    Yaml value;
};

} // namespace espalier
