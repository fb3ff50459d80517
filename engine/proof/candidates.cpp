// Lists the ways in which a rule could fit. It only proposes; the kernel decides.
#include "espalier/matching.hpp"

#include <algorithm>
#include <unordered_set>

namespace espalier {
namespace {

class Chooser {
public:
    Chooser(const Rule& rule, Expr goal, Expr root, Unknowns unknowns)
        : rule_(rule), goal_(goal), root_(root), principals_(principalsOf(rule.conclusion)),
          unknowns_(unknowns) {}

    std::vector<Move> run() {
        if (goal_.is(rule_.conclusion.head())) {
            extend(Matcher());
        }
        return std::move(found_);
    }

private:
    /// All ways of closing a goal come to the same, unless they fill unknowns or take values.
    [[nodiscard]] bool done() const {
        constexpr std::size_t plenty = maxListLength;
        const bool closes =
            rule_.premises.empty() && rule_.parameters.empty() && unknowns_ == Unknowns::Fixed;
        return found_.size() >= (closes ? 1 : plenty);
    }

    void extend(const Matcher& matcher) {
        if (chosen_.size() == principals_.size()) {
            keepIfItFits({rule_.id, chosen_});
            return;
        }
        const auto& [schema, side] = principals_[chosen_.size()];
        const Expr settled = schema.kind() == Kind::Name && unknowns_ == Unknowns::Fixed
                                 ? matcher[schema.head()]
                                 : Expr();
        std::unordered_set<Expr> tried;
        int place = firstPlace(goal_, side) - 1;
        for (const Expr formula : goal_[side].operands()) {
            ++place;
            if (done() || (settled && settled != formula) ||
                std::find(chosen_.begin(), chosen_.end(), place) != chosen_.end()) {
                continue;
            }
            Matcher next = matcher;
            // In a sequence, equal formulas in different places are different choices.
            if (mayMatch(next, schema, formula) &&
                (tried.insert(formula).second || goal_[side].isSequence())) {
                chosen_.push_back(place);
                extend(next);
                chosen_.pop_back();
            }
        }
    }

    void keepIfItFits(Move move) {
        try {
            std::optional<Fit> fit = fitRule(rule_, goal_, move, unknowns_);
            if (fit && !rule_.conditions.empty()) {
                fit->match.matcher().bind(kernel::rootVariable(), root_);
            }
            if (fit && !checkConditionsSoFar(rule_, goal_, move, fit->match.matcher())) {
                found_.push_back(move);
            }
        } catch (const kernel::Obstacle& obstacle) {
            if (obstacle.failure.cause == kernel::Failure::Cause::ChoiceNeeded) {
                tryEachChoice(std::move(move), obstacle.failure.first.operands().size());
            }
        } catch (const std::exception&) { // It does not fit. Trying it says why.
            return;
        }
    }

    void tryEachChoice(Move move, std::size_t items) {
        move.arguments.resize(1, {kernel::innerPlaces()});
        std::vector<int>& choices = move.arguments[0].places;
        for (choices.push_back(0);
             choices.back() < static_cast<int>(items) && !done() && --tries_ > 0;
             ++choices.back()) {
            keepIfItFits(move);
        }
    }

    const Rule& rule_;
    Expr goal_;
    Expr root_;
    std::vector<kernel::Principal> principals_;
    Unknowns unknowns_;
    std::vector<int> chosen_;
    std::vector<Move> found_;
    /// The ways to divide the lists inside operators grow exponentially.
    int tries_ = 100'000;
};

} // namespace

std::vector<Move> candidateMoves(const Rule& rule, Expr goal, Expr root) {
    std::vector<Move> exact = Chooser(rule, goal, root, Unknowns::Fixed).run();
    return exact.empty() && goal.hasUnknown() ? Chooser(rule, goal, root, Unknowns::Fillable).run()
                                              : exact;
}

bool matchesSchema(Expr schema, Expr goal) {
    Rule rule;
    rule.conclusion = schema;
    return !Chooser(rule, goal, goal, Unknowns::Fixed).run().empty();
}

} // namespace espalier
