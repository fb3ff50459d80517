// The workspace's slow work, done by a JobRunner on copies. Each handler is called once, unless the
// job is cancelled.
#pragma once

#include "espalier/answers.hpp"
#include "ui/course/marks.hpp"
#include "ui/course/vetting.hpp"
#include "ui/jobs/runner.hpp"

namespace espalier {
struct ExportOptions;
}

namespace espalier::workspace {

/// A countermodel with what it makes of each formula.
struct Refutation {
    const Calculus* calculus = nullptr;
    Expr root;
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

    explicit Jobs(jobs::JobRunner& runner) : runner_(runner) {}
    Jobs(const Jobs&) = delete;
    Jobs& operator=(const Jobs&) = delete;
    ~Jobs() { runner_.cancelAll(); }

    void use(std::shared_ptr<const Registry> registry) { registry_ = std::move(registry); }
    [[nodiscard]] const Registry& registry() const { return *registry_; }
    [[nodiscard]] const std::shared_ptr<const Registry>& sharedRegistry() const {
        return registry_;
    }
    /// Every answer that an oracle has given.
    [[nodiscard]] const Verdicts& verdicts() const { return verdicts_; }
    [[nodiscard]] bool busy() const { return runner_.busy(); }
    /// Takes the number that starting the job returned, or 0.
    void cancel(int job) { runner_.cancel(job); }

    /// The claims have one root. Their answers go into `verdicts`.
    int askOracles(const Calculus& calculus, const std::vector<Claim>& claims,
                   const std::function<void()>& done);
    int askOracle(const Calculus& calculus, const Claim& claim, Deadline::Seconds limit,
                  const Found& done);
    int runTactic(Symbol tactic, const Proof& proof, NodeId hole, const Policy& policy,
                  Deadline::Seconds limit, Progress progress, const Found& done);
    int evaluate(const Calculus& calculus, Expr goal, const Countermodel& model,
                 const std::function<void(Evaluation)>& done);
    /// `done` takes the bytes, or else why there are none.
    int exportEntry(
        const Entry& entry, const std::string& format, const ExportOptions& options,
        const Policy& policy,
        const std::function<void(const std::string& bytes, const std::string& error)>& done);
    /// `path` anchors a relative `extends`.
    int vet(const std::string& assignment, const std::filesystem::path& path, std::size_t problem,
            const std::function<void(const Vetting&)>& done);
    /// Marks an answer to one of that assignment's problems.
    int judge(const std::string& assignment, const std::filesystem::path& path,
              const TextAnswer& answer, const std::function<void(course::Mark)>& done);

private:
    /// `done` gets a reply, or else an empty one and why there is none.
    int start(
        const char* kind, jobs::Message request, Deadline::Seconds limit, jobs::Lane lane,
        const std::function<void(const jobs::Message& reply, const std::string& error)>& done,
        Progress progress = [](const std::string&) {});

    jobs::JobRunner& runner_;
    std::shared_ptr<const Registry> registry_;
    Verdicts verdicts_;
};

} // namespace espalier::workspace
