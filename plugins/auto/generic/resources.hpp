// Goals whose formulas are counted, with their context split lazily.
#pragma once

#include "generic/derivation.hpp"

namespace espalier::automation::generic {

/// Rather than guess a split, the search offers a premise everything and sees what it takes.
struct ResourceGoal {
    /// The formulas that can be both copied and dropped, once each.
    Bag reusable;
    /// What the proof must use up.
    Bag must;
    /// What it may use, or else leave to another branch.
    Bag may;
    /// The formula that the next step must work on.
    std::optional<Item> focus;

    void add(Item item, const Catalogue& catalogue) {
        if (catalogue.reusable(item)) {
            putOnce(reusable, item);
        } else {
            put(must, item);
        }
    }

    friend bool operator==(const ResourceGoal&, const ResourceGoal&) = default;
};

struct ResourceGoalHash {
    std::size_t operator()(const ResourceGoal& goal) const;
};

/// One way to prove a goal.
struct Answer {
    /// The part of `may` that it uses.
    Bag taken;
    const Derivation* proof = nullptr;
};

/// The ways to prove a goal, but for those that another makes needless.
class Answers {
public:
    /// False if it was needless.
    bool add(Answer answer, const Catalogue& catalogue);
    /// Whether any further answer to `goal` would be needless.
    [[nodiscard]] bool settle(const ResourceGoal& goal, const Catalogue& catalogue) const;

    [[nodiscard]] const std::vector<Answer>& list() const { return answers_; }

private:
    std::vector<Answer> answers_;
};

/// A step part way through its premises.
struct Progress {
    /// What no premise has taken yet of the goal's `must` and `may`.
    Bag pending;
    Bag spare;
    Bag taken;
    Sides slack = 0;
    std::vector<Derivation::Branch> branches;

    [[nodiscard]] bool isAtStart() const {
        return std::all_of(branches.begin(), branches.end(),
                           [](const auto& branch) { return branch.proof == nullptr; });
    }
};

/// How one step shares out the formulas of one goal among its premises.
class Sharing {
public:
    Sharing(Catalogue& catalogue, const FilledRule& step, const ResourceGoal& goal,
            Sides divisible);

    /// The ways to begin: none if the goal lacks a principal formula, several where a wrapped
    /// context leaves a choice of what to take in.
    std::vector<Progress> starts();
    /// The goal of `premise`. `later` are the sides that premises still to come can take from.
    [[nodiscard]] ResourceGoal goalOf(std::size_t premise, const Progress& progress,
                                      Sides later) const;
    [[nodiscard]] Progress after(std::size_t premise, const Progress& progress, Sides later,
                                 const Answer& answer) const;
    /// The derivation, unless something is left over that nothing can take up.
    [[nodiscard]] std::optional<Derivation> finish(const Progress& progress) const;

    /// A mapped context changed a formula whose copies the search does not count.
    [[nodiscard]] bool lostCount() const { return lostCount_; }

private:
    enum class Mode : std::uint8_t { Divided, Repeated, Mapped };

    [[nodiscard]] bool flows(Item item) const;
    [[nodiscard]] bool absorbs(Item item) const;
    /// The context that `premise` must use up, and what it may use.
    [[nodiscard]] std::pair<Bag, Bag> contextOf(std::size_t premise, const Progress& progress,
                                                Sides later) const;

    Catalogue& catalogue_;
    const FilledRule& step_;
    const Shape& shape_;
    const ResourceGoal& goal_;
    /// The sides that some rule splits. On the others nothing is ever optional.
    Sides divisible_;
    /// The sides with a bare context, and of which no premise gets anything.
    Sides dropped_;
    Mode mode_ = Mode::Divided;
    bool lostCount_ = false;
};

} // namespace espalier::automation::generic
