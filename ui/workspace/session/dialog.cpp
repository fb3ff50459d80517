#include "ui/workspace/session/dialog.hpp"

#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {
namespace {

class Question final : public Dialog {
public:
    Question(Session& session, Message question, bool risky)
        : Dialog(session, question.actions.empty() ? "Close"
                          : risky                  ? "Cancel"
                                                   : question.actions.front().label),
          question_(std::move(question)) {}

    Panel panel() override {
        Panel whole{
            .title = question_.title, .width = 460, .body = column({heading(question_.title)})};
        for (const std::string& line : question_.lines) {
            whole.body.add(text(line));
        }
        for (const Action& action : question_.actions) {
            whole.footer.add(button(action.label, [this, run = action.run] {
                closed = true;
                run();
            }));
        }
        whole.footer.add(closeButton(question_.actions.empty() ? "Close" : "Cancel"));
        for (Element& each : whole.footer.children) {
            each.primary = each.key == firstFocus;
        }
        return whole;
    }

private:
    Message question_;
};

} // namespace

void ask(Session& session, Message question, bool risky) {
    session.open(std::make_shared<Question>(session, std::move(question), risky));
}

} // namespace espalier::workspace
