#include "tracer.hpp"

#include "espalier/text.hpp"
#include "states.hpp"

#include <fmt/core.h>

namespace espalier::hoare {

void Tracer::draw(Expr variable) {
    state_.assign(variable, drawn_ < draws_.size() ? state_.valueOf(draws_[drawn_++]) : 0);
}

void Tracer::assigned(Expr command, std::span<const Expr> places) {
    Event event{command};
    for (const Expr place : places) {
        event.values.emplace_back(place, state_.valueOf(place));
    }
    keep(std::move(event));
}

void Tracer::tested(Expr command, bool outcome) {
    Event event{command, outcome};
    if (command.is(words().forLoop)) {
        event.values.emplace_back(command[0], state_.valueOf(command[0]));
    }
    keep(std::move(event));
}

void Tracer::write(std::vector<std::string>& lines, const Notation& notation) const {
    const auto add = [&](const Event& event) { lines.push_back(describe(event, notation)); };
    std::ranges::for_each(first_, add);
    if (omitted_ > 0) {
        lines.push_back(fmt::format("… {} …", counted(omitted_, "more step")));
    }
    std::ranges::for_each(last_, add);
}

std::string Tracer::describe(const Event& event, const Notation& notation) {
    const Vocabulary& w = words();
    const Expr step = bare(event.command);
    std::vector<std::string> values;
    values.reserve(event.values.size());
    for (const auto& [place, value] : event.values) {
        values.push_back(valueInWords(place, value, notation));
    }
    if (step.is(w.forLoop)) {
        return fmt::format("for {} {}", event.outcome ? "starts a round with" : "ends with",
                           values[0]);
    }
    if (step.is(w.repeatLoop)) {
        return fmt::format("until {} is {}", notation.brief(step[1]), !event.outcome);
    }
    if (!values.empty()) {
        return fmt::format("{} gives {}", notation.brief(step), join(values, ", "));
    }
    const char* word = step.is(w.loop)        ? "while"
                       : step.is(w.assume)    ? "assume"
                       : step.is(w.assertion) ? "assert"
                                              : "if";
    return fmt::format("{} {} is {}", word, notation.brief(step[0]), event.outcome);
}

void Tracer::keep(Event event) {
    constexpr std::size_t keptAtEachEnd = 250;
    (first_.size() < keptAtEachEnd ? first_ : last_).push_back(std::move(event));
    if (last_.size() > keptAtEachEnd) {
        last_.pop_front();
        ++omitted_;
    }
}

} // namespace espalier::hoare
