// What the user is told without being stopped.
#pragma once

#include "ui/workspace/frontend/element.hpp"
#include "ui/workspace/jobs/jobs.hpp"
#include "ui/workspace/state/open_proofs.hpp"

namespace espalier::workspace {

struct Action {
    std::string label;
    std::function<void()> run;
};

struct Message {
    Tone tone = Tone::Plain;
    std::string title;
    std::vector<std::string> lines;
    std::optional<Refutation> refutation;
    /// The first is the likely one.
    std::vector<Action> actions;
    /// A general message goes once this is false. May be empty.
    std::function<bool()> holds;
};

/// One message on the work as a whole, and one for each open goal that a solver has spoken of.
class Messages {
public:
    [[nodiscard]] const std::optional<Message>& general() const { return general_; }
    void tell(std::optional<Message> message);
    /// Returns false, for a command that fails.
    bool refuse(std::string title, std::string reason, std::function<bool()> holds = {});
    /// Takes the general message away if it has stopped being true.
    void dropStale();

    [[nodiscard]] const std::optional<Message>& pinned() const { return pinned_; }
    /// No other message takes its place, so one of its actions must.
    void pin(std::optional<Message> message);

    /// It is kept for as long as `at` has that goal and no new step.
    void tellAbout(NodeRef at, const Proof& proof, Message message);
    /// Null if there is none, or the node has changed since.
    [[nodiscard]] const Message* about(NodeRef at, const Proof& proof) const;
    void dismiss(NodeRef at);
    void dismissAll();

    [[nodiscard]] std::uint64_t version() const { return version_; }

private:
    struct OfGoal {
        Expr root;
        Expr goal;
        Symbol rule;
        Message message;
    };

    std::optional<Message> general_;
    std::optional<Message> pinned_;
    std::map<std::pair<TreeId, NodeId>, OfGoal> ofGoals_;
    std::uint64_t version_ = 0;
};

} // namespace espalier::workspace
