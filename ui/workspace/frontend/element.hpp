// What a panel holds. A front end makes one of its own controls for each element.
#pragma once

#include "espalier/figure.hpp"

namespace espalier::workspace {

enum class Tone : std::uint8_t { Plain, Muted, Good, Open, Bad };

Ink inkOf(Tone tone);

struct Element {
    enum class Kind : std::uint8_t {
        // These have children.
        /// One under another.
        Column,
        /// Side by side, wrapping as words do. A row within a row stays on one line if it can.
        Row,
        /// Side by side, sharing the width by their weights.
        Panes,
        /// A column that is set off by a stripe in its tone, and named by its label.
        Card,

        // These show their label.
        Heading,
        Text,
        /// In the face for mathematics.
        Formula,
        /// Its label says what it shows.
        Picture,
        /// Its options are the titles of the columns, and then the cells row by row.
        Table,
        /// Its value runs from 0 to 100.
        Progress,

        // These have a value, and a label that names them.
        Button,
        Field,
        TextArea,
        /// Its value is "true" or "false", or "mixed" if it stands for others that differ.
        CheckBox,
        /// A whole number.
        Number,
        /// The value of these two is the index of an option, or -1.
        Choice,
        List,
    };

    /// What can happen to a control.
    enum class Event : std::uint8_t {
        /// A button was pressed, or a value changed.
        Change,
        /// Enter in a field, or a double click in a list.
        Submit,
        /// The pointer or the focus has come to a button or a box to tick.
        Point,
        /// The down and up arrows in a field, or the keys that turn a slide.
        Next,
        Previous,
        /// Text of several lines is pasted into a field. One that listens for this is a part of a
        /// longer text, so the focus comes to its end and selects nothing.
        Paste,
    };

    using Handler = std::function<void(const std::string& value)>;

    [[nodiscard]] bool isText() const { return kind >= Kind::Heading && kind <= Kind::Formula; }

    Kind kind = Kind::Column;
    /// Unique in its panel, and the same for as long as it is the same control.
    std::string key;
    std::string label;
    /// A field takes it only when it changes, since it may be a tidied form of what was typed.
    std::string value;
    /// What a screen reader says in place of the label, if that differs.
    std::string spoken;
    /// A tool tip, or in an empty field a prompt.
    std::string tip;
    Tone tone = Tone::Plain;
    bool small = false;
    /// A button that is the likely choice, or that Enter would press.
    bool primary = false;
    /// A button or a field that holds mathematics.
    bool math = false;
    /// A control that needs no label beside it. The label still names it to a screen reader.
    bool unlabelled = false;
    bool readOnly = false;
    /// For a button: text that the front end types into the field that last had the focus.
    std::string inserts;
    std::vector<std::string> options;
    /// The columns of a table, the lines of a list or text area, or the weight of a pane.
    int count = 1;
    /// If there are any, they are set as the tree's goals are, in place of the label of a formula,
    /// a button or a tick box. The second has those of a table's or a list's options, by index.
    std::vector<Piece> pieces;
    std::map<std::size_t, std::vector<Piece>> optionPieces;
    std::shared_ptr<const espalier::Picture> picture;
    std::vector<Element> children;
    std::map<Event, Handler> handlers;

    Element& add(Element child) { return children.emplace_back(std::move(child)); }
    Element&& on(Event event, Handler handler) &&;
    Element&& toned(Tone wanted) &&;
    /// Adds an option that is set in type.
    void addOption(std::vector<Piece> typeset);
    /// Null if there is none with that key.
    [[nodiscard]] const Element* find(std::string_view wanted) const;
};

struct Panel {
    /// 0 for a dialog that is not open. It changes when a dialog gives way to another.
    int serial = 0;
    /// How many dialogs are open, with this one in front.
    std::size_t depth = 0;
    std::string title;
    /// A dialog's width, and its height if that is fixed, in CSS pixels.
    int width = 0;
    int height = 0;
    Element body;
    /// Buttons that stay in sight under the body.
    Element footer{Element::Kind::Row};
    /// If set, the dialog fills the screen, and this paints the room that its controls leave.
    std::function<void(Surface& surface, const Rect& room)> slide;
};

/// Gives each element that has no key one from its place.
void assignKeys(Element& element, const std::string& key);

Element column(std::vector<Element> children = {});
Element row(std::vector<Element> children = {});
Element heading(std::string text, Tone tone = Tone::Plain);
Element text(std::string text, Tone tone = Tone::Plain);
/// Small, muted text.
Element note(std::string text);
Element formula(const Notation& notation, Expr expr);
Element formula(std::vector<Piece> pieces);
/// No more than about `most` characters of it, and an ellipsis for the rest.
std::vector<Piece> piecesOf(const Notation& notation, Expr expr, std::size_t most);
/// The program's own words, to stand among the pieces of a formula.
std::vector<Piece> prosePieces(std::string_view words);
Element table(std::vector<std::string> titles);
/// Its key is its label, unless one is given.
Element button(std::string label, std::function<void()> press, std::string key = {});
Element primaryButton(std::string label, std::function<void()> press);
Element field(std::string key, std::string label, std::string value, Element::Handler change);
Element checkBox(std::string key, std::string label, bool checked,
                 std::function<void(bool)> change);
Element choice(std::string key, std::string label, std::vector<std::string> options, int chosen,
               std::function<void(std::size_t)> change);
/// A choice that shows `lines` of its options at once.
Element list(std::string key, std::string label, std::vector<std::string> options, int chosen,
             int lines, std::function<void(std::size_t)> change);

} // namespace espalier::workspace
