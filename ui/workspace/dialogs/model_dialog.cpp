#include "espalier/models.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/session/session.hpp"

namespace espalier::workspace {
namespace {

/// A name between spaces, such as the one in “0 sees 1”, is a word and stands upright.
std::vector<Piece> piecesOfLabel(const std::string& label) {
    std::vector<Piece> pieces = espalier::piecesOf(label);
    for (std::size_t i = 1; i + 1 < pieces.size(); ++i) {
        if (pieces[i].role == Piece::Role::Name && pieces[i - 1].role == Piece::Role::Space &&
            pieces[i + 1].role == Piece::Role::Space) {
            pieces[i].role = Piece::Role::Sign;
        }
    }
    return pieces;
}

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
        for (const ModelView::Field& each : format_.fields(goal_, model_)) {
            if (given && each.type == ModelView::Field::Type::Truth) {
                typed_[each.key] = each.value;
            }
        }
        evaluateSoon();
    }
    ModelDialog(const ModelDialog&) = delete;
    ModelDialog& operator=(const ModelDialog&) = delete;
    ~ModelDialog() override { session_.workspace.jobs.cancel(job_); }

    Panel panel() override {
        constexpr std::size_t mostFields = 300;
        Element values = column({note("Give values that make the goal false. A tick means true.")});
        const std::vector<ModelView::Field> fields = format_.fields(goal_, model_);
        std::string kin;
        for (const ModelView::Field& each :
             std::span(fields).first(std::min(fields.size(), mostFields))) {
            // Tick boxes that differ only in their last word share a row.
            const bool ticks = each.type == ModelView::Field::Type::Truth;
            const std::string stem = ticks ? each.label.substr(0, each.label.rfind(' ')) : "";
            if (std::exchange(kin, stem) != stem && ticks) {
                values.add(row());
            }
            (ticks ? values.children.back() : values).add(control(each));
        }
        values.add(note(fields.size() > mostFields
                            ? "There are " + counted(fields.size() - mostFields, "more value") +
                                  ", which can be changed in the saved file."
                            : ""));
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
        const auto set = [this, key = value.key, type = value.type](const std::string& typed) {
            try {
                typed_[key] = typed;
                model_ = format_.edit(semantics_, goal_, model_, key, typed);
                if (type == ModelView::Field::Type::Count) {
                    restoreValues();
                }
                evaluateSoon();
            } catch (const InputError& error) {
                evaluation_ = Evaluation{.message = error.what()};
            }
        };
        Element element = field("value " + value.key, shorten(value.label, 40), value.value, set);
        element.math = value.type != ModelView::Field::Type::Count;
        if (value.type == ModelView::Field::Type::Truth) {
            element.kind = Element::Kind::CheckBox;
            element.pieces = piecesOfLabel(element.label);
        } else if (value.type == ModelView::Field::Type::Count) {
            element.kind = Element::Kind::Number;
        } else if (typed_.contains(value.key)) {
            element.value = typed_.at(value.key);
        }
        return element;
    }

    /// What was given for an element or a world is still there after the model has shrunk and
    /// grown.
    void restoreValues() {
        for (const ModelView::Field& each : format_.fields(goal_, model_)) {
            const auto known = typed_.find(each.key);
            if (each.type == ModelView::Field::Type::Truth && known != typed_.end() &&
                known->second != each.value) {
                model_ = format_.edit(semantics_, goal_, model_, each.key, known->second);
            }
        }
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
        refusal.holds = workspace.whileHere();
        if (entry.countermodel) {
            refusal.actions = {{"Remove the Countermodel", [&workspace, tree] {
                                    setCountermodel(workspace, tree, std::nullopt);
                                }}};
        }
        workspace.messages.tell(refusal);
    }
}

} // namespace espalier::workspace
