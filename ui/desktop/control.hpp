// The wx control for one element of a panel.
#pragma once

#include "ui/desktop/toolkit.hpp"
#include "ui/workspace/frontend/element.hpp"

#include <wx/generic/statbmpg.h>

namespace espalier::desktop {

using workspace::Element;

class Control {
public:
    using Send = std::function<void(Element::Event event, const std::string& value)>;

    /// Whether a control made for `made` can show `wanted`.
    static bool serves(const Element& made, const Element& wanted);

    Control(wxWindow& parent, Look& look, const Element& element, Send send);
    Control(const Control&) = delete;
    Control& operator=(const Control&) = delete;
    /// Its windows go later, since one of their handlers may be running.
    ~Control();

    void update(const Element& element);
    [[nodiscard]] const Element& element() const { return element_; }
    /// What takes the focus, or for a card its stripe.
    [[nodiscard]] wxWindow& window() const { return *window_; }
    /// In the order of the Tab key.
    [[nodiscard]] std::vector<wxWindow*> windows() const;

    /// The size that it takes of `width`. In a row it takes no more than it needs.
    wxSize measure(int width, bool inRow);
    void place(const wxRect& box);

private:
    wxWindow* make();
    wxWindow* makeButton();
    wxWindow* makeField();
    wxWindow* makePicture();
    wxWindow* makeFormulaList();
    wxGenericStaticBitmap* makeFace();
    void show(const Element& before);
    void showOptions(const Element& before);
    void style();
    [[nodiscard]] int scaled(double length) const;
    wxSize wrap(wxStaticText& label, const std::string& text, int width) const;
    wxSize layOutTable(int width);
    wxSize layOutCell(wxWindow& cell, std::size_t index, int width) const;
    wxSize typeset(int width);

    wxWindow& parent_;
    Look& look_;
    Element element_;
    /// Null once the control has gone.
    std::shared_ptr<Send> send_;
    wxStaticText* label_ = nullptr;
    wxWindow* window_ = nullptr;
    /// The typeset label of a tick box.
    wxGenericStaticBitmap* face_ = nullptr;
    int labelWidth_ = 0;
    /// The last measure of text, which is slow to wrap.
    std::optional<std::pair<int, wxSize>> measured_;
};

} // namespace espalier::desktop
