#include "ui/workspace/steps/move_builder.hpp"

#include "espalier/matching.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "espalier/working_out.hpp"
#include "ui/workspace/steps/fields.hpp"
#include "ui/workspace/steps/quantifiers.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

bool holds(const std::vector<int>& places, int place) {
    return std::find(places.begin(), places.end(), place) != places.end();
}

bool mentionsContext(Expr schema, Symbol context) {
    return !collect(schema, [context](Expr part) {
                return part.kind() == Kind::Context && part.head() == context;
            }).empty();
}

/// The index of the first premise that has the context.
std::size_t premiseWith(const Rule& rule, Symbol context) {
    return std::ranges::find_if(
               rule.premises,
               [context](Expr premise) { return mentionsContext(premise, context); }) -
           rule.premises.begin();
}

/// `split`, or the context beside it that takes the rest, if that goes to an earlier premise. So
/// two rules that mirror each other ask the same question.
Symbol contextToAsk(const Rule& rule, Symbol split) {
    for (const Expr side : rule.conclusion.operands()) {
        for (std::size_t i = 1; side.kind() == Kind::List && i < side.operands().size(); ++i) {
            const Symbol rest = side[i].head();
            if (side[i - 1].kind() == Kind::Context && side[i - 1].head() == split &&
                side[i].kind() == Kind::Context && std::ranges::count(rule.splits, rest) == 0 &&
                premiseWith(rule, rest) < premiseWith(rule, split)) {
                return rest;
            }
        }
    }
    return split;
}

/// Of equal formulas only the first is ever a candidate, so any that equals the one at `place`
/// counts.
std::vector<Move> movesOn(const Rule& rule, Expr goal, Expr root, std::optional<int> place) {
    std::vector<Move> moves = candidateMoves(rule, goal, root);
    const std::vector<Expr> formulas = formulasOf(goal);
    std::size_t side = 0;
    while (place && firstPlace(goal, side + 1) <= *place) {
        ++side;
    }
    std::erase_if(moves, [&](const Move& move) {
        return place && !move.principals.empty() &&
               std::none_of(move.principals.begin(), move.principals.end(), [&](int each) {
                   return formulas[each] == formulas[*place] && each >= firstPlace(goal, side) &&
                          each < firstPlace(goal, side + 1);
               });
    });
    return moves;
}

/// Drops the choices for which a side condition has no value to offer, if it has one for others.
std::vector<Move> promisingMoves(const Rule& rule, Expr goal, Expr root, std::optional<int> place) {
    constexpr std::size_t mostToTry = 400;
    std::vector<Move> all = movesOn(rule, goal, root, place);
    if (rule.parameters.size() != 1 || all.size() > mostToTry) {
        return all;
    }
    std::vector<Move> promising;
    std::copy_if(all.begin(), all.end(), std::back_inserter(promising), [&](const Move& move) {
        return !valuesFromConditions(rule, goal, root, move, rule.parameters.front()).empty();
    });
    return promising.empty() ? all : promising;
}

/// Copies the principal formula and applies the rule to one of the two, as one edit.
Proof::Refused applyToCopy(Proof& proof, NodeId hole, const Rule& rule, Move move,
                           const Policy& policy) {
    const Expr goal = proof.goal(hole);
    const Move copying{rule.copyWith, move.principals};
    const Attempt attempt = applyRule(proof.calculus(), goal, copying, proof.goal());
    const Step* copied = std::get_if<Step>(&attempt);
    if (copied == nullptr) {
        return std::get<Refusal>(attempt);
    }
    const std::size_t side = principalsOf(rule.conclusion).front().side;
    move.principals = {
        placeOf(copied->premises().front(), side, formulasOf(goal)[move.principals.front()])};
    Plan plan{{copying, 1}, {std::move(move), static_cast<int>(rule.premises.size())}};
    plan.resize(plan.size() + rule.premises.size());
    return proof.graft(hole, plan, policy);
}

} // namespace

std::string objectionTo(const Proof& proof, NodeId node, const Rule& rule, const Policy& policy,
                        std::optional<int> place) try {
    const Calculus& calculus = proof.calculus();
    const Expr goal = proof.goal(node);
    const std::string& label = policy.label(rule);
    if (!policy.allows(rule.id)) {
        return fmt::format("The rule set does not allow {}.", label);
    }
    if (!goal) {
        return goalNotKnown;
    }
    if (!candidateMoves(rule, goal, proof.goal()).empty() && !rule.oracle) {
        return !movesOn(rule, goal, proof.goal(), place).empty()
                   ? ""
                   : fmt::format("{} does not work on {}, but it does work on another formula of "
                                 "this goal.",
                                 label, calculus.notation.brief(formulasOf(goal)[*place]));
    }
    if (!rule.parameters.empty() || !rule.splits.empty()) {
        return fmt::format("{} {}.", label,
                           explainMismatch(rule, goal, {rule.id}, calculus.notation));
    }
    Attempt attempt = applyRule(calculus, goal, {rule.id}, proof.goal());
    auto* refusal = std::get_if<Refusal>(&attempt);
    if (refusal == nullptr) {
        return {};
    }
    refusal->label = label;
    return explain(*refusal);
} catch (const InputError& error) {
    // A condition's library may be missing, and the other rules must still be on offer.
    return fmt::format("{} cannot be applied: {}.", policy.label(rule), error.cause());
}

MoveBuilder::MoveBuilder(const Proof& proof, NodeRef at, const Rule& rule, Policy policy,
                         std::optional<int> place)
    : proof_(&proof), at_(at), rule_(&rule), policy_(std::move(policy)),
      candidates_(promisingMoves(rule, proof.goal(at.node), proof.goal(), place)), move_{rule.id} {
    advance();
}

MoveBuilder::MoveBuilder(const Proof& proof, NodeRef at, Policy policy)
    : proof_(&proof), at_(at), rule_(&proof.step(at.node)->rule()), policy_(std::move(policy)),
      stage_(Stage::Ask), move_(proof.move(at.node)) {
    std::erase_if(move_.arguments,
                  [](const Argument& argument) { return static_cast<bool>(argument.value); });
}

void MoveBuilder::advance() {
    while (!candidates_.empty() && move_.principals.size() < candidates_[0].principals.size()) {
        std::erase_if(candidates_, [this](const Move& candidate) {
            return !std::equal(move_.principals.begin(), move_.principals.end(),
                               candidate.principals.begin());
        });
        std::set<int> places;
        for (const Move& candidate : candidates_) {
            places.insert(candidate.principals[move_.principals.size()]);
        }
        options_.assign(places.begin(), places.end());
        if (options_.size() > 1) {
            return;
        }
        move_.principals.push_back(options_.front());
    }
    std::erase_if(candidates_, [this](const Move& candidate) {
        return candidate.principals != move_.principals;
    });
    if (move_.arguments.empty() && !candidates_.empty() && !candidates_[0].arguments.empty()) {
        if (candidates_.size() > 1) {
            options_.clear();
            stage_ = Stage::Way;
            return;
        }
        move_.arguments = candidates_[0].arguments;
    }
    for (const Symbol context : rule_->splits) {
        if (findArgument(move_, context) != nullptr) {
            continue;
        }
        options_ = freeFormulas(context);
        move_.arguments.push_back({context});
        asked_ = contextToAsk(*rule_, context);
        if (asked_ != context) {
            move_.arguments.back().places = options_;
        }
        if (!options_.empty()) {
            stage_ = Stage::Split;
            return;
        }
    }
    options_.clear();
    stage_ = rule_->parameters.empty() || rule_->finds ? Stage::Ready : Stage::Ask;
}

/// In a sequence, a context lies between the principal formulas that the rule writes round it.
bool MoveBuilder::mayTake(std::size_t side, Symbol context, int place) const {
    const std::vector<kernel::Principal> principals = principalsOf(rule_->conclusion);
    auto chosen = move_.principals.begin() +
                  std::count_if(principals.begin(), principals.end(),
                                [side](const auto& each) { return each.side < side; });
    bool before = true;
    for (const Expr item : rule_->conclusion[side].isSequence() ? rule_->conclusion[side].operands()
                                                                : std::span<const Expr>()) {
        before = before && !mentionsContext(item, context);
        if (!contextIn(item) && (*chosen++ < place) != before) {
            return false;
        }
    }
    return true;
}

std::vector<int> MoveBuilder::freeFormulas(Symbol context) const {
    const Expr goal = proof_->goal(at_.node);
    std::size_t side = 0;
    while (!mentionsContext(rule_->conclusion[side], context)) {
        ++side;
    }
    std::vector<int> free;
    for (int place = firstPlace(goal, side); place < firstPlace(goal, side + 1); ++place) {
        if (!holds(move_.principals, place) && mayTake(side, context, place) &&
            std::none_of(move_.arguments.begin(), move_.arguments.end(),
                         [place](const Argument& split) { return holds(split.places, place); })) {
            free.push_back(place);
        }
    }
    return free;
}

std::vector<std::string> MoveBuilder::ways() const {
    const Expr goal = proof_->goal(at_.node);
    std::vector<std::string> texts;
    for (const Move& way : candidates_) {
        const std::optional<Fit> fit = fitRule(*rule_, goal, way, Unknowns::Fillable);
        const Attempt attempt = applyRule(proof_->calculus(), goal, way, proof_->goal());
        const Notation& notation = proof_->calculus().notation;
        std::vector<std::string> parts;
        if (const Step* step = std::get_if<Step>(&attempt)) {
            for (const Expr premise : step->premises()) {
                parts.push_back(notation.brief(premise));
            }
        }
        for (const Expr variable :
             parts.empty() && fit
                 ? collect(rule_->conclusion, [](Expr part) { return part.operands().empty(); })
                 : std::vector<Expr>()) {
            if (const Expr value = fit->match.matcher()[variable.head()];
                value && !fit->match.matcher().leaks(value)) {
                parts.push_back(variable.head().str() + " = " + notation.brief(value));
            }
        }
        texts.push_back(join(parts, "   and   "));
    }
    return texts;
}

void MoveBuilder::pickWay(std::size_t way) {
    candidates_ = {candidates_.at(way)};
    advance();
}

std::string MoveBuilder::instruction() const {
    if (stage_ == Stage::Way) {
        return "The rule fits in several ways. Choose one.";
    }
    if (stage_ == Stage::Choose) {
        const Expr schema = principalsOf(rule_->conclusion)[move_.principals.size()].schema;
        return fmt::format("Click the {} that is {} in the rule.", schema.sort().str(),
                           proof_->calculus().notation.print(schema));
    }
    constexpr std::array ordinals{"first", "second", "third", "fourth"};
    if (const std::size_t premise = premiseWith(*rule_, asked_);
        premise < std::min(rule_->premises.size(), ordinals.size())) {
        return fmt::format("Click the formulas that go to the {} premise, as {}.",
                           ordinals[premise], asked_.str());
    }
    return fmt::format("Click the formulas that make up {}.", asked_.str());
}

std::vector<int> MoveBuilder::marked() const {
    if (stage_ != Stage::Split) {
        return move_.principals;
    }
    const Argument& split = move_.arguments.back();
    std::vector<int> places = options_;
    std::erase_if(places,
                  [&](int place) { return holds(split.places, place) != (asked_ == split.name); });
    return places;
}

std::vector<Expr> MoveBuilder::preview() const {
    const Attempt attempt =
        applyRule(proof_->calculus(), proof_->goal(at_.node), move_, proof_->goal());
    const Step* step = std::get_if<Step>(&attempt);
    return step == nullptr || stage_ != Stage::Split ? std::vector<Expr>() : step->premises();
}

void MoveBuilder::pick(int place) {
    if (!holds(options_, place)) {
        return;
    }
    if (stage_ == Stage::Choose) {
        move_.principals.push_back(place);
        advance();
    } else if (const Expr goal = proof_->goal(at_.node);
               std::any_of(goal.operands().begin(), goal.operands().end(),
                           std::mem_fn(&Expr::isSequence))) {
        // A share of a sequence runs from its start, so a click says where it ends.
        std::vector<int>& share = move_.arguments.back().places;
        const auto clicked = std::find(options_.begin(), options_.end(), place);
        const bool asksRest = asked_ != move_.arguments.back().name;
        // A second click on the outermost formula lets go of it.
        const auto end = clicked + (asksRest ? 0 : 1);
        const bool again = end - options_.begin() == std::ssize(share);
        share.assign(options_.begin(), end + (!again ? 0 : asksRest ? 1 : -1));
    } else if (std::vector<int>& places = move_.arguments.back().places;
               std::erase(places, place) == 0) {
        places.insert(std::upper_bound(places.begin(), places.end(), place), place);
    }
}

void MoveBuilder::confirmSplit() {
    if (stage_ == Stage::Split) {
        advance();
    }
}

Prompt MoveBuilder::prompt(const Host& host, bool eager) const {
    Prompt prompt{policy_.label(*rule_), at_};
    if (stage_ == Stage::Ask) {
        prompt.fields = fieldsFor(host, *proof_, at_.node, *rule_, move_, eager);
    }
    if (!rule_->copyWith.empty() && policy_.allows(rule_->copyWith) && rule_->splits.empty() &&
        move_.principals.size() == 1 && proof_->isHole(at_.node)) {
        prompt.keepCopy = false;
    }
    prompt.change = [rule = rule_, chosen = move_, node = at_.node,
                     policy = policy_](Proof& proof, const Prompt::Values& values, bool keepCopy) {
        Move move = chosen;
        const Supply supply = supplyFor(proof);
        for (std::size_t i = 0; i < rule->parameters.size(); ++i) {
            const Parameter& parameter = rule->parameters[i];
            move.arguments.push_back(
                {parameter.name,
                 i < values.size() ? values[i] : supply.unknown(parameter.sort, parameter.name)});
        }
        return keepCopy ? applyToCopy(proof, node, *rule, std::move(move), policy)
                        : applyAndWorkOut(proof, node, move, policy);
    };
    prompt.marked = move_.principals;
    prompt.follow = [calculus = &proof_->calculus(), rule = rule_, chosen = move_,
                     goal = proof_->goal(at_.node),
                     root = proof_->goal()](std::vector<Field>& fields, std::size_t changed) {
        fillFromEarlier(fields, changed, *calculus, *rule, chosen, goal, root);
    };
    askForEachVariable(prompt, host, *proof_, *rule_, move_, policy_);
    return prompt;
}

} // namespace espalier::workspace
