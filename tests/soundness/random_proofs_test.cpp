// A student who presses buttons at random must never finish the proof of a false goal.
#include "espalier/hoare.hpp"
#include "espalier/platform.hpp"
#include "espalier/proof_file.hpp"
#include "tests/soundness/generator.hpp"
#include "tests/soundness/reference.hpp"
#include "tests/support/support.hpp"

#include <catch2/catch.hpp>

namespace espalier::test {
namespace {

class Monkey {
public:
    Monkey(const Registry& plugins, unsigned seed, const std::string& pattern)
        : plugins_(plugins), random_(seed), proof_(begin(plugins, random_.expand(pattern, 2))),
          aboutPrograms_(proof_.goal().is(hoare::words().triple)) {}

    const Proof& play() {
        for (int turn = 0; turn < 40 && !(proof_.holes().empty() && proof_.unknowns().empty());
             ++turn) {
            const int choice = random_.below(30);
            // An edit may take several revisions, and only those between edits are states of the
            // proof.
            std::erase_if(revisions_,
                          [this](std::size_t revision) { return revision >= proof_.revision(); });
            revisions_.push_back(proof_.revision());
            if (choice == 0) {
                proof_.travelTo(random_.oneOf(revisions_));
            } else if (choice == 1) {
                const Proof loose = proof_.detach(random_.oneOf(proof_.nodes()));
                std::ignore = proof_.attach(random_.oneOf(proof_.holes()), loose);
            } else if (choice == 2 || proof_.holes().empty()) {
                fillAnUnknown();
            } else {
                workAt(random_.oneOf(proof_.holes()));
            }
        }
        return proof_;
    }

private:
    static Proof begin(const Registry& plugins, const std::string& text) {
        const Goal goal = plugins.parseGoal(text);
        return {*goal.calculus, goal.judgement};
    }

    Expr anyValue(Symbol sort, bool variable = false) {
        const bool term = sort == lk::words().term;
        std::string text = random_.expand(term             ? "<thing>"
                                          : aboutPrograms_ ? "<assertion>"
                                                           : "<formula>",
                                          1);
        if (variable) {
            text = random_.oneOf<std::string>({"x", "y", "z"});
        } else if (random_.below(2) == 0) {
            text = (term ? "_t" : "_A") + std::to_string(random_.below(6));
        }
        return proof_.calculus().notation.parse(text, sort);
    }

    void fillAnUnknown() {
        if (const std::vector<Expr> unknowns = proof_.unknowns(); !unknowns.empty()) {
            const Expr unknown = random_.oneOf(unknowns);
            std::ignore = proof_.fill({{unknown, anyValue(unknown.sort())}});
        }
    }

    /// Often the assertion that a person would choose, so that many proofs get finished.
    Expr argumentFor(const Parameter& parameter, Expr goal) {
        Expr value;
        if (goal.is(hoare::words().triple) && !goal.hasUnknown() && random_.below(4) > 0) {
            const Expr command = goal[1];
            const auto& programs = plugins_.require<hoare::Programs>(hoare::programsId);
            value = command.is(hoare::words().loop)
                        ? lk::formula(lk::words().conjunction,
                                      {goal[0], lk::formula(lk::words().negation, {command[0]})})
                        : programs.weakestPrecondition(parameter.name == "M" ? command[1] : command,
                                                       goal[2]);
        }
        return value ? value : anyValue(parameter.sort, parameter.variable || parameter.fresh);
    }

    bool tryRule(const Rule& rule, NodeId hole) {
        const std::vector<Move> moves = candidateMoves(rule, proof_.goal(hole), proof_.goal());
        if (moves.empty()) {
            return false;
        }
        Move move = random_.oneOf(moves);
        for (const Parameter& parameter : rule.parameters) {
            move.arguments.push_back({parameter.name, argumentFor(parameter, proof_.goal(hole))});
        }
        return !proof_.apply(hole, move);
    }

    void workAt(NodeId hole) {
        std::vector<std::pair<int, const Rule*>> rules;
        for (const Rule* rule : proof_.calculus().rules) {
            const std::string& id = rule->id.str();
            if ((rule->oracle && !aboutPrograms_) || (id.starts_with("equality"))) {
                continue;
            }
            // The rules that fit everywhere come last, most of the time.
            const bool aimless = rule->group == "Structural rules" || id.starts_with("hoare.cons");
            const int rank = rule->premises.empty() ? 0 : aimless ? 80 : 10;
            rules.emplace_back(rank + random_.below(rank == 0 ? 12 : 100), rule);
        }
        std::stable_sort(rules.begin(), rules.end(),
                         [](const auto& a, const auto& b) { return a.first < b.first; });
        std::ignore = std::any_of(rules.begin(), rules.end(),
                                  [&](const auto& entry) { return tryRule(*entry.second, hole); });
    }

    const Registry& plugins_;
    Generator random_;
    Proof proof_;
    bool aboutPrograms_;
    std::vector<std::size_t> revisions_;
};

struct Tally {
    int complete = 0;
    /// The file of the first complete proof whose goal is false.
    std::string wrong;
};

Tally playMany(const Registry& plugins, const std::string& pattern, unsigned games) {
    Tally tally;
    for (unsigned seed = 0; seed < games && tally.wrong.empty(); ++seed) {
        const Entry entry{Monkey(plugins, seed, pattern).play()};
        Verdicts verdicts;
        if (entry.proof.holes().empty() &&
            check(plugins, entry, {}, verdicts).status == Status::Complete) {
            ++tally.complete;
            tally.wrong = hasSmallCountermodel(entry.proof.goal()) ? writeProofFile({&entry}) : "";
        }
    }
    return tally;
}

/// The same games, with one rule of a shipped manifest broken.
Tally playWithFault(const std::string& plugin, const std::string& right, const std::string& wrong,
                    const std::string& pattern, unsigned games) {
    Scratch scratch;
    std::filesystem::copy(platform::installedPlugins() / plugin, scratch.path() / plugin);
    std::string manifest = platform::readBytes(scratch.path() / plugin / "plugin.yaml");
    const std::size_t place = manifest.find(right);
    REQUIRE(place != std::string::npos);
    std::filesystem::remove(scratch.path() / plugin / "plugin.yaml");
    scratch.write(plugin + "/plugin.yaml", manifest.replace(place, right.size(), wrong));
    const Registry broken({platform::installedPlugins(), scratch.path()});
    return playMany(broken, pattern, games);
}

constexpr unsigned sequentGames = 2'000;
constexpr unsigned tripleGames = 400;

} // namespace

TEST_CASE("random steps never prove a sequent that has a small countermodel") {
    const Tally tally = playMany(registry(), "<sequent>", sequentGames);
    INFO(tally.wrong);
    CHECK(tally.wrong.empty());
    CHECK(tally.complete > 100);
}

TEST_CASE("random steps never prove a triple that has a small countermodel") {
    const Tally tally = playMany(registry(), "<triple>", tripleGames);
    INFO(tally.wrong);
    CHECK(tally.wrong.empty());
    CHECK(tally.complete > 25);
}

TEST_CASE("random steps do find out a broken rule") {
    CHECK(!playWithFault("lk", "where: [fresh y]", "where: [variable y]", "<sequent>", sequentGames)
               .wrong.empty());
    CHECK(!playWithFault("hoare", "{P ∧ ¬b} d {Q}", "{P ∧ b} d {Q}", "<triple>", 10 * tripleGames)
               .wrong.empty());
}

} // namespace espalier::test
