// Text that the user types for a goal or a value, and how it is read.
#pragma once

#include "espalier/readings.hpp"
#include "espalier/revision.hpp"
#include "ui/workspace/state/open_proofs.hpp"

namespace espalier::workspace {

/// Why nothing can be done above a wrong step.
inline constexpr const char* goalNotKnown =
    "This goal is not known until the wrong step below it is repaired.";

struct Reading {
    std::string text;
    /// Absent if the text is blank or has an error.
    Expr value;
    std::optional<InputError> error;
    std::vector<Warning> warnings;
    /// What the text may mean, if it has an error.
    std::vector<OtherReading> others;
    /// The error is that it has two readings.
    bool ambiguous = false;
};

Reading readingOf(std::string text, TypedGoal typed);
/// As `readTypedValue`, but blank text is no error.
Reading readTyped(const Calculus& calculus, const std::string& text, Symbol sort = {},
                  Expr context = {}, Symbol domain = {});

/// A button that types a sign.
struct SymbolKey {
    std::string sign;
    std::string inserts;
    /// How to type it on a keyboard; empty if there is no other way.
    std::string ascii;
};

/// The signs and words of a calculus that are hard to type or to guess. With a sort, only those
/// that can stand in an expression of it.
std::vector<SymbolKey> symbolKeys(const Calculus& calculus, Symbol sort = {});

struct Field {
    /// If it is empty, the question is a heading as it stands.
    std::string name;
    std::string question;
    /// Empty for a goal.
    Symbol sort;
    std::string text;
    std::vector<std::string> offers;
    /// What blank text stands for.
    Expr ifBlank;
    /// Of a goal.
    Symbol domain;
    /// Left blank, with all those after it, it gives no value at all.
    bool optional = false;
    /// There are values that could be offered, and are not.
    bool moreToOffer = false;
};

/// Values that an edit of one tree is waiting for.
struct Prompt {
    using Values = std::vector<Expr>;

    std::string title;
    NodeRef at;
    std::vector<Field> fields;
    /// Absent where no copy can be kept.
    std::optional<bool> keepCopy;
    /// Whether it makes a step at `at`, as against filling unknowns or changing the goal.
    bool makesStep = true;
    /// Set if a step already stands there. `change` then finds a hole in its place.
    std::optional<Revision> revision;
    std::function<Proof::Refused(Proof&, const Values&, bool keepCopy)> change;
    /// The parts of the proof before the change that have no place in the one after it. May be
    /// empty.
    std::function<std::vector<Proof>(const Proof&, const Proof&)> setAside;
    /// The line of a view that it edits.
    std::optional<std::size_t> line;
    /// The places of the formulas that its step works on.
    std::vector<int> marked;
    /// Fills in anew the fields whose values follow from the one that has changed.
    std::function<void(std::vector<Field>&, std::size_t changed)> follow = [](auto&, auto) {};
    /// Stands under the fields.
    std::string remark;
};

struct Changed {
    Proof::Refused refused;
    /// The old steps for which a new step has no premise, as proofs of their own.
    std::vector<Proof> leftOver;
};

/// A refused revision may leave the proof half changed, so try it on a copy first.
Changed carryOut(const Prompt& prompt, Proof& proof, const Prompt::Values& values);

/// What would come of a prompt as it is filled in now.
struct Preview {
    /// One for each field.
    std::vector<Reading> readings;
    Prompt::Values values;
    std::string refusal;
    /// The step that would be made, if it makes one.
    std::optional<Step> step;
    /// The holes that would be left above the change.
    std::vector<Expr> goals;
    /// Of the steps that stand above it now: those that would still fit, those that would be marked
    /// wrong, and the subtrees that would become proofs of their own.
    int kept = 0;
    int broken = 0;
    std::size_t leftOver = 0;
    bool accepted = false;
};

Preview previewOf(const Prompt& prompt, const Proof& proof);

/// A value cannot be left open if its step is accepted as it stands, and would then be refused.
void requireValuesThatCannotWait(Prompt& prompt, const Proof& proof);

/// The parts of `goal` of that sort which can stand alone, the simplest first.
std::vector<Expr> partsOfSort(Expr goal, Symbol sort);
/// Adds a value to a field's offers, unless it is there, is too long, or there are enough.
void offerValue(Field& field, Expr value, const Notation& notation);

/// Asks for the unknowns of a proof that has some, starting at `first` if that is one.
Prompt unknownsPrompt(const Proof& proof, NodeRef at, Symbol first = {});

/// Asks for a new goal. With `fixed`, only its hints may change.
Prompt goalPrompt(const Proof& proof, TreeId tree, bool fixed);

} // namespace espalier::workspace
