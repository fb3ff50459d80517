#include "ui/workspace/app.hpp"

#include "espalier/speech.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/answering.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/actions/navigation.hpp"
#include "ui/workspace/dialogs/adding_plugins.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/seed_dialog.hpp"
#include "ui/workspace/menus/commands.hpp"
#include "ui/workspace/panels/line_panel.hpp"
#include "ui/workspace/panels/panels.hpp"
#include "ui/workspace/state/lemmas_on_offer.hpp"

#include <chrono>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

/// Appends the words of an element that is only read, and not those of its controls.
void addWords(const Element& element, std::vector<std::string>& words) {
    if (element.isText()) {
        words.push_back(element.spoken.empty() ? element.label : element.spoken);
    }
    for (const Element& child : element.children) {
        addWords(child, words);
    }
}

} // namespace

struct App::State {
    State(Environment environment, Fonts& fonts) : session(std::move(environment), fonts) {
        session.runCommand = [this](const std::string& id) { runCommand(session, id); };
        session.canvas.onLegend = [this] { session.runCommand("name-part"); };
        session.flow.onGeneralise = [this](const std::string& label) {
            session.lines.addLine();
            if (session.lines.isActive()) {
                session.lines.complete(label);
                session.lines.edit();
            }
        };
        session.canvas.onCountermodel = [this](TreeId tree) { editCountermodel(session, tree); };
    }

    /// Brings all that follows from the workspace up to date with it.
    void settle() {
        if (settled == session.workspace.version()) {
            return;
        }
        // The dialogs may still be running the code that closed them.
        const auto wasOpen =
            std::stable_partition(session.dialogs.begin(), session.dialogs.end(),
                                  [](const auto& dialog) { return !dialog->closed; });
        if (wasOpen != session.dialogs.end()) {
            session.dialogs.erase(wasOpen, session.dialogs.end());
            session.focus = session.dialogs.empty() ? Focus() : session.focus;
        }
        session.reference =
            session.reference && session.reference->closed ? nullptr : session.reference;
        session.recovery.drafts.clear();
        for (const auto& dialog : session.dialogs) {
            dialog->update();
            if (std::optional<DraftSnapshot> draft = dialog->draft()) {
                session.recovery.drafts.push_back(std::move(*draft));
            }
        }

        if (session.dialogs.empty()) {
            session.recovery.catchUp();
            if (const bool awaits = session.workspace.rules.awaitsSeed();
                !std::exchange(askedForSeed, awaits) && awaits) {
                askForSeed(session);
            }
        }
        offerLemmas(session.workspace);
        session.canvas.refresh();
        session.workspace.messages.dropStale();
        const bool prompting = session.flow.prompt() != nullptr;
        if (std::exchange(flowSerial, session.flow.serial()) != session.flow.serial() &&
            session.dialogs.empty() && !session.focus &&
            (prompting || (inStepPanel && !session.lines.isShown()))) {
            session.focus =
                prompting ? Focus{Focus::Target::Control, PanelId::Step, "value 0"} : Focus();
            inStepPanel = prompting;
        }
        panels = {};
        commands.reset();
        settled = session.workspace.version();
        ++revision;
    }

    Dialog* dialogOf(PanelId id) {
        return id == PanelId::Reference                            ? session.reference.get()
               : id == PanelId::Dialog && !session.dialogs.empty() ? session.dialogs.back().get()
                                                                   : nullptr;
    }

    Panel build(PanelId id) {
        Dialog* dialog = dialogOf(id);
        Panel panel = id == PanelId::Side       ? sidePanel(session)
                      : id == PanelId::Step     ? stepPanel(session)
                      : id == PanelId::Messages ? messagePanel(session)
                      : dialog != nullptr       ? dialog->panel()
                                                : Panel();
        panel.serial = dialog != nullptr ? dialog->serial : 0;
        panel.depth = id == PanelId::Dialog ? session.dialogs.size() : 0;
        assignKeys(panel.body, "body");
        assignKeys(panel.footer, "footer");
        return panel;
    }

    Session session;
    std::optional<std::uint64_t> settled;
    std::uint64_t revision = 0;
    std::array<std::optional<Panel>, allPanels.size()> panels;
    std::optional<std::vector<Command>> commands;
    int flowSerial = 0;
    bool askedForSeed = false;
    /// The keyboard may be on a control of the step panel, which goes when the step is made.
    bool inStepPanel = false;
    int secondsShown = 0;
    std::uint64_t recordsSeen = 0;
    std::chrono::steady_clock::time_point nextLookAtDisk;
};

App::App(Environment environment, Fonts& fonts)
    : state_(std::make_unique<State>(std::move(environment), fonts)) {}

App::~App() = default;

void App::start() {
    state_->session.recovery.recover();
    resumeDrafts(state_->session);
    state_->session.tutor.offerOnce();
    state_->session.tutor.resume();
    workspace().touch();
}

void App::tick() {
    Session& session = state_->session;
    workspace().environment.runner.deliver();
    if (const auto& activity = session.solvers.activity();
        activity &&
        std::exchange(state_->secondsShown, activity->seconds()) != activity->seconds()) {
        workspace().touch();
    }
    if (const auto now = std::chrono::steady_clock::now();
        workspace().environment.hasDisk && now > state_->nextLookAtDisk) {
        state_->nextLookAtDisk = now + std::chrono::seconds(2);
        watchDisk(workspace());
        if (session.dialogs.empty()) {
            watchPlugins(session);
        } else {
            session.dialogs.back()->lookAtDisk();
        }
        workspace().messages.dropStale();
    }
    if (const std::uint64_t now = workspace().environment.store.records().version();
        std::exchange(state_->recordsSeen, now) != now) {
        workspace().touch();
    }
    state_->settle();
    session.recovery.autosave();
}

bool App::autosave() {
    state_->settle();
    state_->session.recovery.autosave(true);
    return state_->session.recovery.upToDate();
}

std::uint64_t App::revision() {
    state_->settle();
    return state_->revision;
}

Canvas& App::canvas() {
    return state_->session.canvas;
}

Session& App::session() {
    return state_->session;
}

Workspace& App::workspace() {
    return state_->session.workspace;
}

const Panel& App::panel(PanelId id) {
    state_->settle();
    std::optional<Panel>& kept = state_->panels.at(static_cast<std::size_t>(id));
    if (!kept) {
        kept = state_->build(id);
    }
    return *kept;
}

void App::send(PanelId id, const std::string& key, Element::Event event, const std::string& value) {
    const Element* element = panel(id).body.find(key);
    element = element != nullptr ? element : panel(id).footer.find(key);
    if (element == nullptr || !element->handlers.contains(event)) {
        return;
    }
    // Both must outlive a handler that opens a file chooser, under which the ticks go on.
    const Element::Handler handler = element->handlers.at(event);
    const std::vector<std::shared_ptr<Dialog>> dialogs = state_->session.dialogs;
    if (event != Element::Event::Point) {
        state_->inStepPanel = id == PanelId::Step || id == PanelId::Messages;
    }
    handler(value);
    if (event != Element::Event::Point) {
        workspace().touch();
    }
}

void App::dismiss(PanelId id) {
    state_->settle();
    if (Dialog* dialog = state_->dialogOf(id)) {
        dialog->dismiss();
    } else if (id != PanelId::Dialog && id != PanelId::Reference) {
        canvas().press(Key::Escape);
        state_->session.focus = Focus();
    }
    workspace().touch();
}

std::optional<Focus> App::takeFocus() {
    state_->settle();
    return std::exchange(state_->session.focus, std::nullopt);
}

const std::vector<Command>& App::commands() {
    state_->settle();
    if (!state_->commands) {
        state_->commands = commandsOf(state_->session);
    }
    return *state_->commands;
}

void App::run(const std::string& commandId) {
    state_->settle();
    // A dialog may hold on to a tree or a plugin that a command would take away.
    if (state_->session.dialogs.empty() || commandId == "quit") {
        runCommand(state_->session, commandId);
    }
}

Outline App::outline() {
    state_->settle();
    return outlineOf(workspace(), state_->session.canvas.scene());
}

void App::selectRow(NodeId node) {
    if (const NodeRef at{workspace().selection().tree, node}; workspace().has(at)) {
        workspace().select(at);
    }
}

bool App::choosing() const {
    const StepFlow& flow = state_->session.flow;
    return flow.builder() != nullptr || (flow.picker() != nullptr && flow.picker()->current);
}

std::string App::title() {
    // In ASCII, or under LANG=C the title is hidden from programs that look for the window.
    const Workspace& open = workspace();
    const std::optional<FileId> selected = selectedFile(open);
    if (!selected) {
        return open.selectedQuestion() != nullptr
                   ? open.rules.path().filename().string() + " - Espalier"
                   : "Espalier";
    }
    const FileId file = *selected;
    const bool unnamed =
        open.files[file].path.empty() && std::ranges::count(filesOfAssignment(open), file) > 0;
    return (unnamed ? open.rules.path().filename().string() : open.files[file].name) +
           (open.files.unsaved(file) ? "* - " : " - ") + "Espalier";
}

std::string App::statusLine() {
    state_->settle();
    const StepFlow& flow = state_->session.flow;
    const NodeRef at = workspace().selection();
    if (std::string advice = canvas().dragAdvice(); !advice.empty()) {
        return advice;
    }
    if (workspace().selectedQuestion() != nullptr) {
        return "Your answer is kept as you type. Outside a field, Page Down goes to the next "
               "problem.";
    }
    return !at            ? "Add a goal, or open a file."
           : flow.begun() ? "Enter goes on, and Escape cancels."
           : state_->session.lines.isShown()
               ? "Enter goes on, and Up and Down go to other lines. Click a line to change it."
           : flow.picker() != nullptr
               ? "Click a rule, or type its name. Tab goes to the next open goal."
               : "Double-click a step to edit it. Tab goes to the next open goal.";
}

std::string App::announcement() {
    std::vector<std::string> words;
    if (const course::Problem* problem = workspace().selectedQuestion()) {
        addWords(answerVerdict(state_->session, *problem), words);
    }
    for (const Element& part : panel(PanelId::Messages).body.children) {
        if (part.key != "rule" && part.key != "activity") {
            addWords(part, words);
        }
    }
    const StepFlow& flow = state_->session.flow;
    const NodeRef at = workspace().selection();
    if (const Element* verdict = panel(PanelId::Step).body.find(lineVerdictKey)) {
        addWords(*verdict, words);
    } else if (const StepFlow::Picker* picker = flow.picker();
               picker != nullptr && picker->current) {
        const Offer& offer = picker->shown.at(*picker->current);
        words.push_back(offer.rule != nullptr ? spokenLabel(offer.rule->notation, offer.label)
                                              : offer.label);
    } else if (picker != nullptr && picker->shown.empty()) {
        words.emplace_back("No rule matches.");
    } else if (const MoveBuilder* builder = flow.builder()) {
        const Proof& proof = workspace().proof(at.tree);
        const std::vector<int> marked = builder->marked();
        words.push_back(
            builder->instruction() + ". " +
            spokenForm(proof.calculus().notation,
                       formulasOf(proof.goal(at.node)).at(flow.focusedPlace())) +
            (std::find(marked.begin(), marked.end(), flow.focusedPlace()) != marked.end()
                 ? ", ticked"
                 : ""));
    } else if (at && flow.prompt() == nullptr) {
        words.push_back(fmt::format("{}. {}.",
                                    spokenNode(workspace(), state_->session.canvas.scene(), at),
                                    workspace().statusOf(at.tree).words));
    }
    return join(words, " ");
}

void App::reportFailure(const std::string& cause) {
    keepSelectionValid(workspace());
    state_->session.flow.cancel();
    workspace().messages.tell(
        Message{Tone::Bad, "That did not work", {cause, "Your proofs are still here."}});
}

} // namespace espalier::workspace
