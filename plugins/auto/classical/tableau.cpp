#include "classical/tableau.hpp"

#include "classical/lookahead.hpp"

#include <algorithm>

namespace espalier::automation::classical {
namespace {

constexpr std::size_t maxFootprint = std::size_t{600} << 20U;
constexpr int workPerStep = 60;

class Tableau {
public:
    Tableau(Derivations& derivations, const TableauOptions& options)
        : derivations_(derivations), formulas_(derivations.formulas()), options_(options),
          work_(options.work), branch_(derivations), lookahead_(formulas_, branch_, work_) {
        for (const TermChoice& instance : options.instances) {
            enrol(instance);
        }
    }

    TableauResult run(const Deadline& deadline) {
        for (const Signed root : formulas_.roots()) {
            branch_.add(root);
        }
        std::optional<Tree> closed = branch_.closeAtOnce({});
        while (work_ > 0 && derivations_.footprint() < maxFootprint && !deadline.passed()) {
            work_ -= workPerStep;
            if (closed && stack_.empty()) {
                return {closed};
            }
            if (closed) {
                closed = retreat(*closed);
                continue;
            }
            std::optional<Inference> next = stepWithoutChoice();
            closed = next ? std::nullopt : branch_.closeByRewriting();
            if (closed) {
                continue;
            }
            if (!next) {
                next = bestSplit();
            }
            if (!next && !standInForWitnesses()) {
                return {.foundOpenBranch = true};
            }
            if (next) {
                stack_.push_back({std::move(*next), branch_.mark(), cursor_, agenda_.size()});
                closed = enterPremise();
            }
        }
        return {};
    }

private:
    struct Offer {
        TermChoice instance;
        Signed result;
        /// The formulas whose witnesses its term mentions.
        std::vector<Signed> awaits;
    };

    /// How far the branch's formulas and the agenda have been gone through.
    struct Cursor {
        std::size_t formula = 0;
        std::size_t offer = 0;
    };

    struct Frame {
        Inference inference;
        Branch::Mark mark;
        Cursor cursor;
        std::size_t agenda;
        std::vector<Tree> proved;
    };

    int enrol(const TermChoice& instance) {
        std::vector<int>& offered = offersByFormula_[instance.formula];
        for (const int known : offered) {
            if (offers_[known].instance.term == instance.term) {
                return known;
            }
        }
        const int number = static_cast<int>(offers_.size());
        offered.push_back(number);
        Offer offer{instance, formulas_.instance(instance.formula, instance.term)};
        for (const Expr name : formulas_.placeholdersIn(instance.term)) {
            if (const std::optional<Signed> source = formulas_.witnessed(name)) {
                offer.awaits.push_back(*source);
                offersByFormula_[*source].push_back(number);
            }
        }
        offers_.push_back(std::move(offer));
        return number;
    }

    [[nodiscard]] bool isDue(const Offer& offer) const {
        return branch_.has(offer.instance.formula) && !branch_.has(offer.result) &&
               std::all_of(offer.awaits.begin(), offer.awaits.end(),
                           [this](Signed source) { return branch_.has(source); });
    }

    // Terms are tried only once the cursor has passed every formula, so a Witnessed formula that is
    // on the branch has introduced its witness by then.
    std::optional<Inference> stepWithoutChoice() {
        while (cursor_.formula < branch_.formulas().size()) {
            const Signed formula = branch_.formulas()[cursor_.formula++];
            const Shape shape = formulas_.expand(formula).shape;
            if (shape == Shape::Linear) {
                return decomposition(formulas_, formula);
            }
            if (const auto found = offersByFormula_.find(formula);
                found != offersByFormula_.end()) {
                agenda_.insert(agenda_.end(), found->second.begin(), found->second.end());
            }
            if (shape == Shape::Witnessed) {
                return instantiation(formulas_, formula, formulas_.witness(formula));
            }
        }
        while (cursor_.offer < agenda_.size()) {
            const Offer& offer = offers_[agenda_[cursor_.offer++]];
            if (isDue(offer)) {
                const auto [formula, term] = offer.instance;
                return Inference{formulas_.expand(formula).rule, {formula}, term, {{offer.result}}};
            }
        }
        return std::nullopt;
    }

    // Of equally good splits, it takes the one that has most often helped, and then the newest.
    std::optional<Inference> bestSplit() {
        lookahead_.forget();
        helped_.resize(formulas_.count());
        std::optional<Signed> best;
        std::pair<int, int> bestRank;
        const std::vector<Signed>& present = branch_.formulas();
        for (auto each = present.rbegin(); each != present.rend(); ++each) {
            --work_;
            const Expansion& expansion = formulas_.expand(*each);
            if (expansion.shape != Shape::Branching || !branch_.offers(*each)) {
                continue;
            }
            const int open = lookahead_.ofPremises(expansion);
            const bool favoured = options_.conclusionsFirst && !onLeft(*each) && open > 1;
            const std::pair rank(favoured ? 3 : 2 * open, -helped_[*each]);
            if (open != Lookahead::useless && (!best || rank < bestRank)) {
                best = *each;
                bestRank = rank;
            }
            if (open == 0) {
                break;
            }
        }
        return best ? std::optional(decomposition(formulas_, *best)) : std::nullopt;
    }

    /// `expr` with each witness as this branch has it, or any term where it has none.
    Expr onThisBranch(Expr expr, std::unordered_map<Expr, Expr>& values) {
        Replacements replacements;
        work_ -= expr.size();
        for (const Expr name : formulas_.placeholdersIn(expr)) {
            const std::optional<Signed> source = formulas_.witnessed(name);
            if (source && !values.contains(name)) {
                const Signed here =
                    formulas_.of(onThisBranch(formulas_.expr(*source), values), onLeft(*source));
                values[name] = branch_.has(here) ? formulas_.witness(here) : formulas_.anyTerm();
            }
            if (source) {
                replacements.emplace_back(name, values[name]);
            }
        }
        return substitute(expr, replacements);
    }

    bool standInForWitnesses() {
        std::unordered_map<Expr, Expr> values;
        const std::size_t before = agenda_.size();
        for (const auto& [formula, term] : options_.instances) {
            work_ -= workPerStep;
            const Signed here =
                formulas_.of(onThisBranch(formulas_.expr(formula), values), onLeft(formula));
            if (const int offer = enrol({here, onThisBranch(term, values)});
                isDue(offers_[offer])) {
                agenda_.push_back(offer);
            }
        }
        return agenda_.size() > before;
    }

    std::optional<Tree> enterPremise() {
        const Frame& frame = stack_.back();
        // Closing on a connective that was taken apart would cost a contraction, and its parts
        // serve as well. The parts of a quantifier do not.
        branch_.setUsedUp(frame.inference.principals.front(), !frame.inference.value);
        for (const Signed formula : frame.inference.added[frame.proved.size()]) {
            branch_.add(formula);
        }
        return branch_.closeAtOnce(frame.mark);
    }

    /// Hands the proof of a premise to the step below it.
    std::optional<Tree> retreat(Tree premise) {
        Frame& frame = stack_.back();
        const Signed principal = frame.inference.principals.front();
        const bool needed =
            std::any_of(branch_.formulas().begin() + frame.mark.formulas, branch_.formulas().end(),
                        [&](Signed added) { return derivations_.needs(premise, added); });
        branch_.undo(frame.mark);
        cursor_ = frame.cursor;
        agenda_.resize(frame.agenda);
        if (needed) {
            frame.proved.push_back(premise);
            if (frame.proved.size() < frame.inference.added.size()) {
                return enterPremise();
            }
            if (frame.proved.size() > 1) {
                ++helped_[principal];
            }
            premise = derivations_.step(std::move(frame.inference), std::move(frame.proved));
            work_ -= static_cast<std::int64_t>(derivations_[premise].needs.size());
        }
        branch_.setUsedUp(principal, false);
        stack_.pop_back();
        return premise;
    }

    Derivations& derivations_;
    Formulas& formulas_;
    const TableauOptions& options_;
    std::int64_t work_;
    Branch branch_;
    Lookahead lookahead_;
    std::vector<Offer> offers_;
    /// The offers that a Universal formula has, or that wait for a Witnessed one.
    std::unordered_map<Signed, std::vector<int>> offersByFormula_;
    std::vector<int> agenda_;
    Cursor cursor_;
    std::vector<Frame> stack_;
    std::vector<int> helped_;
};

} // namespace

TableauResult searchTableau(Derivations& derivations, const TableauOptions& options,
                            const Deadline& deadline) {
    return Tableau(derivations, options).run(deadline);
}

} // namespace espalier::automation::classical
