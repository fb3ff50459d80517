#include "ui/workspace/state/workspace.hpp"

#include "espalier/branch_view.hpp"
#include "espalier/forms.hpp"
#include "ui/course/plugin_files.hpp"

#include <algorithm>

namespace espalier::workspace {

Workspace::Workspace(Environment surroundings)
    : environment(std::move(surroundings)),
      settings_(readSettings(environment.store.readSettings())), jobs(environment.runner) {
    loadPlugins();
}

void Workspace::loadPlugins() {
    registries_.push_back(std::make_shared<Registry>(
        environment.pluginFolders,
        std::set<Symbol>(settings_.pluginsOff.begin(), settings_.pluginsOff.end())));
    jobs.use(registries_.back());
    Message broken{Tone::Bad, "A plugin is not loaded"};
    for (const PluginInfo& plugin : registry().plugins()) {
        if (!plugin.errors.empty() && !plugin.switchedOff) {
            broken.lines.emplace_back(plugin.errors.front().what());
        }
    }
    if (broken.lines.empty()) {
        broken = {Tone::Open, "A shipped plugin is replaced", course::replacementsIn(registry())};
    }
    messages.tell(broken.lines.empty() ? std::nullopt : std::optional(broken));
}

void Workspace::changeSettings(const std::function<void(Settings&)>& change) {
    change(settings_);
    touch();
    // Another window may have changed other settings since this one read them.
    Settings stored = readSettings(environment.store.readSettings());
    change(stored);
    environment.store.writeSettings(writeSettings(stored));
}

bool Workspace::automation() const {
    const std::optional<course::Mode> fixed = rules.ruleSet().mode;
    return fixed ? fixed == course::Mode::Automation : settings_.automation;
}

Symbol Workspace::notation() const {
    const std::vector<const Dialect*> known = registry().notations();
    const bool installed = std::any_of(known.begin(), known.end(), [this](const Dialect* each) {
        return each->id.str() == settings_.notation;
    });
    return !rules.ruleSet().notation.empty() ? rules.ruleSet().notation
           : installed                       ? settings_.notation
                                             : Symbol();
}

void Workspace::followNotation() {
    try {
        rules.relabel(registry(), notation());
        for (const TreeId tree : proofs.trees()) {
            proofs.showAs(tree, registry().inNotation(proof(tree).calculus(), notation()));
        }
    } catch (const InputError& error) {
        if (!settings_.notation.empty()) {
            changeSettings([](Settings& settings) { settings.notation.clear(); });
            messages.refuse("That notation cannot be used", error.what());
        }
    }
}

std::string Workspace::nameOf(TreeId tree) const {
    const course::Problem* problem = rules.problemOf(tree);
    if (const Symbol lemma = proofs[tree].entry.lemma; problem == nullptr && !lemma.empty()) {
        return "Lemma " + lemma.str();
    }
    return problem == nullptr                 ? files[proofs[tree].file].name
           : problem->answeredBy(proof(tree)) ? "Problem " + problem->id
                                              : "Part of problem " + problem->id;
}

Symbol Workspace::viewOf(TreeId tree) const {
    const Calculus& calculus = proof(tree).calculus();
    const auto chosen = settings_.views.find(calculus.id.str());
    const auto isOffered = [&](Symbol name) {
        return name == treeView || findView(registry(), calculus, name) != nullptr;
    };
    if (!rules.view().empty() && isOffered(rules.view())) {
        return rules.view();
    }
    if (chosen != settings_.views.end() && isOffered(chosen->second)) {
        return chosen->second;
    }
    // Only a proof that comes whole, from a file or a solver, chooses its view. A step made by hand
    // adds no more nodes than this.
    constexpr std::ptrdiff_t mostForOneStep = 3;
    BestView& best = bestViews_[tree];
    if (std::exchange(best.stamp, proofs[tree].stamp) != proofs[tree].stamp && !best.name &&
        !viewsOf(registry(), calculus).empty()) {
        const std::ptrdiff_t nodes = std::ssize(proof(tree).nodes());
        if (best.nodes == 0 || (best.nodes == 1 && nodes > 1 + mostForOneStep)) {
            best.name = bestView(registry(), proof(tree));
        }
        best.nodes = std::max(best.nodes, nodes);
    }
    return best.name && isOffered(*best.name) ? *best.name : usualView(registry(), calculus);
}

const View* Workspace::shownIn(TreeId tree) const {
    return findView(registry(), proof(tree).calculus(), viewOf(tree));
}

const EditableView* Workspace::editorOf(TreeId tree) const {
    return dynamic_cast<const EditableView*>(shownIn(tree));
}

const TreeStatus& Workspace::statusOf(TreeId tree) {
    return statuses.of(tree, proofs[tree], rules.policyOf(tree));
}

NodeStatus Workspace::statusOf(NodeRef at) const {
    return nodeStatus(proof(at.tree), at.node, rules.policyOf(at.tree), jobs.verdicts());
}

bool Workspace::has(NodeRef at) const {
    if (!proofs.has(at.tree)) {
        return false;
    }
    const std::vector<NodeId> nodes = proof(at.tree).nodes();
    return std::find(nodes.begin(), nodes.end(), at.node) != nodes.end();
}

void Workspace::select(NodeRef at) {
    // An opening step is not the user's, so there is nothing to do at it.
    selection_ = proofs.has(at.tree) && at.node == Proof::root
                     ? NodeRef{at.tree, afterOpening(proof(at.tree))}
                     : at;
    question_.clear();
    touch();
}

std::function<bool()> Workspace::whileHere() const {
    const auto now = [this] {
        return std::tuple(selection_, selection_ ? proofs[selection_.tree].stamp : 0, question_,
                          automation(), rules.path());
    };
    return [now, then = now()] { return now() == then; };
}

const course::Problem* Workspace::selectedQuestion() const {
    return rules.assignment() != nullptr ? rules.assignment()->problemFor(question_) : nullptr;
}

void Workspace::selectQuestion(const course::Problem& problem) {
    select({});
    question_ = problem.id;
}

} // namespace espalier::workspace
