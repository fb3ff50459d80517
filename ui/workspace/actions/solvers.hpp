// Oracles and tactics that the user asks for. One runs at a time; starting another stops it.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

class Solvers {
public:
    struct Activity {
        std::string label;
        std::string progress;
        std::chrono::steady_clock::time_point began = std::chrono::steady_clock::now();
        int job = 0;

        [[nodiscard]] int seconds() const;
    };

    explicit Solvers(Workspace& workspace) : workspace_(workspace) {}

    /// At a step, the oracle's leaf takes its place only if the oracle vouches for the goal.
    void askOracle(NodeRef at, const Rule& rule, Deadline::Seconds limit = defaultOracleTime);
    /// Asking again for the same advice gives more of it away.
    void runTactic(NodeRef hole, const TacticInfo& tactic,
                   Deadline::Seconds limit = defaultOracleTime);
    [[nodiscard]] const std::optional<Activity>& activity() const { return activity_; }
    void stop();

private:
    struct Advice {
        Symbol tactic;
        std::string label;
        NodeRef hole;
        Stamp stamp = 0;
        int epoch = 0;
        Finding finding;
        std::size_t shown = 1;
    };

    /// Begins the activity, and returns what ends it: `finish`, unless the goal has changed.
    Jobs::Found begin(const std::string& label, NodeRef at, Jobs::Found finish);
    [[nodiscard]] Message messageOf(const std::string& title, const Finding& finding, NodeRef at);
    void report(NodeRef at, Message message);
    /// No step can finish a false leaf, so the tactic is asked about the whole goal. The proof
    /// stays.
    void startAfresh(NodeRef leaf, const TacticInfo& tactic, Deadline::Seconds limit);
    void showAdvice(const std::shared_ptr<Advice>& advice);
    void applyPlan(NodeRef hole, const TacticInfo& tactic, const Finding& finding,
                   Deadline::Seconds limit);

    Workspace& workspace_;
    std::optional<Activity> activity_;
    std::shared_ptr<Advice> advice_;
};

} // namespace espalier::workspace
