// The lemmas that an assignment gives, and its earlier problems as lemmas.
#pragma once

#include "espalier/assessment.hpp"
#include "ui/course/assignment.hpp"

namespace espalier::course {

/// `text` has the lines of a proof file, in which every proof is a lemma and has no hole and no
/// wrong step. A goal that names no calculus is in `usual`, which may be null. Throws InputError.
Lemmas readGivenLemmas(const Registry& registry, std::string_view text, const Calculus* usual);
/// What `readGivenLemmas` reads.
std::string writeGivenLemmas(const std::vector<const Entry*>& lemmas);

/// What later problems call the answer to `problem`, such as `problem-2`.
Symbol lemmaNameOf(const Problem& problem);

/// Leaves each problem only the lemmas that the assignment offers it.
void forbidOwnLemmas(Assignment& assignment);
/// Its goal decides, since a student's file can give any proof any name.
bool allowsLemma(const Problem& problem, const Lemma& lemma);
/// The steps of `proof` that use a lemma which the problem does not allow.
std::vector<NodeId> forbiddenUses(const Problem& problem, const Proof& proof);
/// `assessment`, or Disallowed where nothing graver is wrong with `entry` and it has such a step.
Assessment withLemmasChecked(const Problem& problem, const Entry& entry, Assessment assessment);

} // namespace espalier::course
