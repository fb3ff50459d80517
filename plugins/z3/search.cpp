// Making a Z3 context takes a thousand times as long as answering a usual question, but in a
// context that has been used, Z3's choices depend on what it saw before. So used contexts answer
// only questions where that cannot show: those of a decidable kind, with the one least
// countermodel. Every other question gets a context of its own.
#include "search.hpp"

#include "finite_models.hpp"

namespace espalier::smt {
namespace {

/// A fortieth of a second on a usual machine. Each of the others is so many times as much.
constexpr Effort slightEffort = 100'000;
constexpr Effort modestEffort = 4 * slightEffort;
constexpr Effort seriousEffort = 16 * slightEffort;
constexpr Effort greatEffort = 256 * slightEffort;

enum class Aim : std::uint8_t { Proof, SmallModel, AnyModel };

/// How many times a definition is unfolded in itself: 2 to the power of the level.
enum Level : std::uint8_t { Once = 0, Twice = 1, FourTimes = 2, SixteenTimes = 4 };

struct Turn {
    Aim aim;
    Effort effort;
    Level level = Once;
};

/// Laws can only prove, and values mostly refute, so the two take turns with growing effort.
constexpr std::array<Turn, 9> turnsWithRecursion{{
    {Aim::Proof, slightEffort},
    {Aim::SmallModel, modestEffort},
    {Aim::Proof, slightEffort, Twice},
    {Aim::Proof, seriousEffort},
    {Aim::Proof, modestEffort, FourTimes},
    {Aim::AnyModel, seriousEffort},
    {Aim::Proof, seriousEffort, SixteenTimes},
    {Aim::Proof, greatEffort, Twice},
    {Aim::Proof, utmostEffort},
}};

/// A model of a few cells is easier to find, and to read, than one that is given by formulas.
constexpr std::array<Turn, 3> turnsWithArrays{{
    {Aim::Proof, slightEffort},
    {Aim::SmallModel, modestEffort},
    {Aim::AnyModel, utmostEffort},
}};

constexpr std::array<Turn, 1> onlyTurn{{{Aim::AnyModel, utmostEffort}}};

std::span<const Turn> turnsFor(const Traits& traits) {
    if (traits.recursive) {
        return turnsWithRecursion;
    }
    if (traits.needsSmallRanges()) {
        return turnsWithArrays;
    }
    return onlyTurn;
}

Result decideAfresh(Context& context, const Language& language, Question question) {
    if (language.theory == nullptr) {
        return FiniteModels(context, *language.host, question.described).decide();
    }
    const Draft draft(language, question.facts);
    for (const Turn& turn : turnsFor(draft.traits())) {
        question.effort = turn.effort;
        Result result = turn.aim == Aim::Proof
                            ? answerByLaws(context, draft, {.effort = turn.effort}, turn.level)
                            : answerByValues(context, draft, question, turn.aim == Aim::SmallModel);
        if (result.contradiction ||
            (turn.aim != Aim::Proof && result.reply.satisfiable == Satisfiable::Yes)) {
            return result;
        }
    }
    return {};
}

/// Empty if a model can show that `sequent` is false.
std::string whyNotRefutable(Expr sequent, const Language& language) {
    std::string why = lk::whyOpaque(*language.host, sequent);
    if (why.empty() && language.theory != nullptr) {
        why = language.theory->objectionTo(sequent, lk::notationFor(*language.host, sequent));
    }
    return why;
}

} // namespace

Result Search::operator()(Expr sequent, const Language& language, const std::vector<Expr>& watched,
                          const Deadline& deadline) const {
    const Question question{.facts = denialOf(sequent), .watched = watched, .described = sequent};
    Worker used = borrow();
    std::variant<Result, Failure> outcome = used.run(
        [=](Context& context) { return answerRoutinely(context, language, question); }, deadline);
    giveBack(std::move(used));
    if (const auto* first = std::get_if<Result>(&outcome);
        first != nullptr && first->reply.satisfiable == Satisfiable::Unknown) {
        outcome =
            Worker(memoryLimit_)
                .run([=](Context& context) { return decideAfresh(context, language, question); },
                     deadline);
    }
    const auto* failure = std::get_if<Failure>(&outcome);
    Result result = failure != nullptr ? Result() : std::get<Result>(std::move(outcome));
    if (result.contradiction) {
        return result;
    }
    if (std::string why = whyNotRefutable(sequent, language); !why.empty()) {
        return {.whyNot = std::move(why)};
    }
    if (failure != nullptr) {
        return {.whyNot = failure->reason};
    }
    if (result.reply.satisfiable != Satisfiable::Yes) {
        return {.whyNot = "it can neither prove nor refute the goal"};
    }
    if (sequent.hasUnknown()) {
        return {.whyNot = "the answer depends on how the unknowns are filled"};
    }
    result.whyNot = "it found what may be a countermodel, which is too intricate to check";
    return result;
}

Worker Search::borrow() const {
    const std::lock_guard lock(mutex_);
    if (idle_.empty()) {
        return Worker(memoryLimit_);
    }
    Worker worker = std::move(idle_.back());
    idle_.pop_back();
    return worker;
}

void Search::giveBack(Worker worker) const {
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(worker));
}

} // namespace espalier::smt
