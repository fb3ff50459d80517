#pragma once

#include "espalier/hoare.hpp"
#include "espalier/lk_structure.hpp"

#include <deque>

namespace espalier::hoare {

/// Feeds a run its draws, and keeps its steps: of a very long run, the first and the last.
class Tracer : public Watcher {
public:
    Tracer(lk::Structure& state, const std::vector<Expr>& draws) : state_(state), draws_(draws) {}

    void draw(Expr variable) override;
    void assigned(Expr command, std::span<const Expr> places) override;
    void tested(Expr command, bool outcome) override;

    /// The command of the last step. There must be one.
    [[nodiscard]] Expr lastCommand() const {
        return (last_.empty() ? first_ : last_).back().command;
    }
    /// Adds a line for each step.
    void write(std::vector<std::string>& lines, const Notation& notation) const;

private:
    struct Event {
        Expr command;
        bool outcome = false;
        std::vector<std::pair<Expr, lk::Integer>> values;
    };

    static std::string describe(const Event& event, const Notation& notation);
    void keep(Event event);

    lk::Structure& state_;
    const std::vector<Expr>& draws_;
    std::size_t drawn_ = 0;
    std::deque<Event> first_;
    std::deque<Event> last_;
    std::size_t omitted_ = 0;
};

} // namespace espalier::hoare
