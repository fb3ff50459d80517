#include "outline/block.hpp"

namespace espalier::hoare {
namespace {

void addHinted(Expr command, NodeId node, Block& block) {
    if (const Expr inner = unwrapped(command)) {
        const bool first = command.label() == words().assertedBefore;
        if (first) {
            block.gaps.back().push_back({command.hints()[0], node});
        }
        addHinted(inner, node, block);
        if (!first) {
            block.gaps.back().push_back({command.hints()[0], node});
        }
    } else if (command.is(words().sequence)) {
        addHinted(command[0], node, block);
        addHinted(command[1], node, block);
    } else {
        Statement& statement = block.statements.emplace_back(Statement{command, node});
        if (command.is(words().conditional)) {
            statement.blocks = {blockOf(command[1], node), blockOf(command[2], node)};
        } else if (statement.isLoop()) {
            statement.blocks = {blockOf(bodyOf(command), node)};
            statement.invariant = hintOf(command, lk::words().formula);
            statement.variant = hintOf(command, lk::words().term);
        }
        block.gaps.emplace_back();
    }
}

void addStep(const Proof& proof, NodeId node, Block& block) {
    const Expr goal = proof.goal(node);
    Statement statement{bare(goal[1]), node, true};
    for (const NodeId premise : proof.premises(node)) {
        if (isTriple(proof.goal(premise))) {
            statement.blocks.push_back(blockOf(proof, premise));
        } else {
            (statement.blocks.empty() ? statement.bound : statement.again) = premise;
        }
    }
    if (statement.isLoop()) {
        statement.invariant = goal[1].is(words().forLoop) ? goal[2][0] : goal[0];
        block.gaps.back().back().isGiven = true;
        // What a round of `repeat` ends in is its author's choice.
        statement.blocks[0].gaps.back().back().isGiven = !statement.repeats();
        std::map<std::string, Expr> values;
        for (const Argument& argument : proof.move(node).arguments) {
            values[argument.name.str()] = argument.value;
        }
        std::vector<Expr> terms{values["V"], values["W"], values["U"]};
        std::erase(terms, Expr());
        statement.variant = terms.empty() ? Expr() : tupleOf(terms);
        statement.oldValue = values["n"];
    }
    block.gaps.push_back({{goal[2], node, false, statement.isLoop()}});
    block.statements.push_back(std::move(statement));
}

/// A loop has further rules, for variants with several terms.
bool isOwnRule(Symbol rule, Expr goal) {
    const Symbol own = ruleFor(goal);
    return rule == own || (isLoop(goal[1]) && rule.str().starts_with(own.str() + "-"));
}

/// The goal's precondition is in `block` already. Adds all up to and with its postcondition.
void addProved(const Proof& proof, NodeId node, Block& block) {
    const Expr goal = proof.goal(node);
    const Symbol rule = proof.step(node) != nullptr ? proof.move(node).rule : Symbol();
    const std::vector<NodeId> premises = proof.premises(node);
    const bool front = rule == ruleNamed(goal, "cons-pre") || rule == ruleNamed(goal, "cons");
    const bool back = rule == ruleNamed(goal, "cons-post") || rule == ruleNamed(goal, "cons");
    if (front || back) {
        const NodeId inner = premises[front ? 1 : 0];
        if (front) {
            block.gaps.back().push_back({proof.goal(inner)[0], premises.front(), true});
        }
        addProved(proof, inner, block);
        if (back) {
            block.gaps.back().push_back({goal[2], premises.back(), true});
        }
    } else if (rule.empty() || !isOwnRule(rule, goal)) {
        const std::size_t first = block.statements.size();
        addHinted(goal[1], node, block);
        block.statements[first].opensGoal = true;
        block.gaps.back().push_back({goal[2], node});
        // A hint that the tree has already taken up is shown once.
        for (Gap* gap : {&block.gaps[first], &block.gaps.back()}) {
            for (std::size_t i = gap->size(); i-- > 1;) {
                const auto same = [&](const Assertion& other) {
                    return other.formula == (*gap)[i].formula;
                };
                if (!(*gap)[i].isCondition &&
                    std::any_of(gap->begin(), gap->begin() + static_cast<std::ptrdiff_t>(i),
                                same) &&
                    (gap != &block.gaps.back() || same((*gap)[i - 1]))) {
                    gap->erase(gap->begin() + static_cast<std::ptrdiff_t>(i));
                }
            }
        }
    } else if (goal[1].is(words().sequence)) {
        addProved(proof, premises[0], block);
        addProved(proof, premises[1], block);
    } else {
        addStep(proof, node, block);
    }
}

Expr annotatedFrom(Expr command, const Block& block, std::size_t& next) {
    command = bare(command);
    if (command.is(words().sequence)) {
        const Expr first = annotatedFrom(command[0], block, next);
        return hoare::command(words().sequence, {first, annotatedFrom(command[1], block, next)});
    }
    const Statement& statement = block.statements[next];
    if (statement.isLoop()) {
        command = withHints(command, annotated(bodyOf(command), statement.blocks[0]),
                            statement.invariant, statement.variant);
    } else if (!statement.blocks.empty()) {
        command = hoare::command(words().conditional,
                                 {command[0], annotated(command[1], statement.blocks[0]),
                                  annotated(command[2], statement.blocks[1])});
    }
    const auto wrap = [&command](Symbol form, const Assertion& assertion) {
        if (assertion.formula && command.kind() == Kind::Operator) {
            command = wrapped(command, form, assertion.formula);
        }
    };
    const Gap& before = block.gaps[next];
    if (++next == block.statements.size()) {
        for (const Assertion& assertion : block.gaps.back()) {
            wrap(words().assertedAfter, assertion);
        }
    }
    for (auto assertion = before.rbegin(); assertion != before.rend(); ++assertion) {
        wrap(words().assertedBefore, *assertion);
    }
    return command;
}

bool hasHint(Expr command, Expr formula) {
    const auto hints = command.hints();
    if (std::count(hints.begin(), hints.end(), formula) > 0) {
        return true;
    }
    if (const Expr inner = unwrapped(command)) {
        return hasHint(inner, formula);
    }
    return std::any_of(command.operands().begin(), command.operands().end(), [formula](Expr part) {
        return part.sort() == words().command && hasHint(part, formula);
    });
}

} // namespace

Block blockOf(Expr program, NodeId node) {
    Block block;
    addHinted(program, node, block);
    return block;
}

Block blockOf(const Proof& proof, NodeId node) {
    Block block;
    block.gaps[0].push_back({proof.goal(node)[0], node, false, true});
    addProved(proof, node, block);
    block.gaps.back().back().isGiven = true;
    return block;
}

Expr annotated(Expr program, const Block& block) {
    std::size_t next = 0;
    return annotatedFrom(program, block, next);
}

void adoptInvariants(Block& block, Expr goal) {
    for (std::size_t i = 0; i < block.statements.size(); ++i) {
        Statement& loop = block.statements[i];
        if (!loop.isLoop() || loop.invariant) {
            continue;
        }
        if (const Expr formed =
                goal && block.statements.size() == 1 ? invariantByForm(goal) : Expr()) {
            loop.invariant = formed;
        } else if (Gap& gap = block.gaps[i]; !gap.empty() && !loop.command.is(words().forLoop)) {
            loop.invariant = gap.back().formula;
            gap.pop_back();
        }
    }
}

bool isStated(const Proof& proof, Expr formula) {
    return hasHint(proof.goal()[1], formula);
}

} // namespace espalier::hoare
