// What a manifest says of its calculus's lines: what the rules are called, and which premises are
// subproofs.
#pragma once

#include "espalier/roles.hpp"
#include "espalier/typed_lines.hpp"

namespace espalier::deduction {

/// A rule's premise, as the line or the subproof that it asks for.
struct Need {
    Expr formula;
    /// Of a subproof: what it assumes, and the new name that heads it. Either may be absent.
    Expr assumption;
    Expr name;

    [[nodiscard]] bool isSubproof() const { return assumption || name; }
};

std::vector<Need> needsOf(const Rule& rule);
/// Whether a line can name it: it is no lemma, and does more than join lines up.
bool givesLines(const Rule& rule);
bool hasSubproofs(const Calculus& calculus);
/// The sort of the names that head boxes; empty if none do.
Symbol sortOfBoxNames(const Calculus& calculus);
/// Whether its manifest has that key under `view` with this value.
bool declares(const Calculus& calculus, const std::string& key, std::string_view value);

std::string premiseLabel(const Calculus& calculus);
std::string assumptionLabelOf(const Calculus& calculus);
std::string repeatLabel(const Calculus& calculus);
/// Whether a reason is a name for an assumption.
bool isAssumptionLabel(const Calculus& calculus, std::string_view reason);
std::string withoutSubscript(std::string label);

/// The "x0" and the rest of a formula such as "[x0] P(x0)". The first is empty if it has none.
std::pair<std::string_view, std::string_view> splitBoxName(std::string_view formula);

/// A line's reason, as the calculus reads it.
struct Justification {
    enum class Kind : std::uint8_t { Open, Premise, Assumption, Repeat, Rule, Lemma, Unknown };

    Kind kind = Kind::Open;
    /// As it is printed, or as it was typed if it names nothing.
    std::string label;
    /// Each rule of that name, as ∧E is the name of two.
    std::vector<const Rule*> rules;
    std::shared_ptr<const Lemma> lemma;
    std::vector<Citation> citations;
};

/// Every name by which a reason can be typed.
class RuleNames {
public:
    /// `labels` are those that a rule set changes.
    RuleNames(const Calculus& typedIn, const std::map<Symbol, std::string>& labels,
              const Lemmas& lemmas);

    [[nodiscard]] Justification read(std::string_view reason) const;
    /// What has a name that starts with `start`, in the manifest's order, and whether it is whole.
    [[nodiscard]] std::vector<std::pair<Justification, bool>>
    startingWith(std::string_view start) const;

private:
    /// Rules with other labels have one name only if it has a `shared` label, as "Ax" may be.
    void add(const std::string& name, const Justification& meaning, const std::string& shared = {});
    void addRule(const Rule& rule, const std::string& label, bool withManifestsNames);
    [[nodiscard]] const Justification* find(std::string_view name) const;

    const Calculus& calculus_;
    /// By the sign that a manifest's labels have, the other ways to type it.
    std::map<std::string, std::set<std::string>> spellings_;
    std::map<std::string, std::size_t> indices_;
    std::vector<std::pair<std::string, Justification>> names_;
};

} // namespace espalier::deduction
