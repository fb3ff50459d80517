#include "espalier/refusals.hpp"

#include "espalier/matching.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <cassert>
#include <fmt/core.h>

namespace espalier {
namespace {

using Cause = kernel::Failure::Cause;

std::string explainValue(const kernel::Failure& failure, const Rule& rule, const Move& move,
                         const Notation& notation) {
    const std::string& name = failure.name.str();
    const Parameter& parameter =
        *std::find_if(rule.parameters.begin(), rule.parameters.end(),
                      [&failure](const Parameter& each) { return each.name == failure.name; });
    const std::string sort = withArticle(parameter.sort.str());
    switch (failure.cause) {
    case Cause::MissingValue:
        if (const Argument* given = findArgument(move, failure.name);
            given != nullptr && !given->unread.empty()) {
            return fmt::format("needs {} for {}, but “{}” cannot be read as one", sort, name,
                               shorten(given->unread.str(), 60));
        }
        return fmt::format("needs a value for {}: {}", name, parameter.prompt);
    case Cause::ForeignValue:
        return fmt::format("needs {} of this calculus for {}", sort, name);
    default:
        return fmt::format("needs a variable for {}, but {} is not one", name,
                           notation.brief(failure.first));
    }
}

/// The formula of `place` that `variable` occurs in, or else all of it.
Expr formulaWith(Expr variable, Expr place) {
    for (const Expr formula : formulasOf(place)) {
        if (occurs(variable, formula)) {
            return formula;
        }
    }
    return place;
}

std::string noSuchRule(const Calculus& calculus, Symbol rule) {
    if (const std::string_view prefix = "lemma."; rule.str().starts_with(prefix)) {
        return fmt::format("No earlier lemma is named {}.",
                           shorten(rule.str().substr(prefix.size()), 60));
    }
    std::vector<std::string> ids;
    ids.reserve(calculus.rules.size());
    for (const Rule* known : calculus.rules) {
        ids.push_back(known->id.str());
    }
    const std::string guess = didYouMean(rule.str(), ids);
    return fmt::format("{} has no rule {}, or the plugin that supplies it is missing{}",
                       calculus.name, shorten(rule.str(), 60), guess.empty() ? "." : guess);
}

std::string explainMove(const Refusal& refusal) {
    const Calculus& calculus = *refusal.calculus;
    const Notation& notation = calculus.notation;
    const Rule* rule = calculus.rule(refusal.move.rule);
    if (rule == nullptr) {
        return refusal.move.rule.empty() ? "No rule is named."
                                         : noSuchRule(calculus, refusal.move.rule);
    }
    const std::string& label = refusal.label.empty() ? rule->label : refusal.label;
    switch (refusal.cause) {
    case Refusal::Cause::SeveralFormulasFit:
        return label + " fits more than one formula here, and needs to be told which.";
    case Refusal::Cause::CannotBeTried:
        return fmt::format("{} cannot be applied: {}.", label, refusal.text);
    case Refusal::Cause::Disallowed:
        return fmt::format("The rule set does not allow {}.", label);
    case Refusal::Cause::IllFormedPremise:
        return fmt::format("{} would make the premise {}, but in {} a premise has the form {}.",
                           label, notation.brief(refusal.computed), calculus.name,
                           notation.print(calculus.premises.front()));
    case Refusal::Cause::NameOnBranch:
        return fmt::format("{} needs a name that is new to the branch, but {} is already on it.",
                           label, notation.brief(refusal.stated));
    case Refusal::Cause::WrongPremiseCount:
        return fmt::format("{} has {}, but {} {} given.", label,
                           counted(rule->premises.size(), "premise"), refusal.count,
                           refusal.count == 1 ? "is" : "are");
    case Refusal::Cause::WrongPremise:
        return fmt::format("{} yields the premise {}, not {}: {}.", label,
                           notation.brief(refusal.computed), notation.brief(refusal.stated),
                           explainDifference(refusal.stated, "the one given", refusal.computed,
                                             "the right one", notation));
    default:
        assert(refusal.cause == Refusal::Cause::Kernel);
    }
    try {
        return fmt::format(
            "{} {}.", label,
            explainFailure(refusal.failure, *rule, refusal.goal, refusal.move, notation));
    } catch (const kernel::Obstacle& obstacle) {
        return fmt::format(
            "{} {}.", label,
            explainFailure(obstacle.failure, *rule, refusal.goal, refusal.move, notation));
    } catch (const std::exception& error) {
        // Looking for the likeliest cause tries other formulas, and a plugin's conditions on them.
        return fmt::format("{} cannot be applied: {}.", label, error.what());
    }
}

std::string describeFilling(const Replacements& values, const Notation& notation) {
    std::vector<std::string> parts;
    for (const auto& [unknown, value] : values) {
        parts.push_back(fmt::format("{} with {}", unknown.head().str(), notation.brief(value)));
    }
    return join(parts, " and ");
}

} // namespace

std::string explain(const Refusal& refusal) {
    switch (refusal.cause) {
    case Refusal::Cause::Stated:
        return refusal.text;
    case Refusal::Cause::AboveWrongStep:
        return "It stands above a wrong step, so its goal is not known.";
    case Refusal::Cause::GoalNotKnown:
        return "This goal is not known until the wrong step below it is repaired.";
    case Refusal::Cause::AlreadyHasStep:
        return "This goal already has a step; unapply that first.";
    case Refusal::Cause::OtherGoal:
        return fmt::format("The goals differ: {}.",
                           explainDifference(refusal.computed, "the hole", refusal.stated,
                                             "the tree", refusal.calculus->notation));
    case Refusal::Cause::ForeignFilling:
        return fmt::format("{} can only be filled with {} of this calculus.",
                           refusal.stated.head().str(), withArticle(refusal.stated.sort().str()));
    case Refusal::Cause::FillingSpoilsGoal:
        return fmt::format("These values cannot be used, because {}.", refusal.text);
    default:
        return refusal.filling.empty()
                   ? explainMove(refusal)
                   : fmt::format("Filling {} would make an earlier step wrong. {}",
                                 describeFilling(refusal.filling, refusal.calculus->notation),
                                 explainMove(refusal));
    }
}

std::string explainFault(const Proof& proof, NodeId node) {
    if (proof.fault(node) == nullptr) {
        return {};
    }
    Refusal fault = *proof.fault(node);
    fault.calculus = &proof.calculus();
    return explain(fault);
}

std::string explainFailure(const kernel::Failure& failure, const Rule& rule, Expr goal,
                           const Move& move, const Notation& notation) {
    const std::string& name = failure.name.str();
    const std::string first = failure.first ? notation.brief(failure.first) : "";
    switch (failure.cause) {
    case Cause::MissingValue:
    case Cause::ForeignValue:
    case Cause::ValueIsNoVariable:
        return explainValue(failure, rule, move, notation);
    case Cause::MissingSplit:
        return "needs to be told which formulas go into " + name;
    case Cause::WrongArgumentCount:
        return fmt::format("takes {}, but is given {}",
                           counted(rule.parameters.size() + rule.splits.size(), "argument"),
                           move.arguments.size());
    case Cause::ConditionLacksValue:
        return "lacks a value for its condition " + name;
    case Cause::NoVariable:
        return fmt::format("needs a variable, but {} is not one", first);
    case Cause::NotFresh:
        return fmt::format("needs a fresh variable, but {} is already free in {}", first,
                           notation.brief(formulaWith(failure.first, failure.second)));
    case Cause::NoAtom:
        return fmt::format("needs an atom, but {} is not one", first);
    case Cause::NotAbsent:
        return "needs a variable that is not free in " + notation.brief(failure.second);
    case Cause::NotDistinct:
        return "needs two different things, but both are " + first;
    case Cause::SubstitutesUnderCommand:
        return fmt::format("cannot substitute under {}, which assigns to {}", first,
                           failure.second.head().str().starts_with(kernel::placeholderMark)
                               ? "the bound variable"
                               : notation.brief(failure.second));
    case Cause::PluginObjects:
        return "does not apply: " + failure.text;
    case Cause::UnknownInOracleGoal:
        return "needs the goal's unknowns to be filled first";
    case Cause::PremiseCannotBeBuilt:
        return fmt::format("cannot form its premise {}: a bound variable would be left without its "
                           "binder, or a term would be used as a variable",
                           notation.print(failure.first));
    case Cause::TermInNameSlot:
        return fmt::format("would put a term where only a name may stand, and so make {}", first);
    case Cause::BindsInUnknown:
        return "cannot be applied: it cannot tell yet whether an unknown mentions " + name;
    case Cause::SubstitutesInUnknown:
        return fmt::format("cannot be applied: it cannot substitute for {} in an unknown. Fill the "
                           "unknown first, or work on another goal that will fill it",
                           name);
    case Cause::UnknownInFunction:
        return fmt::format("cannot work out {} while it has an unknown. Fill the unknown first",
                           first);
    case Cause::ChoiceNeeded:
        return "needs to be told which formulas are " + first;
    case Cause::NoSuchRule:
    case Cause::Mismatch:
        break;
    }
    return explainMismatch(rule, goal, move, notation);
}

} // namespace espalier
