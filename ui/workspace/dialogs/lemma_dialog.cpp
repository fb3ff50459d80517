#include "ui/workspace/dialogs/lemma_dialog.hpp"

#include "espalier/text.hpp"
#include "ui/course/course_lemmas.hpp"
#include "ui/workspace/actions/lemma_edits.hpp"
#include "ui/workspace/dialogs/assignment_fields.hpp"
#include "ui/workspace/session/session.hpp"
#include "ui/workspace/state/lemmas_on_offer.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

class LemmaNameDialog final : public Dialog {
public:
    LemmaNameDialog(Session& session, TreeId tree)
        : Dialog(session, "name"), tree_(tree),
          typed_(session.workspace.proofs[tree].entry.lemma.str()) {}

    Panel panel() override {
        const Entry& entry = session_.workspace.proofs[tree_].entry;
        Panel whole{
            .title = "Name as Lemma",
            .width = 460,
            .body = column(
                {formula(entry.proof.calculus().notation, entry.proof.goal()),
                 field("name", "Name", typed_, [this](const std::string& now) { typed_ = now; })
                     .on(Element::Event::Submit, [this](const std::string&) { accept(); }),
                 name().empty() || objection().empty()
                     ? note("Other proofs can then use it as a rule, with any formulas in the "
                            "place of its letters.")
                     : text(objection(), Tone::Bad)})};
        whole.footer.add(primaryButton("Name It", [this] { accept(); }));
        if (!entry.lemma.empty()) {
            whole.footer.add(button("Remove the Name", [this] { finish({}); }));
        }
        whole.footer.add(closeButton("Cancel"));
        return whole;
    }

private:
    /// “de Morgan” is taken for de-Morgan.
    [[nodiscard]] std::string name() const {
        std::string word(trim(typed_));
        std::ranges::replace(word, ' ', '-');
        return word;
    }

    [[nodiscard]] std::string objection() const {
        return objectionToNaming(session_.workspace, tree_, name());
    }

    void accept() {
        if (objection().empty()) {
            finish(name());
        }
    }

    void finish(Symbol chosen) {
        closed = true;
        nameLemma(session_.workspace, tree_, chosen);
    }

    TreeId tree_;
    std::string typed_;
};

} // namespace

void askForLemmaName(Session& session, TreeId tree) {
    session.open(std::make_shared<LemmaNameDialog>(session, tree));
}

Element lemmaControls(Session& session, AssignmentEditor& editor) {
    Workspace& workspace = session.workspace;
    course::Draft& draft = editor.draft();
    Element controls =
        column({checkBox("use-earlier", "Later problems may use earlier ones as lemmas",
                         draft.useEarlier, [&draft](bool on) { draft.useEarlier = on; }),
                checkBox("own-lemmas", "Students may use lemmas of their own", draft.ownLemmas,
                         [&draft](bool on) { draft.ownLemmas = on; })});
    Element giving = row();
    for (const TreeId tree : workspace.proofs.trees()) {
        const std::string& name = workspace.proofs[tree].entry.lemma.str();
        if (!name.empty() && isProved(workspace, tree) &&
            draft.lemmas.find("lemma " + name + "\n") == std::string::npos) {
            giving.add(button("Give the Lemma " + name, [&workspace, &draft, tree] {
                const Entry& entry = workspace.proofs[tree].entry;
                Entry given{entry.proof, {}, {}, entry.lemma};
                given.proof.setComments({});
                draft.lemmas +=
                    (draft.lemmas.empty() ? "" : "\n") + course::writeGivenLemmas({&given});
            }));
        }
    }
    controls.add(std::move(giving));
    if (!draft.lemmas.empty()) {
        controls.add(bound("lemmas", "Lemmas that it gives", draft.lemmas, 4)).math = true;
    }
    return controls;
}

} // namespace espalier::workspace
