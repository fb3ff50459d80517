// What a student handed in, beyond the small picture on the page of an answer.
#pragma once

#include "ui/grading/marking/scorecard.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

/// The comments of a proof's file, each with the step that it stands by. Empty if it has none.
Element studentComments(const Proof& proof, const Policy& policy);

/// The text of each of the student's files that could not be read to its end.
Element unreadableTexts(const grading::Scorecard& card);

struct WholeAnswer {
    std::string title;
    Entry entry;
    Policy policy;
    /// As a proof file.
    std::string text;
    Symbol view;
};

/// Opens a large dialog, in which the proof is cut into parts rather than made smaller.
void showWholeAnswer(Session& session, WholeAnswer answer);

} // namespace espalier::workspace
