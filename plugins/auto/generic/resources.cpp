#include "generic/resources.hpp"

namespace espalier::automation::generic {
namespace {

/// Whether `better` can stand in for `other` wherever that would do.
bool covers(const Answer& better, const Answer& other, const Catalogue& catalogue) {
    if ((other.proof->slack & ~better.proof->slack) != 0 ||
        !std::includes(other.taken.begin(), other.taken.end(), better.taken.begin(),
                       better.taken.end())) {
        return false;
    }
    const Bag extra = difference(other.taken, better.taken);
    return std::all_of(extra.begin(), extra.end(),
                       [&](Item item) { return catalogue.canLose(item, better.proof->slack); });
}

} // namespace

std::size_t ResourceGoalHash::operator()(const ResourceGoal& goal) const {
    constexpr std::size_t prime = 1'000'003;
    std::size_t hash = goal.focus.value_or(0);
    for (const Bag* bag : {&goal.reusable, &goal.must, &goal.may}) {
        for (const Item item : *bag) {
            hash = (hash ^ item) * prime;
        }
        hash = (hash + 1) * prime;
    }
    return hash;
}

bool Answers::add(Answer answer, const Catalogue& catalogue) {
    catalogue.meter().spend(answers_.size());
    const auto isBetter = [&](const Answer& known) { return covers(known, answer, catalogue); };
    if (std::any_of(answers_.begin(), answers_.end(), isBetter)) {
        return false;
    }
    std::erase_if(answers_, [&](const Answer& known) { return covers(answer, known, catalogue); });
    answers_.push_back(std::move(answer));
    return true;
}

bool Answers::settle(const ResourceGoal& goal, const Catalogue& catalogue) const {
    return std::any_of(answers_.begin(), answers_.end(), [&](const Answer& answer) {
        return answer.taken.empty() &&
               std::all_of(goal.may.begin(), goal.may.end(),
                           [&](Item item) { return catalogue.canLose(item, answer.proof->slack); });
    });
}

Sharing::Sharing(Catalogue& catalogue, const FilledRule& step, const ResourceGoal& goal,
                 Sides divisible)
    : catalogue_(catalogue), step_(step), shape_(*step.shape), goal_(goal), divisible_(divisible),
      dropped_(shape_.open) {
    const auto isWrapped = [](const Context& context) { return !context.isBare(); };
    if (std::any_of(shape_.contexts.begin(), shape_.contexts.end(), isWrapped)) {
        mode_ = Mode::Mapped;
    }
    Sides kept = 0;
    for (const PremiseShape& premise : shape_.premises) {
        if (premise.maps) {
            mode_ = Mode::Mapped;
        } else if (mode_ == Mode::Divided &&
                   (kept & premise.keeps & divisible & ~shape_.split) != 0) {
            mode_ = Mode::Repeated;
        }
        kept |= premise.keeps;
        for (const Flow& flow : premise.flows) {
            dropped_ &= ~only(shape_.contexts[flow.context].part.side);
        }
    }
    const auto keepsLess = [&](const PremiseShape& p) {
        return ((kept ^ p.keeps) & divisible) != 0;
    };
    const bool uneven = std::any_of(shape_.premises.begin(), shape_.premises.end(), keepsLess);
    if (mode_ == Mode::Repeated && (uneven || shape_.split != 0)) {
        mode_ = shape_.split != 0 ? Mode::Divided : Mode::Mapped;
        lostCount_ = shape_.split != 0;
    }
}

bool Sharing::flows(Item item) const {
    for (std::size_t i = 0; i < shape_.premises.size(); ++i) {
        if (!catalogue_.imagesOf(item, shape_, i).empty()) {
            return true;
        }
    }
    return false;
}

bool Sharing::absorbs(Item item) const {
    if (mode_ != Mode::Mapped || catalogue_.canLose(item, dropped_) || flows(item)) {
        return false;
    }
    return shape_.takerOf(catalogue_.part(item)) != nullptr;
}

std::vector<Progress> Sharing::starts() {
    if (lostCount_) {
        return {};
    }
    Progress start{goal_.must, goal_.may, {}, dropped_};
    for (const Item principal : step_.principals) {
        if (catalogue_.reusable(principal) || take(start.pending, principal)) {
            continue;
        }
        if (!take(start.spare, principal)) {
            return {};
        }
        put(start.taken, principal);
    }
    start.branches.resize(shape_.premises.size());
    Sides received = 0;
    for (const PremiseShape& premise : shape_.premises) {
        received |= premise.keeps;
    }
    for (const Item item : start.pending) {
        const bool goesOn = mode_ == Mode::Mapped ? flows(item) : catalogue_.isOn(item, received);
        if (!goesOn && !catalogue_.canLose(item, dropped_) && !absorbs(item)) {
            return {};
        }
    }
    std::vector<Progress> starts{start};
    if (mode_ != Mode::Mapped) {
        return starts;
    }
    for (const Item item : sum(goal_.reusable, start.pending)) {
        for (std::size_t i = 0; catalogue_.droppable(item) && i < shape_.premises.size(); ++i) {
            for (const Item image : catalogue_.imagesOf(item, shape_, i)) {
                lostCount_ |= !catalogue_.droppable(image) ||
                              catalogue_.reusable(image) != catalogue_.reusable(item);
            }
        }
    }
    // Equal formulas are taken in order, so that each choice comes up once.
    std::size_t from = 0;
    for (std::size_t i = 0; i < start.spare.size(); ++i) {
        const Item item = start.spare[i];
        const std::size_t count = starts.size();
        from = i > 0 && start.spare[i - 1] == item ? from : 0;
        for (std::size_t k = from; (flows(item) || absorbs(item)) && k < count; ++k) {
            catalogue_.meter().spend(10);
            catalogue_.meter().hold(sizeof(Progress) / 2);
            starts.push_back(starts[k]);
            take(starts.back().spare, item);
            put(starts.back().pending, item);
            put(starts.back().taken, item);
        }
        from = count;
    }
    return starts;
}

std::pair<Bag, Bag> Sharing::contextOf(std::size_t premise, const Progress& progress,
                                       Sides later) const {
    Bag must;
    Bag may;
    if (mode_ == Mode::Mapped) {
        std::copy_if(
            progress.pending.begin(), progress.pending.end(), std::back_inserter(must),
            [&](Item item) { return !catalogue_.imagesOf(item, shape_, premise).empty(); });
        return {must, may};
    }
    const Sides keeps = shape_.premises[premise].keeps;
    const Sides optional = mode_ == Mode::Divided ? (later | progress.slack) & divisible_ : 0;
    for (const Item item : progress.pending) {
        if (catalogue_.isOn(item, keeps)) {
            (catalogue_.isOn(item, optional) ? may : must).push_back(item);
        }
    }
    for (const Item item : progress.spare) {
        // A repeated context can only grow by what the earlier premises can do without.
        if (catalogue_.isOn(item, keeps) && (mode_ == Mode::Divided || progress.isAtStart() ||
                                             catalogue_.canLose(item, progress.slack))) {
            put(may, item);
        }
    }
    return {must, may};
}

ResourceGoal Sharing::goalOf(std::size_t premise, const Progress& progress, Sides later) const {
    ResourceGoal goal;
    const auto add = [&](Item item) { goal.add(item, catalogue_); };
    std::tie(goal.must, goal.may) = contextOf(premise, progress, later);
    if (mode_ == Mode::Mapped) {
        for (const Item item : sum(goal_.reusable, std::exchange(goal.must, {}))) {
            const std::vector<Item>& images = catalogue_.imagesOf(item, shape_, premise);
            std::for_each(images.begin(), images.end(), add);
        }
    } else {
        const Sides keeps = shape_.premises[premise].keeps;
        goal.reusable = goal_.reusable;
        std::erase_if(goal.reusable, [&](Item item) { return !catalogue_.isOn(item, keeps); });
    }
    std::for_each(step_.adds[premise].begin(), step_.adds[premise].end(), add);
    catalogue_.meter().spend(10 + goal.reusable.size() + goal.must.size() + goal.may.size());
    return goal;
}

Progress Sharing::after(std::size_t premise, const Progress& progress, Sides later,
                        const Answer& answer) const {
    Progress next = progress;
    const Bag given = contextOf(premise, progress, later).first;
    Bag share = sum(given, answer.taken);
    const Sides slack = answer.proof->slack & shape_.premises[premise].keeps;
    if (mode_ == Mode::Divided) {
        for (const Item item : share) {
            if (catalogue_.isOn(item, divisible_) && !take(next.pending, item)) {
                take(next.spare, item);
                put(next.taken, item);
            }
        }
        next.slack |= slack;
    } else if (mode_ == Mode::Repeated) {
        next.pending = sum(next.pending, answer.taken);
        next.spare = difference(next.spare, answer.taken);
        next.taken = sum(next.taken, answer.taken);
        next.slack = dropped_ | (progress.isAtStart() ? slack : progress.slack & slack);
    }
    Bag wanted = answer.proof->needs;
    for (const Item added : step_.adds[premise]) {
        take(wanted, added);
    }
    for (const Item item : goal_.reusable) {
        const auto isWanted = [&wanted](Item image) { return has(wanted, image); };
        if (mode_ != Mode::Mapped) {
            if (isWanted(item)) {
                put(share, item);
            }
            continue;
        }
        const std::vector<Item>& images = catalogue_.imagesOf(item, shape_, premise);
        const auto isCounted = [this](Item image) { return !catalogue_.droppable(image); };
        if (std::any_of(images.begin(), images.end(), isWanted) ||
            std::any_of(images.begin(), images.end(), isCounted)) {
            put(share, item);
        }
    }
    next.branches[premise] = {answer.proof, std::move(share)};
    return next;
}

std::optional<Derivation> Sharing::finish(const Progress& progress) const {
    const auto isStranded = [&](Item item) {
        return catalogue_.isOn(item, divisible_) && !catalogue_.canLose(item, progress.slack);
    };
    if (mode_ == Mode::Divided &&
        std::any_of(progress.pending.begin(), progress.pending.end(), isStranded)) {
        return std::nullopt;
    }
    Derivation derivation{.step = &step_, .branches = progress.branches, .slack = progress.slack};
    std::copy_if(progress.pending.begin(), progress.pending.end(),
                 std::back_inserter(derivation.absorbed),
                 [this](Item item) { return absorbs(item); });
    derivation.needs = demandOf(derivation, catalogue_);
    const auto isCopy = [this](Item a, Item b) { return a == b && catalogue_.reusable(a); };
    Bag& needs = derivation.needs;
    needs.erase(std::unique(needs.begin(), needs.end(), isCopy), needs.end());
    return derivation;
}

} // namespace espalier::automation::generic
