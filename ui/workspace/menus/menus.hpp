// Builds the table of commands, one menu after another.
#pragma once

#include "ui/workspace/frontend/command.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

class Menus {
public:
    explicit Menus(Session& session)
        : session_(session), workspace_(session.workspace), at_(workspace_.selection()) {}

    std::vector<Command> all() &&;

private:
    Command& add(std::string id, std::string label, std::vector<std::string> keys,
                 std::function<void()> run, std::string unavailable = {});
    void startGroup(std::string menu);
    void asTool(int place, std::string label, std::string icon);
    void addSwitch(std::string id, std::string label, std::vector<std::string> keys,
                   bool Settings::*setting);
    [[nodiscard]] std::string needsProof() const;
    /// A proof, or the form of a problem.
    [[nodiscard]] std::string needsWork() const;
    [[nodiscard]] std::string needsStep() const;
    [[nodiscard]] std::string needsKnownStep() const;
    [[nodiscard]] std::string needsCalculus() const;
    void askForGoalLikeThis(std::string id, std::string label, std::string key, bool pasted);

    void addNewAndOpen();
    void addSaving();
    void addEdit();
    void addLines();
    void addSolving();
    void addRevising();
    void addView();
    void addNaming();
    void addViewsAndNotations();
    void addMode(bool automation, const std::string& name, std::string key);
    void addCourse();
    void addHelp();

    Session& session_;
    Workspace& workspace_;
    NodeRef at_;
    std::vector<Command> commands_;
    std::string menu_;
    bool newGroup_ = false;
};

} // namespace espalier::workspace
