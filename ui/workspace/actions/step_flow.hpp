// One step in the making: the picker, then the choice of formulas, then the prompt.
#pragma once

#include "ui/workspace/actions/solvers.hpp"
#include "ui/workspace/frontend/input.hpp"
#include "ui/workspace/steps/move_builder.hpp"
#include "ui/workspace/steps/offers.hpp"
#include "ui/workspace/steps/typing.hpp"

namespace espalier::workspace {

class StepFlow {
public:
    /// The rules on offer at the selected hole or wrong step, or at a step that is being changed.
    struct Picker {
        std::vector<Offer> offers;
        std::vector<Offer> shown;
        std::string typed;
        /// The formula that was clicked.
        std::optional<int> place;
        /// The offer that Enter takes, and the one whose figure is shown.
        std::optional<std::size_t> current;
        std::optional<std::size_t> pointed;
        /// Why that one does not apply. The next key starts a new search.
        std::string refusal;
        /// The rule is to give a new line from those at hand.
        bool forward = false;
    };

    StepFlow(Workspace& workspace, Solvers& solvers) : workspace_(workspace), solvers_(solvers) {}

    /// Begins a typed line with that label. In a tree the derived lines are assumptions, so only a
    /// typed line can generalise on one.
    std::function<void(const std::string& label)> onGeneralise;

    /// Starts afresh if the selection, the proof or the rules have changed.
    void refresh();

    /// At most one of these three is not null.
    [[nodiscard]] const Picker* picker() const { return picker_ ? &*picker_ : nullptr; }
    [[nodiscard]] const MoveBuilder* builder() const { return builder_ ? &*builder_ : nullptr; }
    [[nodiscard]] const Prompt* prompt() const { return prompt_ ? &*prompt_ : nullptr; }
    [[nodiscard]] const Preview& preview() const { return preview_; }
    [[nodiscard]] const Typing& typing() const { return typing_; }
    [[nodiscard]] NodeRef at() const { return at_; }
    [[nodiscard]] std::optional<Revision> revision() const { return revision_; }
    /// Whether Escape has something to back out of.
    [[nodiscard]] bool begun() const;
    /// Tells one stage or prompt from the next.
    [[nodiscard]] int serial() const { return serial_; }
    /// The formula that the keyboard is on, while choosing or splitting.
    [[nodiscard]] int focusedPlace() const {
        return builder_->options().empty() ? -1 : builder_->options().at(focus_);
    }

    // Ways to begin, at the selection.
    void pickFormula(std::optional<int> place);
    void revise(Revision revision);
    /// There must be no `objectionToForward`.
    void goForward();
    /// Asks for the step's values again, or for another rule if it has none.
    void editValues();
    void editGoal();
    /// Of the selected tree's outline. False if nothing can be stated there.
    bool editLine(std::size_t line);
    void askForUnknowns(Symbol first = {});

    void filter(std::string_view typed);
    void pointAt(std::size_t offer);
    void choose(std::size_t offer);
    void pick(int place);
    void pickWay(std::size_t way);
    void setDomain(std::size_t field, Symbol domain) { prompt_->fields.at(field).domain = domain; }
    void setField(std::size_t field, std::string text);
    void suggest(std::size_t field, std::string text);
    void undoTyping();
    void redoTyping();
    /// Goes through the values that the field offers.
    void stepThroughOffers(std::size_t field, bool forwards);
    void setKeepCopy(bool keep);
    /// Enter: takes the current offer or formula, ends a split, or applies the prompt.
    void accept();
    /// False if the key means nothing at this stage.
    bool press(Key key);
    void type(std::string_view text);
    void cancel();

private:
    /// What a step in the making rests on.
    struct Basis {
        NodeRef at;
        Stamp stamp;
        const Registry* registry;
        const Policy* policy;
        std::string rules;
        // These decide only what is on offer.
        std::size_t trees;
        bool automation;

        friend bool operator==(const Basis&, const Basis&) = default;
    };

    /// A prompt that was typed into, and then went away without being applied or cancelled.
    struct Interrupted {
        Expr goal;
        std::string title;
        std::vector<Field> fields;
    };

    [[nodiscard]] Basis basis() const;
    void clear();
    void moveTo(std::size_t offer);
    void openPicker(std::optional<int> place);
    void open(Prompt prompt);
    void proceed();
    void typeLineNumber(std::string_view digit);
    void updatePreview();
    /// Like `cancel`, but what was typed is there again when the same prompt is next opened.
    void interrupt();

    Workspace& workspace_;
    Solvers& solvers_;
    NodeRef at_;
    std::optional<Basis> basis_;
    std::optional<Revision> revision_;
    std::optional<Picker> picker_;
    std::optional<MoveBuilder> builder_;
    std::size_t focus_ = 0;
    /// The start of a line's number.
    std::string digits_;
    std::optional<Prompt> prompt_;
    Typing typing_;
    /// The goal at which the prompt was opened.
    Expr promptGoal_;
    std::optional<Interrupted> interrupted_;
    Preview preview_;
    int serial_ = 0;
};

} // namespace espalier::workspace
