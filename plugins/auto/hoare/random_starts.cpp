#include "hoare/random_starts.hpp"

namespace espalier::automation::programs {

RandomStarts::RandomStarts(Tools& tools, const Flow& flow, lk::Structure& state)
    : tools_(tools), state_(state), inputs_(flow.inputs()), arrays_(flow.arrays()),
      hasArrays_(!flow.arrays().empty()),
      numerals_(collect(tools.goal(), [](Expr part) { return part.kind() == Kind::Numeral; })),
      centre_(inputs_.size(), 0) {
    for (const Expr input : inputs_) {
        if (input.kind() == Kind::Call) {
            requirements_.push_back(lk::atLeastZero(input));
        }
    }
    // What cannot be evaluated quickly is left out. That only admits more states.
    for (const Expr part : conjunctsOf(flow.precondition())) {
        const Expr usable = evaluable(part);
        coverPrecondition_ = coverPrecondition_ && usable;
        if (usable) {
            (usable == part ? requirements_ : requirementsOnCells_).push_back(usable);
        }
    }
}

void RandomStarts::findCentre() {
    centre_.assign(inputs_.size(), 0);
    if (meetsRequirements(Cells::Ignored)) {
        return;
    }
    Formulas onNumbers = requirements_;
    std::erase_if(onNumbers, [](Expr part) { return !isPlainArithmetic(part); });
    const smt::Reply reply =
        tools_.ask({.facts = onNumbers, .watched = inputs_, .described = conjunction(onNumbers)});
    for (std::size_t i = 0; i < reply.values.size(); ++i) {
        centre_[i] = reply.values[i] ? state_.valueOf(reply.values[i]) : 0;
    }
}

void RandomStarts::useSeed(int seed) {
    constexpr std::size_t manyInputs = 8;
    random_.seed(seed);
    spread_ = (seed + 3) / 6 + std::min(seed, 1);
    spread_ = hasArrays_ ? std::min(spread_, 3 + seed % 5) : spread_;
    zeroOneIn_ = std::array{2, 3, 8, 40}[seed % 4];
    // With many inputs, chance never sends all their tests the same way.
    shift_ = inputs_.size() > manyInputs && seed < 2 * static_cast<int>(manyInputs)
                 ? (seed + 1) / 2 * (seed % 2 == 1 ? 1 : -1)
                 : 0;
}

bool RandomStarts::choose(Cells cells) {
    constexpr int tries = 40;
    for (int attempt = 0; attempt <= tries; ++attempt) {
        for (std::size_t i = 0; i < inputs_.size(); ++i) {
            const bool stays = below(2 * tries) < attempt || attempt == tries;
            state_.assign(inputs_[i], stays         ? centre_[i]
                                      : shift_ != 0 ? centre_[i] + shift_
                                                    : around(centre_[i]));
        }
        arrays_.fill(state_, random_, spread_);
        hoare::satisfyEquations(requirements_, state_);
        hoare::satisfyEquations(requirements_, state_);
        if (meetsRequirements(cells)) {
            return true;
        }
    }
    return false;
}

bool RandomStarts::raise(std::size_t input, int amount) {
    for (std::size_t i = 0; i < inputs_.size(); ++i) {
        state_.assign(inputs_[i], centre_[i] + (i == input ? amount : 0));
    }
    hoare::satisfyEquations(requirements_, state_);
    return meetsRequirements(Cells::Ignored);
}

lk::Integer RandomStarts::draw() {
    return below(zeroOneIn_) == 0 ? 0 : below(2) == 0 ? 1 : around(0);
}

Expr RandomStarts::evaluable(Expr formula) const {
    if (tools_.canEvaluate(formula)) {
        return formula;
    }
    const Expr rough = arrays_.onFilledCells(formula);
    return tools_.canEvaluate(rough) ? rough : Expr();
}

int RandomStarts::below(int bound) {
    return static_cast<int>(random_() % static_cast<unsigned>(bound));
}

lk::Integer RandomStarts::around(const lk::Integer& centre) {
    if (!numerals_.empty() && spread_ > 4 && below(12) == 0) {
        const Expr numeral = numerals_[below(static_cast<int>(numerals_.size()))];
        return state_.valueOf(numeral) + below(3) - 1;
    }
    return below(5) == 0 ? centre - below(spread_ + 1) : centre + below(spread_ + 1);
}

bool RandomStarts::meetsRequirements(Cells cells) {
    const auto holds = [this](Expr part) { return state_.truthOf(part); };
    return std::all_of(requirements_.begin(), requirements_.end(), holds) &&
           (cells == Cells::Ignored ||
            std::all_of(requirementsOnCells_.begin(), requirementsOnCells_.end(), holds));
}

} // namespace espalier::automation::programs
