// Makes one step of each line, from the top down. A line that does not follow becomes a wrong leaf
// with its own formula, so that the lines which cite it are still checked.
#include "espalier/lemmas.hpp"
#include "espalier/same_lines.hpp"
#include "espalier/text.hpp"
#include "fitch/lines_so_far.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::deduction {
namespace {

using Ground = Justification::Kind;

/// How many lines the goals of all open lines may assume between them, for Hint and Solve.
constexpr std::size_t mostRecalled = 120;

class Planner : LinesSoFar {
public:
    Planner(const Calculus& typedIn, const TypedLines& typed, Expr goal, const Lemmas& lemmas)
        : LinesSoFar(readLines(typedIn, typed, goal, lemmas), goal[0]), calculus_(typedIn),
          typed_(typed), goal_(goal), graph_(typedIn), subproofs_(hasSubproofs(typedIn)),
          cuts_(ruleInRole(typedIn, RuleRole::Lemma) != nullptr) {}

    Plan run() {
        for (; at_ < std::ssize(lines_); ++at_) {
            enterScope();
            takeLine();
        }
        const int last = scopes_[0].last;
        while (open_ != 0) {
            endScope();
        }
        if (last < 0 || lines_[last].depth > 0 || !lines_[last].formula ||
            !isSameLine(calculus_, lines_[last].formula, soleConclusion(goal_))) {
            scopes_[0].vertex = openLine(soleConclusion(goal_));
        }
        Plan plan = graph_.planFrom(joined(scopes_[0]));
        plan[0].goal = goal_;
        return plan;
    }

private:
    [[nodiscard]] Expr context() const { return scopes_[open_].context; }
    [[nodiscard]] int number() const { return at_ + 1; }

    void enterScope() {
        const ReadLine& line = lines_[at_];
        for (; depth_ > line.depth - (line.opens ? 1 : 0); --depth_) {
            endScope();
        }
        if (line.opens) {
            ++depth_;
            scopes_.push_back(
                {at_, open_,
                 line.formula ? LineGraph::extended(context(), line.formula) : context()});
            open_ = static_cast<int>(scopes_.size()) - 1;
        }
        scopeOf_.push_back(open_);
        for (int scope = open_; scope >= 0 && !line.blank; scope = scopes_[scope].parent) {
            scopes_[scope].last = at_;
        }
    }

    void endScope() {
        Scope& scope = scopes_[open_];
        Scope& outer = scopes_[open_ = scope.parent];
        scope.ended = true;
        if (scope.vertex) {
            outer.items.push_back(*(scope.vertex = joined(scope)));
        } else {
            outer.items.insert(outer.items.end(), scope.items.begin(), scope.items.end());
            outer.idle.insert(outer.idle.end(), scope.idle.begin(), scope.idle.end());
        }
    }

    /// The scope's last line, with all that nothing uses beside it.
    Vertex joined(const Scope& scope) {
        Vertex whole = scope.vertex.value();
        for (auto item = scope.items.rbegin(); item != scope.items.rend(); ++item) {
            if (*item != scope.vertex && !graph_.isUsed(*item)) {
                whole = graph_.withAside(whole, *item);
            }
        }
        for (const int line : scope.idle) {
            whole = graph_.weakened(whole, scope.context, line + 1).value();
        }
        return whole;
    }

    void takeLine() {
        const ReadLine& line = lines_[at_];
        std::optional<Vertex> vertex;
        bool right = true;
        try {
            vertex = line.blank ? std::nullopt : stepOf(line);
        } catch (const FaultOfLine& fault) {
            right = false;
            vertex = graph_.add(
                graph_.sequent(context(), line.formula ? line.formula : soleConclusion(goal_)),
                faultyLine(fault.kind, fault.why), number());
        }
        vertices_.push_back(vertex.value_or(-1));
        derived_.push_back(right && vertex && !line.opens && line.reason.kind != Ground::Premise);
        begun_ =
            begun_ || (!line.blank && line.reason.kind != Ground::Premise &&
                       line.reason.kind != Ground::Unknown && line.reason.kind != Ground::Open);
        if (vertex) {
            scopes_[open_].items.push_back(*vertex);
            scopes_[open_].vertex = vertex;
        } else {
            scopes_[open_].idle.push_back(at_);
        }
    }

    std::optional<Vertex> stepOf(const ReadLine& line) {
        if (!line.error.empty()) {
            throw FaultOfLine{line.error, LineFault::Unreadable};
        }
        if (typed_.whole && line.depth > 0 &&
            std::all_of(lines_.begin() + number(), lines_.end(), std::mem_fn(&ReadLine::blank))) {
            throw FaultOfLine{"The proof ends inside a subproof. Its last line must stand outside "
                              "every subproof."};
        }
        if (line.opens) {
            return firstOfSubproof(line);
        }
        switch (line.reason.kind) {
        case Ground::Open:
            return openLine(line.formula);
        case Ground::Premise:
            return premise(line);
        case Ground::Repeat:
            return repetition(line);
        case Ground::Rule:
            return byRule(line);
        case Ground::Lemma:
            return byLemma(line);
        default:
            throw FaultOfLine{unknownRule(line.reason)};
        }
    }

    [[nodiscard]] std::string unknownRule(const Justification& reason) const {
        if (reason.kind == Ground::Assumption) {
            return "An assumption cites nothing.";
        }
        return reason.label.empty()
                   ? "Name a rule before the lines that it cites."
                   : fmt::format("{} has no rule “{}”.", calculus_.name, shorten(reason.label, 30));
    }

    std::optional<Vertex> firstOfSubproof(const ReadLine& line) {
        const std::string label = assumptionLabelOf(calculus_);
        if (!subproofs_) {
            throw FaultOfLine{calculus_.name + " has no subproofs."};
        }
        if (line.formula &&
            (line.reason.kind != Ground::Assumption || !line.reason.citations.empty())) {
            throw FaultOfLine{fmt::format(
                "This line starts a subproof, so it must be an assumption, marked {}.", label)};
        }
        if (line.misplaced) {
            throw FaultOfLine{"An assumption starts a subproof, so it must stand one step further "
                              "in than the lines around that subproof."};
        }
        for (int earlier = 0; line.name && earlier < at_; ++earlier) {
            const ReadLine& other = lines_[earlier];
            if (!scopes_[scopeOf_[earlier]].ended &&
                (other.name == line.name || (other.formula && occurs(line.name, other.formula)))) {
                throw FaultOfLine{
                    fmt::format("The name of a box must be new, but {} is on line {}.",
                                calculus_.notation.brief(line.name), earlier + 1)};
            }
        }
        return line.formula ? std::optional(graph_.assumed(context(), line.formula, number()))
                            : std::nullopt;
    }

    Vertex premise(const ReadLine& line) {
        if (!line.reason.citations.empty()) {
            throw FaultOfLine{"A premise cites nothing."};
        }
        if (line.depth > 0 || (begun_ && subproofs_)) {
            throw FaultOfLine{"The premises must come first, before every other line."};
        }
        if (std::ranges::none_of(goal_[0].operands(), [&](Expr given) {
                return isSameLine(calculus_, given, line.formula);
            })) {
            throw FaultOfLine{"This is not one of the goal's premises."};
        }
        return graph_.assumed(context(), line.formula, number());
    }

    /// Its goal also assumes the nearest lines in sight, so that a step backwards can use them.
    Vertex openLine(Expr formula) {
        std::vector<Vertex> recalled;
        for (int earlier = at_;
             earlier-- > 0 && cuts_ && typed_.cuts && recalled_ < mostRecalled;) {
            if (derived_[earlier] && !scopes_[scopeOf_[earlier]].ended) {
                recalled.push_back(vertices_[earlier]);
                ++recalled_;
            }
        }
        std::ranges::reverse(recalled);
        return assuming(recalled, [&](Expr all) {
            return graph_.add(graph_.sequent(all, formula), {}, number());
        });
    }

    /// Proves the formulas of `lines`, and has `make` go on with them as assumptions.
    Vertex assuming(const std::vector<Vertex>& lines, const std::function<Vertex(Expr)>& make) {
        std::vector<Expr> contexts{context()};
        contexts.reserve(lines.size() + 1);
        for (const Vertex line : lines) {
            contexts.push_back(
                LineGraph::extended(contexts.back(), soleConclusion(graph_.goalAt(line))));
        }
        Vertex whole = make(contexts.back());
        for (std::size_t i = lines.size(); i-- > 0;) {
            whole = graph_.withLine(whole, lines[i], contexts[i]);
        }
        return whole;
    }

    Vertex repetition(const ReadLine& line) {
        const Justification& reason = line.reason;
        if (reason.citations.size() != 1 || reason.citations[0].isRange) {
            throw FaultOfLine{reason.label + " cites the one line that it repeats."};
        }
        const auto [cited, vertex] = lookUp(reason.citations[0]);
        if (!isSameLine(calculus_, cited.formula, line.formula)) {
            throw FaultOfLine{fmt::format("{} repeats a line exactly, and the cited line is {}.",
                                          reason.label, calculus_.notation.brief(cited.formula))};
        }
        return graph_.weakened(vertex, context(), number()).value();
    }

    Vertex byRule(const ReadLine& line) {
        LineToJustify task{calculus_, goal_, graph_.sequent(context(), line.formula), line.reason};
        task.assumptionWith = [this](Expr name) { return assumptionWith(name); };
        std::vector<Vertex> cited;
        for (const Citation& citation : line.reason.citations) {
            std::tie(task.cited.emplace_back(), cited.emplace_back()) = lookUp(citation);
        }
        const std::variant<Inferred, std::string> result = justify(task);
        if (const auto* why = std::get_if<std::string>(&result)) {
            throw FaultOfLine{*why};
        }
        const auto& [step, order] = std::get<Inferred>(result);
        std::vector<Vertex> premises;
        for (std::size_t i = 0; i < order.size(); ++i) {
            const std::optional<Vertex> premise =
                graph_.weakened(cited[order[i]], step.premises()[i][0]);
            if (!premise) {
                throw FaultOfLine{fmt::format("{} needs a proof of {}, with no other assumptions.",
                                              line.reason.label,
                                              calculus_.notation.brief(step.premises()[i]))};
            }
            premises.push_back(*premise);
        }
        return graph_.add(task.goal, step.move(), number(), std::move(premises));
    }

    /// The lemma sees the cited lines and no other assumption.
    Vertex byLemma(const ReadLine& line) {
        const Lemma& lemma = *line.reason.lemma;
        std::vector<Expr> formulas;
        std::vector<Vertex> proved;
        for (const Citation& citation : line.reason.citations) {
            const auto [cited, vertex] = lookUp(citation);
            if (citation.isRange) {
                throw FaultOfLine{"A lemma cites lines, and no subproof."};
            }
            formulas.push_back(cited.formula);
            if (std::ranges::count(formulas, cited.formula) >
                std::ranges::count(context().operands(), cited.formula)) {
                proved.push_back(vertex);
            }
        }
        const Expr instance = graph_.sequent(Expr::list(formulas), line.formula);
        if (!isInstance(lemma, instance)) {
            throw FaultOfLine{fmt::format(
                "The lemma {} is {}, and {} is no instance of that.", lemma.name.str(),
                calculus_.notation.brief(lemma.proof.goal()), calculus_.notation.brief(instance))};
        }
        if (!proved.empty() && !cuts_) {
            throw FaultOfLine{
                fmt::format("In {}, a lemma can cite only premises.", calculus_.name)};
        }
        return assuming(proved, [&](Expr all) {
            return graph_.weakened(graph_.use(instance, line.reason.lemma, number()), all).value();
        });
    }

    const Calculus& calculus_;
    const TypedLines& typed_;
    Expr goal_;
    LineGraph graph_;
    bool subproofs_;
    bool cuts_;

    /// The scope of the line being made.
    int open_ = 0;
    int depth_ = 0;
    /// For each line so far, whether it is a derived line with no fault.
    std::vector<bool> derived_;
    /// A line that is no premise has been met.
    bool begun_ = false;
    std::size_t recalled_ = 0;
};

} // namespace

Plan planOfLines(const Calculus& typedIn, const TypedLines& typed, Expr goal,
                 const Lemmas& lemmas) {
    if (!soleConclusion(goal)) {
        throw InputError("only a goal with one conclusion can be proved in lines");
    }
    return Planner(typedIn, typed, goal, lemmas).run();
}

} // namespace espalier::deduction
