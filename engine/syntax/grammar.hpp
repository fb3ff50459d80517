// The notation tables that drive the parser and the printer.
#pragma once

#include "espalier/notation.hpp"

#include <array>
#include <map>
#include <mutex>
#include <set>
#include <unordered_map>
#include <unordered_set>

namespace espalier {

struct Sort {
    Symbol id;
    bool names = false;
    bool numerals = false;
    /// The sort of the arguments in `f(…)`; empty if its names take none.
    Symbol arguments;
    /// In a schema, the letters that stand only for one of its expressions, and for a context of
    /// them.
    std::vector<Symbol> variables;
    std::vector<Symbol> contexts;
};

/// One word of a form.
struct Slot {
    enum class Type : std::uint8_t {
        Literal,
        Operand,
        /// An operand that must be a plain name.
        Variable,
        /// A variable that is bound in the form's last operand.
        Binder,
        List,
        Hint,
    };

    Type type = Type::Literal;
    Symbol sort;
    /// Of a literal. The first is the one printed.
    std::vector<Symbol> spellings;
    Symbol ascii;
    std::string latex;
    std::string spoken;
    /// Of a list.
    Symbol separator = ",";
    bool ordered = false;

    [[nodiscard]] bool isLiteral() const { return type == Type::Literal; }
    [[nodiscard]] bool isSpelt(Symbol token) const;
};

/// One entry of a manifest's `notation` or `judgements`.
struct Form {
    enum class Groups : std::uint8_t { None, Left, Right };
    enum class Use : std::uint8_t {
        Plain,
        /// A hint in brackets, before or after any operator of its sort.
        Wraps,
        /// Another entry with more than a name in its first slot. It is read as that one is.
        Extends,
        /// The definitions that may follow any goal.
        FollowsGoal,
    };

    Symbol id;
    /// The operator that it writes, which for a form with hints is another entry's.
    Symbol head;
    /// Empty for a judgement.
    Symbol sort;
    std::vector<Slot> slots;
    /// Higher binds tighter.
    int level = 0;
    Groups groups = Groups::None;
    /// The level of a binder written without its dot; 0 if the dot is needed.
    int dotless = 0;
    /// Other operators of its sort are put in parentheses under it, needed or not.
    bool clarify = false;
    /// A judgement whose first literal, and all before that, may be left out.
    bool bare = false;
    /// For an abbreviation, the schema that it stands for. Its operands are A, B, C…
    Expr means;
    /// What a goal that mentions it speaks of; empty if it says nothing.
    Symbol domain;
    /// The judgement whose place it takes.
    Symbol replaces;
    /// A dialect adds forms that are only read, or only printed.
    bool added = false;
    bool printed = true;
    bool read = true;
    Location location;
    Use use = Use::Plain;
    Symbol extends;
    /// The first version of the proof files that has it. After the first, a form must not change
    /// how any earlier text or manifest is read. So its words are keywords only where no name could
    /// stand, and it gives way to a user's form with its sign.
    int since = 1;

    [[nodiscard]] bool isJudgement() const { return sort.empty(); }
    [[nodiscard]] bool opensLeft() const { return !slots.front().isLiteral(); }
    [[nodiscard]] bool opensRight() const { return !slots.back().isLiteral(); }
    /// Two operands with no sign between them.
    [[nodiscard]] bool juxtaposes() const {
        return slots.size() == 2 && opensLeft() && opensRight();
    }
    [[nodiscard]] bool startsWithList() const { return slots.front().type == Slot::Type::List; }
    /// Whether an operand must be a plain name.
    [[nodiscard]] bool takesName() const;
    /// The literal by which the parser knows it; null if it has none.
    [[nodiscard]] const Slot* key() const;
    /// Null if it binds nothing.
    [[nodiscard]] const Slot* binder() const;
    /// The slot that the binder's variable is bound in.
    [[nodiscard]] const Slot& lastOperand() const;
    /// The slot of each child of its expressions: the operands, then the hints.
    [[nodiscard]] std::vector<const Slot*> childSlots() const;
};

/// Advice for one who types something from another notation.
struct Habit {
    /// "2x" stands for any numeral run into a name, and "1.5" for any fraction.
    std::vector<std::string> typed;
    /// Only where this sort was expected; empty for anywhere.
    Symbol sort;
    std::string advice;
};

/// Another way to write the forms of a grammar: a textbook's, or all that a manifest `accepts`.
struct Dialect {
    using Brackets = std::pair<Symbol, Symbol>;
    /// `P(x, y)`, `P x y` or `Pxy`.
    enum class Calls : std::uint8_t { Bracketed, Spaced, Joined };
    /// As the grammar has them; `∀x A`; `(∀x) A`; or running as far right as they can.
    enum class Quantifiers : std::uint8_t { Standard, Tight, Bracketed, Wide };

    Symbol id;
    std::string name;
    std::string explanation;
    /// Forms by the id of their entry. In a textbook's dialect, the first for each is printed.
    std::vector<std::pair<Symbol, std::vector<Slot>>> forms;
    std::map<Symbol, int> levels;
    /// They group as parentheses do.
    std::vector<Brackets> brackets;
    /// By sort, the brackets that are printed for parentheses.
    std::map<Symbol, Brackets> blocks;
    /// The operator that joins the links of `a < b < c`.
    Symbol chains;
    /// A name is one letter, with any digits and primes after it.
    bool letters = false;
    Calls calls = Calls::Bracketed;
    Quantifiers quantifiers = Quantifiers::Standard;
    /// Its manifest is not a shipped one.
    bool isUsers = false;
};

struct NotationTables {
    std::vector<Sort> sorts;
    std::vector<Form> forms;
    std::vector<Symbol> reserved;
    std::vector<Habit> habits;
    /// Each has the two sides of an equation as its operands.
    std::vector<Expr> equations;
    /// Tried on text that the forms alone cannot read.
    std::vector<Dialect> accepted;
    std::vector<Function> usualFunctions;
    /// The signs and words of the forms that users' manifests declare.
    std::set<Symbol> usersSigns;

    /// Of a grammar that `inDialect` made: its ways, the grammar that it was made from, and the
    /// words that are keywords only where no name could stand.
    Dialect dialect;
    std::shared_ptr<const Grammar> standard;
    std::set<Symbol> softWords;
};

struct Grammar : NotationTables {
    using Forms = std::vector<const Form*>;

    /// Throws InputError, at the later form, where two forms cannot be told apart.
    explicit Grammar(NotationTables tables);
    Grammar(const Grammar&) = delete;
    Grammar& operator=(const Grammar&) = delete;
    ~Grammar() = default;

    [[nodiscard]] const Sort* findSort(Symbol id) const;
    /// `sort`, and all that can stand inside an expression of it.
    [[nodiscard]] std::set<Symbol> sortsWithin(Symbol sort) const;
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
    [[nodiscard]] bool isFunction(Symbol id) const;
    /// This grammar with all that it accepts besides; null if that is nothing.
    [[nodiscard]] const Grammar* tolerant() const;

    bool hasNameSlots = false;
    bool hasInnerLists = false;
    /// The equations as one list; absent if there are none.
    Expr functions;
    Forms judgements;
    Forms juxtapositions;
    /// The operators that start with a list.
    Forms listForms;
    Forms wrappers;
    Forms extensions;
    /// Null if goals have no definitions.
    const Form* definitions = nullptr;
    /// By their first literal.
    std::unordered_map<Symbol, Forms> prefixes;
    std::unordered_map<Symbol, Forms> infixes;
    /// The literals that are written like names, numerals or LaTeX commands.
    std::unordered_set<Symbol> words;

private:
    void addSpelling(Symbol spelling);
    void settleLaterForms();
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
