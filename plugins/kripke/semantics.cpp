// A sequent is false at a world where all on its left is true and all on its right is false.
#include "espalier/lk.hpp"
#include "model_format.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_map>

namespace espalier::kripke {
namespace {

class KripkeSemantics final : public Worlds, public GraphFormat {
public:
    KripkeSemantics(const Host& host, Frames frames) : GraphFormat(frames), host_(host) {}

    [[nodiscard]] Frames frames() const override { return frames_; }

    [[nodiscard]] std::string atomKey(Expr atom, int world) const override {
        return fmt::format("{} at {}", textOf(atom), world);
    }

    [[nodiscard]] Evaluation evaluate(Expr goal, Expr /*root*/, const Countermodel& listed,
                                      const Deadline& /*deadline*/) const override {
        Evaluation evaluation;
        goal = host_.expand(goal);
        if (!goal.is(lk::words().sequent) || !partsOf(goal, Connective::Other).empty()) {
            evaluation.message = "a Kripke model can judge only sequents without quantifiers, "
                                 "comparisons and unknowns";
            return evaluation;
        }
        evaluation.result = Evaluation::Result::Fails;
        try {
            const Model model(listed);
            std::unordered_map<Expr, WorldSet> known;
            for (const std::size_t side : {0, 1}) {
                for (const Expr formula : goal[side].operands()) {
                    evaluation.rows.push_back(
                        {formula, side == 0, has(truth(formula, model, known), 0)});
                }
            }
            evaluation.message = model.objection(frames_);
        } catch (const InputError& error) {
            evaluation.message = error.cause();
        }
        if (evaluation.message.empty()) {
            evaluation.message =
                wrongFormulas(evaluation, lk::notationFor(host_, goal), "at world 0");
        }
        evaluation.result =
            evaluation.message.empty() ? Evaluation::Result::Falsifies : evaluation.result;
        return evaluation;
    }

    [[nodiscard]] Countermodel blank(Expr goal, Expr /*root*/, int size) const override {
        Countermodel model{size};
        for (int from = 0; from < size; ++from) {
            for (int to = 0; to < size; ++to) {
                model.values.emplace_back(seesKey(from, to),
                                          from == to && frames_.reflexive ? "true" : "false");
            }
        }
        for (const Expr atom : partsOf(host_.expand(goal), Connective::Atom)) {
            for (int world = 0; world < size; ++world) {
                model.values.emplace_back(atomKey(atom, world), "false");
            }
        }
        return model;
    }

private:
    static std::vector<Expr> partsOf(Expr goal, Connective connective) {
        return collect(goal, [connective](Expr part) {
            return part.sort() == lk::words().formula && part.kind() != Kind::Scope &&
                   connectiveOf(part) == connective && part.looseScopes() == 0;
        });
    }

    [[nodiscard]] std::string textOf(Expr atom) const {
        const Calculus* classical = host_.findCalculus("lk");
        if (classical == nullptr) {
            throw InputError("Kripke models need the plugin lk");
        }
        return classical->notation.print(atom, Style::Ascii);
    }

    WorldSet truth(Expr formula, const Model& model,
                   std::unordered_map<Expr, WorldSet>& known) const {
        if (const auto found = known.find(formula); found != known.end()) {
            return found->second;
        }
        const auto part = [&](std::size_t i) { return truth(formula[i], model, known); };
        const auto ahead = [&](WorldSet set) {
            return frames_.intuitionistic ? model.box(set) : set;
        };
        WorldSet worlds = 0;
        switch (connectiveOf(formula)) {
        case Connective::Atom: {
            const auto found = model.atoms.find(textOf(formula));
            worlds = found == model.atoms.end() ? 0 : found->second;
            break;
        }
        case Connective::True:
            worlds = model.all();
            break;
        case Connective::Not:
            worlds = ahead(~part(0));
            break;
        case Connective::And:
            worlds = part(0) & part(1);
            break;
        case Connective::Or:
            worlds = part(0) | part(1);
            break;
        case Connective::Implies:
            worlds = ahead(~part(0) | part(1));
            break;
        case Connective::Iff:
            worlds = ahead(~(part(0) ^ part(1)));
            break;
        case Connective::Box:
            worlds = model.box(part(0));
            break;
        case Connective::Diamond:
            worlds = ~model.box(~part(0));
            break;
        case Connective::False:
        case Connective::Other:
            break;
        }
        return known[formula] = worlds & model.all();
    }

    const Host& host_;
};

} // namespace
} // namespace espalier::kripke

ESPALIER_PLUGIN(host, extensions) {
    using espalier::kripke::Frames;
    const std::map<std::string, Frames> logics{
        {"k", {}},
        {"kd", {.serial = true}},
        {"t", {.reflexive = true}},
        {"kb", {.symmetric = true}},
        {"b", {.reflexive = true, .symmetric = true}},
        {"k4", {.transitive = true}},
        {"kd4", {.serial = true, .transitive = true}},
        {"s4", {.reflexive = true, .transitive = true}},
        {"k5", {.euclidean = true}},
        {"k45", {.transitive = true, .euclidean = true}},
        {"kd45", {.serial = true, .transitive = true, .euclidean = true}},
        {"s5", {.reflexive = true, .euclidean = true}},
        {"intuitionistic", {.reflexive = true, .transitive = true, .intuitionistic = true}}};
    for (const auto& [name, frames] : logics) {
        extensions[name] = std::make_unique<espalier::kripke::KripkeSemantics>(host, frames);
    }
}
