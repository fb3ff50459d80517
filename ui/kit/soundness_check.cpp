// A rule is unsound if some instance has valid premises and a conclusion that is not valid, and it
// is not invertible if some instance has the reverse. Faulty rules nearly always fail on an
// instance with one or two atoms, and such a goal, if false at all, is false in a model of two
// elements. So this tries many tiny instances in all their tiny models. It can show a fault, never
// their absence.
#include "espalier/kernel/conditions.hpp"
#include "espalier/models.hpp"
#include "espalier/text.hpp"
#include "ui/kit/checks.hpp"
#include "ui/kit/instances.hpp"
#include "ui/kit/small_models.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::kit {
namespace {

using Answer = Validity::Answer;

constexpr int attemptsPerRule = 1'000;
constexpr Effort quickSearch{2, 256, false};
/// For a rule of which the quick search could judge too few instances.
constexpr Effort patientSearch{2, 256, true};
constexpr int enoughInstances = 25;
/// Before a goal is called valid in a report, it has to survive more.
constexpr Effort confirmation{3, 20'000, true};

int sizeOf(const RuleUse& instance) {
    int size = instance.conclusion.size();
    for (const Expr premise : instance.premises) {
        size += premise.size();
    }
    return size;
}

class RuleTrial {
public:
    RuleTrial(const Subject& subject, const Calculus& calculus, const Rule& rule,
              SmallModels& models)
        : subject_(subject), calculus_(calculus), rule_(rule), models_(models) {}

    /// Reports the smallest counterexample of each kind, and returns whether there was none.
    bool run() {
        std::vector<RuleUse> undecided;
        for (const RuleUse& instance : instances()) {
            if (!settled() && !examine(instance, quickSearch)) {
                undecided.push_back(instance);
            }
        }
        undecided.resize(std::min<std::size_t>(undecided.size(), enoughInstances));
        for (const RuleUse& instance : undecided) {
            if (!settled() && judged_ < enoughInstances) {
                examine(instance, patientSearch);
            }
        }
        for (const std::string& fault : {unsound_, irreversible_}) {
            if (!fault.empty()) {
                subject_.report({Finding::Level::Error, rule_.location, fault});
            }
        }
        return unsound_.empty() && irreversible_.empty();
    }

    [[nodiscard]] int judged() const { return judged_; }
    [[nodiscard]] bool hadInstances() const { return refusal_.empty(); }

    [[nodiscard]] std::string whyUntested() const {
        return refusal_.empty() ? fmt::format("no small instance was found that {} can evaluate",
                                              calculus_.semantics.str())
                                : "the kernel refused every instance, the last thus: " + refusal_;
    }

private:
    [[nodiscard]] bool settled() const {
        return !unsound_.empty() && (!rule_.invertible || !irreversible_.empty());
    }

    /// Distinct, and smallest first. They keep to finite domains unless the rule cannot.
    std::vector<RuleUse> instances() {
        InstanceMaker maker(calculus_, rule_);
        std::unordered_set<std::size_t> seen;
        std::vector<RuleUse> finite;
        std::vector<RuleUse> infinite;
        for (int i = 0; i < attemptsPerRule; ++i) {
            // Over the integers a predicate is tried only as a constant, which no program changes.
            if (i == attemptsPerRule / 4 && finite.empty()) {
                maker.useRelations();
            }
            const std::optional<RuleUse> instance = maker.attempt();
            if (!instance) {
                continue;
            }
            std::size_t hash = instance->conclusion.hash();
            bool allFinite = models_.isFinite(instance->conclusion);
            for (const Expr premise : instance->premises) {
                hash = hash * 31 + premise.hash();
                allFinite = allFinite && models_.isFinite(premise);
            }
            if (seen.insert(hash).second) {
                (allFinite ? finite : infinite).push_back(*instance);
            }
        }
        refusal_ = seen.empty() ? maker.lastRefusal() : "";
        std::vector<RuleUse> chosen = std::move(finite.empty() ? infinite : finite);
        std::stable_sort(chosen.begin(), chosen.end(),
                         [](auto& a, auto& b) { return sizeOf(a) < sizeOf(b); });
        return chosen;
    }

    /// False if the instance could not be judged.
    bool examine(const RuleUse& instance, const Effort& effort) {
        const Expr root = rootFor(instance);
        const Validity below = models_.validity(instance.conclusion, root, effort);
        if (below.answer == Answer::Unknown) {
            return false;
        }
        for (const Expr premise : instance.premises) {
            if (below.answer == Answer::Holds && !rule_.invertible) {
                break;
            }
            const Validity above = models_.validity(premise, root, effort);
            if (above.answer == Answer::Fails && below.answer == Answer::Holds &&
                irreversible_.empty() && confirmed(instance.conclusion, root)) {
                irreversible_ = fmt::format("{} is not invertible: it takes “{}”, which is valid, "
                                            "to “{}”, which is false{}",
                                            rule_.id.str(), print(instance.conclusion),
                                            print(premise), describeModel(above.countermodel));
            }
            if (above.answer != Answer::Holds) {
                judged_ += above.answer == Answer::Fails ? 1 : 0;
                return above.answer == Answer::Fails;
            }
        }
        ++judged_;
        if (below.answer == Answer::Fails && unsound_.empty() &&
            std::all_of(instance.premises.begin(), instance.premises.end(),
                        [&](Expr premise) { return confirmed(premise, root); })) {
            unsound_ =
                fmt::format("{} is unsound: {}it concludes “{}”, which is false{}", rule_.id.str(),
                            describePremises(instance), print(instance.conclusion),
                            describeModel(below.countermodel) + adviceOn(instance.conclusion));
        }
        return true;
    }

    /// One goal that speaks of the integers makes the whole proof speak of them.
    [[nodiscard]] Expr rootFor(const RuleUse& instance) const {
        const auto infinite = std::find_if(instance.premises.begin(), instance.premises.end(),
                                           [this](Expr goal) { return !models_.isFinite(goal); });
        return infinite != instance.premises.end() && models_.isFinite(instance.conclusion)
                   ? *infinite
                   : instance.conclusion;
    }

    /// A few integers say little of them all, so there an oracle has the last word if one applies.
    bool confirmed(Expr goal, Expr root) {
        for (const Rule* rule : calculus_.rules) {
            if (rule->oracle && !models_.isFinite(root) &&
                !candidateMoves(*rule, goal, root).empty()) {
                return verdicts_.ask({rule, goal, root}, Deadline(subject_.timeout)).answer ==
                       Verdict::Answer::Valid;
            }
        }
        return models_.validity(goal, root, confirmation).answer == Answer::Holds;
    }

    [[nodiscard]] std::string describePremises(const RuleUse& instance) const {
        std::vector<std::string> quoted;
        quoted.reserve(instance.premises.size());
        for (const Expr premise : instance.premises) {
            quoted.push_back("“" + print(premise) + "”");
        }
        return quoted.empty() ? ""
                              : fmt::format("from {}, which {} valid, ", join(quoted, " and "),
                                            quoted.size() == 1 ? "is" : "are");
    }

    [[nodiscard]] std::string describeModel(const Countermodel& model) const {
        const ModelView view = modelFormat(subject_.registry, calculus_).describe(model);
        const bool sized = model.domain.value_or(1) > 1;
        return (view.fields.empty() ? "" : " where " + valuesInALine(view, 40)) +
               (sized ? ", " + view.summary : "");
    }

    /// A rule that says what an operator does is unsound as long as that may be any operator.
    [[nodiscard]] std::string adviceOn(Expr goal) const {
        const std::vector<Expr> own = collect(subject_.registry.expand(goal), [this](Expr part) {
            return part.kind() == Kind::Operator &&
                   part.head().str().starts_with(subject_.plugin.id.str() + ".");
        });
        return own.empty() ||
                       subject_.plugin.id.str() + "." ==
                           calculus_.semantics.str().substr(0, subject_.plugin.id.str().size() + 1)
                   ? ""
                   : fmt::format("; {} may be any operator until “meanings” says what it is",
                                 own[0].head().str());
    }

    [[nodiscard]] std::string print(Expr goal) const { return calculus_.notation.print(goal); }

    const Subject& subject_;
    const Calculus& calculus_;
    const Rule& rule_;
    SmallModels& models_;
    Verdicts verdicts_;
    std::string refusal_;
    std::string unsound_;
    std::string irreversible_;
    int judged_ = 0;
};

/// Tries those of the plugin's rules in `calculus` that are not yet in `tried`.
void tryRules(const Subject& subject, const Calculus& calculus, std::set<Symbol>& tried) {
    std::vector<const Rule*> rules = calculus.rules;
    std::erase_if(rules, [&](const Rule* rule) {
        return rule->plugin != subject.plugin.id || rule->oracle || !tried.insert(rule->id).second;
    });
    if (rules.empty()) {
        return;
    }
    SmallModels models(subject.registry.require<Semantics>(calculus.semantics));
    int instances = 0;
    int passed = 0;
    for (const Rule* rule : rules) {
        RuleTrial trial(subject, calculus, *rule, models);
        if (!trial.run()) {
            continue;
        }
        if (trial.judged() == 0) {
            // A semantics of propositions has no word on quantifiers, which is no fault of their
            // rules. Nor has a sample any definitions.
            const bool binds = !collect(rule->conclusion, [](Expr part) {
                                    return part.kind() == Kind::Scope;
                                }).empty();
            subject.report(
                {(binds && trial.hadInstances()) || rule->asksAboutRoot() ? Finding::Level::Ok
                                                                          : Finding::Level::Warning,
                 rule->location, rule->id.str() + " was not tested: " + trial.whyUntested()});
            continue;
        }
        instances += trial.judged();
        ++passed;
    }
    if (passed > 0) {
        const std::string which =
            passed == std::ssize(rules) ? counted(passed, "rule") : counted(passed, "other rule");
        subject.report(
            {.message = fmt::format("soundness in {}: no counterexample found in {} of {}",
                                    calculus.id.str(), counted(instances, "instance"), which)});
    }
}

} // namespace

void checkSoundness(const Subject& subject) {
    // The plugin's own calculi come first. Its rules may also have joined those of others.
    std::vector<const Calculus*> calculi = subject.registry.calculi();
    const auto isOwn = [&](const Calculus* each) { return each->plugin == subject.plugin.id; };
    std::stable_partition(calculi.begin(), calculi.end(), isOwn);
    std::set<Symbol> tried;
    for (const Calculus* calculus : calculi) {
        if (!calculus->semantics.empty()) {
            tryRules(subject, *calculus, tried);
        } else if (isOwn(calculus)) {
            subject.report({.message = fmt::format("soundness in {}: not tested, as it declares no "
                                                   "semantics",
                                                   calculus->id.str())});
        }
    }
}

} // namespace espalier::kit
