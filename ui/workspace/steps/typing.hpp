// What has been typed into the fields of a prompt, so that it can be undone and redone.
#pragma once

#include "ui/workspace/steps/prompt.hpp"

#include <set>

namespace espalier::workspace {

class Typing {
public:
    /// A run of keys is undone as one, up to the end of a word.
    void type(std::vector<Field>& fields, std::size_t field, std::string text);
    /// Puts in a suggestion. The user's own text that it replaces joins the field's offers.
    void suggest(std::vector<Field>& fields, std::size_t field, std::string text);

    [[nodiscard]] bool canUndo() const { return !past_.empty(); }
    [[nodiscard]] bool canRedo() const { return !future_.empty(); }
    void undo(std::vector<Field>& fields) { travel(fields, past_, future_); }
    void redo(std::vector<Field>& fields) { travel(fields, future_, past_); }

private:
    struct Text {
        std::size_t field;
        std::string text;
    };

    void travel(std::vector<Field>& fields, std::vector<Text>& from, std::vector<Text>& to);

    std::vector<Text> past_;
    std::vector<Text> future_;
    /// The field of the run that the next key may join, and whether that run makes its text longer.
    std::optional<std::pair<std::size_t, bool>> run_;
    /// The fields whose text the user has typed.
    std::set<std::size_t> own_;
};

} // namespace espalier::workspace
