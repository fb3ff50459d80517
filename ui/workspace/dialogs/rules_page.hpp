// The rules of an assignment, or of one problem, as boxes to tick in their groups.
#pragma once

#include "ui/workspace/actions/assignment_editor.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {

class RulesPage {
public:
    using Scope = AssignmentEditor::Scope;

    RulesPage(Session& session, AssignmentEditor& editor) : session_(session), editor_(editor) {}

    Element element(Scope scope);
    /// The figure of the rule that was last pointed at, and what it is for. Call `element` first.
    [[nodiscard]] Element preview() const;

private:
    struct Group {
        std::string name;
        std::vector<course::Switch> boxes;
    };

    [[nodiscard]] std::vector<const Calculus*> calculiOnOffer() const;
    Element calculusChoice();
    /// Those of the calculus that match the search, and then the tactics.
    [[nodiscard]] std::vector<Group> groups() const;
    [[nodiscard]] const TacticInfo& tacticOf(const course::Switch& box) const;
    [[nodiscard]] std::string labelOf(const course::Switch& box) const;
    /// One box that stands for all of these.
    Element tickFor(const std::string& key, std::string label,
                    const std::vector<course::Switch>& boxes);
    Element kindTicks(const std::vector<Group>& shown);
    Element ticksCard(const Group& group);
    Element labelsCard(const Group& group);
    Element::Handler pointingAt(const course::Switch& box);

    Session& session_;
    AssignmentEditor& editor_;
    Scope scope_;
    Policy policy_;
    /// Null only if no calculus is installed.
    const Calculus* calculus_ = nullptr;
    std::string search_;
    bool relabelling_ = false;
    std::optional<course::Switch> pointed_;
};

} // namespace espalier::workspace
