// In a domain of n named elements, ∀ is a conjunction and ∃ a disjunction of n instances. What is
// left has no quantifiers, and Z3 decides it. Instances are shared by the values of their free
// variables, so a formula costs n to the power of its width, not of its depth. A formula that is
// too wide keeps its quantifiers, and Z3 instantiates those on demand, from the models that it
// tries.
#include "finite_models.hpp"

#include <bit>
#include <unordered_set>

namespace espalier::smt {
namespace {

constexpr int largestDomain = 128;
constexpr double mostInstances = 30'000;
constexpr double mostTableEntries = 200'000;
/// Beyond this many entries, a table lists only those that are not 0.
constexpr double fullTableEntries = 64;
constexpr int widestScope = 64;

/// The elements of Z3's model, of which there is always at least one.
z3::expr_vector universeOf(const z3::model& model, const z3::expr& anyTerm) {
    z3::context& z3 = model.ctx();
    const z3::expr some = model.eval(anyTerm, true);
    if (Z3_model_get_num_sorts(z3, model) > 0) {
        return {z3, Z3_model_get_sort_universe(z3, model, Z3_model_get_sort(z3, model, 0))};
    }
    z3::expr_vector one(z3);
    one.push_back(some);
    return one;
}

} // namespace

FiniteModels::FiniteModels(Context& context, const Host& host, Expr sequent)
    : context_(context), notation_(lk::notationFor(host, sequent)), signature_(sequent, false),
      problem_(context, Premises({&host}, denialOf(sequent))), translate_(problem_.translator()),
      elements_(context.z3), terms_(context.z3) {
    // Each conjunct is a fact of its own, so that one wide part does not hold back the rest.
    const lk::Vocabulary& w = lk::words();
    const auto deny = [&w](Expr formula) { return lk::formula(w.negation, {formula}); };
    std::vector<Expr> pending = denialOf(sequent);
    std::unordered_set<Expr> seen;
    for (std::size_t next = 0; next < pending.size(); ++next) {
        const Expr fact = pending[next];
        const Expr denied = fact.is(w.negation) ? fact[0] : lk::truthValue(true);
        if (!seen.insert(fact).second) {
            continue;
        }
        if (fact.is(w.conjunction)) {
            pending.insert(pending.end(), {fact[0], fact[1]});
        } else if (denied.is(w.negation)) {
            pending.push_back(denied[0]);
        } else if (denied.is(w.disjunction) || denied.is(w.implication)) {
            pending.insert(pending.end(), {denied.is(w.implication) ? denied[0] : deny(denied[0]),
                                           deny(denied[1])});
        } else if (fact.is(w.exists)) {
            pending.push_back(instantiate(fact[0], lk::reservedName("element", next)));
        } else if (denied.is(w.forall)) {
            pending.push_back(deny(instantiate(denied[0], lk::reservedName("element", next))));
        } else {
            facts_.push_back(fact);
        }
    }
}

FiniteModels::Part& FiniteModels::partFor(Expr expr) {
    if (const auto known = parts_.find(expr); known != parts_.end()) {
        return known->second;
    }
    Part part{.expr = expr};
    if (expr.kind() == Kind::Bound) {
        part.free = std::uint64_t{1} << (expr.index() % widestScope);
    }
    for (const Expr operand : expr.operands()) {
        const bool binds = operand.kind() == Kind::Scope;
        part.operands.push_back(&partFor(binds ? operand[0] : operand));
        part.free |= part.operands.back()->free >> (binds ? 1U : 0U);
    }
    return parts_.emplace(expr, std::move(part)).first->second;
}

double FiniteModels::instanceCount(const Part& whole, int size) {
    double count = 0;
    std::unordered_set<const Part*> seen{&whole};
    for (std::vector<const Part*> pending{&whole}; !pending.empty();) {
        const Part& part = *pending.back();
        pending.pop_back();
        if (part.expr.looseScopes() > widestScope) {
            return mostInstances + 1;
        }
        count += lk::tupleCount(size, std::popcount(part.free)) - 1;
        std::copy_if(part.operands.begin(), part.operands.end(), std::back_inserter(pending),
                     [&seen](const Part* operand) { return seen.insert(operand).second; });
    }
    return count;
}

z3::expr FiniteModels::instance(Part& part) {
    const auto valueAt = [this](int index) { return bound_[bound_.size() - 1 - index]; };
    if (part.expr.kind() == Kind::Bound) {
        return elements_[valueAt(part.expr.index())];
    }
    std::uint64_t code = 0;
    for (std::uint64_t rest = part.free; rest != 0; rest &= rest - 1) {
        code = code * elements_.size() + valueAt(std::countr_zero(rest));
    }
    if (const auto known = part.instances.find(code); known != part.instances.end()) {
        return known->second;
    }
    context_.checkpoint();
    z3::expr_vector operands(context_.z3);
    z3::expr result(context_.z3);
    if (lk::isQuantifier(part.expr)) {
        for (bound_.push_back(0); bound_.back() < static_cast<int>(elements_.size());
             ++bound_.back()) {
            operands.push_back(instance(*part.operands[0]));
        }
        bound_.pop_back();
        result = part.expr.is(lk::words().forall) ? z3::mk_and(operands) : z3::mk_or(operands);
    } else {
        for (Part* operand : part.operands) {
            operands.push_back(instance(*operand));
        }
        result = translate_.combine(part.expr, operands);
    }
    if (!result.is_bool()) {
        terms_.push_back(result);
    }
    return part.instances.emplace(code, result).first->second;
}

z3::expr FiniteModels::isAmong(const z3::expr& term, std::size_t count) const {
    z3::expr_vector choices(context_.z3);
    for (unsigned i = 0; i < elements_.size() && i < count; ++i) {
        choices.push_back(term == elements_[static_cast<int>(i)]);
    }
    return z3::mk_or(choices);
}

z3::expr FiniteModels::encode(int size) {
    z3::expr_vector constraints(context_.z3);
    elements_.resize(0);
    terms_.resize(0);
    for (auto& [expr, part] : parts_) {
        part.instances.clear();
    }
    for (int i = 0; i < size; ++i) {
        elements_.push_back(translate_.freshTerm());
    }
    constraints.push_back(z3::distinct(elements_));
    bool quantified = false;
    for (const Expr fact : facts_) {
        const bool wide = instanceCount(partFor(fact), size) > mostInstances;
        constraints.push_back(wide ? translate_(fact) : instance(partFor(fact)));
        quantified = quantified || wide;
    }
    if (quantified) {
        const z3::expr anything = translate_.freshTerm();
        constraints.push_back(z3::forall(anything, isAmong(anything, size)));
    }
    // The elements are interchangeable, so the k-th constant may as well be among the first k.
    std::size_t constants = 0;
    for (const z3::expr& term : terms_) {
        constraints.push_back(isAmong(term, term.is_const() ? ++constants : size));
    }
    return z3::mk_and(constraints);
}

bool FiniteModels::fits(int size) const {
    double entries = 0;
    for (const lk::Letter& letter : signature_.letters()) {
        entries += lk::tupleCount(size, letter.arity);
    }
    return size == 1 || entries <= mostTableEntries;
}

std::optional<Countermodel> FiniteModels::tabulate(const z3::model& model,
                                                   const z3::expr_vector& elements) {
    const int size = static_cast<int>(elements.size());
    if (!fits(size)) {
        return {};
    }
    std::map<unsigned, int> numbers;
    for (int i = 0; i < size; ++i) {
        numbers[model.eval(elements[i], true).id()] = i;
    }
    Countermodel result{.domain = size};
    for (const lk::Letter& letter : signature_.letters()) {
        const bool inFull =
            letter.arity == 0 || signature_.has(letter.twin()) ||
            (!letter.isPredicate() && lk::tupleCount(size, letter.arity) <= fullTableEntries);
        const z3::func_decl function = translate_.declare(letter);
        std::vector<int> tuple(letter.arity);
        do {
            context_.checkpoint();
            z3::expr_vector arguments(context_.z3);
            for (const int element : tuple) {
                arguments.push_back(elements[element]);
            }
            const z3::expr value = model.eval(function(arguments), true);
            const int number = letter.isPredicate() ? int{value.is_true()} : numbers[value.id()];
            if (number != 0 || inFull) {
                result.values.emplace_back(signature_.key(letter, lk::spelled(tuple), notation_),
                                           !letter.isPredicate() ? std::to_string(number)
                                           : number != 0         ? "true"
                                                                 : "false");
            }
        } while (lk::advance(tuple, size));
    }
    return result;
}

Satisfiable FiniteModels::attempt(int size, Effort effort) {
    const Finding finding = check(context_, {Strategy::Plain, effort}, encode(size));
    if (finding.model) {
        found_ = tabulate(*finding.model, elements_);
    }
    return finding.satisfiable;
}

std::optional<Countermodel> FiniteModels::smallest() {
    // Without quantifiers, a model needs no more elements than there are terms.
    const auto isQuantified = [](Expr fact) { return lk::contains(fact, lk::isQuantifier); };
    const bool bounded = std::none_of(facts_.begin(), facts_.end(), isQuantified);
    for (int size = 1; size <= largestDomain && fits(size); ++size) {
        if (attempt(size, utmostEffort) == Satisfiable::Yes ||
            (bounded && size >= static_cast<int>(terms_.size()))) {
            break;
        }
    }
    return found_;
}

Result FiniteModels::decide() {
    constexpr Effort firstEffort = 100'000;
    constexpr unsigned rounds = 6;
    constexpr unsigned firstSizes = 3;
    constexpr unsigned sizesPerRound = 2;
    // Once there is known to be a model, a smaller one is worth more effort.
    constexpr Effort eagerness = 10;
    int size = 1;
    const auto searchUpTo = [&](int largest, Effort effort) {
        while (size <= largest && fits(size) && attempt(size, effort) == Satisfiable::No) {
            ++size;
        }
    };
    for (unsigned round = 0; round < rounds && !found_; ++round) {
        const Effort effort = firstEffort << (2 * round);
        Finding finding = problem_.check({Strategy::Plain, effort, round});
        if (finding.contradiction) {
            return {{Satisfiable::No}, std::move(finding.contradiction)};
        }
        if (finding.model) {
            const z3::expr_vector universe = universeOf(*finding.model, translate_.freshTerm());
            searchUpTo(static_cast<int>(universe.size()), eagerness * effort);
            return {{Satisfiable::Yes, {}, found_ ? found_ : tabulate(*finding.model, universe)}};
        }
        searchUpTo(static_cast<int>(firstSizes + sizesPerRound * round), effort);
    }
    return {{found_ ? Satisfiable::Yes : Satisfiable::Unknown, {}, found_}};
}

} // namespace espalier::smt
