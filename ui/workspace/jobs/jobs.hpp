// Slow work, done by a JobRunner on copies. Each handler is called once, unless the job is
// cancelled.
#pragma once

#include "ui/course/vetting.hpp"
#include "ui/workspace/frontend/frontend.hpp"

namespace espalier::workspace {

/// A countermodel with what it makes of each formula.
struct Refutation {
    const Calculus* calculus = nullptr;
    Countermodel model;
    Evaluation evaluation;
};

/// What a tactic or an oracle found at one goal.
struct Finding {
    Outcome outcome;
    Evaluation evaluation;
    bool refutesRoot = false;
    bool timedOut = false;
};

struct Vetting {
    bool solvable = false;
    /// Neither a proof nor a countermodel was found.
    bool undecided = false;
    std::string message;
    std::vector<std::string> warnings;
};

class Jobs {
public:
    using Progress = std::function<void(const std::string&)>;
    using Found = std::function<void(const Finding&)>;

    explicit Jobs(JobRunner& runner) : runner_(runner) {}
    Jobs(const Jobs&) = delete;
    Jobs& operator=(const Jobs&) = delete;
    ~Jobs();

    void use(std::shared_ptr<const Registry> registry) { registry_ = std::move(registry); }
    [[nodiscard]] const Registry& registry() const { return *registry_; }
    /// Every answer that an oracle has given.
    [[nodiscard]] const Verdicts& verdicts() const { return verdicts_; }
    [[nodiscard]] bool busy() const { return !running_.empty(); }
    /// Takes the number that starting the job returned, or 0.
    void cancel(int job);

    /// The claims have one root. Their answers go into `verdicts`.
    int askOracles(const Calculus& calculus, const std::vector<Claim>& claims,
                   std::function<void()> done);
    int askOracle(const Calculus& calculus, const Claim& claim, Deadline::Seconds limit,
                  Found done);
    int runTactic(Symbol tactic, const Proof& proof, NodeId hole, const Policy& policy,
                  Deadline::Seconds limit, Progress progress, Found done);
    int evaluate(const Calculus& calculus, Expr goal, const Countermodel& model,
                 std::function<void(Evaluation)> done);
    /// `done` takes the bytes, or else why there are none.
    int exportEntry(const Entry& entry, const std::string& format, Symbol view,
                    const Policy& policy,
                    std::function<void(const std::string& bytes, const std::string& error)> done);
    /// `path` anchors a relative `extends`.
    int vet(const std::string& assignment, const std::filesystem::path& path, std::size_t problem,
            std::function<void(const Vetting&)> done);
    /// `work` is a setup and then jobs of grading, as packed fields. `progress` takes the number of
    /// those that are done, and `done` their packed scorecards, or else why there are none.
    int mark(const std::string& work, Deadline::Seconds limit, Progress progress,
             std::function<void(const std::string& cards, const std::string& error)> done);

private:
    struct Reply;

    int start(std::string request, Deadline::Seconds limit, bool urgent,
              std::function<void(const Reply&)> done, Progress progress = {});

    JobRunner& runner_;
    std::shared_ptr<const Registry> registry_;
    Verdicts verdicts_;
    /// The runner's number for each of ours.
    std::map<int, int> running_;
    int started_ = 0;
};

} // namespace espalier::workspace
