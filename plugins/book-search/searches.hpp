// Each search answers `Unknown` where it has no proof, and Solve then goes on in its usual way.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier::books {

Outcome searchFewestLines(const Host& host, const Task& task);
Outcome searchByAxioms(const Host& host, const Task& task);
Outcome searchBranch(const Host& host, const Task& task);
Outcome searchSmallestTree(const Host& host, const Task& task);

/// The steps that already stand at the task's node, as a plan in which none renames a bound
/// variable. The plan is empty if that cannot be done.
Outcome keepBoundNames(const Host& host, const Task& task);

/// Ends a search that has done all the work it is allowed, or has met a step that it cannot write.
struct GaveUp : std::exception {};

/// Counts work and not time, so that a goal gets the same proof on every machine.
class Allowance {
public:
    Allowance(long work, Deadline deadline) : left_(work), deadline_(std::move(deadline)) {}

    /// Throws GaveUp.
    void spend(long work) {
        constexpr long betweenLooks = 2'000;
        left_ -= work;
        sinceLook_ += work;
        if (left_ < 0 || (sinceLook_ > betweenLooks && timeIsUp())) {
            throw GaveUp();
        }
    }

private:
    bool timeIsUp() {
        sinceLook_ = 0;
        return deadline_.passed();
    }

    long left_;
    long sinceLook_ = 0;
    Deadline deadline_;
};

} // namespace espalier::books
