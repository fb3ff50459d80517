#include "ui/kit/templates.hpp"

#include "espalier/platform.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>

namespace espalier::kit {
namespace {

constexpr const char* manifestHead =
    R"(# After each change, run `espalier plugin check` on this folder.
plugin: "@NAME@"
api: 2
version: "0.1"
summary: Classical logic with negation and conjunction alone
requires: [lk]                # for its sequents, its connectives and its semantics
)";

constexpr const char* libraryKeys = R"(
library: espalier-@NAME@
conditions: [literal]         # what plugin.cpp supplies
)";

constexpr const char* manifestBody = R"(
notation:
  # An abbreviation. Leave out `means` for a connective that has rules of its own.
  nand: {form: formula ↑ formula, also: [nand], level: 38, latex: '\uparrow', means: ¬(A ∧ B)}

calculi:
  "@NAME@":
    name: "@NAME@"
    explain: Every classical connective can be written with these two.
    goal: Γ ⊢ Δ
    notation: [lk.sequent, lk.not, lk.and, "@NAME@.*"]
    semantics: lk.first-order # gives countermodels, and lets `plugin check` look for unsound rules
    search: {complete: true}  # the rules prove all that is true, so a failed search means "unprovable"
    examples:
      - p ∧ q ⊢ q ∧ p
    tests:
      provable:
        - p ↑ q, p ⊢ ¬q
      unprovable:
        - p ↑ q ⊢ ¬p

rules:
  id:
    label: Id
    group: Axioms
    conclusion: Γ, A ⊢ A, Δ
)";

constexpr const char* libraryCondition = "    where: [literal A]\n";

constexpr const char* manifestRules = R"(    explain: What is assumed needs no proof.
  not-l:
    label: ¬L
    group: Left rules
    premises: ["Γ ⊢ A, Δ"]
    conclusion: Γ, ¬A ⊢ Δ
    invertible: true
    explain: To use a negation, prove what it denies.
  and-l:
    label: ∧L
    group: Left rules
    premises: ["Γ, A, B ⊢ Δ"]
    conclusion: Γ, A ∧ B ⊢ Δ
    invertible: true
    explain: To use a conjunction, assume both parts.
  not-r:
    label: ¬R
    group: Right rules
    premises: ["Γ, A ⊢ Δ"]
    conclusion: Γ ⊢ ¬A, Δ
    invertible: true
    explain: To prove a negation, assume what it denies.
  and-r:
    label: ∧R
    group: Right rules
    premises: ["Γ ⊢ A, Δ", "Γ ⊢ B, Δ"]
    conclusion: Γ ⊢ A ∧ B, Δ
    invertible: true
    explain: To prove a conjunction, prove both parts.
)";

constexpr const char* exampleProof = R"(espalier 1
calculus @NAME@
goal p && q |- q && p
@NAME@.and-l
@NAME@.and-r
@NAME@.id
@NAME@.id
)";

constexpr const char* buildFile = R"(cmake_minimum_required(VERSION 3.25)
project(espalier-@NAME@ LANGUAGES CXX)

find_package(Espalier 1 REQUIRED)
espalier_add_plugin(@NAME@ plugin.cpp)
)";

constexpr const char* librarySource = R"(#include <espalier/plugin.hpp>

namespace {

/// `literal A` holds if A is an atom or the negation of one.
class Literal final : public espalier::SideCondition {
public:
    std::string objection(std::span<const espalier::Expr> operands,
                          const espalier::Notation& notation) const override {
        if (operands.size() != 1) {
            return "the condition `literal` takes one formula";
        }
        const espalier::Expr formula = operands[0];
        const espalier::Expr core = formula.is("lk.not") ? formula[0] : formula;
        if (core.kind() == espalier::Kind::Operator) {
            return notation.brief(formula) + " is not a literal; take it apart first";
        }
        return {};
    }
};

} // namespace

ESPALIER_PLUGIN(host, extensions) {
    extensions["literal"] = std::make_unique<Literal>();
}
)";

void requireFreeName(const std::string& name, const Registry& registry) {
    const auto isLetter = [](char c) { return c >= 'a' && c <= 'z'; };
    const auto allowed = [&](char c) { return isLetter(c) || (c >= '0' && c <= '9') || c == '-'; };
    if (name.empty() || !isLetter(name.front()) ||
        !std::all_of(name.begin(), name.end(), allowed)) {
        throw InputError(fmt::format("“{}” cannot name a plugin: use small letters, digits and "
                                     "hyphens, and start with a letter",
                                     name));
    }
    const std::vector<PluginInfo>& plugins = registry.plugins();
    if (registry.findCalculus(name) != nullptr ||
        std::any_of(plugins.begin(), plugins.end(),
                    [&](auto& each) { return each.id.str() == name; })) {
        throw InputError(fmt::format("there is a plugin or calculus named {} already", name));
    }
}

std::string withName(std::string text, const std::string& name) {
    constexpr std::string_view mark = "@NAME@";
    for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
        text.replace(at, mark.size(), name);
    }
    return text;
}

/// By their paths within the plugin's folder. @NAME@ stands for the plugin's name.
std::map<std::string, std::string> pluginTemplate(bool native) {
    std::map<std::string, std::string> files{
        {"plugin.yaml", std::string(manifestHead) + (native ? libraryKeys : "") + manifestBody +
                            (native ? libraryCondition : "") + manifestRules},
        {"examples/swap.proof", exampleProof},
    };
    if (native) {
        files.insert({{"CMakeLists.txt", buildFile}, {"plugin.cpp", librarySource}});
    }
    return files;
}

} // namespace

std::vector<std::filesystem::path> startPlugin(const Registry& registry,
                                               const std::filesystem::path& folder, bool native) {
    namespace fs = std::filesystem;
    const std::string name = folder.filename().string();
    std::error_code error;
    if (fs::exists(folder, error) &&
        !(fs::is_directory(folder, error) && fs::is_empty(folder, error))) {
        throw InputError("this exists already, and is left as it is", {folder.string()});
    }
    requireFreeName(name, registry);
    std::vector<fs::path> files;
    for (const auto& [relative, text] : pluginTemplate(native)) {
        const fs::path& file = files.emplace_back(folder / relative);
        if (fs::create_directories(file.parent_path(), error); error) {
            throw InputError("cannot make this folder: " + error.message(),
                             {file.parent_path().string()});
        }
        platform::saveAtomically(file, withName(text, name));
    }
    return files;
}

} // namespace espalier::kit
