// Every formula and rule instance that the search has met. Each is matched against the schemas
// once, and from then on the search handles only numbers.
#pragma once

#include "generic/items.hpp"
#include "generic/pattern.hpp"
#include "generic/routine.hpp"
#include "generic/rulebook.hpp"

#include <deque>
#include <unordered_map>
#include <unordered_set>

namespace espalier::automation::generic {

/// A rule with a value for each variable but its contexts.
struct FilledRule {
    const Shape* shape = nullptr;
    /// In the order of the shape's.
    std::vector<Item> principals;
    /// In the order of the rule's parameters.
    std::vector<Expr> values;
    /// The new formulas of each premise.
    std::vector<std::vector<Item>> adds;
    /// How far it strays from the subformulas of the goal. A bound on this keeps a search finite.
    int level = 0;
    /// Its new formulas are all smaller than its largest principal one.
    bool shrinks = true;
    /// To be tried only when the other rules have failed.
    bool last = false;
};

/// Which instances a round of search may use, and what that has kept from it.
struct Reach {
    int level = 1;
    bool lastResorts = false;

    /// A higher level would allow more.
    bool bounded = false;
    /// A last resort that was passed over.
    const Rule* heldBack = nullptr;
    /// Why no level allows every instance that could matter; empty if some level does.
    std::string partial;
};

class Catalogue {
public:
    using FilledRules = std::vector<const FilledRule*>;

    Catalogue(const Rulebook& book, Expr goal, Meter& meter);

    [[nodiscard]] const Rulebook& book() const { return book_; }
    [[nodiscard]] Meter& meter() const { return meter_; }
    [[nodiscard]] const Bag& goal() const { return goal_; }
    [[nodiscard]] std::size_t size() const { return entries_.size(); }

    [[nodiscard]] const Part& part(Item item) const { return entries_[item]->part; }
    [[nodiscard]] bool isOn(Item item, Sides sides) const {
        return (sides & only(part(item).side)) != 0;
    }
    [[nodiscard]] const ItemSet& side(std::size_t index) const { return sides_[index]; }
    /// Whether a weakening can drop it, and whether a contraction can copy it too.
    [[nodiscard]] bool droppable(Item item) const { return entries_[item]->droppable; }
    [[nodiscard]] bool reusable(Item item) const { return entries_[item]->reusable; }

    /// Whether a proof that takes up any formula on the sides `slack` can do with it to spare.
    [[nodiscard]] bool canLose(Item item, Sides slack) const {
        return isOn(item, slack) || droppable(item);
    }

    /// The axioms that `item` alone determines. Their other principals may be absent from a goal.
    const FilledRules& axiomsAt(Item item) { return studied(item).axioms; }
    /// The same for rules with premises, each listed under one of its principals.
    const FilledRules& rulesAt(Item item) { return studied(item).rules; }
    /// The instances within reach whose principals are among the distinct `items`.
    FilledRules instancesIn(const Bag& items, Reach& reach);
    /// What a premise that maps its contexts makes of `item`.
    const std::vector<Item>& imagesOf(Item item, const Shape& shape, std::size_t premise);

    /// Whether the search made up this name, as a fresh variable or for want of any term.
    [[nodiscard]] bool isInvented(Expr name) const { return invented_.contains(name); }
    [[nodiscard]] bool inventsNames() const { return asksForTerms_; }

private:
    /// A rule with some of its choices made.
    struct Draft {
        const Shape* shape = nullptr;
        /// Only its arguments count.
        Move move;
        std::vector<std::optional<Item>> principals;
        int level = 0;
        /// What is to be chosen next: a principal, else a parameter, else nothing.
        std::optional<std::size_t> principal;
        const Parameter* parameter = nullptr;
        const FilledRule* instance = nullptr;
        std::unordered_map<Expr, Draft*> next;
        std::vector<Expr> witnesses;
        /// The values that a condition suggests for the parameter, if one does.
        std::optional<std::vector<Expr>> suggested;
    };

    struct Entry {
        Part part;
        int level = 0;
        bool droppable = false;
        bool reusable = false;
        bool studied = false;
        FilledRules axioms;
        FilledRules rules;
        std::vector<Draft*> drafts;
        /// Its closed terms and subformulas, listed when first needed.
        std::optional<std::vector<Expr>> pieces;
        std::unordered_map<const PremiseShape*, std::vector<Item>> images;
    };

    class Completion;

    Item itemFor(const Part& part, int level);
    Entry& studied(Item item);
    const std::vector<Expr>& piecesOf(Item item);
    /// These three return null where the choice does not fit.
    Draft* withPrincipal(Draft draft, std::size_t index, Item item);
    Draft* withValue(Draft draft, Expr value, int level);
    Draft* settle(Draft draft);
    /// Works out what is to be chosen next. False if the choices so far do not fit.
    bool advance(Draft& draft);
    const FilledRule* finish(const Draft& draft, const Matcher& values);
    /// A name that no goal holds. The same number gives the same one.
    Expr invent(Symbol sort, int number);

    const Rulebook& book_;
    Meter& meter_;
    Bag goal_;
    std::vector<std::unique_ptr<Entry>> entries_;
    std::vector<std::unordered_map<Expr, Item>> numbers_;
    std::vector<ItemSet> sides_;
    std::deque<Draft> drafts_;
    std::deque<FilledRule> instances_;
    std::deque<Shape> ownShapes_;
    /// The rules without a principal formula.
    std::vector<Draft*> unprompted_;
    /// The level of the first formula in which each term was seen.
    std::unordered_map<Expr, int> termLevels_;
    bool asksForTerms_ = false;
    /// Function symbols or side conditions can make a proof need a term that no goal holds.
    bool needsOtherTerms_ = false;
    std::unordered_set<Expr> invented_;
    int witnessCount_ = 0;
    /// A rule that fitted but could not be filled in.
    const Rule* unfilled_ = nullptr;
};

} // namespace espalier::automation::generic
