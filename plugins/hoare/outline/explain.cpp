// What a false condition means for the program. Its countermodel is a state at one place, so
// running on from there shows which invariant or assertion it breaks.
#include "espalier/lk_signature.hpp"
#include "interpreter.hpp"
#include "outline/block.hpp"
#include "outline/outliner.hpp"
#include "outline/small_states.hpp"
#include "states.hpp"

#include <fmt/core.h>

namespace espalier::hoare {
namespace {

/// A gap of a block. The place before it in a path is that of the statement which has this block.
struct Place {
    const Block* block;
    std::size_t gap;
};

struct Position {
    std::vector<Place> path;
    /// Of the condition in its gap. Absent for a premise of the loop that follows the gap.
    std::optional<std::size_t> index;
};

bool find(const Block& block, NodeId node, Position& position) {
    for (std::size_t i = 0; i < block.gaps.size(); ++i) {
        position.path.push_back({&block, i});
        for (std::size_t k = 0; k < block.gaps[i].size(); ++k) {
            if (block.gaps[i][k].isCondition && block.gaps[i][k].node == node) {
                position.index = k;
                return true;
            }
        }
        if (i < block.statements.size()) {
            const Statement& statement = block.statements[i];
            if (statement.bound == node || statement.again == node ||
                std::any_of(statement.blocks.begin(), statement.blocks.end(),
                            [&](const Block& inner) { return find(inner, node, position); })) {
                return true;
            }
        }
        position.path.pop_back();
    }
    return false;
}

class Silent final : public Watcher {
public:
    void draw(Expr /*variable*/) override { throw lk::Undecided("havoc may pick any value"); }
};

/// What the condition was needed for.
struct Purpose {
    enum class Kind : std::uint8_t { Assertion, Entry, Round, Result };

    Kind kind = Kind::Assertion;
    Expr formula;
    const Statement* loop = nullptr;
    /// The variables that were assigned on the way.
    std::vector<Expr> changed;
};

class Explainer {
public:
    Explainer(const Host& host, const Proof& proof, NodeId node, Position position)
        : host_(host), proof_(proof), node_(node), notation_(proof.calculus().notation),
          sequent_(withDefinitions(proof.goal(node), definitionsOf(proof.goal()))),
          position_(std::move(position)) {}

    std::vector<std::string> run(const Countermodel* model) {
        if (std::string failure =
                lk::contains(proof_.goal(), isLoop)
                    ? shortFailingRun(host_, host_.expand(proof_.goal()), notation_)
                    : "";
            !failure.empty()) {
            return {"The program does not meet its specification, so no invariant can help.",
                    std::move(failure)};
        }
        return onCondition(model);
    }

private:
    std::vector<std::string> onCondition(const Countermodel* model) {
        const auto* logic = host_.find<lk::FirstOrderSemantics>(lk::semanticsId);
        // This is asked while a window waits, so it must not need Z3.
        if (model != nullptr && logic != nullptr &&
            lk::theoryOf(host_, sequent_).hasOnlyBoundedQuantifiers(sequent_)) {
            try {
                const Deadline deadline(Deadline::Seconds(0.5));
                const Expr goal = host_.expand(sequent_);
                const auto before = logic->read(*model, goal, deadline);
                const auto after = logic->read(*model, goal, deadline);
                const Expr lacking = keepToPrecondition(*before, *after);
                std::vector<std::string> lines = withStates(*before, *after);
                if (lacking) {
                    lines.insert(lines.begin() + 1,
                                 fmt::format("The precondition says {}, but that is not stated "
                                             "here, so the proof cannot use it.",
                                             notation_.brief(lacking)));
                }
                return lines;
            } catch (const lk::Undecided&) {
                // The countermodel is shown anyway.
            } catch (const InputError&) {
                // The same.
            }
        }
        const std::string state = model != nullptr ? valuesInWords(*model) : "";
        return {sentence(follow(nullptr), {}),
                fmt::format("{} is false{}{}.", notation_.brief(proof_.goal(node_)),
                            state.empty() ? "" : " for ", state)};
    }

    /// A state should not break what the precondition says of variables that never change. Moves
    /// both states to one that does not and still falsifies the condition. If none is found,
    /// returns what they break.
    Expr keepToPrecondition(lk::Structure& state, lk::Structure& twin) const {
        constexpr int mostTries = 2'000;
        const lk::Theory& theory = lk::theoryOf(host_, sequent_);
        const Expr goal = host_.expand(sequent_);
        const std::vector<Expr> changed = changedBy(host_.expand(proof_.goal()));
        const std::vector<Expr> own = variablesToShow(goal, theory);
        std::vector<Expr> kept = lk::conjunctsOf(host_.expand(proof_.goal()[0]));
        std::erase_if(kept, [&](Expr fact) {
            const auto isIn = [fact](Expr name) { return occurs(name, fact); };
            return std::ranges::any_of(changed, isIn) || !theory.hasOnlyBoundedQuantifiers(fact) ||
                   !std::ranges::all_of(variablesToShow(fact, theory), [&own](Expr name) {
                       return std::ranges::count(own, name) > 0;
                   });
        });
        const auto holds = [&state](Expr formula) { return state.truthOf(formula); };
        const auto broken = std::ranges::find_if_not(kept, holds);
        if (broken == kept.end()) {
            return {};
        }
        const bool found = findSmallState(state, own, mostTries, [&] {
            return std::ranges::all_of(kept, holds) &&
                   std::ranges::all_of(goal[0].operands(), holds) &&
                   std::ranges::none_of(goal[1].operands(), holds);
        });
        for (const Expr variable : own) {
            (found ? twin : state).assign(variable, (found ? state : twin).valueOf(variable));
        }
        state.takeTouchedCells();
        return found ? Expr() : *broken;
    }

    static const Statement* ownerOf(const std::vector<Place>& path) {
        return path.size() < 2
                   ? nullptr
                   : &path[path.size() - 2].block->statements[path[path.size() - 2].gap];
    }

    /// The loop that has just ended, if the condition starts from its invariant.
    [[nodiscard]] const Statement* endedLoop() const {
        const auto [block, gap] = position_.path.back();
        return position_.index == 1 && gap > 0 && block->statements[gap - 1].isLoop() &&
                       block->statements[gap - 1].hasStep
                   ? &block->statements[gap - 1]
                   : nullptr;
    }

    [[nodiscard]] bool startsRound() const {
        for (std::vector<Place> path = position_.path; path.size() > 1 && path.back().gap == 0;
             path.pop_back()) {
            if (ownerOf(path)->isLoop()) {
                return true;
            }
        }
        return false;
    }

    /// Goes on to the next invariant, stated assertion or end. Without a state, it passes over each
    /// `if`.
    [[nodiscard]] Purpose follow(lk::Structure* state) const {
        Purpose purpose;
        std::vector<Place> path = position_.path;
        for (std::size_t first = position_.index.value_or(0); position_.index; first = 0) {
            const auto [block, gap] = path.back();
            for (const Assertion& assertion : std::span(block->gaps[gap]).subspan(first)) {
                if (!assertion.isGiven && isStated(proof_, assertion.formula)) {
                    return {Purpose::Kind::Assertion, assertion.formula, nullptr, purpose.changed};
                }
            }
            const Statement* next =
                gap < block->statements.size() ? &block->statements[gap] : nullptr;
            const Statement* owner = ownerOf(path);
            const bool endsRepeat =
                next == nullptr && owner != nullptr && owner->repeats() && state != nullptr;
            if (endsRepeat && !state->truthOf(host_.expand(owner->command[1]))) {
                return {Purpose::Kind::Round,
                        both(owner->invariant, block->gaps[gap].back().formula), owner,
                        purpose.changed};
            }
            if (next != nullptr ? next->isLoop()
                                : owner == nullptr || (owner->isLoop() && !endsRepeat)) {
                return {next != nullptr    ? Purpose::Kind::Entry
                        : owner != nullptr ? Purpose::Kind::Round
                                           : Purpose::Kind::Result,
                        block->gaps[gap].empty() ? Expr() : block->gaps[gap].back().formula,
                        next != nullptr ? next : owner, purpose.changed};
            }
            if (next == nullptr) {
                path.pop_back();
            } else if (state != nullptr && !next->blocks.empty()) {
                path.push_back(
                    {&next->blocks[state->truthOf(host_.expand(next->command[0])) ? 0 : 1], 0});
                continue;
            } else if (state != nullptr) {
                Silent watcher;
                if (execute(host_.expand(next->command), *state, watcher, 1) == Ending::Fails) {
                    return {Purpose::Kind::Assertion, next->command[0], nullptr, purpose.changed};
                }
                const std::vector<Expr> changed = changedBy(next->command);
                purpose.changed.insert(purpose.changed.end(), changed.begin(), changed.end());
            }
            ++path.back().gap;
        }
        return purpose;
    }

    /// `broken` is the part of the purpose's formula that is false, if known.
    [[nodiscard]] std::string sentence(const Purpose& purpose, Expr broken) const {
        const auto on = [this](const Statement* loop) {
            return "the loop on " + notation_.brief(testOf(loop->command));
        };
        if (!position_.index) {
            const Statement& loop =
                position_.path.back().block->statements[position_.path.back().gap];
            return fmt::format("The {} when a round of {} starts.",
                               loop.again == node_ ? "invariant may be false"
                                                   : "variant may be negative",
                               on(&loop));
        }
        for (const auto& [block, gap] :
             std::span(position_.path).first(position_.path.size() - 1)) {
            if (const Statement& loop = block->statements[gap];
                broken && loop.oldValue && occurs(loop.oldValue, broken)) {
                return fmt::format("The variant does not get smaller in a round of {}.", on(&loop));
            }
        }
        if (const Statement* loop = endedLoop()) {
            return fmt::format("The invariant is too weak for what follows {}.", on(loop));
        }
        switch (purpose.kind) {
        case Purpose::Kind::Entry:
            return fmt::format("The invariant does not hold when {} starts.", on(purpose.loop));
        case Purpose::Kind::Round:
            return fmt::format(
                "The invariant is not kept by a round of {}{}.", on(purpose.loop),
                purpose.loop->variant && !broken ? ", or the variant does not get smaller" : "");
        case Purpose::Kind::Result:
            return "The postcondition does not follow.";
        default:
            return fmt::format("The assertion {} does not follow.",
                               notation_.brief(purpose.formula ? purpose.formula : sequent_[1][0]));
        }
    }

    [[nodiscard]] std::vector<std::string> withStates(lk::Structure& before,
                                                      lk::Structure& after) const {
        const auto brokenPart = [this](Expr formula, lk::Structure& state) {
            const std::vector<Expr> parts =
                formula ? lk::conjunctsOf(formula) : std::vector<Expr>();
            const auto found = std::find_if(parts.begin(), parts.end(), [&](Expr part) {
                return !state.truthOf(host_.expand(part));
            });
            return found == parts.end() ? Expr() : *found;
        };
        Purpose purpose = follow(&after);
        Expr broken = brokenPart(purpose.formula, after);
        if (!broken) {
            // The tree has an assertion of its author's own here.
            purpose = {};
            broken = brokenPart(sequent_[1][0], before);
        }
        std::vector<Expr> shown = variablesToShow(sequent_, lk::theoryOf(host_, sequent_));
        const std::vector<Expr> numbers =
            variablesToShow(proof_.goal(), lk::theoryOf(host_, sequent_));
        const std::vector<Expr> cells = (purpose.formula ? after : before).takeTouchedCells();
        const bool round = purpose.kind == Purpose::Kind::Round && startsRound();
        const bool moves = !purpose.changed.empty() || round;
        std::vector<std::string> lines{sentence(purpose, broken)};
        if (const std::string state = stateInWords(shown, cells, before, notation_);
            !state.empty()) {
            lines.push_back(fmt::format("{}: {}.",
                                        round                    ? "Before the round"
                                        : endedLoop() != nullptr ? "When the loop ends"
                                                                 : "At this point",
                                        state));
        }
        for (const Expr variable : purpose.changed) {
            if (std::count(shown.begin(), shown.end(), variable) == 0 &&
                std::count(numbers.begin(), numbers.end(), variable) > 0) {
                shown.push_back(variable);
            }
        }
        if (const std::string state = stateInWords(shown, cells, after, notation_);
            moves && !state.empty()) {
            constexpr std::array words{"At the assertion", "When the loop starts",
                                       "After the round", "At the end"};
            lines.push_back(
                fmt::format("{}: {}.", words.at(static_cast<std::size_t>(purpose.kind)), state));
        }
        if (broken) {
            lines.push_back(fmt::format("Then {} is false.", notation_.brief(broken)));
        }
        return lines;
    }

    const Host& host_;
    const Proof& proof_;
    NodeId node_;
    const Notation& notation_;
    Expr sequent_;
    Position position_;
};

} // namespace

std::vector<std::string> explainCondition(const Host& host, const Proof& proof, NodeId node,
                                          const Countermodel* model) {
    const Block block = blockOf(proof, Proof::root);
    Position position;
    return find(block, node, position)
               ? Explainer(host, proof, node, std::move(position)).run(model)
               : std::vector<std::string>();
}

} // namespace espalier::hoare
