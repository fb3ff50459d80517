#pragma once

#include "espalier/lk_structure.hpp"
#include "espalier/z3.hpp"
#include "interpretation.hpp"
#include "theory/definitions.hpp"

#include <unordered_map>

namespace espalier::lk {

/// The truth of a formula is one way or the other according to what division by zero yields.
class RestsOnDivisionByZero : public Undecided {
public:
    RestsOnDivisionByZero() : Undecided("it depends on the result of dividing by zero") {}
};

/// Does something when its scope ends, in whatever way.
template <class Action> class OnExit {
public:
    explicit OnExit(Action action) : action_(std::move(action)) {}
    OnExit(const OnExit&) = delete;
    OnExit& operator=(const OnExit&) = delete;
    ~OnExit() { action_(); }

private:
    Action action_;
};

class IntegerStructure final : public Structure {
public:
    IntegerStructure(Interpretation interpretation, const Definitions& theory, Budget budget)
        : interpretation_(std::move(interpretation)), theory_(theory), budget_(std::move(budget)) {}

    Integer valueOf(Expr term) override;
    bool truthOf(Expr formula) override;
    void assign(Expr variable, const Integer& value) override;
    void defineDivisionByZero(const Integer& result) override;
    [[nodiscard]] bool dividedByZero() const override { return dividedByZero_; }
    [[nodiscard]] std::vector<Symbol> oracles() const override;
    std::vector<Expr> takeTouchedCells() override;
    void remember() override;
    [[nodiscard]] bool isAsRemembered() const override;

    /// The value of `letter` at these arguments. A truth value is 1 or 0.
    Integer apply(const Letter& letter, const std::vector<Integer>& arguments);
    /// The value of a term or formula, as a numeral or a truth value.
    Expr literalOf(Expr expr);
    /// Gives division by zero results under which all on the left is likely to be true, and all on
    /// the right false. False if there are none.
    bool chooseDivisionByZero(std::vector<Expr> left, std::vector<Expr> right);

private:
    class Grounder;
    struct Function;
    /// An expression made ready for evaluating many times.
    struct Node {
        Op op = Op::Foreign;

        int index = 0;
        Integer constant;
        /// For a quantifier, its variable.
        Function* function = nullptr;
        /// For a quantifier with bounds: its body, `index` lower bounds, and its upper bounds.
        std::vector<const Node*> operands;
        Expr source;
    };
    struct Function {
        /// For a letter without arguments. For an array, its number.
        Integer value;
        std::map<std::vector<Integer>, Integer> points;
        std::vector<std::pair<const Node*, const Node*>> cases;
        const Node* otherwise = nullptr;
        /// Of a defined function, whose `points` are the values worked out so far.
        const Definition* definition = nullptr;
        std::vector<Function*> parameters;
        /// Of an array.
        std::set<Integer> touched;
        /// Of a definition's parameter.
        bool holdsArray = false;
    };
    /// An array: a letter's, or another with one cell changed.
    struct Array {
        Function* letter = nullptr;
        std::size_t base = 0;
        Integer index;
        Integer value;
        /// Of a letter's.
        Symbol name;
    };
    struct Postponed {
        Function* function;
        std::vector<Integer> arguments;
    };
    struct DivisionByZero {
        Integer otherwise;
        std::map<std::vector<Integer>, Integer> byDividend;
    };
    struct TooManyCases {};
    using Arguments = std::span<const Integer>;

    const Node& prepare(Expr expr);
    const Node& compile(Expr expr);
    const Node& compileArray(Expr expr);
    [[nodiscard]] bool isLengthOfArray(Expr expr) const;
    const Node& compileLength(Expr expr);
    void compileQuantifier(Expr expr, Node& node);
    Function& definedBy(const Definition& definition);
    Expr newVariable();
    Function& functionFor(const Letter& letter);
    Integer call(const Function& function, const std::vector<Integer>& arguments);
    Integer value(const Node& node, Arguments arguments);
    Integer arithmetic(Op op, const Integer& a, const Integer& b);
    bool truth(const Node& node, Arguments arguments);

    Integer cell(const Integer& array, const Integer& index);
    Integer lengthAt(std::size_t array);
    Integer updated(const Integer& array, Integer index, Integer value);
    void forgetResults();
    Integer unfold(Function& function, std::vector<Integer> arguments);
    Integer resultOf(Function& function, std::vector<Integer> arguments);
    void workOut(Function& function, const std::vector<Integer>& arguments);
    bool quantified(const Node& node);
    bool caseByCase(const Node& node);
    bool holdsAt(const Node& quantifier, Integer element);
    bool byOracle(const Node& node);
    /// `sentence` says the same as `node`, with no letters. Absent if Z3 does not help.
    std::optional<bool> truthBy(const Node& node, Expr sentence, std::string& whyNot);
    Expr grounded(Expr formula, bool withDivisionByZero);
    smt::Judgement ask(const std::vector<Expr>& left, const std::vector<Expr>& right,
                       const std::vector<Expr>& watched);

    Interpretation interpretation_;
    const Definitions& theory_;
    Budget budget_;
    std::unordered_map<Expr, Node> nodes_;
    std::unordered_map<Expr, Node> arrayNodes_;
    std::unordered_map<Expr, const Node*> prepared_;
    std::map<Letter, Function> functions_;
    std::map<const Definition*, Function> defined_;
    /// Parameters and quantifiers' variables, which are no part of the state.
    std::unordered_map<Expr, Function> locals_;
    std::vector<Array> arrays_;
    std::map<std::tuple<Integer, Integer, Integer>, std::size_t> updates_;
    std::map<Letter, Function> remembered_;
    /// How deep the definitions that are being worked out go, and the product of the ranges that
    /// are being gone through.
    int depth_ = 0;
    int cases_ = 0;
    /// For the quotient and the remainder, or empty.
    std::map<Op, DivisionByZero> byZero_;
    bool dividedByZero_ = false;
    bool askedOracle_ = false;
};

} // namespace espalier::lk
