// Takes each complete example, makes its goal false, and then tries to mend the proof by changing a
// step. With the goal left alone, no change could show anything: the goal would still be true.
#include "espalier/documents.hpp"
#include "espalier/lk.hpp"
#include "espalier/proof_file.hpp"
#include "tests/soundness/generator.hpp"
#include "tests/soundness/reference.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>
#include <sstream>

namespace espalier::test {
namespace {

bool standsAlone(Expr part) {
    return part.looseScopes() == 0 && part.kind() != Kind::Scope && !part.sort().empty();
}

/// `expr` with one of its parts replaced by another of the same sort from `stock`.
Expr altered(Expr expr, const std::vector<Expr>& stock, Generator& random) {
    if (!expr.operands().empty() && (!standsAlone(expr) || random.below(3) > 0)) {
        std::vector<Expr> children(expr.children().begin(), expr.children().end());
        Expr& child = children[random.below(expr.operands().size())];
        child = altered(child, stock, random);
        return expr.withChildren(children);
    }
    const Expr other = random.oneOf(stock);
    return other.sort() == expr.sort() ? other : expr;
}

std::vector<Expr> falseGoalsNear(const Proof& proof, Generator& random) {
    const std::vector<Expr> stock = collect(proof.goal(), standsAlone);
    std::vector<Expr> goals;
    for (int attempt = 0; attempt < 200 && goals.size() < 4; ++attempt) {
        const Expr goal = altered(proof.goal(), stock, random);
        if (proof.calculus().objectionTo(goal).empty() && hasSmallCountermodel(goal)) {
            goals.push_back(goal);
        }
    }
    return goals;
}

std::vector<std::string> linesOf(const std::string& text) {
    std::vector<std::string> lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);) {
        if (line.starts_with("goal")) {
            lines.clear();
        } else {
            lines.push_back(line.substr(line.find_first_not_of(' ')));
        }
    }
    return lines;
}

/// What might stand in a file instead of `line`, whose step was made for `goal`.
std::vector<std::string> rewritings(const std::string& line, Expr goal, const Calculus& calculus,
                                    Generator& random) {
    const std::size_t end = std::min(line.find(' '), line.size());
    const std::string id = line.substr(0, end);
    std::vector<std::string> lines{
        line,
        "",
        line + "\n" + line,
        line + " (0)",
        line + " folded",
        id + " @" + std::to_string(random.below(4) + 1) + line.substr(end),
        "given " + calculus.notation.print(goal, Style::Ascii) + "\n" + line};
    for (int i = 0; i < 4; ++i) {
        const Rule* rule = random.oneOf(calculus.rules);
        lines.push_back(rule->oracle ? "" : rule->id.str() + line.substr(end));
    }
    if (const std::size_t quote = line.find('"'); quote != std::string::npos) {
        for (const char* value : {"_U", "false", "true", "a", "b", "x"}) {
            lines.push_back(line.substr(0, quote + 1) + value +
                            line.substr(line.find('"', quote + 1)));
        }
    }
    return lines;
}

/// Returns how many of the altered files could be read.
int checkAlterations(const Proof& valid, Expr falseGoal, Generator& random) {
    const Calculus& calculus = valid.calculus();
    const std::vector<std::string> steps = linesOf(writeProofFile(Document{{valid}}));
    const std::vector<NodeId> nodes = valid.nodes();
    REQUIRE(steps.size() == nodes.size());
    const std::string goal = calculus.notation.print(falseGoal, Style::Ascii);
    Verdicts verdicts;
    int readable = 0;
    for (std::size_t at = 0; at < steps.size(); ++at) {
        for (const std::string& line :
             rewritings(steps[at], valid.goal(nodes[at]), calculus, random)) {
            std::string text;
            for (std::size_t i = 0; i < steps.size(); ++i) {
                text += (i == at ? line : steps[i]) + "\n";
            }
            try {
                const Entry entry{replay(goal, text, calculus.id)};
                ++readable;
                // The oracle is slow, and is asked only if all else is in order.
                const Status status = proofStatus(entry.proof, {}, verdicts).status;
                if (status == Status::Complete ||
                    (status == Status::Unverified &&
                     check(registry(), entry, {}, verdicts).status == Status::Complete)) {
                    FAIL("a false goal is proved:\n" << goal << "\n" << text);
                }
            } catch (const InputError&) {
                continue;
            }
        }
    }
    return readable;
}

} // namespace

TEST_CASE("changing a step of a valid file never proves a false goal") {
    int readable = 0;
    for (const char* folder : {"lk", "hoare"}) {
        for (const auto& file :
             std::filesystem::directory_iterator(sourceFolder() / "examples" / folder)) {
            const Proof proof = readDocument(registry(), {readTextFile(file.path())}).at(0).proof;
            // The reference cannot judge a quantifier over all the integers.
            const bool judged =
                !lk::speaksOfIntegers(test::registry(), proof.goal()) ||
                collect(proof.goal(), [](Expr part) { return part.kind() == Kind::Scope; }).empty();
            if (!proof.holes().empty() || !judged) {
                continue;
            }
            INFO(file.path());
            REQUIRE(!hasSmallCountermodel(proof.goal()));
            Generator random(1);
            for (const Expr goal : falseGoalsNear(proof, random)) {
                readable += checkAlterations(proof, goal, random);
            }
        }
    }
    CHECK(readable > 1'000);
}

} // namespace espalier::test
