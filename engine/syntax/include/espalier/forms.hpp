// A notation as its manifests declare it; docs/manifest.md defines each key.
#pragma once

#include "espalier/notation.hpp"

#include <map>
#include <optional>
#include <set>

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
    /// Its names start with a prime, as ML's type variables do.
    bool primed = false;

    [[nodiscard]] bool admitsName(Symbol name) const {
        return names && (!primed || name.str().starts_with('\''));
    }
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
    /// Of a hint after an operand: the operator that is understood if another operand follows.
    Symbol separates;
    /// Whether it may be typed twice in a row with no brackets, as in `a ∧ b ∧ c`.
    bool chains = true;
    /// Its words are keywords only where no name could stand, and it gives way to a user's form
    /// with its sign. So adding it changes how no text or manifest is read.
    bool soft = false;
    /// The first version of the proof files that has it.
    int fileVersion = 1;
    /// The operands, from 0, whose names it assigns to. Absent if the manifest does not say.
    std::optional<std::vector<std::size_t>> assigns;
    /// Of a chain such as `x = 1, y = 2`: the constant that it starts from, which is not written.
    Symbol omits;

    [[nodiscard]] bool isJudgement() const { return sort.empty(); }
    [[nodiscard]] bool opensLeft() const { return !slots.front().isLiteral(); }
    [[nodiscard]] bool opensRight() const { return !slots.back().isLiteral(); }
    /// Two operands with no sign between them.
    [[nodiscard]] bool juxtaposes() const {
        return slots.size() == 2 && opensLeft() && opensRight();
    }
    /// An infix operator among its own kind, as ∧ is and = is not.
    [[nodiscard]] bool isConnective() const {
        return opensLeft() && opensRight() && slots.front().sort == sort;
    }
    [[nodiscard]] bool startsWithList() const { return slots.front().type == Slot::Type::List; }
    /// Whether an operand must be a plain name.
    [[nodiscard]] bool takesName() const;
    /// The literal by which the parser knows it; null if it has none.
    [[nodiscard]] const Slot* key() const;
    /// Null if it binds nothing.
    [[nodiscard]] const Slot* binder() const;
    /// Of a judgement that ends with an operand in brackets, the opening one; otherwise null.
    [[nodiscard]] const Slot* lastOpener() const;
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

/// An entry of a manifest's `doubts`. The engine only carries it to the readers of typed text.
struct Doubt {
    /// The key that it stands under.
    Symbol kind;
    /// A name, or the id of a form.
    Symbol subject;
    /// The text that may have been meant by the name.
    std::string meant;
};

/// What a goal can be said to speak of.
struct Domain {
    Symbol id;
    /// As it stands in a sentence, such as “the integers”.
    std::string name;
};

/// Another way to write the forms of a grammar: a textbook's, or all that a manifest `accepts`.
struct Dialect {
    using Brackets = std::pair<Symbol, Symbol>;
    /// `P(x, y)`, `P x y` or `Pxy`; or the first, with the last read too.
    enum class Calls : std::uint8_t { Bracketed, Spaced, Joined, Either };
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
    /// Whether two different connectives may stand side by side with no brackets.
    bool mixes = true;
    /// The letters that must be bound in a typed goal.
    std::string variables;
    /// It reads as the standard notation does, and takes one reading where there are two.
    bool lenient = false;
    /// Its manifest is not a shipped one.
    bool isUsers = false;
    /// What its goals speak of, unless they say otherwise. May be empty.
    Symbol domain;
};

struct NotationTables {
    std::vector<Sort> sorts;
    std::vector<Form> forms;
    std::vector<Symbol> reserved;
    std::vector<Habit> habits;
    std::vector<Doubt> doubts;
    std::vector<Domain> domains;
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

    /// Null if there is none.
    [[nodiscard]] const Sort* findSort(Symbol id) const;
};

/// Whether a literal is read as a whole word rather than as the longest sign.
bool isWordSpelling(std::string_view spelling);
bool startsWithCapital(std::string_view name);
/// One letter, with any digits, subscripts and primes after it.
bool isOneLetter(std::string_view name);

} // namespace espalier
