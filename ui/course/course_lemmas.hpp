// The lemmas that an assignment gives, and its earlier problems as lemmas.
#pragma once

#include "ui/course/assignment.hpp"

namespace espalier::course {

/// `text` has the lines of a proof file, in which every proof is a lemma and has no hole and no
/// wrong step. A goal that names no calculus is in `usual`, which may be null. Throws InputError.
Lemmas readGivenLemmas(const Registry& registry, std::string_view text, const Calculus* usual);
/// What `readGivenLemmas` reads.
std::string writeGivenLemmas(const std::vector<const Entry*>& lemmas);

/// What later problems call the answer to `problem`, such as `problem-2`.
Symbol lemmaNameOf(const Problem& problem);

} // namespace espalier::course
