#include "ui/workspace/actions/tutor.hpp"

#include "espalier/matching.hpp"
#include "espalier/roles.hpp"
#include "espalier/typed_lines.hpp"
#include "espalier/yaml.hpp"
#include "ui/workspace/actions/edits.hpp"

#include <fmt/core.h>

namespace espalier::workspace {

bool Tutor::Tip::suits(const Proof& proof, NodeId hole) const {
    if (after.empty()) {
        return matchesSchema(at, proof.goal(hole)) &&
               (rule.empty() || !Proof(proof).apply(hole, {rule}));
    }
    for (auto below = proof.parent(hole); below; below = proof.parent(*below)) {
        if (proof.move(*below).rule == after && matchesSchema(at, proof.goal(*below))) {
            return true;
        }
    }
    return false;
}

std::vector<Tutor::Lesson> Tutor::readLessons() const {
    const Registry& registry = workspace_.registry();
    std::vector<Lesson> lessons;
    for (const Yaml& entry :
         Yaml::parse(readTextFile(file_), file_.string()).required("lessons").items()) {
        const Calculus* calculus = registry.findCalculus(entry.required("calculus").text());
        if (calculus == nullptr) {
            continue;
        }
        Lesson lesson{entry.required("title").text(),
                      registry.parseGoal(entry.required("goal").text(), calculus),
                      {},
                      entry.required("otherwise").text(),
                      entry.required("done").text()};
        for (const Yaml& tip : entry["tips"].items()) {
            lesson.tips.push_back({calculus->notation.parseSchema(tip.required("at").text()),
                                   tip["rule"] ? tip["rule"].text() : "",
                                   tip["after"] ? tip["after"].text() : "",
                                   tip.required("say").text()});
        }
        for (const Yaml& line : entry["lines"].items()) {
            lesson.lines.emplace_back(
                calculus->notation.parse(line.required("until").text(),
                                         soleConclusion(lesson.goal.judgement).sort()),
                line.required("say").text());
        }
        lessons.push_back(std::move(lesson));
    }
    if (lessons.empty()) {
        throw InputError("The plugins that its lessons need are not loaded.");
    }
    return lessons;
}

void Tutor::offerOnce() {
    offering_ = !workspace_.settings().tutorialOffered;
    if (offering_) {
        workspace_.changeSettings([](Settings& settings) { settings.tutorialOffered = true; });
    }
}

void Tutor::resume() {
    try {
        lessons_ = workspace_.settings().lesson.empty() ? std::vector<Lesson>() : readLessons();
    } catch (const InputError&) {
        // The Help menu says why, to someone who asks for the tutorial.
        return;
    }
    const auto lesson = std::ranges::find(lessons_, workspace_.settings().lesson, &Lesson::title);
    for (const TreeId tree : workspace_.proofs.trees()) {
        if (lesson != lessons_.end() && workspace_.proof(tree).goal() == lesson->goal.judgement) {
            current_ = lesson - lessons_.begin();
            tree_ = tree;
        }
    }
}

void Tutor::begin(std::size_t lesson) {
    stop();
    try {
        lessons_ = readLessons();
    } catch (const InputError& error) {
        workspace_.messages.refuse("The tutorial cannot start", error.what());
        return;
    }
    current_ = std::min(lesson, lessons_.size() - 1);
    tree_ =
        addGoal(workspace_, *lessons_[current_].goal.calculus, lessons_[current_].goal.judgement);
    workspace_.changeSettings(
        [this](Settings& settings) { settings.lesson = lessons_[current_].title; });
}

void Tutor::stop() {
    offering_ = false;
    tree_ = -1;
    workspace_.changeSettings([](Settings& settings) { settings.lesson.clear(); });
}

std::string Tutor::tipFor(const Lesson& lesson) const {
    const NodeRef at = workspace_.selection();
    const Proof& proof = workspace_.proof(tree_);
    if (!proof.typed().empty() && !lesson.lines.empty()) {
        const std::vector<NodeId> nodes = nodesOfLines(proof);
        for (const auto& [formula, text] : lesson.lines) {
            if (std::ranges::none_of(nodes, [&, wanted = formula](NodeId node) {
                    return proof.step(node) != nullptr && !joinsLines(proof.step(node)->rule()) &&
                           soleConclusion(proof.goal(node)) == wanted;
                })) {
                return text;
            }
        }
        return lesson.otherwise;
    }
    if (at.tree != tree_ || !proof.isHole(at.node) || !proof.goal(at.node)) {
        return "Click an open goal in the lesson's tree to go on. Open goals have a dashed line "
               "and a plus.";
    }
    for (const Tip& tip : lesson.tips) {
        if (tip.suits(proof, at.node)) {
            return tip.text;
        }
    }
    return lesson.otherwise;
}

std::optional<Message> Tutor::message() {
    // Someone who is already making steps has answered the offer.
    if (offering_ && workspace_.proofs.history().size() < 2) {
        return Message{.title = "New to Espalier?",
                       .lines = {"Four short proofs show all that you need. The tutorial is also "
                                 "in the Help menu."},
                       .actions = {{"Start the Tutorial", [this] { begin(); }},
                                   {"No Thanks", [this] { stop(); }}}};
    }
    if (!workspace_.proofs.has(tree_)) {
        return std::nullopt;
    }
    const Lesson& lesson = lessons_[current_];
    const bool done = workspace_.statusOf(tree_).assessment.status == Status::Complete;
    Message card{done ? Tone::Good : Tone::Plain,
                 fmt::format("{} of {}: {}", current_ + 1, lessons_.size(), lesson.title),
                 {done ? lesson.done : tipFor(lesson)}};
    if (current_ + 1 < lessons_.size()) {
        card.actions.push_back({done ? "Next Lesson" : "Skip", [this] { begin(current_ + 1); }});
    }
    card.actions.push_back({"End the Tutorial", [this] { stop(); }});
    return card;
}

} // namespace espalier::workspace
