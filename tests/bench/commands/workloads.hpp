// The texts of the files that are measured.
#pragma once

#include <string>

namespace espalier::bench {

/// A balanced conjunction of distinct tautologies, proved in about `steps` steps.
std::string wideProof(int steps);
/// The same as Proof Tree Builder would save it, with every conclusion written out.
std::string wideProofOfTreeBuilder(int steps);
/// One branch of `steps` steps.
std::string tallProof(int steps);

/// A proof that is one Z3 leaf, different for each `number`, and such a question in SMT-LIB.
std::string solverLeaf(int number);
std::string solverScript();

/// Ten problems of a point each: four propositional, two with quantifiers, two triples, one in
/// arithmetic and one to refute.
std::string assignment();
/// Answers to all ten, with five Z3 leaves. In every tenth submission Z3 refutes one.
std::string submission(int student);
/// The same, but one of its proofs breaks off at a point that depends on `student`.
std::string unfinishedSubmission(int student);

/// A true triple, each of whose ifs tests another input and changes one sum.
std::string sequenceOfBranches(int count);

/// Twenty problems that are answered in text, of every task. Half the students answer all of them
/// rightly, but for the two in words, and the others none.
std::string textAssignment();
std::string textSubmission(int student);
/// Twenty short proofs that need no solver.
std::string proofAssignment();
std::string proofSubmission();

} // namespace espalier::bench
