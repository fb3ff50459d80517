#pragma once

#include "ui/desktop/control.hpp"

namespace espalier::desktop {

/// Shows a tree of elements with wx controls, which it keeps for as long as their keys stay.
class ElementView : public wxScrolled<wxPanel> {
public:
    using Send =
        std::function<void(const std::string& key, Element::Event event, const std::string& value)>;

    /// Unless it `scrolls`, it asks its sizer for the height that it needs.
    ElementView(wxWindow* parent, Look& look, bool scrolls, Send send);

    void show(const Element& root);
    /// With an empty key, the first control that takes it. False if there is none.
    bool focus(const std::string& key);
    /// The height that it needs at that width.
    int heightAt(int width) { return width == width_ ? height_ : layOut(width); }

private:
    int layOut(int width);
    void adopt(const Element& element, std::map<std::string, std::unique_ptr<Control>>& old);
    void receive(const std::string& key, Element::Event event, const std::string& value);
    /// These return the bottom of what they place.
    int place(const Element& element, wxPoint corner, int width);
    int placeColumn(const Element& element, wxPoint corner, int width);
    int placeRow(const Element& element, wxPoint corner, int width);
    /// Of a row's controls on one line.
    int widthOfRow(const Element& element, int width);
    [[nodiscard]] int scaled(double length) const { return wxRound(length * drawingScale(*this)); }

    Look& look_;
    bool scrolls_;
    Send send_;
    Element root_;
    std::map<std::string, std::unique_ptr<Control>> controls_;
    std::vector<std::string> order_;
    /// Where a sign is typed.
    std::string lastField_;
    int width_ = 0;
    int height_ = 0;
};

} // namespace espalier::desktop
