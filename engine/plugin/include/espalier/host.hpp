// What a plugin's library can ask of the program.
#pragma once

#include "espalier/status.hpp"
#include "espalier/text_files.hpp"
#include "espalier/yaml.hpp"

// A library and the program hand each other standard containers, so both must lay them out alike.
#if defined(_LIBCPP_VERSION)
#define ESPALIER_BUILD "API 2 with libc++"
#elif defined(_GLIBCXX_DEBUG)
#define ESPALIER_BUILD "API 2 with libstdc++ in debug mode"
#elif defined(__GLIBCXX__) && _GLIBCXX_USE_CXX11_ABI
#define ESPALIER_BUILD "API 2 with libstdc++"
#else
#define ESPALIER_BUILD "API 2 with another standard library"
#endif

namespace espalier {

/// A library made for another version is refused. A manifest may be for an earlier one.
inline constexpr int apiVersion = 2;

/// What a manifest says of one of its operators or judgements.
struct OperatorInfo {
    /// What a goal that mentions it speaks of, such as `integers`; empty if it says nothing.
    Symbol domain;
    /// An operand is a `name:`, so its value may depend on more than the values of its operands.
    bool takesName = false;
    /// The notation of its plugin.
    Notation notation;
};

/// An entry of a manifest's section that the engine passes on unread, such as `views`.
struct Declaration {
    Symbol section;
    /// Of the extension that the plugin's library supplies for it.
    Symbol id;
    Symbol plugin;
    std::string name;
    Yaml keys;
};

/// The installed plugins, as a library sees them.
class Host {
public:
    Host() = default;
    Host(const Host&) = delete;
    Host& operator=(const Host&) = delete;
    virtual ~Host();

    [[nodiscard]] virtual const Calculus* findCalculus(Symbol id) const = 0;
    /// Loads its library on first use. Null if its plugin is absent, off or broken.
    [[nodiscard]] virtual const Extension* findExtension(Symbol id) const = 0;
    /// The entries of that section in every usable plugin. A user's come after the shipped ones.
    [[nodiscard]] virtual std::vector<Declaration> declared(Symbol section) const = 0;
    /// Null if no plugin declares it.
    [[nodiscard]] virtual const OperatorInfo* findOperator(Symbol id) const = 0;
    /// With the manifests' `meanings` put for all that has one. Throws InputError.
    [[nodiscard]] virtual Expr expand(Expr expr) const = 0;

    template <class Interface> [[nodiscard]] const Interface* find(Symbol id) const {
        return dynamic_cast<const Interface*>(findExtension(id));
    }
};

/// What a library supplies, by the names that its manifest uses.
using Extensions = std::map<std::string, std::unique_ptr<Extension>>;

} // namespace espalier
