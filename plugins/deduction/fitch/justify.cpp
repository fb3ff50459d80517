// The values that a rule asks for are read off the lines by matching. This only proposes: a line
// is right if the kernel takes the move, and its premises are the cited lines.
#include "fitch/justify.hpp"

#include "espalier/matching.hpp"
#include "espalier/new_names.hpp"
#include "espalier/refusals.hpp"
#include "espalier/same_lines.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <numeric>

namespace espalier::deduction {
namespace {

/// Every order of the citations is tried.
constexpr std::size_t mostToReorder = 5;
constexpr std::size_t mostPatternsTold = 4;

/// How far a try got. Of several that fail, the one that got furthest is explained.
enum class Reached : std::uint8_t { Count, Form, Citations, Result, Instance, Condition, Names };

struct Miss {
    Reached reached = Reached::Count;
    /// From `Instance` on.
    std::string why;
    /// At `Result`, what the rule gives instead.
    Expr gives;
};

using Pairs = std::vector<Matcher::Equation>;

/// What `instance` has where `body` first has `variable`; absent if nothing.
Expr termAt(Expr body, Expr variable, Expr instance) {
    if (body == variable) {
        return instance;
    }
    const std::size_t count = std::min(body.operands().size(), instance.operands().size());
    for (std::size_t i = 0; i < count && body.mayMention(variable); ++i) {
        if (const Expr found = termAt(body[i], variable, instance[i])) {
            return found;
        }
    }
    return {};
}

/// Matches all that needs no substitution, and gives back what does.
std::optional<Pairs> matchAll(const Rule& rule, const Pairs& pairs, Matcher& values) {
    for (const auto& [schema, expr] : pairs) {
        if (!values.match(schema, expr)) {
            return std::nullopt;
        }
    }
    for (const Parameter& parameter : rule.parameters) {
        if (const Expr value = values[parameter.name];
            parameter.shape && value && !values.match(parameter.shape, value)) {
            return std::nullopt;
        }
    }
    return values.takeEquations();
}

std::string listOf(std::vector<std::string> parts, const std::string& word) {
    if (parts.size() < 2) {
        return join(parts, "");
    }
    const std::string last = std::move(parts.back());
    parts.pop_back();
    return fmt::format("{} {} {}", join(parts, ", "), word, last);
}

class Justifier {
public:
    explicit Justifier(const LineToJustify& line)
        : line_(line), notation_(line.calculus.notation), formula_(soleConclusion(line.goal)) {}

    std::variant<Inferred, std::string> run() {
        for (const Rule* rule : line_.reason.rules) {
            const std::vector<Need> needs = needsOf(*rule);
            std::vector<std::size_t> order(line_.cited.size());
            std::iota(order.begin(), order.end(), 0);
            do {
                const auto fits = [this](const Need& need, std::size_t index) {
                    return need.isSubproof() == line_.cited[index].isSubproof();
                };
                if (!std::ranges::equal(needs, order, fits)) {
                    continue;
                }
                if (std::optional<Step> step = attempt(*rule, needs, order)) {
                    return Inferred{std::move(*step), std::move(order)};
                }
            } while (order.size() <= mostToReorder && std::ranges::next_permutation(order).found);
        }
        return explain();
    }

private:
    std::nullopt_t miss(Miss now) {
        if (misses_.empty() || now.reached > misses_[0].reached) {
            misses_.assign(1, now);
        } else if (now.reached == misses_[0].reached) {
            misses_.push_back(std::move(now));
        }
        return std::nullopt;
    }

    std::optional<Step> attempt(const Rule& rule, const std::vector<Need>& needs,
                                const std::vector<std::size_t>& order) {
        Pairs pairs;
        for (std::size_t i = 0; i < needs.size(); ++i) {
            const Cited& cited = line_.cited[order[i]];
            for (const auto part : {&Need::formula, &Need::assumption, &Need::name}) {
                if (bool(needs[i].*part) != bool(cited.*part)) {
                    return miss({Reached::Citations});
                }
                if (cited.*part) {
                    pairs.emplace_back(needs[i].*part, cited.*part);
                }
            }
        }
        pairs.emplace_back(soleConclusion(rule.conclusion), formula_);
        try {
            Matcher values;
            const std::optional<Pairs> left = matchAll(rule, pairs, values);
            if (!left) {
                return miss(mismatch(rule, std::move(pairs)));
            }
            const Move move = moveFrom(rule, *left, values);
            return instancesHold(*left, values) ? checked(move, pairs, values) : std::nullopt;
        } catch (const kernel::Obstacle& obstacle) {
            return miss({Reached::Condition, failureInWords(obstacle.failure, rule, {rule.id})});
        }
    }

    /// The last of the pairs is the line's own.
    static Miss mismatch(const Rule& rule, Pairs pairs) {
        const Matcher::Equation own = pairs.back();
        pairs.pop_back();
        Matcher cited;
        const bool citationsFit = matchAll(rule, pairs, cited).has_value();
        if (const Expr gives = citationsFit ? cited.build(own.first) : Expr();
            gives && !cited.leaks(gives)) {
            return {Reached::Result, {}, gives};
        }
        Matcher alone;
        return {matchAll(rule, {own}, alone) ? Reached::Citations : Reached::Form};
    }

    Move moveFrom(const Rule& rule, const Pairs& left, Matcher& values) const {
        for (const auto& [schema, expr] : left) {
            if (schema.kind() != Kind::Substitution || values.build(schema[1])) {
                continue;
            }
            const Expr body = values.build(schema[0]);
            const Expr variable = values.build(schema[2]);
            if (const Expr term = body && variable ? termAt(body, variable, expr) : Expr();
                term && term.looseScopes() == 0) {
                values.match(schema[1], term);
            }
        }
        Move move{rule.id};
        for (const Parameter& parameter : rule.parameters) {
            Expr value = values[parameter.name];
            if (!value) {
                // Where nothing says what it is, as under an idle quantifier, any new name will do.
                value = parameter.shape
                            ? values.build(parameter.shape)
                            : Expr::name(parameter.sort,
                                         newName(line_.calculus, parameter.name, everything()));
                values.bind(parameter.name, value);
            }
            move.arguments.push_back({parameter.name, value});
        }
        return move;
    }

    [[nodiscard]] std::vector<Expr> everything() const {
        std::vector<Expr> all{line_.goal};
        for (const Cited& cited : line_.cited) {
            all.insert(all.end(), {cited.formula, cited.assumption, cited.name});
        }
        std::erase(all, Expr());
        return all;
    }

    bool instancesHold(const Pairs& left, const Matcher& values) {
        for (const auto& [schema, expr] : left) {
            if (values.build(schema) == expr) {
                continue;
            }
            const bool substitutes = schema.kind() == Kind::Substitution;
            const Expr body = substitutes ? values.build(schema[0]) : Expr();
            const Symbol typed = substitutes ? values.typedName(schema[2].head()) : Symbol();
            if (!body || typed.empty()) {
                miss({Reached::Citations});
                return false;
            }
            const Expr variable = values.build(schema[2]);
            const Expr shown = substitute(body, {{variable, Expr::name(variable.sort(), typed)}});
            miss({Reached::Instance,
                  fmt::format("{} needs {} with one and the same name for every {}, and {} is not "
                              "that.",
                              line_.reason.label, notation_.brief(shown), typed.str(),
                              notation_.brief(expr))});
            return false;
        }
        return true;
    }

    std::optional<Step> checked(const Move& move, const Pairs& pairs, const Matcher& values) {
        Attempt made = applyRule(line_.calculus, line_.goal, move, line_.root);
        if (auto* refusal = std::get_if<Refusal>(&made)) {
            refusal->label = line_.reason.label;
            return miss(
                {Reached::Condition,
                 refusal->cause == Refusal::Cause::Kernel
                     ? failureInWords(refusal->failure, *line_.calculus.rule(move.rule), move)
                     : espalier::explain(*refusal)});
        }
        for (const auto& [schema, expr] : pairs) {
            if (const Expr built = values.build(schema); !isSameLine(line_.calculus, built, expr)) {
                return miss({Reached::Names,
                             fmt::format("{} cannot change a bound variable: {} is not the same "
                                         "formula as {}.",
                                         line_.reason.label, notation_.brief(expr),
                                         notation_.brief(built))});
            }
        }
        return std::get<Step>(std::move(made));
    }

    [[nodiscard]] std::string failureInWords(const kernel::Failure& failure, const Rule& rule,
                                             const Move& move) const {
        const std::string& label = line_.reason.label;
        if (failure.cause != kernel::Failure::Cause::NotFresh) {
            return fmt::format("{} {}.", label,
                               explainFailure(failure, rule, line_.goal, move, notation_));
        }
        const std::string name = notation_.brief(failure.first);
        if (const std::string place = line_.assumptionWith(failure.first); !place.empty()) {
            return fmt::format(
                "{} needs a name that is in no premise or open assumption, but {} is in {}.", label,
                name, place);
        }
        return fmt::format(
            "{} needs a name that does not occur in {}, but {} does.", label,
            notation_.brief(occurs(failure.first, formula_) ? formula_ : failure.second), name);
    }

    /// With the form of an asked formula in the place of its letter.
    [[nodiscard]] std::string schemaInWords(const Rule& rule, Expr schema) const {
        const auto asked = std::ranges::find(rule.parameters, schema.head(), &Parameter::name);
        return notation_.print(asked != rule.parameters.end() && asked->shape ? asked->shape
                                                                              : schema);
    }

    [[nodiscard]] std::string ruleInWords(const Rule& rule) const {
        std::vector<std::string> parts;
        for (const Need& need : needsOf(rule)) {
            const std::string end = schemaInWords(rule, need.formula);
            const std::string head =
                need.name ? " headed by a new name " + need.name.head().str() : "";
            parts.push_back(need.assumption ? fmt::format("a subproof{} from {} to {}", head,
                                                          schemaInWords(rule, need.assumption), end)
                            : need.name ? fmt::format("a subproof{} that ends with {}", head, end)
                                        : "a line " + end);
        }
        return fmt::format("{}{}{}", schemaInWords(rule, soleConclusion(rule.conclusion)),
                           parts.empty() ? "" : " from ", listOf(parts, "and"));
    }

    static std::string countInWords(const std::vector<Need>& needs) {
        const auto subproofs =
            static_cast<std::size_t>(std::ranges::count_if(needs, &Need::isSubproof));
        const std::size_t lines = needs.size() - subproofs;
        return needs.empty()    ? "nothing"
               : subproofs == 0 ? counted(lines, "line")
               : lines == 0     ? counted(subproofs, "subproof")
                                : fmt::format("{} and {}", counted(lines, "line"),
                                              counted(subproofs, "subproof"));
    }

    [[nodiscard]] std::string explain() const {
        const std::string& label = line_.reason.label;
        const std::vector<Need> needs = needsOf(*line_.reason.rules[0]);
        const Reached reached = misses_.empty() ? Reached::Count : misses_[0].reached;
        if (reached == Reached::Count) {
            return fmt::format("{} must cite {}, but here it cites {}.{}", label,
                               countInWords(needs), countInWords(line_.cited),
                               std::ranges::any_of(needs, &Need::isSubproof)
                                   ? " Cite a subproof by its first and last lines, as in 2-4."
                                   : "");
        }
        if (reached > Reached::Result) {
            return misses_[0].why;
        }
        std::vector<std::string> ways;
        if (reached == Reached::Result) {
            for (const Miss& each : misses_) {
                if (const std::string text = notation_.brief(each.gives);
                    std::ranges::count(ways, text) == 0) {
                    ways.push_back(text);
                }
            }
            return fmt::format("From what is cited, {} gives {}, not {}.", label,
                               listOf(ways, "or"), notation_.brief(formula_));
        }
        if (line_.reason.rules.size() > mostPatternsTold) {
            return fmt::format("This line does not fit any of the patterns of {}.", label);
        }
        ways.reserve(line_.reason.rules.size());
        for (const Rule* rule : line_.reason.rules) {
            ways.push_back(ruleInWords(*rule));
        }
        return fmt::format("{} does not fit the pattern of {}, which gives {}.",
                           reached == Reached::Form ? "This formula" : "What is cited", label,
                           join(ways, ", or "));
    }

    const LineToJustify& line_;
    const Notation& notation_;
    Expr formula_;
    std::vector<Miss> misses_;
};

} // namespace

std::variant<Inferred, std::string> justify(const LineToJustify& line) {
    return Justifier(line).run();
}

} // namespace espalier::deduction
