#include "espalier/assessment.hpp"
#include "espalier/documents.hpp"
#include "espalier/json.hpp"
#include "espalier/models.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "ui/cli/tactics.hpp"

#include <ostream>

namespace espalier::cli {
namespace {

/// A proof found at the last moment is still checked.
constexpr Deadline::Seconds graceForChecking{1.5};

struct SearchReport {
    Outcome::Status status = Outcome::Status::Unknown;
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

/// The one that --calculus names, or else that of the assignment's problem with this goal.
const Calculus* calculusOfGoal(Invocation& call) {
    if (call.calculus() != nullptr || call.assignment() == nullptr) {
        return call.calculus();
    }
    for (const course::Problem& problem : call.assignment()->problems) {
        try {
            if (problem.calculus().parseGoal(call.value("GOAL")) == problem.goal()) {
                return &problem.calculus();
            }
        } catch (const InputError&) {
            continue;
        }
    }
    return nullptr;
}

Document readGoalOrFile(Invocation& call) {
    if (call.has("GOAL") == call.has("--file")) {
        throw InputError("give either a goal or --file");
    }
    if (call.has("--file")) {
        return call.document(call.value("--file"));
    }
    const Goal goal = call.goal(calculusOfGoal(call));
    return {Entry{Proof(*goal.calculus, goal.judgement)}};
}

/// Only the kernel's verdict on the finished tree makes the status `proved`.
SearchReport searchAtHoles(Invocation& call, Entry& entry, const Deadline& deadline) {
    const Policy& policy = call.policy(entry.proof);
    const Symbol tactic = chooseTactic(call, entry.proof, &TacticInfo::isDefault);
    SearchReport report;
    // Such as the invariants that were inferred.
    std::string findings;
    for (const NodeId hole : entry.proof.holes()) {
        const Outcome outcome = runWithProgress(call, tactic, entry.proof, hole, deadline);
        if (outcome.status != Outcome::Status::Proved && report.message.empty()) {
            const bool refuted = outcome.status == Outcome::Status::Refuted;
            report.message = refuted ? "an open goal has a countermodel" : outcome.message;
        }
        findings = hole == Proof::root ? outcome.message : findings;
        if (hole == Proof::root && outcome.countermodel) {
            entry.countermodel = outcome.countermodel;
            return {outcome.status, outcome.message};
        }
        if (hole == Proof::root && outcome.status == Outcome::Status::Unprovable) {
            entry.countermodel.reset();
            return {outcome.status, outcome.message};
        }
        if (!outcome.plan.empty()) {
            if (const auto refused = entry.proof.graft(hole, outcome.plan, policy)) {
                report.message = "The kernel refused a step of the search: " + explain(*refused);
            }
        }
    }
    const Deadline::Seconds time = deadline.remaining() + graceForChecking;
    const Deadline checking(time);
    Verdicts verdicts;
    askOracles(entry.proof, policy, verdicts, time, checking);
    const Assessment assessment = assess(call.registry(), entry.proof, policy, verdicts);
    if (assessment.status == Status::Complete) {
        entry.countermodel.reset();
        return {Outcome::Status::Proved, findings, assessment.steps};
    }
    return {report.status, report.message.empty() ? assessment.message : report.message,
            assessment.steps};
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

bool isRefuted(const Entry& entry, const SearchReport& report) {
    return entry.countermodel && (report.status == Outcome::Status::Refuted ||
                                  report.status == Outcome::Status::Unprovable);
}

void printReportAsJson(Invocation& call, const Entry& entry, const SearchReport& report) {
    const bool refuted = isRefuted(entry, report);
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
    if (isRefuted(entry, report)) {
        const Evaluation evaluation = evaluate(call.registry(), entry.proof, Proof::root,
                                               *entry.countermodel, Deadline(graceForChecking));
        call.out() << describeCountermodel(call.registry(), entry.proof.calculus(),
                                           *entry.countermodel, evaluation);
    }
    for (const std::string& goal : openGoals(entry.proof, report, Style::Unicode)) {
        constexpr std::size_t longestGoal = 400;
        call.out() << "  open: " << shorten(goal, longestGoal) << '\n';
    }
}

ExitStatus runProve(Invocation& call) {
    const Deadline deadline(Deadline::Seconds(call.positive("--timeout", defaultSearchSeconds)));
    Document document = readGoalOrFile(call);
    Entry& entry = document.front();
    const SearchReport report = searchAtHoles(call, entry, deadline);
    if (call.has("--output")) {
        call.deliverProof(writeProofFile(document), call.value("--file"));
    }
    if (call.has("--json")) {
        printReportAsJson(call, entry, report);
    } else {
        printReport(call, entry, report);
    }
    return report.status == Outcome::Status::Proved ? Success : OtherVerdict;
}

} // namespace

Command proveCommand() {
    Option output = outputOption();
    output.help = "Save the proof, the countermodel or the partial proof";
    return {"prove",
            "Search for a proof or a countermodel",
            {{.names = "GOAL", .help = "The goal to prove"},
             {.names = "--file",
              .help = "Take the goal from a file: a TPTP problem, or a proof to finish",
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
