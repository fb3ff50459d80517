// Turns a derivation into steps of the calculus.
//
// The search copies and drops formulas freely. Here each derivation says what it needs, so a
// contraction is written only where a formula is really used again, and a weakening only where a
// rule has no room for what is left over.
#include "generic/derivation.hpp"
#include "generic/places.hpp"
#include "steps.hpp"

#include <fmt/core.h>
#include <unordered_map>

namespace espalier::automation::generic {
namespace {

/// What a branch has picked up on its way: a real name for an invented one, or a lemma.
struct Frame {
    const Frame* outer = nullptr;
    Replacements names;
    const Derivation* lemma = nullptr;
};

class Replayer {
public:
    Replayer(Catalogue& catalogue, Expr root)
        : catalogue_(catalogue), book_(catalogue.book()), root_(root) {}

    Plan run(const Derivation& derivation) {
        // A proof found at the last moment is still worth writing.
        const Deadline grace(Deadline::Seconds(0.3));
        jobs_.push_back({root_, &frames_.emplace_back(), &derivation});
        while (!jobs_.empty()) {
            if (plan_.size() > maxPlanSteps || derivation.size > maxPlanSteps) {
                throw GivenUp(fmt::format("The goal is provable, but the proof found has more than "
                                          "{} steps.",
                                          maxPlanSteps));
            }
            if (book_.task.deadline.passed() && grace.passed()) {
                throw GivenUp(
                    "The goal is provable, but time ran out while the proof was written.");
            }
            const Job job = jobs_.back();
            jobs_.pop_back();
            if (job.derivation == nullptr) {
                assume(job, job.assumption);
            } else if (job.derivation->step->shape->yieldsLemma) {
                const Frame& next =
                    frames_.emplace_back(Frame{job.frame, job.frame->names, job.derivation});
                jobs_.push_back({job.goal, &next, job.derivation->branches.back().proof});
            } else if (job.derivation->step->shape->rule == book_.assumption) {
                const std::vector<Item>& both = job.derivation->step->principals;
                assume(job, catalogue_.isOn(both[0], book_.single) ? both[1] : both[0]);
            } else {
                write(job);
            }
        }
        return std::move(plan_);
    }

private:
    /// A goal with its derivation, or else with the assumption or lemma that it repeats.
    struct Job {
        Expr goal;
        const Frame* frame = nullptr;
        const Derivation* derivation = nullptr;
        Item assumption = 0;
    };

    Expr real(Expr expr, const Frame& frame) {
        expr = frame.names.empty() ? expr : substitute(expr, frame.names);
        if (!catalogue_.inventsNames()) {
            return expr;
        }
        // An invented name whose step was pruned stands for any term at all.
        const auto [strays, isNew] = strays_.try_emplace(expr);
        const auto isStray = [this](Expr part) { return catalogue_.isInvented(part); };
        for (const Expr name : isNew ? collect(expr, isStray) : std::vector<Expr>()) {
            strays->second.emplace_back(name, Expr::name(name.sort(), freshName("a", {&root_, 1})));
        }
        return strays->second.empty() ? expr : substitute(expr, strays->second);
    }

    Part real(Item item, const Frame& frame) {
        const Part& part = catalogue_.part(item);
        return {part.side, real(part.formula, frame)};
    }

    std::vector<Expr> apply(Expr goal, const Move& move) {
        const std::optional<Step> step = tryMove(book_.task, goal, move);
        if (!step) {
            throw GivenUp(fmt::format("The search found a proof, but its step {} was refused.",
                                      move.rule.str()));
        }
        plan_.push_back(planned(*step));
        return step->premises();
    }

    std::vector<Expr> apply(const Rule& rule, Expr goal, const std::vector<Part>& principals) {
        return apply(goal, {rule.id, principalPlaces(rule, goal, principals)});
    }

    void assume(const Job& job, Item item) {
        const Part wanted = real(item, *job.frame);
        if (placeOf(job.goal, wanted.side, wanted.formula) < 0) {
            for (const Frame* frame = job.frame; frame != nullptr; frame = frame->outer) {
                if (frame->lemma != nullptr && frame->lemma->step->adds.back().front() == item) {
                    write({job.goal, frame->outer, frame->lemma});
                    return;
                }
            }
        }
        apply(*book_.assumption, job.goal, {wanted});
    }

    /// Contracts and weakens until the goal has what the step demands and nothing in its way.
    Expr prepared(const Job& job) {
        const Derivation& derivation = *job.derivation;
        const Shape& shape = *derivation.step->shape;
        Expr goal = job.goal;
        const Sides tight = book_.all() & ~book_.single & ~book_.roomy & ~derivation.slack;
        if (book_.assumption != nullptr || (tight == 0 && book_.contractions.empty())) {
            return goal;
        }
        UnusedPlaces list(goal);
        std::vector<Part> missing;
        for (const Item item : demandOf(derivation, catalogue_)) {
            const Part part = real(item, *job.frame);
            if (!list.take(part)) {
                missing.push_back(part);
            }
        }
        for (const auto& [part, place] : list.rest()) {
            const Sides side = only(part.side);
            // Dropping it before the proof branches saves dropping it in each branch.
            const bool inTheWay = (shape.open & side) == 0 || shape.premises.size() > 1;
            if ((tight & side) != 0 && inTheWay) {
                if (const Rule* weakening = ruleFor(book_.weakenings, part)) {
                    goal = apply(*weakening, goal, {part}).front();
                }
            }
        }
        for (const Part& part : missing) {
            if (const Rule* contraction = ruleFor(book_.contractions, part)) {
                goal = apply(*contraction, goal, {part}).front();
            }
        }
        return goal;
    }

    /// Gives each premise its share, and what is left over to one that can take it up.
    void divide(const Job& job, Expr goal, const std::vector<Part>& principals, Move& move) {
        const Shape& shape = *job.derivation->step->shape;
        const auto& branches = job.derivation->branches;
        UnusedPlaces list(goal);
        for (const Part& principal : principals) {
            list.take(principal);
        }
        std::vector<std::vector<int>> places(shape.contexts.size());
        std::vector<std::optional<std::size_t>> sinks(book_.sideCount);
        for (std::size_t i = 0; i < branches.size(); ++i) {
            for (const Flow& flow : shape.premises[i].flows) {
                const Sides side = only(flow.part.side) & shape.split;
                if ((branches[i].proof->slack & side) != 0) {
                    sinks[flow.part.side] = flow.context;
                }
                for (const Item item : branches[i].share) {
                    if (catalogue_.isOn(item, side)) {
                        places[flow.context].push_back(
                            list.take(real(item, *job.frame)).value_or(-1));
                    }
                }
            }
        }
        for (const auto& [part, place] : list.rest()) {
            if (sinks[part.side]) {
                places[*sinks[part.side]].push_back(place);
            }
        }
        for (std::size_t i = 0; i < places.size(); ++i) {
            const std::vector<Symbol>& picked = shape.rule->splits;
            if (std::find(picked.begin(), picked.end(), shape.contexts[i].name) != picked.end()) {
                std::sort(places[i].begin(), places[i].end());
                move.arguments.push_back({.name = shape.contexts[i].name, .places = places[i]});
            }
        }
    }

    const Frame& withFreshName(const Frame& frame, const Parameter& parameter, Expr invented,
                               Expr goal, const std::vector<Part>& principals) {
        std::vector<Expr> formulas(principals.size());
        std::ranges::transform(principals, formulas.begin(),
                               [](const Part& principal) { return principal.formula; });
        std::vector<Expr> taken = formulas;
        taken.push_back(goal);
        Frame& next = frames_.emplace_back(Frame{&frame});
        for (const auto& [from, to] : frame.names) {
            if (from != invented) {
                next.names.emplace_back(from, to);
                taken.push_back(to);
            }
        }
        next.names.emplace_back(invented, freshNameFor(parameter, formulas, taken));
        return next;
    }

    void write(const Job& job) {
        const FilledRule& step = *job.derivation->step;
        const Shape& shape = *step.shape;
        const Rule& rule = *shape.rule;
        if (shape.askingAxiom) {
            apply(rule, job.goal, {});
            return;
        }
        const Expr goal = prepared(job);
        std::vector<Part> principals;
        principals.reserve(step.principals.size());
        for (const Item principal : step.principals) {
            principals.push_back(real(principal, *job.frame));
        }
        Move move{rule.id,
                  principalPlaces(rule, goal, shape.major ? std::vector<Part>() : principals)};
        const Frame* frame = job.frame;
        for (std::size_t i = 0; i < rule.parameters.size(); ++i) {
            if (rule.parameters[i].fresh) {
                frame =
                    &withFreshName(*frame, rule.parameters[i], step.values[i], goal, principals);
            }
            move.arguments.push_back({rule.parameters[i].name, real(step.values[i], *frame)});
        }
        if (shape.split != 0) {
            divide(job, goal, principals, move);
        }
        const std::vector<Expr> premises = apply(goal, move);
        if (premises.size() == 1 && premises.front().identical(goal)) {
            plan_.pop_back();
        }
        for (std::size_t i = premises.size(); i-- > 0;) {
            if (shape.major == i) {
                jobs_.push_back({premises[i], job.frame, nullptr, step.principals.front()});
            } else {
                const std::size_t branch = shape.major && i > *shape.major ? i - 1 : i;
                jobs_.push_back({premises[i], frame, job.derivation->branches[branch].proof});
            }
        }
    }

    Catalogue& catalogue_;
    const Rulebook& book_;
    Expr root_;
    std::vector<Job> jobs_;
    std::deque<Frame> frames_;
    std::unordered_map<Expr, Replacements> strays_;
    Plan plan_;
};

} // namespace

Plan planOf(const Derivation& derivation, Expr goal, Catalogue& catalogue) {
    return Replayer(catalogue, goal).run(derivation);
}

} // namespace espalier::automation::generic
