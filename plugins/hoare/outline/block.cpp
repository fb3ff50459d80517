#include "outline/block.hpp"

namespace espalier::hoare {
namespace {

bool hasBlocks(Expr command) {
    return command.is(words().loop) || command.is(words().conditional);
}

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
        for (std::size_t i = 1; hasBlocks(command) && i < command.operands().size(); ++i) {
            statement.blocks.push_back(blockOf(command[i], node));
        }
        if (statement.isLoop()) {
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
            statement.bound = premise;
        }
    }
    if (statement.isLoop()) {
        statement.invariant = goal[0];
        block.gaps.back().back().isGiven = true;
        for (const Argument& argument : proof.move(node).arguments) {
            (argument.name.str() == "V" ? statement.variant : statement.oldValue) = argument.value;
        }
    }
    block.gaps.push_back({{goal[2], node, false, statement.isLoop()}});
    block.statements.push_back(std::move(statement));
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
    } else if (rule.empty() || rule != ruleFor(goal)) {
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
        command = loop(command[0], annotated(command[1], statement.blocks[0]), statement.invariant,
                       statement.variant);
    } else if (hasBlocks(command)) {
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

bool isStated(const Proof& proof, Expr formula) {
    return hasHint(proof.goal()[1], formula);
}

} // namespace espalier::hoare
