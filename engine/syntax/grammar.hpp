// The notation tables that drive the parser and the printer.
#pragma once

#include "espalier/forms.hpp"

#include <array>
#include <mutex>
#include <unordered_map>
#include <unordered_set>

namespace espalier {

struct Grammar : NotationTables {
    using Forms = std::vector<const Form*>;

    /// Throws InputError, at the later form, where two forms cannot be told apart.
    explicit Grammar(NotationTables tables);
    Grammar(const Grammar&) = delete;
    Grammar& operator=(const Grammar&) = delete;
    ~Grammar() = default;

    /// The form that prints an operator; null if there is none.
    [[nodiscard]] const Form* formOf(Expr expr) const;
    /// The longest sign that `text` starts with; empty if there is none.
    [[nodiscard]] Symbol signAt(std::string_view text) const;

    /// Whether an expression of sort `whole` can begin with one of sort `first`.
    [[nodiscard]] bool canBegin(Symbol whole, Symbol first) const;
    /// Of forms that go on with one sign, those to follow where `wanted` is expected.
    [[nodiscard]] Forms suited(const Forms& rivals, Symbol wanted) const;
    /// The form that is written as `form` is, and makes that sort; `form` if there is none.
    [[nodiscard]] const Form& alike(const Form& form, Symbol sort) const;
    /// The form of that sort that `omits` a constant; null if there is none.
    [[nodiscard]] const Form* chainOf(Symbol sort) const;
    [[nodiscard]] bool isFunction(Symbol id) const;
    /// This grammar with all that it accepts besides; null if that is nothing.
    [[nodiscard]] const Grammar* tolerant() const;

    bool hasInnerLists = false;
    /// The equations as one list; absent if there are none.
    Expr functions;
    Forms judgements;
    Forms juxtapositions;
    /// The operators that start with a list.
    Forms listForms;
    Forms wrappers;
    Forms extensions;
    Forms chains;
    /// The form that starts with its bound variable; null if there is none.
    const Form* leadingBinder = nullptr;
    /// Null if goals have no definitions.
    const Form* definitions = nullptr;
    /// By their first literal.
    std::unordered_map<Symbol, Forms> prefixes;
    std::unordered_map<Symbol, Forms> infixes;
    /// The literals that are written like names, numerals or LaTeX commands.
    std::unordered_set<Symbol> words;

private:
    void addSpelling(Symbol spelling);
    void settleSoftForms();
    void addForm(const Form& form);

    /// By their first byte, longest first.
    std::array<std::vector<Symbol>, 256> signs_;
    std::unordered_map<Symbol, const Form*> printers_;
    /// Whether sorts are needed to tell two forms apart.
    bool hasRivals_ = false;
    mutable std::once_flag tolerantMade_;
    mutable std::unique_ptr<const Grammar> tolerant_;
};

/// Whether there is just one form, and it is a sign, a variable, a sign and a body.
bool isQuantifier(const Grammar::Forms& forms);

void addSigns(std::set<Symbol>& signs, const std::vector<Slot>& slots);

} // namespace espalier
