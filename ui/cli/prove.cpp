#include "espalier/assessment.hpp"
#include "espalier/dead_ends.hpp"
#include "espalier/documents.hpp"
#include "espalier/domain.hpp"
#include "espalier/json.hpp"
#include "espalier/models.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "espalier/working_out.hpp"
#include "ui/cli/tactics.hpp"

#include <algorithm>
#include <ostream>

namespace espalier::cli {
namespace {

/// A proof found at the last moment is still checked.
constexpr Deadline::Seconds graceForChecking{1.5};

constexpr double firstShare = 0.1;

struct SearchReport {
    Outcome::Status status = Outcome::Status::Unknown;
    /// Why it is not proved, or else what was found on the way, such as invariants.
    std::string message;
    int steps = 0;
};

std::string_view nameOf(Outcome::Status status) {
    switch (status) {
    case Outcome::Status::Proved:
        return "proved";
    case Outcome::Status::Refuted:
        return "refuted";
    case Outcome::Status::Unprovable:
        return "unprovable";
    default:
        return "unknown";
    }
}

/// GOAL in the calculus and the domain that the options name, or else in those of the assignment's
/// problem with this goal.
Goal goalAsSet(Invocation& call) {
    if (call.assignment() == nullptr) {
        return call.goal(call.calculus());
    }
    for (const course::Problem& problem : call.assignment()->problems) {
        if (problem.start &&
            (call.calculus() == nullptr || call.calculus()->id == problem.calculus().id)) {
            const TypedGoal typed = readTypedValue(
                call.registry().inNotation(problem.calculus(), call.notation()), call.value("GOAL"),
                {}, {}, call.value("--domain", domainOf(problem.goal()).str()));
            if (typed.goal.judgement == problem.goal()) {
                return typed.goal;
            }
        }
    }
    return call.goal(call.calculus());
}

Document readGoalOrFile(Invocation& call) {
    if (call.has("GOAL") == call.has("--file")) {
        throw InputError("give either a goal or --file");
    }
    if (call.has("--file")) {
        return call.document(call.value("--file"));
    }
    const Goal goal = goalAsSet(call);
    return {Entry{Proof(*goal.calculus, goal.judgement)}};
}

struct Hole {
    Entry* entry;
    SearchReport* report;
    NodeId node;
};

void record(Invocation& call, const Hole& hole, const Outcome& outcome) {
    SearchReport& report = *hole.report;
    Proof& proof = hole.entry->proof;
    if (hole.node == Proof::root) {
        report = {outcome.status, outcome.message};
    } else if (outcome.status != Outcome::Status::Proved && report.message.empty()) {
        const bool refuted = outcome.status == Outcome::Status::Refuted;
        report.message = refuted ? "an open goal has a countermodel" : outcome.message;
    }
    if (isDeadEnd(report.status)) {
        hole.entry->countermodel = outcome.countermodel;
    } else if (!outcome.plan.empty()) {
        if (const auto refused = proof.graft(hole.node, outcome.plan, call.policy(proof))) {
            report = {.message = "The kernel refused a step of the search: " + explain(*refused)};
        }
        workOut(proof);
    }
}

/// Each hole first gets a short turn, so that a hard one does not take the time of the easy ones.
void searchAtHoles(Invocation& call, const std::vector<Hole>& holes, const Deadline& deadline) {
    const auto search = [&](const Hole& hole, double share) {
        if (deadline.passed()) {
            return Outcome{.message = "The search ran out of time."};
        }
        const Proof& proof = hole.entry->proof;
        return runWithProgress(call, chooseTactic(call, proof, &TacticInfo::isDefault), proof,
                               hole.node, deadline.within(deadline.remaining() * share));
    };
    std::vector<Hole> hard;
    for (const Hole& hole : holes) {
        const Outcome outcome = holes.size() == 1 ? Outcome() : search(hole, firstShare);
        if (outcome.status == Outcome::Status::Unknown) {
            hard.push_back(hole);
        } else {
            record(call, hole, outcome);
        }
    }
    for (std::size_t i = 0; i < hard.size(); ++i) {
        const auto left = static_cast<double>(hard.size() - i);
        record(call, hard[i], search(hard[i], std::max(1 / left, firstShare)));
    }
}

/// Only the kernel's verdict on the finished tree makes the status `proved`.
void confirm(Invocation& call, Entry& entry, SearchReport& report, const Deadline& deadline) {
    if (isDeadEnd(report.status)) {
        return;
    }
    const Policy& policy = call.policy(entry.proof);
    Verdicts verdicts;
    // With a hole left and a reason for it, no oracle's answer would change the report.
    if (report.message.empty() || entry.proof.holes().empty()) {
        askOracles(entry.proof, policy, verdicts, deadline.remaining(), deadline);
    }
    const Assessment assessment = assess(call.registry(), entry.proof, policy, verdicts);
    report.steps = assessment.steps;
    if (assessment.status == Status::Complete) {
        entry.countermodel.reset();
        report.status = Outcome::Status::Proved;
    } else if (report.status == Outcome::Status::Proved || report.message.empty()) {
        report.status = Outcome::Status::Unknown;
        report.message = assessment.message;
    }
}

std::vector<std::string> openGoals(const Proof& proof, const SearchReport& report, Style style) {
    std::vector<std::string> goals;
    if (report.status == Outcome::Status::Unknown) {
        for (const NodeId hole : proof.holes()) {
            if (const Expr goal = proof.goal(hole)) {
                goals.push_back(proof.calculus().notation.print(goal, style));
            }
        }
    }
    return goals;
}

void printReportAsJson(Invocation& call, const Entry& entry, const SearchReport& report) {
    const bool refuted = entry.countermodel && isDeadEnd(report.status);
    call.out() << JsonObject()
                      .text("goal", printForTyping(entry.proof.calculus().notation,
                                                   entry.proof.goal(), Style::Explicit))
                      .text("status", nameOf(report.status))
                      .number("steps", report.steps)
                      .raw("countermodel",
                           refuted ? jsonCountermodel(call.registry(), entry.proof.calculus(),
                                                      *entry.countermodel)
                                   : "null")
                      .texts("stuck", openGoals(entry.proof, report, Style::Explicit))
                      .text("message", report.message)
                      .str()
               << '\n';
}

void printReport(Invocation& call, const Entry& entry, const SearchReport& report) {
    call.out() << nameOf(report.status);
    if (report.status == Outcome::Status::Proved) {
        call.out() << " in " << counted(report.steps, "step");
    }
    call.out() << (report.message.empty() ? "" : ": " + report.message) << '\n';
    if (entry.countermodel && isDeadEnd(report.status)) {
        const Evaluation evaluation = evaluate(call.registry(), entry.proof, Proof::root,
                                               *entry.countermodel, Deadline(graceForChecking));
        call.out() << describeCountermodel(call.registry(), entry.proof, *entry.countermodel,
                                           evaluation);
    }
    for (const std::string& goal : openGoals(entry.proof, report, Style::Unicode)) {
        constexpr std::size_t longestGoal = 400;
        call.out() << "  open: " << shorten(goal, longestGoal) << '\n';
    }
}

ExitStatus runProve(Invocation& call) {
    const Deadline deadline(Deadline::Seconds(call.positive("--timeout", defaultSearchSeconds)));
    Document document = readGoalOrFile(call);
    std::vector<SearchReport> reports(document.size());
    std::vector<Hole> holes;
    for (std::size_t i = 0; i < document.size(); ++i) {
        // A wrong call is refused before any search.
        chooseTactic(call, document[i].proof, &TacticInfo::isDefault);
        for (const NodeId node : document[i].proof.holes()) {
            holes.push_back({&document[i], &reports[i], node});
        }
    }
    searchAtHoles(call, holes, deadline);
    const Deadline checking(deadline.remaining() + graceForChecking);
    for (std::size_t i = 0; i < document.size(); ++i) {
        confirm(call, document[i], reports[i], checking);
    }
    if (call.has("--output")) {
        call.deliverProof(writeProofFile(document), call.value("--file"));
    }
    ExitStatus worst = Success;
    for (std::size_t i = 0; i < document.size(); ++i) {
        const Proof& proof = document[i].proof;
        if (call.has("--json")) {
            printReportAsJson(call, document[i], reports[i]);
        } else {
            if (document.size() > 1) {
                call.out() << proof.calculus().notation.brief(proof.goal()) << '\n';
            }
            printReport(call, document[i], reports[i]);
        }
        if (reports[i].status != Outcome::Status::Proved) {
            worst = OtherVerdict;
        }
    }
    return worst;
}

} // namespace

Command proveCommand() {
    Option output = outputOption();
    output.help = "Save the proof, the countermodel or the partial proof";
    return {"prove",
            "Search for a proof or a countermodel",
            {{.names = "GOAL", .help = "The goal to prove"},
             {.names = "--file",
              .help = "Take the goals from a file: a TPTP problem, or proofs to finish",
              .placeholder = "FILE"},
             {.names = "--tactic", .help = "Use this tactic instead", .placeholder = "ID"},
             timeoutOption("Give up after this many seconds (default 10)"),
             output,
             calculusOption(),
             notationOption(),
             domainOption(),
             rulesetOption(),
             jsonOption()},
            runProve};
}

} // namespace espalier::cli
