#include "generic/stepwise.hpp"

#include "endings.hpp"
#include "espalier/hoare.hpp"
#include "espalier/working_out.hpp"
#include "generic/facts.hpp"
#include "generic/pattern.hpp"
#include "generic/tabling.hpp"

#include <algorithm>

namespace espalier::automation::generic {
namespace {

bool isBeyondShapes(Expr judgement) {
    const auto hasList = [](Expr part) {
        return part.kind() == Kind::Application || part.isSequence() ||
               (!part.sort().empty() &&
                std::ranges::count(part.operands(), Kind::List, &Expr::kind) > 0);
    };
    return static_cast<bool>(findPart(judgement, hasList));
}

/// Whether a search with the rule has more to choose than its values: a formula among others to
/// take apart, or a share of them.
bool choosesFormulas(const Rule* rule) {
    const auto isAmongOthers = [rule](const kernel::Principal& each) {
        const Expr side = rule->conclusion[each.side];
        return !side.isSequence() && side.operands().size() > 1;
    };
    const auto isWrapped = [](Expr part) {
        return part.kind() == Kind::Operator && !part.sort().empty() && contextIn(part);
    };
    return rule->oracle || !rule->splits.empty() || !rule->newNames.empty() ||
           findPart(rule->conclusion, isWrapped) ||
           (!rule->premises.empty() &&
            std::ranges::any_of(principalsOf(rule->conclusion), isAmongOthers));
}

/// Whether a premise starts with a value that the rule asks for and no earlier premise could find,
/// as that of modus ponens does.
bool startsFromNothing(const Rule* rule) {
    for (auto premise = rule->premises.begin(); premise != rule->premises.end(); ++premise) {
        const Expr first = findPart(*premise, [](Expr part) { return part.kind() == Kind::Name; });
        const auto isUnfound = [&](const Parameter& each) {
            const auto finds = [&](Expr earlier) {
                return occurs(first, earlier) || occurs(Expr::name(each.sort, each.name), earlier);
            };
            return !each.fresh &&
                   (each.name == first.head() || (each.shape && occurs(first, each.shape))) &&
                   !finds(rule->conclusion) && std::none_of(rule->premises.begin(), premise, finds);
        };
        if (first && factsOf(*rule).use != Use::Never &&
            std::ranges::any_of(rule->parameters, isUnfound)) {
            return true;
        }
    }
    return false;
}

/// An unknown that the hole is given and does not work out, while a hole before it is still open.
Expr awaitedAt(const Task& task) {
    const auto operands = task.proof.goal(task.hole).operands();
    if (operands.empty()) {
        return {};
    }
    const auto given =
        std::find_if(operands.begin(), operands.end() - 1, std::mem_fn(&Expr::hasUnknown));
    return given == operands.end() - 1 || task.proof.holes().front() == task.hole
               ? Expr()
               : unknownsIn(*given).front();
}

} // namespace

bool isUsersOperator(Expr part) {
    const std::string& id = part.head().str();
    return part.kind() == Kind::Operator && !part.is(Expr::sign()) && !id.starts_with("lk.") &&
           !id.starts_with("hoare.") && !id.starts_with("hoare-total.");
}

bool needsStepwise(const Calculus& calculus, Expr goal) {
    return isBeyondShapes(goal) || std::ranges::any_of(calculus.rules, [](const Rule* rule) {
               return rule->finds || std::ranges::any_of(schemasOf(*rule), isBeyondShapes) ||
                      std::ranges::any_of(rule->conditions, computes);
           });
}

bool extendsShipped(const Calculus& calculus, Expr goal) {
    return (hoare::isTriple(goal) || calculus.rule("lk.forall-r") != nullptr) &&
           findPart(goal, isUsersOperator);
}

Outcome searchStepwise(const Host& host, const Task& task) {
    const bool beside = extendsShipped(task.proof.calculus(), task.proof.goal(task.hole));
    try {
        return searchWithTable(host, task,
                               beside ? TableMode::BesideShipped : TableMode::Deepening);
    } catch (const GivenUp& end) {
        return {.message = end.what()};
    }
}

Outcome runAsProgram(const Host& host, const Task& task,
                     const std::function<Outcome()>& otherwise) {
    const Calculus& calculus = task.proof.calculus();
    const CalculusFacts facts = factsOf(calculus);
    const bool finds = std::ranges::any_of(calculus.rules, &Rule::finds);
    if (!finds && (facts.sets || facts.focus || facts.normalForms || !calculus.semantics.empty() ||
                   std::ranges::any_of(calculus.rules, choosesFormulas) ||
                   std::ranges::any_of(calculus.rules, startsFromNothing))) {
        return otherwise();
    }
    if (const Expr awaited = finds ? awaitedAt(task) : Expr()) {
        return {.message = "An earlier premise works out " + awaited.head().str() +
                           ", so finish that one first."};
    }
    const Task share{task.proof, task.hole, task.policy,
                     task.deadline.within(task.deadline.remaining() / (finds ? 1 : 2)),
                     task.progress};
    Outcome endless;
    try {
        Outcome outcome = searchWithTable(host, share, TableMode::Program);
        return finds || outcome.status != Outcome::Status::Unknown ? outcome : otherwise();
    } catch (const Undirected&) {
        return otherwise();
    } catch (const GivenUp& end) {
        endless.message = end.what();
    } catch (const LimitError& error) {
        endless = gaveUp(error.cause());
    }
    endless.message +=
        task.deadline.cancelled()
            ? ""
            : " The derivation may have no end, as with a program that runs for ever.";
    const Outcome other = finds ? Outcome() : otherwise();
    return other.status == Outcome::Status::Unknown ? endless : other;
}

} // namespace espalier::automation::generic
