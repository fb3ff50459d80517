// Second-order matching. A scope is opened with a name that nobody can type, so that a value which
// would be captured can be seen. A letter with arguments waits until all else is matched; its value
// is then what it meets, with each occurrence of an argument taken out.
#include "plugins/sdk/lemmas/instance.hpp"

#include "espalier/kernel/matcher.hpp"

#include <algorithm>

namespace espalier {
namespace {

/// The choices of formulas can be many, and a goal of a homework's size needs a few hundred tries.
constexpr int mostTries = 20'000;

Expr withChildrenBy(Expr expr, const std::function<Expr(Expr)>& change) {
    std::vector<Expr> children(expr.children().size());
    std::ranges::transform(expr.children(), children.begin(), change);
    return children.empty() ? expr : expr.withChildren(children);
}

bool isOpened(Expr part) {
    return part.kind() == Kind::Name && part.head().str().starts_with(kernel::placeholderMark);
}

class InstanceFinder {
public:
    explicit InstanceFinder(const std::function<bool(const LetterValues&)>& accept)
        : accept_(accept) {}

    bool run(Expr general, Expr goal) {
        if (!goal.is(general.head())) {
            return false;
        }
        State state;
        for (std::size_t i = general.operands().size(); i-- > 0;) {
            state.waiting.push_back({general[i], goal[i], true});
        }
        return solve(std::move(state));
    }

private:
    struct Pair {
        Expr general;
        Expr special;
        bool mayHaveMore = false;
    };

    struct State {
        LetterValues values;
        std::vector<Pair> waiting;
        /// Letters with arguments.
        std::vector<Pair> putOff;
    };

    Expr newName(Symbol sort) {
        return Expr::name(sort, kernel::placeholderMark + std::to_string(++names_));
    }

    bool solve(State state) {
        if (++tries_ > mostTries) {
            return false;
        }
        while (!state.waiting.empty()) {
            const Pair pair = state.waiting.back();
            state.waiting.pop_back();
            if (pair.general.isSequence() && pair.mayHaveMore) {
                // The calculus may have rules that reorder it, but the order as it is comes first.
                State inOrder = state;
                return (takeApart(inOrder, pair) && solve(std::move(inOrder))) ||
                       chooseFormula(state, pair);
            }
            if (pair.general.kind() == Kind::List && !pair.general.isSequence() &&
                pair.special.kind() == Kind::List) {
                return chooseFormula(state, pair);
            }
            if (!takeApart(state, pair)) {
                return false;
            }
        }
        return state.putOff.empty() ? accept_(state.values) : solveCall(std::move(state));
    }

    bool takeApart(State& state, const Pair& pair) {
        const auto [general, special, more] = pair;
        if (general.sort() != special.sort()) {
            return false;
        }
        if (general.kind() == Kind::Call) {
            state.putOff.push_back(pair);
            return true;
        }
        if (LetterValues::isLetter(general)) {
            const LetterValues::Value* known = state.values.find(general);
            return known != nullptr ? known->body == special : give(state, general, {{}, special});
        }
        if (general.kind() != special.kind() || general.head() != special.head() ||
            general.operands().size() != special.operands().size()) {
            return false;
        }
        if (general.kind() == Kind::Scope) {
            const Expr name = newName(general.sort());
            state.waiting.push_back({instantiate(general, name), instantiate(special, name)});
            return true;
        }
        for (std::size_t i = general.operands().size(); i-- > 0;) {
            state.waiting.push_back({general[i], special[i]});
        }
        return true;
    }

    static bool give(State& state, Expr letter, LetterValues::Value value) {
        const auto isCaptured = [&value](Expr part) {
            return isOpened(part) && std::ranges::count(value.parameters, part) == 0;
        };
        if (findPart(value.body, isCaptured)) {
            return false;
        }
        state.values.set(letter, std::move(value));
        return true;
    }

    /// The largest formula of the list goes first, since it has the fewest ways to match.
    bool chooseFormula(const State& state, const Pair& lists) {
        std::vector<Expr> wanted(lists.general.operands().begin(), lists.general.operands().end());
        const std::span<const Expr> offered = lists.special.operands();
        if (lists.mayHaveMore ? wanted.size() > offered.size() : wanted.size() != offered.size()) {
            return false;
        }
        if (wanted.empty()) {
            return solve(state);
        }
        const auto largest = std::ranges::max_element(wanted, {}, &Expr::size);
        const Expr formula = *largest;
        wanted.erase(largest);
        for (auto chosen = offered.begin(); chosen != offered.end(); ++chosen) {
            if (tries_ > mostTries || std::find(offered.begin(), chosen, *chosen) != chosen) {
                continue;
            }
            std::vector<Expr> others(offered.begin(), chosen);
            others.insert(others.end(), chosen + 1, offered.end());
            State next = state;
            // The other lists may settle the letters, so the rest of this one waits for them.
            next.waiting.insert(next.waiting.begin(),
                                {Expr::list(wanted), Expr::list(others), lists.mayHaveMore});
            next.waiting.push_back({formula, *chosen});
            if (solve(std::move(next))) {
                return true;
            }
        }
        return false;
    }

    /// Lower is surer: a letter that has its value, then one whose arguments are bound variables,
    /// then one whose arguments are known.
    static int doubtOf(const State& state, Expr call) {
        const auto lacksValue = [&state](Expr part) {
            return LetterValues::isLetter(part) && state.values.find(part) == nullptr;
        };
        const auto isKnown = [&](Expr argument) { return !findPart(argument, lacksValue); };
        return state.values.find(call) != nullptr               ? 0
               : std::ranges::all_of(call.operands(), isOpened) ? 1
               : std::ranges::all_of(call.operands(), isKnown)  ? 2
                                                                : 3;
    }

    bool solveCall(State state) {
        const auto surest = std::ranges::min_element(
            state.putOff, {}, [&state](const Pair& pair) { return doubtOf(state, pair.general); });
        const Pair pair = *surest;
        state.putOff.erase(surest);
        const int doubt = doubtOf(state, pair.general);
        if (doubt == 0) {
            const LetterValues::Value value = *state.values.find(pair.general);
            return matchBody(state, value, pair.general, value.body, pair.special) &&
                   solve(std::move(state));
        }
        if (doubt == 3) {
            return guessArgument(state, pair);
        }
        LetterValues::Value value;
        Replacements arguments;
        for (const Expr argument : pair.general.operands()) {
            value.parameters.push_back(newName(argument.sort()));
            arguments.emplace_back(state.values.in(argument), value.parameters.back());
        }
        const std::function<Expr(Expr)> takeOut = [&](Expr part) {
            const auto found = std::ranges::find(arguments, part, &std::pair<Expr, Expr>::first);
            return found != arguments.end() ? found->second : withChildrenBy(part, takeOut);
        };
        value.body = takeOut(pair.special);
        return give(state, pair.general, std::move(value)) && solve(std::move(state));
    }

    /// Lays `part` of a letter's value over `special`. The call's arguments must match what stands
    /// at the value's parameters.
    static bool matchBody(State& state, const LetterValues::Value& value, Expr call, Expr part,
                          Expr special) {
        if (const auto parameter = std::ranges::find(value.parameters, part);
            parameter != value.parameters.end()) {
            state.waiting.push_back({call[parameter - value.parameters.begin()], special});
            return special.looseScopes() == 0;
        }
        if (part.operands().empty() || !findPart(part, isOpened)) {
            return part == special;
        }
        return part.kind() == special.kind() && part.head() == special.head() &&
               std::ranges::equal(part.operands(), special.operands(), [&](Expr a, Expr b) {
                   return matchBody(state, value, call, a, b);
               });
    }

    /// Nothing says what an argument is, so each term of what the letter meets is tried.
    bool guessArgument(State& state, const Pair& pair) {
        const auto lacksValue = [&state](Expr part) {
            return LetterValues::isLetter(part) && state.values.find(part) == nullptr;
        };
        const Expr argument = *std::ranges::find_if(
            pair.general.operands(), [&](Expr each) { return bool(findPart(each, lacksValue)); });
        std::vector<Expr> terms;
        findPart(pair.special, [&](Expr part) {
            if (part.sort() == argument.sort() && part.kind() != Kind::Scope &&
                part.looseScopes() == 0 && std::ranges::count(terms, part) == 0 &&
                (part != pair.special || part.operands().empty())) {
                terms.push_back(part);
            }
            return false;
        });
        // The value may make no use of the argument.
        terms.push_back(argument);
        state.putOff.push_back(pair);
        return std::ranges::any_of(terms, [&](Expr term) {
            State next = state;
            next.waiting.push_back({argument, term});
            return solve(std::move(next));
        });
    }

    const std::function<bool(const LetterValues&)>& accept_;
    int names_ = 0;
    int tries_ = 0;
};

} // namespace

bool LetterValues::isLetter(Expr expr) {
    return (expr.kind() == Kind::Name && !isOpened(expr)) || expr.kind() == Kind::Call;
}

LetterValues::Letter LetterValues::letterOf(Expr expr) {
    return {expr.sort(), expr.head(), expr.operands().size()};
}

const LetterValues::Value* LetterValues::find(Expr expr) const {
    const auto found = isLetter(expr) ? values_.find(letterOf(expr)) : values_.end();
    return found == values_.end() ? nullptr : &found->second;
}

Expr LetterValues::in(Expr expr) const {
    if (expr.kind() == Kind::Scope) {
        // A value may have scopes of its own, so no argument may hold an index.
        const Expr name = Expr::name(expr.sort(), kernel::placeholderMark +
                                                      ("scope" + std::to_string(expr.size())));
        return Expr::scope(expr.sort(), expr.label(),
                           abstract(in(instantiate(expr, name)), name)[0]);
    }
    const Value* value = find(expr);
    if (value == nullptr) {
        return withChildrenBy(expr, [this](Expr child) { return in(child); });
    }
    Replacements arguments;
    for (std::size_t i = 0; i < value->parameters.size(); ++i) {
        arguments.emplace_back(value->parameters[i], in(expr[i]));
    }
    return substitute(value->body, arguments);
}

bool findInstance(Expr general, Expr goal, const std::function<bool(const LetterValues&)>& accept) {
    return InstanceFinder(accept).run(general, goal);
}

} // namespace espalier
