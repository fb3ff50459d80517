// The View, Course and Help menus.
#include "espalier/forms.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/navigation.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/dialogs/saving_sheets.hpp"
#include "ui/workspace/dialogs/seed_dialog.hpp"
#include "ui/workspace/grading/grading_dialog.hpp"
#include "ui/workspace/menus/menus.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

std::string objectionTo(const ViewInfo& view, const Host& host, const Calculus& calculus) {
    if (!view.isFor(calculus)) {
        return "This view is not for proofs in " + calculus.name + ".";
    }
    try {
        requireView(host, calculus, view.name);
        return {};
    } catch (const InputError& error) {
        return asSentence(error.cause());
    }
}

} // namespace

void Menus::addView() {
    constexpr double step = 1.25;
    Session& session = session_;
    startGroup("View");
    add("zoom-in", "Zoom In", {"Ctrl++", "Ctrl+="}, [&session] { session.canvas.zoom(step); });
    add("zoom-out", "Zoom Out", {"Ctrl+-"}, [&session] { session.canvas.zoom(1 / step); });
    add("actual-size", "Actual Size", {"Ctrl+1"},
        [&session] { session.canvas.zoom(1 / session.canvas.scene().view().zoom); });
    add(
        "fit", "Fit the Proof", {"Ctrl+0"}, [&session] { session.canvas.fit(); }, needsProof());
    asTool(20, "Fit", "M2.5 6.5v-4h4M11.5 2.5h4v4M15.5 11.5v4h-4M6.5 15.5h-4v-4");
    add(
        "present", "Present", {"F9"}, [&session, at = at_] { presentTree(session, at.tree); },
        needsProof());
    startGroup("View");
    addNaming();
    addSwitch("shorten-goals", "Shorten Long Goals", {"Ctrl+Shift+L"}, &Settings::shortenGoals);
    addSwitch("show-all", "Show All Proofs Side by Side", {}, &Settings::showAllProofs);
    addViewsAndNotations();
    startGroup("View");
    add("outline", "Go to the List of Steps, or Back", {"Ctrl+T"},
        [&session] { session.focus = {Focus::Target::Steps}; });
    add(
        "next-proof", "Next Proof", {"PgDn"},
        [&session] { selectNextTree(session.workspace, true); }, needsWork())
        .yieldsToFields = true;
    add(
        "previous-proof", "Previous Proof", {"PgUp"},
        [&session] { selectNextTree(session.workspace, false); }, needsWork())
        .yieldsToFields = true;
}

void Menus::addViewsAndNotations() {
    Workspace& workspace = workspace_;
    startGroup("View");
    const Calculus* calculus = at_ ? &workspace.proof(at_.tree).calculus() : nullptr;
    for (const ViewInfo& view : allViews(workspace.registry())) {
        add(
            "view " + view.name.str(), view.label, {},
            [&workspace, calculus, name = view.name] {
                workspace.rules.leaveViewToUser();
                workspace.changeSettings(
                    [&](Settings& settings) { settings.views[calculus->id.str()] = name.str(); });
            },
            calculus == nullptr ? needsProof() : objectionTo(view, workspace.registry(), *calculus))
            .checked = at_ && workspace.viewOf(at_.tree) == view.name;
    }
    menu_ = "View/Notation";
    const auto addNotation = [&](Symbol id, const std::string& name) {
        add(
            "notation " + id.str(), name, {},
            [&workspace, id] {
                workspace.changeSettings(
                    [id](Settings& settings) { settings.notation = id.str(); });
            },
            workspace.rules.ruleSet().notation.empty()
                ? ""
                : fmt::format("“{}” sets the notation.", workspace.rules.title()))
            .checked = workspace.notation() == id;
    };
    addNotation({}, "Standard");
    for (const Dialect* dialect : workspace.registry().notations()) {
        addNotation(dialect->id, dialect->name);
    }
}

void Menus::addMode(bool automation, const std::string& name, std::string key) {
    const std::string fixed =
        workspace_.rules.ruleSet().mode && automation != workspace_.automation()
            ? fmt::format("“{}” is set in {} mode.", workspace_.rules.title(),
                          course::modeName(*workspace_.rules.ruleSet().mode))
            : "";
    add(
        lowered(name), name + " Mode", {std::move(key)},
        [&workspace = workspace_, automation] {
            workspace.changeSettings(
                [automation](Settings& settings) { settings.automation = automation; });
        },
        fixed)
        .checked = workspace_.automation() == automation;
}

void Menus::addCourse() {
    Session& session = session_;
    const bool inAssignment = workspace_.rules.assignment() != nullptr;
    startGroup("Course");
    addMode(false, "Learning", "F2");
    asTool(30, "Learning",
           "M9 5C7 3.5 4.5 3.3 2 3.8v10.4c2.5-.5 5-.3 7 1.2 2-1.5 4.5-1.7 7-1.2V3.8C13.5 3.3 "
           "11 3.5 9 5v10.4");
    addMode(true, "Automation", "F3");
    asTool(31, "Automation", "M10.5 1.5L3.5 10.5H8.5L7.5 16.5l7-9H9.5z");
    menu_ = "Course/Rules";
    for (const course::ShippedRuleSet& shipped : ruleSetsOnOffer()) {
        add(
            "rules " + shipped.name, shipped.title, {},
            [&session, path = shipped.path] { useRules(session.workspace, path); },
            inAssignment ? "An assignment has its own rules. Close it first." : "")
            .checked = !inAssignment && workspace_.rules.title() == shipped.title;
    }
    startGroup("Course");
    const std::string needsAssignment = inAssignment ? "" : "No assignment is open.";
    add("open-assignment", "Open Assignment or Rule Set…", {}, [&session] {
        askForCourseFile(session, [&session](const std::filesystem::path& path) {
            useRules(session.workspace, path);
        });
    });
    add(
        "export-submission", "Export Submission…", {"Ctrl+Shift+E"},
        [&session] { askForSubmission(session); }, needsAssignment);
    if (workspace_.rules.hasVariants()) {
        add("choose-variant", "Your Variant…", {}, [&session] { askForSeed(session); });
    }
    add(
        "save-sheet", "Save the Problems as PDF…", {},
        [&session] {
            saveSheet(session, session.workspace.rules.posedText(), session.workspace.rules.path(),
                      false);
        },
        needsAssignment);
    add(
        "close-assignment", "Close Assignment", {}, [&session] { askToCloseAssignment(session); },
        needsAssignment);
    startGroup("Course");
    add("new-assignment", "New Assignment…", {}, [&session] { editAssignment(session, {}); });
    add("edit-assignment", "Edit Assignment…", {}, [&session, inAssignment] {
        if (inAssignment) {
            editAssignment(session, session.workspace.rules.path());
        } else {
            askForCourseFile(session, [&session](const std::filesystem::path& path) {
                editAssignment(session, path);
            });
        }
    });
    add("publish", "Publish…", {}, [&session, inAssignment] {
        publishAssignments(session, inAssignment ? session.workspace.rules.path() : "");
    });
    add("grade", "Grade…", {}, [&session] { gradeClass(session); });
}

void Menus::addHelp() {
    Session& session = session_;
    startGroup("Help");
    add(
        "rule-sheet", "Rule Sheet", {"F1"}, [&session] { showRuleSheet(session); },
        needsCalculus());
    asTool(40, "Rules",
           "M9 2a7 7 0 1 0 0 14a7 7 0 1 0 0-14M6.8 7.2A2.2 2.2 0 1 1 9 9.4v.9M9 12.7v.1");
    add("tutorial", "Tutorial", {}, [&session] { session.tutor.begin(); });
    add("keys", "Keys and Mouse", {}, [&session] { showKeys(session); });
    add("about", "About Espalier", {}, [&session] { showAbout(session); });
}

} // namespace espalier::workspace
