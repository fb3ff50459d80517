#include "espalier/models.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {
namespace {

class ModelDialog final : public Dialog {
public:
    /// Throws InputError.
    ModelDialog(Session& session, TreeId tree)
        : Dialog(session), tree_(tree), calculus_(session.workspace.proof(tree).calculus()),
          goal_(session.workspace.proof(tree).goal()),
          semantics_(session.workspace.registry().require<Semantics>(calculus_.semantics)),
          format_(modelFormat(session.workspace.registry(), calculus_)) {
        const std::optional<Countermodel>& given =
            session.workspace.proofs[tree].entry.countermodel;
        model_ = format_.complete(semantics_, goal_, given ? &*given : nullptr);
        evaluateSoon();
    }
    ModelDialog(const ModelDialog&) = delete;
    ModelDialog& operator=(const ModelDialog&) = delete;
    ~ModelDialog() override { session_.workspace.jobs.cancel(job_); }

    Panel panel() override {
        constexpr std::size_t mostFields = 300;
        Element values = column({note("Give values that make the goal false.")});
        for (const ModelView::Field& each : format_.fields(goal_, model_)) {
            if (values.children.size() > mostFields) {
                values.add(note("There are more values than can be shown here. They can be changed "
                                "in the saved file."));
                break;
            }
            values.add(control(each));
        }
        values.count = 2;
        Element verdict =
            column({formula(calculus_.notation, goal_),
                    sketchOf(session_.fonts, format_.describe(model_)), verdictCard()});
        verdict.count = 3;
        Panel whole{.title = "Countermodel",
                    .width = 820,
                    .height = 460,
                    .body = {.kind = Element::Kind::Panes,
                             .children = {std::move(values), std::move(verdict)}}};
        whole.footer.add(primaryButton("Keep as My Answer", [this] { keep(model_); }));
        if (session_.workspace.proofs[tree_].entry.countermodel) {
            whole.footer.add(button("Remove", [this] { keep(std::nullopt); }));
        }
        whole.footer.add(closeButton("Cancel"));
        return whole;
    }

private:
    Element control(const ModelView::Field& value) {
        const auto set = [this, key = value.key](const std::string& typed) {
            try {
                typed_[key] = typed;
                model_ = format_.edit(semantics_, goal_, model_, key, typed);
                evaluateSoon();
            } catch (const InputError& error) {
                evaluation_ = Evaluation{.message = error.what()};
            }
        };
        Element element = field("value " + value.key, shorten(value.label, 40), value.value, set);
        element.math = value.type != ModelView::Field::Type::Count;
        if (value.type == ModelView::Field::Type::Truth) {
            element.kind = Element::Kind::CheckBox;
            element.label += " is " + value.value;
        } else if (value.type == ModelView::Field::Type::Count) {
            element.kind = Element::Kind::Number;
        } else if (typed_.contains(value.key)) {
            element.value = typed_.at(value.key);
        }
        return element;
    }

    [[nodiscard]] Element verdictCard() const {
        using Result = Evaluation::Result;
        if (!evaluation_) {
            return text("It is being evaluated…", Tone::Muted);
        }
        const Result result = evaluation_->result;
        const Tone tone = result == Result::Falsifies ? Tone::Good
                          : result == Result::Fails   ? Tone::Bad
                                                      : Tone::Open;
        return card("Verdict", tone,
                    {heading(result == Result::Falsifies ? "✓ This makes the goal false"
                             : result == Result::Fails   ? "✗ This does not make the goal false"
                                                         : "This cannot be evaluated",
                             tone),
                     text(asSentence(evaluation_->message), Tone::Muted),
                     evaluationCard(calculus_.notation, *evaluation_)});
    }

    void evaluateSoon() {
        evaluation_.reset();
        session_.workspace.jobs.cancel(job_);
        job_ = session_.workspace.jobs.evaluate(calculus_, goal_, model_, [this](Evaluation found) {
            evaluation_ = std::move(found);
            session_.workspace.touch();
        });
    }

    void keep(std::optional<Countermodel> model) {
        setCountermodel(session_.workspace, tree_, std::move(model));
        closed = true;
    }

    TreeId tree_;
    const Calculus& calculus_;
    Expr goal_;
    const Semantics& semantics_;
    const ModelFormat& format_;
    Countermodel model_;
    /// A field shows what was typed, however the model stores it.
    std::map<std::string, std::string> typed_;
    std::optional<Evaluation> evaluation_;
    int job_ = 0;
};

} // namespace

void editCountermodel(Session& session, TreeId tree) {
    Workspace& workspace = session.workspace;
    const Entry& entry = workspace.proofs[tree].entry;
    try {
        if (entry.proof.calculus().semantics.empty()) {
            throw InputError("Espalier cannot check countermodels for " +
                             entry.proof.calculus().name +
                             ", so a goal of it can only be proved here.");
        }
        session.open(std::make_shared<ModelDialog>(session, tree));
    } catch (const InputError& error) {
        Message refusal{Tone::Bad, "No countermodel can be entered", {error.what()}};
        if (entry.countermodel) {
            refusal.actions = {{"Remove the Countermodel", [&workspace, tree] {
                                    setCountermodel(workspace, tree, std::nullopt);
                                }}};
        }
        workspace.messages.tell(refusal);
    }
}

} // namespace espalier::workspace
