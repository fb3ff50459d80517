// Makes the choices that a principal formula leaves open: further principals, terms, fresh
// variables and guessed formulas.
//
// Terms come from the goal at hand. Without function symbols that loses nothing, since a proof
// stays a proof when a name that the goal lacks is replaced by one that it has. Each term has the
// level of the formula that brought it in, and an instance with it lies one level higher, so each
// level holds finitely many instances.
#include "generic/catalogue.hpp"

#include <fmt/core.h>

#include <unordered_set>

namespace espalier::automation::generic {

class Catalogue::Completion {
public:
    Completion(Catalogue& catalogue, const Bag& items, Reach& reach, FilledRules& found)
        : catalogue_(catalogue), items_(items), reach_(reach), found_(found) {}

    void offer(const FilledRule& instance) {
        for (const Item principal : instance.principals) {
            if (instance.principals.size() > 1 && !has(items_, principal)) {
                return;
            }
        }
        if (instance.last && !reach_.lastResorts) {
            reach_.heldBack = instance.shape->rule;
        } else if (instance.level > reach_.level) {
            reach_.bounded = true;
        } else {
            found_.push_back(&instance);
        }
    }

    /// Recurses over the choices of one rule.
    void complete(Draft* draft) {
        if (draft == nullptr) {
            return;
        }
        catalogue_.meter_.spend(1);
        if (draft->instance != nullptr) {
            offer(*draft->instance);
        } else if (draft->principal) {
            choosePrincipal(*draft);
        } else if (draft->parameter->fresh) {
            chooseWitness(*draft);
        } else if (draft->suggested) {
            reach_.partial = "the search tries only some of the values that a rule asks for";
            for (const Expr value : *draft->suggested) {
                complete(given(*draft, value, draft->level));
            }
        } else {
            chooseValue(*draft);
        }
    }

private:
    static Draft copyOf(const Draft& draft) {
        return {draft.shape, draft.move,      draft.principals,
                draft.level, draft.principal, draft.parameter};
    }

    void choosePrincipal(Draft& draft) {
        for (const Item item : items_) {
            const Part& part = catalogue_.part(item);
            if (part.side != draft.shape->principals[*draft.principal].side ||
                (draft.shape->facts.use == Use::Suggested &&
                 std::ranges::count(draft.principals, std::optional(item)) > 0)) {
                continue;
            }
            const auto [known, isNew] = draft.next.try_emplace(part.formula);
            if (isNew) {
                known->second = catalogue_.withPrincipal(copyOf(draft), *draft.principal, item);
            }
            complete(known->second);
        }
    }

    Draft* given(Draft& draft, Expr value, int level) {
        const auto [known, isNew] = draft.next.try_emplace(value);
        if (isNew) {
            known->second = catalogue_.withValue(copyOf(draft), value, level);
        }
        return known->second;
    }

    /// Each draft has its own fresh names, so that the same goal comes out the same on any path.
    void chooseWitness(Draft& draft) {
        for (std::size_t i = 0;; ++i) {
            if (i == draft.witnesses.size()) {
                draft.witnesses.push_back(
                    catalogue_.invent(draft.parameter->sort, ++catalogue_.witnessCount_));
            }
            const Expr witness = draft.witnesses[i];
            Draft* next = given(draft, witness, draft.level + static_cast<int>(i));
            const std::vector<Expr>& taken = piecesOfSort(witness.sort());
            if (std::find(taken.begin(), taken.end(), witness) == taken.end()) {
                complete(next);
                return;
            }
            if (next != nullptr && next->instance != nullptr && isAlreadyUsed(*next->instance)) {
                return;
            }
        }
    }

    /// Whether the goal has all that the instance would add, so that another witness says nothing.
    [[nodiscard]] bool isAlreadyUsed(const FilledRule& instance) const {
        const Rulebook& book = catalogue_.book_;
        const auto isThere = [this](Item item) { return has(items_, item); };
        return book.suitsSets() && book.repeatsIdle == book.all() && instance.adds.size() == 1 &&
               instance.shape->premises[0].keeps == book.all() &&
               std::all_of(instance.adds[0].begin(), instance.adds[0].end(), isThere);
    }

    void chooseValue(Draft& draft) {
        const Rule& rule = *draft.shape->rule;
        const Parameter& parameter = *draft.parameter;
        const bool isGuess = catalogue_.book_.mustGuess(*draft.shape, parameter);
        if (isGuess && !reach_.lastResorts) {
            reach_.heldBack = &rule;
            return;
        }
        if (reach_.partial.empty() && isGuess) {
            reach_.partial = fmt::format("the search can only guess the formula that {} asks for",
                                         rule.id.str());
        } else if (reach_.partial.empty() && (catalogue_.needsOtherTerms_ || parameter.shape)) {
            reach_.partial = "the search tries only the terms that it meets";
        }
        const std::vector<Expr>& values = piecesOfSort(parameter.sort);
        for (const Expr value : values) {
            const int level = catalogue_.termLevels_[value] + 1;
            if (level > reach_.level) {
                reach_.bounded = true;
            } else {
                complete(given(draft, value, level));
            }
        }
        if (values.empty() && !isGuess) {
            const Expr anything = catalogue_.invent(parameter.sort, 0);
            catalogue_.termLevels_[anything] = 0;
            complete(given(draft, anything, 1));
        }
    }

    const std::vector<Expr>& piecesOfSort(Symbol sort) {
        const auto [known, isNew] = pieces_.try_emplace(sort);
        if (isNew) {
            std::unordered_set<Expr> listed;
            for (const Item item : items_) {
                const std::vector<Expr>& pieces = catalogue_.piecesOf(item);
                catalogue_.meter_.spend(pieces.size());
                for (const Expr piece : pieces) {
                    if (piece.sort() == sort && listed.insert(piece).second) {
                        known->second.push_back(piece);
                    }
                }
            }
        }
        return known->second;
    }

    Catalogue& catalogue_;
    const Bag& items_;
    Reach& reach_;
    FilledRules& found_;
    std::map<Symbol, std::vector<Expr>> pieces_;
};

Catalogue::FilledRules Catalogue::instancesIn(const Bag& items, Reach& reach) {
    FilledRules found;
    found.reserve(items.size());
    meter_.spend(items.size());
    Completion completion(*this, items, reach, found);
    for (const Item item : items) {
        const Entry& entry = studied(item);
        for (const FilledRule* axiom : entry.axioms) {
            completion.offer(*axiom);
        }
        for (const FilledRule* rule : entry.rules) {
            completion.offer(*rule);
        }
        for (Draft* draft : entry.drafts) {
            completion.complete(draft);
        }
    }
    for (Draft* draft : unprompted_) {
        completion.complete(draft);
    }
    if (unfilled_ != nullptr && reach.partial.empty()) {
        reach.partial = fmt::format("the search cannot follow the rule {}", unfilled_->id.str());
    }
    return found;
}

} // namespace espalier::automation::generic
