#pragma once

#include "espalier/host.hpp"

namespace espalier {

struct TacticInfo {
    Symbol id;
    Symbol plugin;
    std::string label;
    std::string explanation;
    /// Its outcome is advice to show, not steps to apply. `espalier hint` runs the first such.
    bool advises = false;
    /// What `espalier prove` runs unless told otherwise.
    bool isDefault = false;
};

/// A reader or a writer.
struct FormatInfo {
    Symbol id;
    /// What `export --to` calls it.
    std::string name;
    std::string label;
    /// Without the dot.
    std::string extension;
    /// "text" or "image" if it suits the clipboard.
    std::string clipboard;
};

/// A goal with which a manifest tests itself.
struct ManifestTest {
    Symbol calculus;
    std::string goal;
    bool provable = true;
    Location location;
};

struct PluginInfo {
    Symbol id;
    std::string version;
    std::string summary;
    std::filesystem::path folder;
    std::vector<Symbol> requirements;
    /// The name of its shared library; empty if it has none.
    std::string library;
    std::vector<ManifestTest> tests;
    bool switchedOff = false;
    /// Why it is not in use. Each has a file, and a line where one is at fault.
    std::vector<InputError> errors;

    [[nodiscard]] bool usable() const { return !switchedOff && errors.empty(); }
};

struct Dialect;

struct Goal {
    const Calculus* calculus = nullptr;
    Expr judgement;
};

/// The plugins on a path, with all that they declare. A manifest is read when it is first needed,
/// and a broken one is recorded while the rest go on. It must outlive every proof made with its
/// calculi.
class Registry final : public Host {
public:
    /// Each of `folders` is a plugin or holds plugins. Of two with one name, the later is used.
    explicit Registry(const std::vector<std::filesystem::path>& folders,
                      const std::set<Symbol>& switchedOff = {});
    ~Registry() override;

    /// The install folder, the user's data folder, ESPALIER_PLUGIN_PATH, then `extra`.
    static std::vector<std::filesystem::path>
    searchPath(const std::vector<std::filesystem::path>& extra = {});

    /// Each comes after those that it requires.
    [[nodiscard]] const std::vector<PluginInfo>& plugins() const;
    /// The same without reading a manifest, so one that has not been needed shows no error.
    [[nodiscard]] std::vector<PluginInfo> pluginsSoFar() const;
    [[nodiscard]] const std::vector<const Calculus*>& calculi() const;
    [[nodiscard]] const std::vector<const Rule*>& rules() const;
    [[nodiscard]] const std::vector<TacticInfo>& tactics() const;
    [[nodiscard]] const std::vector<FormatInfo>& readers() const;
    [[nodiscard]] const std::vector<FormatInfo>& writers() const;

    [[nodiscard]] const Calculus* findCalculus(Symbol id) const override;
    [[nodiscard]] const Extension* findExtension(Symbol id) const override;
    [[nodiscard]] std::vector<Declaration> declared(Symbol section) const override;
    [[nodiscard]] const OperatorInfo* findOperator(Symbol id) const override;
    [[nodiscard]] Expr expand(Expr expr) const override;
    /// Loads the plugin's library now, and says what is wrong with it; empty if nothing is.
    [[nodiscard]] std::string libraryError(Symbol plugin) const;

    /// Throws InputError, which names the nearest match.
    [[nodiscard]] const Calculus& calculus(Symbol id) const;
    /// Throws InputError, which says why it cannot be had.
    template <class Interface> [[nodiscard]] const Interface& require(Symbol id) const {
        const auto* found = find<Interface>(id);
        if (found == nullptr) {
            throw InputError(whyMissing(id));
        }
        return *found;
    }

    /// The textbooks' notations.
    [[nodiscard]] std::vector<const Dialect*> notations() const;
    /// Null for the standard notation, whose id is `standard` or empty. Throws InputError.
    [[nodiscard]] const Dialect* notation(Symbol id) const;
    /// The calculus of this id as a notation reads and prints it. Throws InputError.
    [[nodiscard]] const Calculus& inNotation(const Calculus& calculus, Symbol notationId) const;

    /// Reads a goal of `calculus`, or if that is null of the default calculus that takes it.
    [[nodiscard]] Goal parseGoal(std::string_view text, const Calculus* calculus = nullptr,
                                 Symbol notationId = {}) const;

private:
    [[nodiscard]] std::string whyMissing(Symbol id) const;

    struct State;
    std::unique_ptr<State> state_;
};

} // namespace espalier
