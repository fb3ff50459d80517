// A program with assertions between its lines, as the view `outline` and the search for proofs of
// programs need it. An Outliner only lays out and proposes; the kernel checks the tree as ever.
#pragma once

#include "espalier/hoare.hpp"
#include "espalier/moves.hpp"
#include "espalier/view.hpp"

namespace espalier {

struct OutlineLine {
    enum class Type : std::uint8_t {
        Program,
        Assertion,
        /// An assertion that must follow from the one above it, or another goal beside the program.
        Condition,
    };

    Type type = Type::Program;
    /// For a condition, the goal that states it. For any other line, the goal that it is part of.
    NodeId node = Proof::root;
    int depth = 0;
    std::vector<Piece> pieces;
    /// The line is the one that shows the step of `node`, or that it is a hole.
    bool showsStep = false;
    /// Of an assertion or a condition.
    Expr formula;
    /// It is not part of the text that can be read back as a goal.
    bool isRemark = false;
};

/// Something that the author of an outline may state. It has no value if nothing is stated, and the
/// tree has nothing in its place.
using OutlineField = EditableView::Field;

class Outliner : public Extension {
public:
    [[nodiscard]] virtual std::vector<OutlineLine> lines(const Proof& proof) const = 0;

    /// What can be stated at the line with this index.
    [[nodiscard]] virtual std::vector<OutlineField> fields(const Proof& proof,
                                                           std::size_t line) const = 0;
    /// The root goal, with hints for all that the tree's author chose, and these values for the
    /// line's fields. An absent value takes back what was stated. What `build` would work out is
    /// left to it.
    [[nodiscard]] virtual Expr restated(const Proof& proof, std::size_t line,
                                        const std::vector<Expr>& values, bool worksBack) const = 0;
    /// `goal`, with the invariants that `build` would take for loops that state none.
    [[nodiscard]] virtual Expr withEvidentInvariants(Expr goal) const = 0;
    /// The steps that the hints of `goal` call for, as far as `policy` allows. The conditions are
    /// holes. Unless it `worksBack`, it stops where an assertion is not stated. Throws InputError.
    [[nodiscard]] virtual Plan build(const Calculus& calculus, Expr goal, const Policy& policy,
                                     bool worksBack) const = 0;

    /// The rule that checks a condition at once, where it is allowed.
    [[nodiscard]] virtual Symbol ruleForConditions() const = 0;

    /// Of a condition that is false in `model`: a sentence on what failed, then lines on the state.
    /// Empty if `node` is no condition.
    [[nodiscard]] virtual std::vector<std::string> explain(const Proof& proof, NodeId node,
                                                           const Countermodel* model) const = 0;
};

/// Throws InputError.
inline const Outliner& outlinerOf(const Host& host) {
    const auto* found = host.find<Outliner>(hoare::outlinesId);
    if (found == nullptr) {
        throw InputError("the plugin hoare is missing, off or broken");
    }
    return *found;
}

} // namespace espalier
