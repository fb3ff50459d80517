// An assignment's problems for each seed. A variant has other names, and its assumptions and its
// options in another order, so it keeps truth, proofs and their lengths in any calculus.
#pragma once

#include "ui/course/variants/varied_problem.hpp"

namespace espalier::course {

class Variants {
public:
    /// `assignment` is what `draft` comes to.
    Variants(const Registry& registry, Draft draft, Assignment assignment);
    Variants(const Variants&) = delete;
    Variants& operator=(const Variants&) = delete;
    ~Variants() = default;

    const VariedProblem& operator[](std::size_t problem) const { return *problems_.at(problem); }

    /// The file of that variant, with every private key.
    [[nodiscard]] Draft draftFor(const std::string& seed) const;

    struct Variant {
        Assignment assignment;
        /// For each problem, between its names here and as it is written.
        std::vector<Renaming> renamings;
    };
    /// What that file comes to, in much less time than reading it takes. It must not outlive this.
    [[nodiscard]] Variant variantFor(const std::string& seed) const;

private:
    Draft draft_;
    Assignment written_;
    std::vector<std::unique_ptr<const VariedProblem>> problems_;
};

/// The seed of what a person has typed. Throws InputError.
std::string requireSeed(std::string_view typed);

/// The text of a variant of `assignment`. Throws InputError if it has none.
std::string writeVariant(const Assignment& assignment, std::string_view typedSeed);

} // namespace espalier::course
