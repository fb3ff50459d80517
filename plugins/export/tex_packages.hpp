// The LaTeX packages for proof trees. Most take a tree in postfix order: premises, then conclusion.
#pragma once

#include "espalier/figure.hpp"
#include "tex_text.hpp"

namespace espalier::exports {

struct TexPackage {
    const char* name;
    /// The lines around a tree that is displayed, and around one that is a box.
    const char* beginDisplay;
    const char* endDisplay;
    const char* beginBox;
    const char* endBox;
    /// Around a tree whose root is at the top.
    const char* beginDownwards;
    const char* endDownwards;
    /// Brings premises closer together, until the end of the group.
    const char* tighten;
    /// The most premises that one command joins.
    std::size_t maxPremises;
    /// A leaf with no line. `math` is for math mode.
    std::string (*leaf)(const std::string& math);
    /// Joins the last `premises` trees over `math`. `label` is for text mode.
    std::string (*infer)(std::size_t premises, std::optional<NodeStatus> line,
                         const std::string& label, const std::string& math,
                         TexDefinitions& definitions);
    /// In place of those two, for a package that takes a tree root first. Throws InputError.
    std::string (*whole)(const Figure& figure, TexText& tex) = nullptr;
};

const TexPackage& bussproofs();
const TexPackage& ebproof();
/// For tableaux only.
const TexPackage& forest();

} // namespace espalier::exports
