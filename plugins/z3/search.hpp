#pragma once

#include "questions.hpp"

#include <mutex>

namespace espalier::smt {

/// Looks for a proof of a sequent, or a countermodel. Safe to share between threads.
class Search {
public:
    explicit Search(std::size_t memoryLimit) : memoryLimit_(memoryLimit) {}
    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;
    /// Each of the plugin's extensions has a Search, and the host outlives them.
    ~Search() { awaitAbandonedJobs(); }

    /// All that it does is counted in steps, so the deadline can only take its result away.
    Result operator()(Expr sequent, const Language& language, const std::vector<Expr>& watched,
                      const Deadline& deadline) const;

private:
    Worker borrow() const;
    void giveBack(Worker worker) const;

    std::size_t memoryLimit_;
    mutable std::mutex mutex_;
    mutable std::vector<Worker> idle_;
};

} // namespace espalier::smt
