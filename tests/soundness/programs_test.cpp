// Random programs and definitions, made together with closures that compute them. The closures
// share no code with the plugins.
#include "espalier/outline.hpp"
#include "espalier/plugin.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <random>

namespace espalier::test::programs {
namespace {

struct State {
    std::array<long long, 2> numbers{};
    std::map<long long, long long> cells;
    int fuel = 3'000;
};

struct OutOfFuel {};

template <class Result> struct Phrase {
    std::string text;
    std::function<Result(State&)> run;
};

using Term = Phrase<long long>;
using Test = Phrase<bool>;
using Command = Phrase<void>;

void burn(State& state) {
    if (--state.fuel < 0) {
        throw OutOfFuel();
    }
}

class Maker {
public:
    explicit Maker(unsigned seed) : random_(seed) {}

    int below(int bound) { return static_cast<int>(random_() % static_cast<unsigned>(bound)); }

    Term term(int depth) {
        const int kind = below(depth == 0 ? 3 : hasCells ? 9 : 7);
        if (kind == 0) {
            const int value = below(4) - 1;
            return {fmt::format("({})", value), [value](State&) { return value; }};
        }
        if (kind < 3) {
            return {kind == 1 ? "x" : "y", [kind](State& s) { return s.numbers.at(kind - 1); }};
        }
        const Term a = term(depth - 1);
        const Term b = term(0);
        switch (kind) {
        case 3:
            return {fmt::format("({} + {})", a.text, b.text),
                    [=](State& s) { return a.run(s) + b.run(s); }};
        case 4:
            return {fmt::format("({} - 1)", a.text), [=](State& s) { return a.run(s) - 1; }};
        case 5:
            return {fmt::format("({} / 2)", a.text), [=](State& s) { return a.run(s) >> 1; }};
        case 6:
            return {fmt::format("min({}, {})", a.text, b.text),
                    [=](State& s) { return std::min(a.run(s), b.run(s)); }};
        case 7:
            return {fmt::format("a[{}]", a.text), [=](State& s) { return s.cells[a.run(s)]; }};
        default:
            return {fmt::format("sum(a, 0, {})", b.text), [=](State& s) {
                        long long sum = 0;
                        for (long long k = 0; k < b.run(s); ++k, burn(s)) {
                            sum += s.cells[k];
                        }
                        return sum;
                    }};
        }
    }

    Test test(int depth) {
        const Term a = term(depth);
        const Term b = term(0);
        const int kind = below(4);
        return {fmt::format("{} {} {}", a.text, std::array{"<", ">=", "=", "!="}.at(kind), b.text),
                [=](State& s) {
                    return (kind < 2 ? a.run(s) < b.run(s) : a.run(s) == b.run(s)) ==
                           (kind % 2 == 0);
                }};
    }

    Command command(int depth) {
        const int kind = below(depth == 0 ? 3 : 6);
        if (kind < 3) {
            const Term value = term(1);
            const Term index = term(1);
            return {fmt::format("{} := {}",
                                kind == 2   ? "a[" + index.text + "]"
                                : kind == 0 ? "x"
                                            : "y",
                                value.text),
                    [=](State& s) {
                        const long long result = value.run(s);
                        // Such a run is not followed, and says nothing.
                        if (std::abs(result) > 1'000'000'000) {
                            throw std::overflow_error("too large");
                        }
                        (kind == 2 ? s.cells[index.run(s)] : s.numbers.at(kind)) = result;
                    }};
        }
        const Test b = test(kind == 5 ? 0 : 1);
        const Command c = command(depth - 1);
        const Command d = command(depth - 1);
        if (kind == 3) {
            return {fmt::format("({}; {})", c.text, d.text), [=](State& s) {
                        c.run(s);
                        d.run(s);
                    }};
        }
        if (kind == 4) {
            return {fmt::format("(if {} then {} else {})", b.text, c.text, d.text),
                    [=](State& s) { (b.run(s) ? c : d).run(s); }};
        }
        return {fmt::format("(while {} invariant true variant {} do ({}; x := x - 1))", b.text,
                            below(2) == 0 ? "x" : term(1).text, c.text),
                [=](State& s) {
                    for (; b.run(s); --s.numbers[0]) {
                        burn(s);
                        c.run(s);
                    }
                }};
    }

    bool hasCells = true;

private:
    std::mt19937 random_;
};

/// Whether a run from a small state ends badly, or does not end.
bool failsSomewhere(const Test& pre, const Command& program, const Test& post, Maker& maker) {
    for (int trial = 0; trial < 300; ++trial) {
        State state{{maker.below(7) - 3, maker.below(7) - 3}};
        for (int index = -4; index <= 4; ++index) {
            state.cells[index] = maker.below(6) - 2;
        }
        try {
            if (pre.run(state) && (program.run(state), !post.run(state))) {
                return true;
            }
        } catch (const OutOfFuel&) {
            return true;
        } catch (const std::overflow_error&) {
            continue;
        }
    }
    return false;
}

} // namespace

TEST_CASE("no total triple on arrays is proved that a run fails, or never ends") {
    const Calculus& calculus = registry().calculus("hoare-total");
    int proved = 0;
    int failing = 0;
    for (unsigned seed = 0; seed < 250; ++seed) {
        Maker maker(seed);
        const Test pre = maker.test(1);
        const Command program = maker.command(2);
        const Test post = seed % 3 == 0   ? pre
                          : seed % 3 == 1 ? Test{"true", [](State&) { return true; }}
                                          : maker.test(2);
        const std::string text = fmt::format("[{}] {} [{}]", pre.text, program.text, post.text);
        const Expr goal = calculus.parseGoal(text);
        Proof proof(calculus, goal, outlinerOf(registry()).build(calculus, goal, {}, true));
        for (const NodeId hole : proof.holes()) {
            REQUIRE_FALSE(proof.apply(hole, {"z3.valid"}));
        }
        const bool complete = statusOf(proof) == "complete";
        const bool fails = failsSomewhere(pre, program, post, maker);
        INFO(text);
        CHECK_FALSE((complete && fails));
        // Without a loop, the conditions say just what the triple does.
        CHECK((text.find("while") != std::string::npos || !fails || statusOf(proof) == "invalid"));
        proved += complete ? 1 : 0;
        failing += fails ? 1 : 0;
    }
    CHECK(proved > 60);
    CHECK(failing > 60);
}

TEST_CASE("every definition that is accepted ends, and Z3 gives it no other values") {
    int accepted = 0;
    int refused = 0;
    for (unsigned seed = 0; seed < 600; ++seed) {
        Maker maker(seed);
        maker.hasCells = false;
        const Test stops = maker.test(1);
        const Term first = maker.term(1);
        const Term second = maker.term(1);
        const std::string definition =
            fmt::format(" where f(x, y) = if {} then y else f({}, {}) + 1", stops.text, first.text,
                        second.text);
        try {
            start("|- true" + definition);
        } catch (const InputError&) {
            ++refused;
            continue;
        }
        INFO(definition);
        long long value = 0;
        for (int both = 0; both < 81; ++both) {
            State state{{both / 9 - 4, both % 9 - 4}};
            for (value = 0; !stops.run(state) && value < 50; ++value) {
                state.numbers = {first.run(state), second.run(state)};
            }
            REQUIRE(value < 50);
            value += state.numbers[1];
        }
        if (++accepted <= 25) {
            CHECK(statusOf(replay(fmt::format("x = 4 |- f(x, 4) = {}{}", value, definition),
                                  "z3.valid")) == "complete");
            CHECK(statusOf(replay(fmt::format("x = 4 |- f(x, 4) != {}{}", value, definition),
                                  "z3.valid")) == "invalid");
        }
    }
    CHECK(accepted > 50);
    CHECK(refused > 200);
}

} // namespace espalier::test::programs
