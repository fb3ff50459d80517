// Random goals and edits. Each is drawn from a list of bytes, which RapidCheck shrinks on failure.
#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <rapidcheck.h>

namespace espalier::test::properties {

class Dice {
public:
    Dice()
        : bytes_(*rc::gen::container<std::vector<std::uint8_t>>(
              400, rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint8_t>()))) {}

    std::size_t below(std::size_t count) { return bytes_[next_++ % bytes_.size()] % count; }

    template <class Item> Item oneOf(const std::vector<Item>& items) {
        return items[below(items.size())];
    }

    /// Expands F to a formula, T to a term, C to a command and V to a variable.
    std::string text(std::string_view pattern, int depth) {
        static const std::map<char, std::vector<std::string>> leaves{
            {'F', {"p", "q", "P(x)", "P(y)", "true", "false", "_A", "`do`"}},
            {'T', {"x", "y", "x'", "0", "(-2)", "_t", "c()", "`a b`"}},
            {'C', {"skip", "(havoc x)"}},
            {'V', {"x", "y", "x'"}}};
        static const std::map<char, std::vector<std::string>> forms{
            {'F',
             {"!F", "F && F", "F || F", "F => F", "F <-> F", "forall V. F", "exists V. F", "T = T",
              "T < T", "T != T", "R(T, T)"}},
            {'T', {"-T", "T + T", "T - T", "T * T", "T / T", "T % T", "f(T)"}},
            {'C',
             {"V := T", "C; C", "if F then C", "if F then C else C", "while F do C",
              "while F invariant F do C"}}};
        std::string result;
        for (const char c : pattern) {
            if (!leaves.contains(c)) {
                result += c;
            } else if (c == 'V' || depth == 0 || below(5) == 0) {
                result += oneOf(leaves.at(c));
            } else {
                result += "(" + text(oneOf(forms.at(c)), depth - 1) + ")";
            }
        }
        return result;
    }

    Proof goal(int depth) {
        return start(text(oneOf<std::string>({"F |- F", "F, F |- F, F", "{F} C {F}"}), depth));
    }

    /// Tries rules at a hole until one applies, with values from few enough that they meet.
    void grow(Proof& proof) {
        const NodeId hole = oneOf(proof.holes());
        const std::vector<const Rule*>& rules = proof.calculus().rules;
        for (int attempt = 0; attempt < 40 && proof.isHole(hole); ++attempt) {
            const Rule& rule = *oneOf(rules);
            const std::vector<Move> moves = candidateMoves(rule, proof.goal(hole), proof.goal());
            // Rules that fit every goal would otherwise crowd out the rest.
            if (moves.empty() || rule.oracle ||
                (rule.group == "Structural rules" && below(8) > 0)) {
                continue;
            }
            Move move = oneOf(moves);
            for (const Parameter& parameter : rule.parameters) {
                move.arguments.push_back({parameter.name, value(proof, parameter.sort)});
            }
            std::ignore = proof.apply(hole, move);
        }
    }

    void edit(Proof& proof) {
        const std::size_t kind = below(12);
        const NodeId node = oneOf(proof.nodes());
        if (kind == 0) {
            proof.unapply(node);
        } else if (kind == 1) {
            proof.setFolded(node, !proof.folded(node));
        } else if (kind == 2) {
            const Proof tree = proof.detach(node);
            RC_ASSERT(!proof.attach(node, tree));
        } else if (kind == 3 && !proof.unknowns().empty()) {
            const Expr unknown = oneOf(proof.unknowns());
            std::ignore = proof.fill({{unknown, value(proof, unknown.sort())}});
        } else if (!proof.holes().empty()) {
            grow(proof);
        }
    }

private:
    Expr value(const Proof& proof, Symbol sort) {
        return proof.calculus().notation.parse(
            sort == "term" ? oneOf<std::string>({"x", "y", "_t", "_u", "f(_t)"}) : text("F", 1),
            sort);
    }

    std::vector<std::uint8_t> bytes_;
    std::size_t next_ = 0;
};

/// The file, and every goal as it is shown.
std::string portrait(const Proof& proof) {
    const Document document{{proof}};
    return writeProofFile(document) + exportDocument(registry(), "text", document, Policy(), {});
}

TEST_CASE("what is printed reads back the same, in every style") {
    CHECK(rc::check([] {
        Dice dice;
        for (int i = 0; i < 5; ++i) {
            const Proof proof = dice.goal(4);
            const Notation& notation = proof.calculus().notation;
            for (const Style style : {Style::Unicode, Style::Ascii, Style::Explicit}) {
                const std::string text = notation.print(proof.goal(), style);
                RC_LOG() << text << '\n';
                const Expr again = notation.parseJudgement(text);
                // The explicit form has one spelling for `a ≠ b` and `¬(a = b)`.
                const bool isSame =
                    style == Style::Explicit
                        ? again == proof.goal() && notation.print(again, style) == text
                        : again.identical(proof.goal());
                RC_ASSERT(isSame);
            }
        }
    }));
}

TEST_CASE("after any edits a proof equals its reloaded file, and undo and redo retrace them") {
    CHECK(rc::check([] {
        Dice dice;
        Proof proof = dice.goal(3);
        std::map<std::size_t, std::string> history{{0, portrait(proof)}};
        for (int i = 0; i < 20; ++i) {
            if (dice.below(10) == 0) {
                const auto earlier = std::next(history.begin(), dice.below(history.size()));
                proof.travelTo(earlier->first);
                history.erase(std::next(earlier), history.end());
            }
            dice.edit(proof);
            history[proof.revision()] = portrait(proof);
        }
        const std::string file = writeProofFile(Document{{proof}});
        RC_ASSERT(portrait(readDocument(registry(), {file}).at(0).proof) == portrait(proof));
        for (int i = 0; i < 10; ++i) {
            const auto& [revision, shown] = *std::next(history.begin(), dice.below(history.size()));
            proof.travelTo(revision);
            RC_ASSERT(portrait(proof) == shown);
        }
    }));
}

TEST_CASE("random steps and unknowns close true goals, and never their false neighbours") {
    const auto closes = [](Dice& dice, const std::string& goal) {
        Proof proof = start(goal);
        for (int i = 0; i < 10 && !proof.holes().empty(); ++i) {
            dice.grow(proof);
        }
        return proof.holes().empty();
    };
    const auto [valid, invalid] = GENERATE(table<std::string, std::string>({
        {"forall x. P(x) |- exists x. P(x)", "exists x. P(x) |- forall x. P(x)"},
        {"exists y. forall x. R(x, y) |- forall x. exists y. R(x, y)",
         "forall x. exists y. R(x, y) |- exists y. forall x. R(x, y)"},
        {"forall x, y. R(x, y) |- exists x. R(x, x)", "forall x. R(x, x) |- exists x. R(x, f(x))"},
    }));
    int proved = 0;
    CHECK(rc::check([&, &good = valid, &bad = invalid] {
        Dice dice;
        proved += closes(dice, good) ? 1 : 0;
        RC_ASSERT(!closes(dice, bad));
    }));
    CHECK(proved > 0);
}

} // namespace espalier::test::properties
