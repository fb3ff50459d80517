// The task `formula`: symbolise a sentence, or rewrite a formula that is shown.
#include "columns.hpp"
#include "espalier/lk_signature.hpp"
#include "espalier/text.hpp"
#include "formula_question.hpp"
#include "logic.hpp"
#include "rewriting.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::tasks {
namespace {

struct FormulaKeys {
    /// Absent unless one is shown.
    Expr goal;
    std::vector<Expr> solutions;
    std::vector<Expr> assumed;
    Shape shape = Shape::Any;
    /// Empty if any may be used.
    std::vector<Symbol> connectives;
    bool practice = false;

    /// What an answer must be equivalent to one of.
    [[nodiscard]] std::vector<Expr> targets() const { return goal ? std::vector{goal} : solutions; }
};

std::vector<Symbol> readConnectives(const Host& host, const Yaml& list) {
    std::vector<Symbol> ids;
    for (const Yaml& item : list.items()) {
        std::string text = item.text();
        std::ranges::replace(text, ',', ' ');
        for (const std::string_view word : splitWords(text)) {
            const Symbol id =
                fmt::format("{}{}", word.find('.') == std::string_view::npos ? "lk." : "", word);
            if (host.findOperator(id) == nullptr) {
                item.fail(fmt::format("there is no connective “{}”; the usual ones are lk.not, "
                                      "lk.and, lk.or, lk.implies, lk.iff and lk.false",
                                      shorten(word, 60)));
            }
            ids.push_back(id);
        }
    }
    return ids;
}

FormulaKeys readFormulaKeys(const Host& host, const ProblemSetting& setting,
                            const FormulaReader& reader) {
    const Yaml& yaml = setting.keys;
    FormulaKeys keys{.connectives = readConnectives(host, yaml["connectives"]),
                     .practice = isForPractice(setting)};
    if (yaml["goal"]) {
        keys.goal = reader.readKey(setting, yaml["goal"], "the formula");
    }
    for (const Yaml& item : yaml["solution"].items()) {
        keys.solutions.push_back(reader.readKey(setting, item, "the solution"));
    }
    for (const Yaml& item : yaml["assuming"].items()) {
        keys.assumed.push_back(reader.readKey(setting, item, "the assumption"));
    }
    const std::optional<Shape> shape = shapeNamed(yaml["shape"].textOr(""));
    if (!shape) {
        yaml["shape"].fail("a shape is nnf, cnf, dnf or prenex");
    }
    keys.shape = *shape;
    return keys;
}

class EquivalentFormula final : public FormulaQuestion {
public:
    EquivalentFormula(const Host& host, const ProblemSetting& setting)
        : FormulaQuestion(FormulaReader(host, setting)), host_(host),
          keys_(readFormulaKeys(host, setting, reader())),
          logic_(host, reader().rootOf(setting, keys_.assumed, keys_.targets())),
          opening_(openingOf(setting, "Give a formula.")) {}

    [[nodiscard]] Texts publicKeys() const override {
        return keysToShow({"goal", "assuming", "shape", "connectives"}, {"solution"},
                          keys_.practice);
    }

    [[nodiscard]] std::string statement() const override {
        return keys_.goal
                   ? fmt::format("Rewrite {}{}", reader().notation().print(keys_.goal), manner())
                   : opening_;
    }

    [[nodiscard]] std::string prompt() const override {
        Texts lines;
        if (keys_.goal) {
            lines = {fmt::format("Give a formula{} that is equivalent to", manner()),
                     reader().inProse(keys_.goal)};
        } else if (!manner().empty()) {
            lines = {fmt::format("Give a formula{}.", manner())};
        }
        if (!keys_.assumed.empty()) {
            lines.emplace_back("You may take this for granted:");
        }
        for (const Expr assumption : keys_.assumed) {
            lines.push_back(reader().inProse(assumption));
        }
        return join(lines, "\n");
    }

    [[nodiscard]] Vetting vet(const Deadline& deadline) const override {
        Vetting found{faultInKeys(deadline)};
        if (!found.fault.empty()) {
            return found;
        }
        for (const Expr target : keys_.targets()) {
            if (!keys_.goal && holds(target, deadline)) {
                found.warnings.emplace_back("a solution is always true, so ⊤ earns full marks");
            } else if (!keys_.goal &&
                       holds(lk::formula(lk::words().negation, {target}), deadline)) {
                found.warnings.emplace_back("a solution is never true, so ⊥ earns full marks");
            }
        }
        try {
            const Translation answer = bestAnswer();
            if (answer.impossible) {
                found.fault = fmt::format("no formula{} is equivalent to this one", manner());
            } else if (!answer.formula) {
                found.warnings.push_back(
                    fmt::format("Espalier finds no formula{}; give one as the solution", manner()));
            }
        } catch (const LimitError& error) {
            found.fault = error.cause() + "; if there is a short one, give it as the solution";
        }
        return found;
    }

    [[nodiscard]] std::optional<std::string>
    modelAnswer(const Deadline& /*deadline*/) const override {
        const Expr answer = bestAnswer().formula;
        return answer ? std::optional(forTyping(answer)) : std::nullopt;
    }

private:
    [[nodiscard]] Expr shown() const override {
        return lk::sequent(keys_.assumed, keys_.goal ? keys_.targets() : std::vector<Expr>());
    }

    [[nodiscard]] std::vector<Symbol> operators() const override {
        const lk::Vocabulary& w = lk::words();
        std::vector<Symbol> ids = keys_.connectives;
        if (ids.empty()) {
            ids = {w.negation, w.conjunction, w.disjunction, w.implication, w.equivalence};
        }
        const bool namesQuantifier =
            std::ranges::count(ids, w.forall) + std::ranges::count(ids, w.exists) > 0;
        if (!namesQuantifier && !(keys_.goal && isPropositional(keys_.goal))) {
            ids.insert(ids.end(), {w.forall, w.exists});
        }
        return ids;
    }

    [[nodiscard]] bool keepsVerdict() const override { return !keys_.goal && !keys_.practice; }

    /// Such as “ in prenex form”; empty if any way of writing will do.
    [[nodiscard]] std::string manner() const {
        std::string words =
            keys_.shape == Shape::Any ? "" : fmt::format(" in {}", nameOf(keys_.shape));
        return keys_.connectives.empty() ? words : words + " with only " + connectivesInWords();
    }

    [[nodiscard]] std::string connectivesInWords() const {
        Texts signs;
        for (const AnswerForm::Sign& each : reader().signsOf(keys_.connectives)) {
            signs.push_back(each.sign);
        }
        return listed(signs);
    }

    [[nodiscard]] std::string objectionTo(Expr answer) const override {
        const Notation& notation = reader().notation();
        if (const std::string why = objectionToShape(answer, keys_.shape, notation); !why.empty()) {
            return fmt::format("the formula is not in {}: {}", nameOf(keys_.shape), why);
        }
        const Expr part =
            keys_.connectives.empty() ? Expr() : partWithOtherConnective(answer, keys_.connectives);
        return part ? fmt::format("the formula may use only {}, but has the part {}",
                                  connectivesInWords(), notation.brief(part))
                    : "";
    }

    [[nodiscard]] bool holds(Expr formula, const Deadline& deadline) const {
        return logic_.follows(keys_.assumed, formula, deadline).answer == Verdict::Answer::Valid;
    }

    [[nodiscard]] Verdict compare(Expr answer, Expr target, const Deadline& deadline) const {
        return answer == target
                   ? Verdict{Verdict::Answer::Valid}
                   : logic_.follows(keys_.assumed, lk::equation(answer, target), deadline);
    }

    [[nodiscard]] Judgement decide(Expr answer, const Deadline& deadline) const override {
        const std::vector<Expr> targets = keys_.targets();
        if (targets.empty()) {
            return unmarkable("it has no solution; grade with the instructor's own file");
        }
        const bool needsNoWork = keys_.goal && objectionTo(keys_.goal).empty();
        Judgement right{Status::Complete, 1,
                        needsNoWork ? "the formula that is shown would have done as well" : "",
                        needsNoWork};
        if (std::ranges::count(targets, answer) > 0) {
            return right;
        }
        std::optional<Verdict> open;
        std::optional<Countermodel> smallest;
        for (std::size_t i = 0; i < targets.size(); ++i) {
            Verdict verdict = compare(answer, targets[i],
                                      deadline.within(deadline.remaining() / (targets.size() - i)));
            if (verdict.answer == Verdict::Answer::Valid) {
                return right;
            }
            if (verdict.answer == Verdict::Answer::None) {
                open = std::move(verdict);
            } else if (!smallest || verdict.countermodel->domain < smallest->domain) {
                smallest = std::move(verdict.countermodel);
            }
        }
        return open ? undecided(*open) : wrongIn(*smallest, answer, deadline);
    }

    [[nodiscard]] Judgement wrongIn(const Countermodel& model, Expr answer,
                                    const Deadline& deadline) const {
        const bool isFalse = logic_.isCountermodel(model, {}, answer, deadline);
        if (!isFalse && !logic_.isCountermodel(model, {answer}, lk::truthValue(false), deadline)) {
            return undecided({.note = "a countermodel was found, but could not be confirmed"});
        }
        const bool several = keys_.targets().size() > 1;
        return {Status::Invalid, 0,
                fmt::format("your formula is {}, but {} is {}, {}{}{}", truthWord(!isFalse),
                            keys_.goal ? "the given one"
                            : several  ? "one right reading"
                                       : "the right one",
                            truthWord(isFalse),
                            situationOf(model, lk::sequent(keys_.targets(), {answer})),
                            several ? ". It differs from each other reading too" : "",
                            onStrangeLetter(answer))};
    }

    /// A slip such as Fa for F(a) would otherwise leave the student with a puzzling countermodel.
    [[nodiscard]] std::string onStrangeLetter(Expr answer) const {
        const lk::Signature known(lk::sequent(keys_.assumed, keys_.targets()), true);
        const Expr stray = findPart(answer, [&known](Expr part) {
            return lk::opOf(part) == lk::Op::Letter && !known.has(lk::Letter::of(part));
        });
        if (!stray) {
            return {};
        }
        const std::size_t arity = stray.operands().size();
        return fmt::format(". The problem does not need {}{}",
                           reader().notation().print(lk::variable(stray.head())),
                           arity > 0 ? " with " + counted(arity, "argument") : " on its own");
    }

    [[nodiscard]] std::string faultInKeys(const Deadline& deadline) const {
        if (keys_.targets().empty()) {
            return "it needs a solution, or a goal to rewrite";
        }
        const Expr whole = host_.expand(lk::sequent(keys_.assumed, keys_.targets()));
        if (std::string why = lk::whyOpaque(host_, whole); !why.empty()) {
            return why;
        }
        if (!keys_.assumed.empty() && holds(lk::truthValue(false), deadline)) {
            return "the assumptions contradict each other, so any formula earns full marks";
        }
        if (keys_.goal && objectionTo(keys_.goal).empty()) {
            return manner().empty()
                       ? "the goal is shown, so students could hand it back; make it the solution, "
                         "or ask for a shape or for connectives"
                       : fmt::format("the goal is a formula{} already, so students could hand it "
                                     "back",
                                     manner());
        }
        return {};
    }

    [[nodiscard]] Translation bestAnswer() const {
        // Beside a goal, a solution is only a model answer, which vetting must get to judge.
        if (!keys_.solutions.empty() && (keys_.goal || objectionTo(keys_.solutions[0]).empty())) {
            return {keys_.solutions[0]};
        }
        if (keys_.targets().empty()) {
            return {};
        }
        Translation found{inShape(host_.expand(keys_.targets()[0]), keys_.shape)};
        if (!objectionTo(found.formula).empty() && !keys_.connectives.empty()) {
            std::vector<Expr> assumed;
            std::ranges::transform(keys_.assumed, std::back_inserter(assumed),
                                   [this](Expr each) { return host_.expand(each); });
            found = withConnectives(host_, found.formula, keys_.connectives, assumed);
        }
        const bool fits = found.formula && objectionTo(found.formula).empty();
        return {fits ? found.formula : Expr(), found.impossible && keys_.targets().size() == 1};
    }

    const Host& host_;
    FormulaKeys keys_;
    Logic logic_;
    std::string opening_;
};

} // namespace

std::unique_ptr<Question> poseFormula(const Host& host, const ProblemSetting& setting) {
    return std::make_unique<EquivalentFormula>(host, setting);
}

} // namespace espalier::tasks
