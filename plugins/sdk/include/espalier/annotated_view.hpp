// A goal whose text says how it is proved, as an annotated program does. Such a text is an answer:
// the view makes a plan of it, and the kernel replays that.
#pragma once

#include "espalier/deadline.hpp"
#include "espalier/view.hpp"

namespace espalier {

/// An invariant is a hint that cannot be worked out from the others.
class AnnotatedView : public EditableView {
public:
    struct Wanted {
        Expr goal;
        /// Its calculus in each notation to try, the likeliest first.
        std::vector<const Calculus*> readers;
    };

    struct Passage {
        /// Its bytes in the text.
        std::size_t begin = 0;
        std::size_t end = 0;
        /// The index of the goal that it states, or else of one in whose calculus it was read.
        std::size_t wanted = 0;
        /// With the text's hints. Absent if there is an error, which has its place in the text.
        Expr goal;
        std::optional<InputError> error;
    };

    struct Appraisal {
        /// The shares that the invariants are known to earn at least and at most. Both are below 1.
        double least = 0;
        double most = 0;
        /// Sentences for their author; empty if none is stated.
        std::string explanation;
    };

    /// The annotated goals in a text, which may have comments and prose around them. Throws
    /// LimitError.
    [[nodiscard]] virtual std::vector<Passage> passagesIn(std::string_view text,
                                                          std::span<const Wanted> wanted) const = 0;

    /// Whether whoever goes on from `start` has to find an invariant, or the like.
    [[nodiscard]] virtual bool leavesInvariants(const Proof& start) const = 0;
    /// Whether `work` has an invariant that `start` has not.
    [[nodiscard]] virtual bool addsInvariants(const Proof& work, const Proof& start) const = 0;
    /// `goal`, which is about a part of what `other` proves, with the invariants of that proof.
    [[nodiscard]] virtual Expr withInvariantsOf(Expr goal, const Proof& other) const = 0;
    /// What those that `work` adds achieve, beside those of the right proof `reference`. That may
    /// be null. The deadline can only widen the result.
    [[nodiscard]] virtual Appraisal appraise(const Proof& work, const Proof& start,
                                             const Proof* reference,
                                             const Deadline& deadline) const = 0;

    /// A sentence if `goal` is found to hold whatever it is about; otherwise empty.
    [[nodiscard]] virtual std::string whyVacuous(Expr goal, const Deadline& deadline) const = 0;
};

/// Null if the calculus has none.
const AnnotatedView* annotatedViewOf(const Host& host, const Calculus& calculus);

} // namespace espalier
