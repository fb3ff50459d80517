#include "ui/workspace/actions/step_flow.hpp"

#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/actions/lemma_edits.hpp"
#include "ui/workspace/state/lemmas_on_offer.hpp"
#include "ui/workspace/steps/forward.hpp"
#include "ui/workspace/steps/view_edits.hpp"

#include <algorithm>

namespace espalier::workspace {

StepFlow::Basis StepFlow::basis() const {
    const NodeRef at = workspace_.selection();
    return {at,
            at ? workspace_.proofs[at.tree].stamp : 0,
            &workspace_.registry(),
            at ? &workspace_.rules.policyOf(at.tree) : nullptr,
            workspace_.rules.posedText(),
            workspace_.proofs.trees().size(),
            workspace_.automation()};
}

void StepFlow::clear() {
    picker_.reset();
    builder_.reset();
    prompt_.reset();
    ++serial_;
    workspace_.touch();
}

void StepFlow::refresh() {
    Basis now = basis();
    // What has been typed into a prompt outlives a look at another goal, and a change of mode.
    if (prompt_ && workspace_.proofs.has(at_.tree) && workspace_.selection().tree == at_.tree) {
        now.at = basis_->at;
        now.trees = basis_->trees;
        now.automation = basis_->automation;
    }
    if (basis_ != now) {
        interrupt();
    }
}

void StepFlow::interrupt() {
    if (prompt_ && typing_.canUndo()) {
        interrupted_ = {promptGoal_, prompt_->title, prompt_->fields};
    }
    cancel();
}

void StepFlow::cancel() {
    clear();
    basis_ = basis();
    at_ = workspace_.selection();
    revision_.reset();
    if (at_ && workspace_.proof(at_.tree).goal(at_.node) &&
        workspace_.proof(at_.tree).step(at_.node) == nullptr &&
        !workspace_.proof(at_.tree).cited(at_.node)) {
        revision_ = workspace_.proof(at_.tree).isHole(at_.node) ? std::nullopt
                                                                : std::optional(Revision::Replace);
        openPicker({});
    }
}

bool StepFlow::begun() const {
    return builder_ || prompt_ ||
           (picker_ && (!picker_->typed.empty() || picker_->place || picker_->current ||
                        picker_->forward || revision_ == Revision::Insert ||
                        workspace_.proof(at_.tree).step(at_.node) != nullptr));
}

void StepFlow::openPicker(std::optional<int> place) {
    clear();
    offerLemmas(workspace_);
    picker_ = {.offers = offersAt(workspace_, at_, place), .place = place};
    if (revision_ == Revision::Insert) {
        std::erase_if(picker_->offers,
                      [](const Offer& offer) { return offer.rule->premises.empty(); });
    }
    filter("");
}

void StepFlow::pickFormula(std::optional<int> place) {
    refresh();
    if (picker_) {
        openPicker(place);
    }
}

void StepFlow::revise(Revision revision) {
    interrupt();
    if (at_ && workspace_.proof(at_.tree).goal(at_.node) &&
        !workspace_.proof(at_.tree).isHole(at_.node)) {
        revision_ = revision;
        openPicker({});
    }
}

void StepFlow::goForward() {
    interrupt();
    const Policy& policy = workspace_.rules.policyOf(at_.tree);
    picker_ = {.forward = true};
    for (const Rule* rule : workspace_.proof(at_.tree).calculus().rules) {
        if (policy.allows(rule->id) && worksForward(*rule)) {
            picker_->offers.push_back({labelToChoose(*rule, policy), rule->group, rule->id, rule});
        }
    }
    filter("");
}

void StepFlow::editValues() {
    revise(Revision::Replace);
    if (!picker_ || !revision_) {
        return;
    }
    const Proof& proof = workspace_.proof(at_.tree);
    if (const Step* step = proof.step(at_.node);
        step != nullptr && !step->rule().parameters.empty()) {
        clear();
        builder_.emplace(proof, at_, workspace_.rules.policyOf(at_.tree));
        proceed();
    }
}

void StepFlow::editGoal() {
    interrupt();
    const course::Problem* problem = workspace_.rules.problemOf(at_.tree);
    const Proof& proof = workspace_.proof(at_.tree);
    open(goalPrompt(proof, at_.tree, problem != nullptr && problem->answeredBy(proof)));
}

bool StepFlow::editLine(std::size_t line) {
    interrupt();
    std::optional<Prompt> prompt = linePrompt(workspace_, at_.tree, line);
    if (prompt) {
        open(std::move(*prompt));
    }
    return prompt_.has_value();
}

void StepFlow::askForUnknowns(Symbol first) {
    interrupt();
    if (!workspace_.proof(at_.tree).unknowns().empty()) {
        open(unknownsPrompt(workspace_.proof(at_.tree), at_, first));
    }
}

void StepFlow::open(Prompt prompt) {
    clear();
    prompt_ = std::move(prompt);
    promptGoal_ = workspace_.proof(at_.tree).goal(prompt_->at.node);
    typing_ = {};
    if (interrupted_ && interrupted_->goal == promptGoal_ &&
        interrupted_->title == prompt_->title &&
        interrupted_->fields.size() == prompt_->fields.size()) {
        for (std::size_t i = 0; i < prompt_->fields.size(); ++i) {
            typing_.type(prompt_->fields, i, interrupted_->fields[i].text);
        }
        interrupted_.reset();
    }
    updatePreview();
}

void StepFlow::updatePreview() {
    preview_ = previewOf(*prompt_, workspace_.proof(at_.tree));
    workspace_.touch();
}

void StepFlow::filter(std::string_view typed) {
    constexpr std::size_t longest = 60;
    picker_->typed = shorten(typed, longest);
    picker_->shown = matching(picker_->offers, picker_->typed);
    picker_->current = picker_->shown.empty() || trim(typed).empty()
                           ? std::nullopt
                           : std::optional<std::size_t>(0);
    picker_->pointed = picker_->current;
    picker_->refusal.clear();
    workspace_.touch();
}

void StepFlow::moveTo(std::size_t offer) {
    picker_->current = offer;
    pointAt(offer);
    workspace_.touch();
}

void StepFlow::pointAt(std::size_t offer) {
    if (std::exchange(picker_->pointed, offer) != offer) {
        picker_->refusal.clear();
        workspace_.touch();
    }
}

void StepFlow::choose(std::size_t index) {
    const Offer offer = picker_->shown.at(index);
    const Proof& proof = workspace_.proof(at_.tree);
    const Policy& policy = workspace_.rules.policyOf(at_.tree);
    // A rule that was asked for by name need not be one for the formula that was clicked.
    const std::optional<int> place = offer.onRequest ? std::nullopt : picker_->place;
    pointAt(index);
    workspace_.touch();
    if (picker_->forward && generalises(*offer.rule) &&
        typedViewOf(workspace_.registry(), proof.calculus()) != nullptr) {
        onGeneralise(offer.label);
        cancel();
        return;
    }
    if (picker_->forward) {
        open(forwardPrompt(proof, at_, *offer.rule, policy));
        return;
    }
    if (offer.rule != nullptr || offer.lemma) {
        picker_->refusal = offer.lemma ? objectionToUsing(workspace_, at_, *offer.lemma)
                                       : objectionTo(proof, at_.node, *offer.rule, policy, place);
        if (!picker_->refusal.empty()) {
            return;
        }
    }
    if (offer.rule != nullptr && !offer.rule->oracle) {
        clear();
        builder_.emplace(proof, at_, *offer.rule, policy, place);
        focus_ = 0;
        proceed();
        return;
    }
    if (offer.tactic != nullptr) {
        solvers_.runTactic(at_, *offer.tactic);
    } else if (offer.rule != nullptr) {
        solvers_.askOracle(at_, *offer.rule);
    } else if (offer.lemma) {
        useLemma(workspace_, at_, *offer.lemma);
    } else {
        attach(workspace_, offer.tree, at_);
    }
    cancel();
}

void StepFlow::proceed() {
    const MoveBuilder::Stage stage = builder_->stage();
    digits_.clear();
    workspace_.touch();
    if (stage == MoveBuilder::Stage::Way) {
        ++serial_;
        return;
    }
    if (stage == MoveBuilder::Stage::Choose || stage == MoveBuilder::Stage::Split) {
        focus_ = std::min(focus_, builder_->options().size() - 1);
        return;
    }
    Prompt prompt = builder_->prompt(workspace_.registry(), workspace_.automation());
    prompt.revision = revision_;
    if (stage == MoveBuilder::Stage::Ready) {
        submit(workspace_, prompt);
        cancel();
    } else {
        requireValuesThatCannotWait(prompt, workspace_.proof(at_.tree));
        open(std::move(prompt));
    }
}

void StepFlow::pick(int place) {
    const std::vector<int>& options = builder_->options();
    if (const auto found = std::find(options.begin(), options.end(), place);
        found != options.end()) {
        focus_ = found - options.begin();
        builder_->pick(place);
        proceed();
    }
}

void StepFlow::pickWay(std::size_t way) {
    builder_->pickWay(way);
    proceed();
}

void StepFlow::setField(std::size_t field, std::string text) {
    typing_.type(prompt_->fields, field, std::move(text));
    prompt_->follow(prompt_->fields, field);
    updatePreview();
}

void StepFlow::suggest(std::size_t field, std::string text) {
    typing_.suggest(prompt_->fields, field, std::move(text));
    prompt_->follow(prompt_->fields, field);
    updatePreview();
}

void StepFlow::undoTyping() {
    typing_.undo(prompt_->fields);
    updatePreview();
}

void StepFlow::redoTyping() {
    typing_.redo(prompt_->fields);
    updatePreview();
}

void StepFlow::stepThroughOffers(std::size_t field, bool forwards) {
    const Field& own = prompt_->fields.at(field);
    const std::size_t count = own.offers.size();
    const std::size_t now =
        std::find(own.offers.begin(), own.offers.end(), own.text) - own.offers.begin();
    if (count > 0) {
        suggest(
            field,
            own.offers[forwards ? (now + 1 >= count ? 0 : now + 1) : (now + count - 1) % count]);
    }
}

void StepFlow::setKeepCopy(bool keep) {
    prompt_->keepCopy = keep;
    updatePreview();
}

void StepFlow::accept() {
    if (picker_ && picker_->current) {
        choose(*picker_->current);
    } else if (builder_ && builder_->stage() == MoveBuilder::Stage::Choose) {
        pick(focusedPlace());
    } else if (builder_ && builder_->stage() == MoveBuilder::Stage::Way) {
        pickWay(0);
    } else if (builder_) {
        builder_->confirmSplit();
        proceed();
    } else if (prompt_ && preview_.accepted) {
        const EditableView* editor = prompt_->line ? workspace_.editorOf(at_.tree) : nullptr;
        const std::optional<Proof> before =
            editor != nullptr ? std::optional(workspace_.proof(at_.tree)) : std::nullopt;
        if (!submit(workspace_, *prompt_, preview_.values)) {
            return;
        }
        if (before) {
            workspace_.select({at_.tree, editor->nodeAfterEdit(*before, *prompt_->line,
                                                               workspace_.proof(at_.tree))});
        }
        prompt_.reset();
        cancel();
    }
}

} // namespace espalier::workspace
