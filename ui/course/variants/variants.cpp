#include "ui/course/variants/variants.hpp"

#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::course {

Variants::Variants(const Registry& registry, Draft draft, Assignment assignment)
    : draft_(std::move(draft)), written_(std::move(assignment)) {
    problems_.reserve(written_.problems.size());
    for (std::size_t i = 0; i < written_.problems.size(); ++i) {
        problems_.push_back(std::make_unique<VariedProblem>(registry, draft_, written_, i));
    }
}

Draft Variants::draftFor(const std::string& seed) const {
    Draft draft = draft_;
    draft.variants = false;
    draft.seed = seed;
    for (std::size_t i = 0; i < problems_.size(); ++i) {
        draft.problems[i] = problems_[i]->draftFor(seed);
    }
    return draft;
}

Variants::Variant Variants::variantFor(const std::string& seed) const {
    Variant variant{written_};
    variant.assignment.seed = seed;
    std::vector<Problem>& problems = variant.assignment.problems;
    variant.renamings.reserve(problems.size());
    for (std::size_t i = 0; i < problems.size(); ++i) {
        variant.renamings.push_back(problems_[i]->vary(problems[i], seed));
        for (std::size_t earlier = 0; written_.useEarlier && earlier < i; ++earlier) {
            if (problems[i].lemmaGoals && problems[earlier].start) {
                problems[i].lemmaGoals->push_back(problems[earlier].goal());
            }
        }
    }
    return variant;
}

std::string requireSeed(std::string_view typed) {
    std::string seed = seedFrom(typed);
    if (seed.empty()) {
        throw InputError(
            fmt::format("a seed is a number or a name, with from 1 to {} letters and digits, and "
                        "“{}” is none",
                        longestSeed, shorten(typed, 30)));
    }
    return seed;
}

std::string writeVariant(const Assignment& assignment, std::string_view typedSeed) {
    if (!assignment.variants) {
        throw InputError(assignment.seed.empty()
                             ? "this assignment has no variants; add the line “variants: true”"
                             : "this file is a variant already; name the assignment that it was "
                               "made from");
    }
    return writeDraft(assignment.variants->draftFor(requireSeed(typedSeed)));
}

} // namespace espalier::course
