#include "generic/catalogue.hpp"

#include <cassert>

namespace espalier::automation::generic {
namespace {

constexpr std::size_t bytesPerRecord = 400;

bool determines(Expr pattern, const std::vector<Part>& principals) {
    const std::set<Symbol> known = variablesOf(pattern);
    return std::all_of(principals.begin(), principals.end(), [&known](const Part& other) {
        const std::set<Symbol> needed = variablesOf(other.formula);
        return std::includes(known.begin(), known.end(), needed.begin(), needed.end());
    });
}

/// Such a formula is better taken apart than rewritten.
bool isBeyondLiteral(Expr value) {
    return contains(value, Kind::Scope) || findPart(value, [value](Expr part) {
               return part.operands().size() > 1 && part[0].sort() == value.sort();
           });
}

/// The principal to match first: the one that says most about the others.
std::size_t leaderOf(const Shape& shape) {
    const auto says = [](const Part& part) { return variablesOf(part.formula).size(); };
    return std::ranges::max_element(shape.principals, {}, says) - shape.principals.begin();
}

} // namespace

Catalogue::Catalogue(const Rulebook& book, Expr goal, Meter& meter)
    : book_(book), meter_(meter), numbers_(book.sideCount), sides_(book.sideCount) {
    const auto isFunction = [&book](Expr part) {
        return (part.kind() == Kind::Call || part.kind() == Kind::Operator) &&
               !part.sort().empty() && !book.formulaSorts.contains(part.sort());
    };
    needsOtherTerms_ = !collect(goal, isFunction).empty();
    for (const Shape& shape : book.shapes) {
        asksForTerms_ |= !shape.rule->parameters.empty();
        for (const Expr schema : schemasOf(*shape.rule)) {
            needsOtherTerms_ |=
                contains(schema, Kind::Numeral) || !collect(schema, isFunction).empty();
        }
        for (const Condition& condition : shape.rule->conditions) {
            needsOtherTerms_ |=
                condition.test != Symbol("fresh") && condition.test != Symbol("atom");
        }
    }
    for (std::size_t side = 0; side < book.sideCount; ++side) {
        for (const Expr formula : formulasAt(goal, side)) {
            put(goal_, itemFor({side, formula}, 0));
        }
    }
    for (const Shape& shape : book.shapes) {
        if (Draft* draft = shape.principals.empty() ? settle({.shape = &shape}) : nullptr) {
            unprompted_.push_back(draft);
        }
    }
}

Expr Catalogue::invent(Symbol sort, int number) {
    // A backtick ends a quoted name, so no name that was read can hold one.
    return *invented_.insert(Expr::name(sort, "`" + std::to_string(number))).first;
}

Item Catalogue::itemFor(const Part& part, int level) {
    const auto [known, isNew] = numbers_[part.side].try_emplace(part.formula, entries_.size());
    const Item item = known->second;
    if (!isNew) {
        entries_[item]->level = std::min(entries_[item]->level, level);
        return item;
    }
    meter_.hold(bytesPerRecord);
    auto entry = std::make_unique<Entry>();
    entry->part = part;
    entry->level = level;
    entry->droppable = ruleFor(book_.weakenings, part) != nullptr ||
                       (book_.roomy & ~book_.single & only(part.side)) != 0;
    entry->reusable = entry->droppable && ruleFor(book_.contractions, part) != nullptr;
    entries_.push_back(std::move(entry));
    sides_[part.side].insert(item);
    if (asksForTerms_) {
        for (const Expr piece : piecesOf(item)) {
            termLevels_.try_emplace(piece, level);
        }
    }
    return item;
}

const std::vector<Expr>& Catalogue::piecesOf(Item item) {
    Entry& entry = *entries_[item];
    if (!entry.pieces) {
        entry.pieces = collect(entry.part.formula, [](Expr piece) {
            return piece.looseScopes() == 0 && piece.kind() != Kind::Scope;
        });
        meter_.spend(entry.pieces->size());
        meter_.hold(entry.pieces->size() * sizeof(Expr));
    }
    return *entry.pieces;
}

Catalogue::Entry& Catalogue::studied(Item item) {
    Entry& entry = *entries_[item];
    if (entry.studied) {
        return entry;
    }
    entry.studied = true;
    meter_.spend(book_.shapes.size() * 4);
    for (const Shape& shape : book_.shapes) {
        const bool isAxiom = shape.premises.empty();
        for (std::size_t i = 0; i < shape.principals.size(); ++i) {
            const auto& [side, pattern] = shape.principals[i];
            if (side != entry.part.side || !fits(pattern, entry.part.formula) ||
                (i != leaderOf(shape) && !(isAxiom && determines(pattern, shape.principals)))) {
                continue;
            }
            Draft blank{.shape = &shape};
            blank.principals.resize(shape.principals.size());
            Draft* draft = withPrincipal(std::move(blank), i, item);
            if (draft != nullptr && draft->instance != nullptr) {
                (isAxiom ? entry.axioms : entry.rules).push_back(draft->instance);
            } else if (draft != nullptr) {
                entry.drafts.push_back(draft);
            }
        }
    }
    return entry;
}

Catalogue::Draft* Catalogue::withPrincipal(Draft draft, std::size_t index, Item item) {
    draft.principals[index] = item;
    draft.level = std::max(draft.level, entries_[item]->level);
    for (const Parameter& parameter : draft.shape->rule->parameters) {
        if (draft.shape->major && parameter.shape == draft.shape->principals[index].formula) {
            draft.move.arguments.push_back({parameter.name, part(item).formula});
        }
    }
    return settle(std::move(draft));
}

Catalogue::Draft* Catalogue::withValue(Draft draft, Expr value, int level) {
    assert(draft.parameter != nullptr);
    if (draft.parameter->variable && value.kind() != Kind::Name) {
        return nullptr;
    }
    draft.move.arguments.push_back({draft.parameter->name, value});
    draft.level = std::max(draft.level, level);
    return settle(std::move(draft));
}

Catalogue::Draft* Catalogue::settle(Draft draft) {
    try {
        if (!advance(draft)) {
            return nullptr;
        }
    } catch (const kernel::Obstacle&) {
        // An unknown is in the way, so the kernel would refuse the step.
        return nullptr;
    }
    meter_.hold(bytesPerRecord);
    return &drafts_.emplace_back(std::move(draft));
}

// It matches afresh each time, and the values first, since one may be the variable of a binder.
bool Catalogue::advance(Draft& draft) {
    const Shape& shape = *draft.shape;
    Matcher values;
    values.bind(kernel::rootVariable(), book_.task.proof.goal());
    bool fit = kernel::bindArguments(*shape.rule, draft.move, values);
    for (std::size_t i = 0; fit && i < shape.principals.size(); ++i) {
        fit = !draft.principals[i] ||
              values.match(shape.principals[i].formula, part(*draft.principals[i]).formula);
    }
    if (!fit || !finishSoFar(values)) {
        return false;
    }
    draft.principal.reset();
    draft.parameter = nullptr;
    for (std::size_t i = 0; i < shape.principals.size(); ++i) {
        if (draft.principals[i]) {
            continue;
        }
        if (const Expr formula = values.build(shape.principals[i].formula)) {
            draft.principals[i] = itemFor({shape.principals[i].side, formula}, draft.level);
        } else if (!draft.principal) {
            draft.principal = i;
        }
    }
    if (draft.principal) {
        return true;
    }
    for (const Parameter& parameter : shape.rule->parameters) {
        if (!values[parameter.name] || !values.typedName(parameter.name).empty()) {
            draft.parameter = &parameter;
            if (const Condition* source = suggesterOf(*shape.rule, parameter)) {
                draft.suggested = source->load().suggest(kernel::operandsOf(*source, values));
                std::erase_if(*draft.suggested, isBeyondLiteral);
            }
            return true;
        }
    }
    draft.instance = finish(draft, values);
    return draft.instance != nullptr;
}

const FilledRule* Catalogue::finish(const Draft& draft, const Matcher& values) {
    const Shape& shape = *draft.shape;
    meter_.spend(40);
    FilledRule instance{
        .shape = &shape, .level = draft.level, .last = shape.facts.use == Use::Last};
    const auto filled = [&](Expr pattern) {
        const Expr formula = values.build(pattern);
        unfilled_ = formula ? unfilled_ : shape.rule;
        return formula;
    };
    int largest = 0;
    for (std::size_t i = 0; i < shape.principals.size(); ++i) {
        instance.principals.push_back(*draft.principals[i]);
        const Expr formula = part(instance.principals.back()).formula;
        if (filled(shape.principals[i].formula) != formula) {
            return nullptr;
        }
        largest = std::max(largest, formula.size());
    }
    for (const Condition& condition : shape.rule->conditions) {
        // The search picks fresh names itself, so no goal is needed here.
        if (kernel::checkCondition(condition, values, Expr::list({}), {}, book_.calculus)) {
            return nullptr;
        }
    }
    for (const Parameter& parameter : shape.rule->parameters) {
        instance.values.push_back(values[parameter.name]);
        instance.last |= book_.mustGuess(shape, parameter);
    }
    std::vector<std::vector<Part>> adds;
    bool grows = false;
    for (const PremiseShape& premise : shape.premises) {
        adds.emplace_back();
        for (const auto& [side, pattern] : premise.adds) {
            const Expr formula = filled(pattern);
            if (!formula || values.leaks(formula)) {
                return nullptr;
            }
            adds.back().push_back({side, formula});
            // A large term makes an instance no less of a subformula.
            const int size = pattern.kind() == Kind::Substitution && !shape.principals.empty()
                                 ? filled(pattern[0]).size()
                                 : formula.size();
            grows |= size > std::max(largest, 1);
            instance.shrinks &= size < largest;
        }
    }
    instance.level += grows ? 1 : 0;
    for (const std::vector<Part>& parts : adds) {
        instance.adds.emplace_back();
        for (const Part& added : parts) {
            instance.adds.back().push_back(itemFor(added, instance.level));
        }
    }
    if (shape.wrapsWithVariables) {
        meter_.hold(3 * bytesPerRecord);
        instance.shape = &ownShapes_.emplace_back(shape);
        ownShapes_.back().fixed = values;
    }
    meter_.hold(bytesPerRecord);
    return &instances_.emplace_back(std::move(instance));
}

const std::vector<Item>& Catalogue::imagesOf(Item item, const Shape& shape, std::size_t premise) {
    Entry& entry = *entries_[item];
    const auto [known, isNew] = entry.images.try_emplace(&shape.premises[premise]);
    if (isNew) {
        for (const Part& image : shape.imagesOf(entry.part, premise)) {
            known->second.push_back(itemFor(image, entry.level));
        }
    }
    return known->second;
}

} // namespace espalier::automation::generic
