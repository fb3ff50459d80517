// What the keys do while a step is being made.
#include "espalier/text.hpp"
#include "ui/workspace/actions/step_flow.hpp"
#include "ui/workspace/steps/branch_lines.hpp"

namespace espalier::workspace {

bool StepFlow::press(Key key) {
    const bool forwards = key == Key::Right || key == Key::Down || key == Key::Tab;
    if (key == Key::Enter && picker_ && !picker_->current && !picker_->shown.empty()) {
        moveTo(0);
    } else if (!begun() || key == Key::Delete ||
               (picker_ && !picker_->current && key != Key::Escape && key != Key::Backspace)) {
        return false;
    } else if (key == Key::Escape) {
        cancel();
    } else if (key == Key::Enter) {
        accept();
    } else if (key == Key::Backspace && picker_) {
        const std::u32string typed = charactersOf(picker_->typed);
        filter(toUtf8(typed.substr(0, typed.empty() ? 0 : typed.size() - 1)));
    } else if (picker_) {
        moveTo((*picker_->current + (forwards ? 1 : picker_->shown.size() - 1)) %
               picker_->shown.size());
    } else if (builder_ && !builder_->options().empty()) {
        focus_ =
            (focus_ + (forwards ? 1 : builder_->options().size() - 1)) % builder_->options().size();
        workspace_.touch();
    }
    return true;
}

void StepFlow::type(std::string_view text) {
    if (picker_) {
        filter((picker_->refusal.empty() ? picker_->typed : "") +
               std::string(picker_->typed.empty() ? trim(text) : text));
    } else if (builder_ && builder_->stage() == MoveBuilder::Stage::Way) {
        if (const double number = toNumber(text).value_or(0);
            number >= 1 && number <= static_cast<double>(builder_->ways().size())) {
            pickWay(static_cast<std::size_t>(number) - 1);
        }
    } else if (builder_ && text == " ") {
        pick(focusedPlace());
    } else if (builder_ && showsBranches(workspace_, at_.tree)) {
        typeLineNumber(text);
    } else if (builder_ && text.size() == 1 && text[0] >= '1' && text[0] <= '9' &&
               text[0] - '1' < std::ssize(builder_->options())) {
        pick(builder_->options()[text[0] - '1']);
    }
}

/// Where lines 1 and 12 are both on offer, typing 1 only moves to that line, and Enter takes it.
void StepFlow::typeLineNumber(std::string_view digit) {
    const std::vector<int> numbers = lineNumbersAt(workspace_, at_);
    const std::vector<int>& options = builder_->options();
    digits_ += digit;
    int fitting = 0;
    bool whole = false;
    for (std::size_t i = 0; i < options.size(); ++i) {
        const std::string number = std::to_string(numbers.at(options[i]));
        fitting += number.starts_with(digits_) ? 1 : 0;
        if (number == digits_) {
            focus_ = i;
            whole = true;
        }
    }
    workspace_.touch();
    if (fitting == 0) {
        digits_.clear();
    } else if (fitting == 1 && whole) {
        pick(focusedPlace());
    }
}

} // namespace espalier::workspace
