// A program as its outline has it: commands one after another, with assertions in the gaps.
#pragma once

#include "espalier/hoare.hpp"

namespace espalier::hoare {

struct Assertion {
    /// Absent where one is needed and not known.
    Expr formula;
    /// For a condition, its sequent. Otherwise the goal that it is part of.
    NodeId node = Proof::root;
    /// It must follow from the one before it.
    bool isCondition = false;
    /// The goal or a loop's invariant fixes it.
    bool isGiven = false;
};

using Gap = std::vector<Assertion>;
struct Block;

/// A command that is no sequence.
struct Statement {
    Expr command;
    NodeId node = Proof::root;
    /// The step of `node` is this command's own rule.
    bool hasStep = false;
    /// It is the first of a goal that has some other step, or none.
    bool opensGoal = false;
    /// The branches or the body.
    std::vector<Block> blocks;

    // Of a loop. Each may be absent.
    Expr invariant;
    Expr variant;
    /// The name for the value before a round of the variant, or of its first term.
    Expr oldValue;
    /// The sequent that says that the variant is not negative.
    std::optional<NodeId> bound;
    /// Of a `repeat`: what a round ends in, and the sequent that says that another can then start.
    Expr result;
    std::optional<NodeId> again;

    [[nodiscard]] bool isLoop() const { return hoare::isLoop(command); }
    [[nodiscard]] bool repeats() const { return command.is(words().repeatLoop); }
};

struct Block {
    /// One more than the statements.
    std::vector<Gap> gaps{1};
    std::vector<Statement> statements;
};

/// What the hints of `program` state.
Block blockOf(Expr program, NodeId node = Proof::root);
/// What the tree above `node` has, and the hints where it has no steps. The node's goal is a
/// triple.
Block blockOf(const Proof& proof, NodeId node);
/// `program`, whose commands `block` has, with the block's assertions for its hints.
Expr annotated(Expr program, const Block& block);

/// Whether the root goal has this formula as a hint.
bool isStated(const Proof& proof, Expr formula);

/// Where a loop of the block itself states no invariant, the assertion just before it becomes that,
/// as in many books. So does the precondition of a `goal` that has the form of the loop's rule.
void adoptInvariants(Block& block, Expr goal = {});

using lk::both;

} // namespace espalier::hoare
