// Short lessons that comment on a proof as it grows. They are data, since they name rules.
#pragma once

#include "ui/workspace/state/workspace.hpp"

namespace espalier::workspace {

class Tutor {
public:
    Tutor(Workspace& workspace, std::filesystem::path lessons)
        : workspace_(workspace), file_(std::move(lessons)) {}

    /// Offers the lessons, unless that has been done before.
    void offerOnce();
    /// Goes on with the lesson that was under way, if its proof is open again.
    void resume();
    void declineOffer() { offering_ = false; }
    void begin(std::size_t lesson = 0);
    /// What to show now, if anything.
    std::optional<Message> message();

private:
    struct Tip {
        /// A schema for the selected hole, and a rule that must apply there. The rule may be empty.
        Expr at;
        Symbol rule;
        /// If this is a rule, the schema is for the goal of one of its steps below the hole.
        Symbol after;
        std::string text;

        [[nodiscard]] bool suits(const Proof& proof, NodeId hole) const;
    };

    struct Lesson {
        std::string title;
        Goal goal;
        /// The first that suits the selected hole is shown.
        std::vector<Tip> tips;
        std::string otherwise;
        std::string done;
        /// Once the proof is typed: what to say until a right line has each formula.
        std::vector<std::pair<Expr, std::string>> lines;
    };

    [[nodiscard]] std::vector<Lesson> readLessons() const;
    [[nodiscard]] std::string tipFor(const Lesson& lesson) const;
    void stop();

    Workspace& workspace_;
    std::filesystem::path file_;
    std::vector<Lesson> lessons_;
    std::size_t current_ = 0;
    TreeId tree_ = -1;
    bool offering_ = false;
};

} // namespace espalier::workspace
