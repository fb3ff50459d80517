// Random programs with every kind of command, made together with closures that run them. The
// closures share no code with the plugins.
#include "espalier/goal_domains.hpp"
#include "espalier/outline.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <random>

namespace espalier::test::allCommands {
namespace {

struct Store {
    /// x, y and the counter i.
    std::array<long long, 3> numbers{};
    std::map<long long, long long> cells;
    bool flag = false;
    int fuel = 200;
};

enum class Stop : std::uint8_t { Failed, Blocked, Unfinished };

template <class Result> struct Part {
    std::string text;
    std::function<Result(Store&)> run;
};

using Number = Part<long long>;
using Truth = Part<bool>;
using Action = Part<void>;

class Writer {
public:
    Writer(unsigned seed, bool overNaturals) : random_(seed), overNaturals_(overNaturals) {}

    int below(int bound) { return static_cast<int>(random_() % static_cast<unsigned>(bound)); }

    Number number(int depth) {
        const int kind = below(depth == 0 ? 4 : 7);
        if (kind == 3) {
            const int value = below(3);
            return {std::to_string(value), [value](Store&) { return value; }};
        }
        if (kind < 3) {
            return {std::string(1, "xyi"[kind]), [kind](Store& s) { return s.numbers.at(kind); }};
        }
        const Number a = number(0);
        const Number b = number(0);
        if (kind == 4) {
            return {"a[" + a.text + "]", [=](Store& s) { return s.cells[a.run(s)]; }};
        }
        return {fmt::format("({} {} {})", a.text, kind == 5 ? '+' : '-', b.text),
                [=, stops = overNaturals_](Store& s) {
                    const long long value = a.run(s) + (kind == 5 ? b.run(s) : -b.run(s));
                    return stops ? std::max(value, 0LL) : value;
                }};
    }

    Truth truth() {
        const int kind = below(4);
        const Number a = number(1);
        const Number b = number(0);
        if (kind == 3) {
            return {"!p", [](Store& s) { return !s.flag; }};
        }
        return {fmt::format("{} {} {}", a.text, std::array{"<", ">=", "="}.at(kind), b.text),
                [=](Store& s) {
                    return kind == 2 ? a.run(s) == b.run(s) : (a.run(s) < b.run(s)) == (kind == 0);
                }};
    }

    Action simple() {
        const Number t = number(1);
        const Number u = number(1);
        const Truth b = truth();
        switch (below(7)) {
        case 0:
            return {"x += " + t.text, [=](Store& s) { s.numbers[0] += t.run(s); }};
        case 1:
            return {fmt::format("x, y := {}, {}", t.text, u.text), [=](Store& s) {
                        s.numbers = {t.run(s), u.run(s), s.numbers[2]};
                    }};
        case 2:
            return {fmt::format("a[x], x, a[y] := {}, y, {}", t.text, u.text), [=](Store& s) {
                        Store old = s;
                        s.cells[old.numbers[0]] = t.run(old);
                        s.cells[old.numbers[1]] = u.run(old);
                        s.numbers[0] = old.numbers[1];
                    }};
        case 3:
            return {"p := " + b.text, [=](Store& s) { s.flag = b.run(s); }};
        case 4:
            return {"assume " + b.text, [=](Store& s) { require(b.run(s), Stop::Blocked); }};
        case 5:
            return {"assert " + b.text, [=](Store& s) { require(b.run(s), Stop::Failed); }};
        default:
            return {"y++", [](Store& s) { ++s.numbers[1]; }};
        }
    }

    /// A loop, if it is one, has `invariant`.
    Action program(const std::string& invariant) {
        const Action c = simple();
        const Action d = simple();
        const Truth b = truth();
        const std::string variant = std::array{"x", "(y, x)", "(2 - y, x, i)"}.at(below(3));
        const auto round = [=, stops = overNaturals_](Store& s) {
            require(--s.fuel > 0 && std::abs(s.numbers[0]) + std::abs(s.numbers[1]) < 1'000'000,
                    Stop::Unfinished);
            c.run(s);
            s.numbers[0] -= stops && s.numbers[0] == 0 ? 0 : 1;
        };
        const int last = below(3);
        switch (below(5)) {
        case 0:
            return {fmt::format("for i := 1 to {} invariant {} do {}", last, invariant, c.text),
                    [=](Store& s) {
                        for (s.numbers[2] = 1; s.numbers[2] <= last; ++s.numbers[2]) {
                            c.run(s);
                        }
                    }};
        case 1:
            return {fmt::format("repeat {}; x-- until x <= 0 || {} invariant {} variant {}", c.text,
                                b.text, invariant, variant),
                    [=](Store& s) {
                        do {
                            round(s);
                        } while (s.numbers[0] > 0 && !b.run(s));
                    }};
        case 2:
            return {fmt::format("while x > 0 invariant {} variant {} do ({}; x--)", invariant,
                                variant, c.text),
                    [=](Store& s) {
                        while (s.numbers[0] > 0) {
                            round(s);
                        }
                    }};
        default:
            return {c.text + "; " + d.text, [=](Store& s) {
                        c.run(s);
                        d.run(s);
                    }};
        }
    }

private:
    static void require(bool condition, Stop otherwise) {
        if (!condition) {
            throw otherwise;
        }
    }

    std::mt19937 random_;
    bool overNaturals_;
};

/// Whether the run from `store` falsifies the triple. Absent if it does not end soon.
std::optional<bool> falsifies(const Truth& pre, const Action& program, const Truth& post,
                              Store store) {
    try {
        return pre.run(store) && (program.run(store), !post.run(store));
    } catch (const Stop stop) {
        return stop == Stop::Unfinished ? std::nullopt : std::optional(stop == Stop::Failed);
    }
}

Store randomStore(Writer& writer, int least, Countermodel& model) {
    Store store{.flag = writer.below(2) == 0};
    model.values = {{"p", store.flag ? "true" : "false"}};
    for (int i = 0; i < 3; ++i) {
        store.numbers.at(i) = least + writer.below(5);
        store.cells[i] = least + writer.below(5);
        model.values.emplace_back(std::string(1, "xyi"[i]), std::to_string(store.numbers.at(i)));
        model.values.emplace_back(fmt::format("a[{}]", i), std::to_string(store.cells[i]));
    }
    return store;
}

} // namespace

TEST_CASE("the rules and the runs of all commands agree, over the integers and the naturals") {
    int proved = 0;
    int provedLoops = 0;
    int failing = 0;
    for (unsigned seed = 0; seed < 240; ++seed) {
        const bool overNaturals = seed % 2 == 0;
        const bool total = seed % 4 < 2;
        Writer writer(seed, overNaturals);
        const Truth pre = writer.truth();
        const Action program = writer.program(pre.text);
        const Truth post = seed % 3 == 0   ? pre
                           : seed % 3 == 1 ? Truth{"true", [](Store&) { return true; }}
                                           : writer.truth();
        const std::string text =
            total ? fmt::format("[{}] {} [{}]", pre.text, program.text, post.text)
                  : fmt::format("{{{}}} {} {{{}}}", pre.text, program.text, post.text);
        INFO(text << (overNaturals ? " over the naturals" : ""));
        const Calculus& calculus = registry().calculus(total ? "hoare-total" : "hoare");
        const Expr goal = parseGoalOver(overNaturals ? "naturals" : "integers", calculus, text);
        Proof proof(calculus, goal, outlinerOf(registry()).build(calculus, goal, {}, true));
        for (const NodeId hole : proof.holes()) {
            REQUIRE_FALSE(proof.apply(hole, {"z3.valid"}));
        }
        const std::string status = statusOf(proof);
        bool fails = false;
        for (int trial = 0; trial < 200; ++trial) {
            Countermodel model;
            const std::optional<bool> expected =
                falsifies(pre, program, post, randomStore(writer, overNaturals ? 0 : -2, model));
            fails = fails || expected.value_or(total);
            if (expected && trial < 3) {
                const Evaluation run = evaluate(registry(), proof, Proof::root, model,
                                                Deadline(std::chrono::minutes(1)));
                CHECK(run.result ==
                      (*expected ? Evaluation::Result::Falsifies : Evaluation::Result::Fails));
            }
        }
        CHECK((status == "invalid" || (status == "complete" && !fails)));
        proved += status == "complete" ? 1 : 0;
        provedLoops += status == "complete" && text.find("invariant") != std::string::npos ? 1 : 0;
        failing += fails ? 1 : 0;
    }
    CHECK(proved > 60);
    CHECK(provedLoops > 20);
    CHECK(failing > 60);
}

} // namespace espalier::test::allCommands
