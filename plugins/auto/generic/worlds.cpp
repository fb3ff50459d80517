// For a given number of worlds, whether a countermodel exists is a propositional question.
#include "generic/worlds.hpp"

#include "classical/instances/sat.hpp"

#include <unordered_map>

namespace espalier::automation::generic {
namespace {

using Lit = classical::Sat::Lit;
using kripke::Connective;

class WorldEncoding {
public:
    WorldEncoding(const kripke::Worlds& semantics, int worlds)
        : semantics_(semantics), frames_(semantics.frames()), worlds_(worlds), true_(fresh()) {
        sat_.add({true_});
        for (int pair = 0; pair < worlds * worlds; ++pair) {
            sees_.push_back(fresh());
        }
        for (int from = 0; from < worlds; ++from) {
            addFrameConditions(from);
        }
    }

    /// Paused if the time runs out.
    classical::Sat::Result falsify(Expr sequent, const Deadline& deadline) {
        constexpr std::int64_t turn = 200'000;
        for (const int side : {0, 1}) {
            for (const Expr formula : sequent[side].operands()) {
                sat_.add({truth(formula)[0] ^ side});
            }
        }
        auto result = classical::Sat::Result::Paused;
        while (result == classical::Sat::Result::Paused && !deadline.passed()) {
            result = sat_.solve(work_ + turn);
        }
        return result;
    }

    [[nodiscard]] Countermodel model() const {
        Countermodel found{worlds_};
        for (int pair = 0; pair < worlds_ * worlds_; ++pair) {
            if (sat_.isTrue(sees_[pair])) {
                found.values.emplace_back(kripke::seesKey(pair / worlds_, pair % worlds_), "true");
            }
        }
        for (const Expr atom : atoms_) {
            for (int world = 0; world < worlds_; ++world) {
                if (sat_.isTrue(truths_.at(atom)[world])) {
                    found.values.emplace_back(semantics_.atomKey(atom, world), "true");
                }
            }
        }
        return found;
    }

private:
    Lit fresh() { return 2 * sat_.addVariable(); }
    [[nodiscard]] Lit sees(int from, int to) const { return sees_[from * worlds_ + to]; }

    void addFrameConditions(int from) {
        const auto require = [this](bool wanted, std::vector<Lit> clause) {
            if (wanted) {
                sat_.add(std::move(clause));
            }
        };
        std::vector<Lit> successors;
        std::vector<Lit> earlier;
        for (int to = 0; to < worlds_; ++to) {
            successors.push_back(sees(from, to));
            if (to < from) {
                earlier.push_back(sees(to, from));
            }
            require(frames_.symmetric, {sees(from, to) ^ 1, sees(to, from)});
            for (int third = 0; third < worlds_; ++third) {
                require(frames_.transitive,
                        {sees(from, to) ^ 1, sees(to, third) ^ 1, sees(from, third)});
                require(frames_.euclidean,
                        {sees(from, to) ^ 1, sees(from, third) ^ 1, sees(to, third)});
            }
        }
        require(frames_.reflexive, {sees(from, from)});
        require(frames_.serial, successors);
        // A world that cannot be reached is not needed, and the rest can be numbered in the order
        // met.
        require(from > 0, earlier);
    }

    Lit allOf(const std::vector<Lit>& parts) {
        const Lit whole = fresh();
        std::vector<Lit> clause{whole};
        for (const Lit part : parts) {
            sat_.add({whole ^ 1, part});
            clause.push_back(part ^ 1);
        }
        sat_.add(std::move(clause));
        return whole;
    }

    Lit implies(Lit a, Lit b) { return allOf({a, b ^ 1}) ^ 1; }

    /// With `flip` 1, this is ◇.
    std::vector<Lit> box(const std::vector<Lit>& inside, int flip = 0) {
        std::vector<Lit> outside;
        for (int from = 0; from < worlds_; ++from) {
            std::vector<Lit> each(worlds_);
            for (int to = 0; to < worlds_; ++to) {
                each[to] = implies(sees(from, to), inside[to] ^ flip);
            }
            outside.push_back(allOf(each) ^ flip);
        }
        return outside;
    }

    Lit locally(Expr formula, int world) {
        const auto part = [&](std::size_t i) { return truth(formula[i])[world]; };
        switch (kripke::connectiveOf(formula)) {
        case Connective::True:
            return true_;
        case Connective::False:
            return true_ ^ 1;
        case Connective::Not:
            return part(0) ^ 1;
        case Connective::And:
            return allOf({part(0), part(1)});
        case Connective::Or:
            return allOf({part(0) ^ 1, part(1) ^ 1}) ^ 1;
        case Connective::Implies:
            return implies(part(0), part(1));
        case Connective::Iff:
            return allOf({implies(part(0), part(1)), implies(part(1), part(0))});
        case Connective::Box:
        case Connective::Diamond:
            return part(0);
        default:
            return fresh();
        }
    }

    const std::vector<Lit>& truth(Expr formula) {
        if (const auto known = truths_.find(formula); known != truths_.end()) {
            return known->second;
        }
        const Connective connective = kripke::connectiveOf(formula);
        std::vector<Lit> local(worlds_);
        for (int world = 0; world < worlds_; ++world) {
            local[world] = locally(formula, world);
        }
        if (connective == Connective::Atom) {
            atoms_.push_back(formula);
            for (int pair = 0; frames_.intuitionistic && pair < worlds_ * worlds_; ++pair) {
                sat_.add({local[pair / worlds_] ^ 1, sees_[pair] ^ 1, local[pair % worlds_]});
            }
        }
        const bool looksAhead = frames_.intuitionistic && (connective == Connective::Not ||
                                                           connective == Connective::Implies ||
                                                           connective == Connective::Iff);
        return truths_[formula] = connective == Connective::Diamond             ? box(local, 1)
                                  : looksAhead || connective == Connective::Box ? box(local)
                                                                                : local;
    }

    const kripke::Worlds& semantics_;
    kripke::Frames frames_;
    int worlds_;
    std::int64_t work_ = 0;
    classical::Sat sat_{work_};
    Lit true_;
    std::vector<Lit> sees_;
    std::vector<Expr> atoms_;
    std::unordered_map<Expr, std::vector<Lit>> truths_;
};

} // namespace

std::optional<Countermodel> fewestWorlds(const Host& host, const kripke::Worlds& semantics,
                                         Expr goal, int most, const Deadline& deadline) {
    constexpr std::size_t largestEncoding = 400'000;
    const Expr sequent = host.expand(goal);
    if (semantics.evaluate(goal, goal, {1}, deadline).result == Evaluation::Result::Undecided) {
        return std::nullopt;
    }
    const std::size_t parts = collect(sequent, [](Expr) { return true; }).size();
    for (int worlds = 1;
         worlds <= most && parts * worlds * worlds <= largestEncoding && !deadline.passed();
         ++worlds) {
        WorldEncoding encoding(semantics, worlds);
        if (encoding.falsify(sequent, deadline) == classical::Sat::Result::Satisfied) {
            return encoding.model();
        }
    }
    return std::nullopt;
}

} // namespace espalier::automation::generic
