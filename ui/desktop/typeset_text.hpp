// Formulas in controls, set and painted as those of the tree are.
#pragma once

#include "espalier/typesetter.hpp"
#include "ui/desktop/toolkit.hpp"
#include "ui/workspace/frontend/element.hpp"

namespace espalier::desktop {

/// Whether the element's label is shown as a picture of its type.
bool isTypeset(const workspace::Element& element);

class TypesetText {
public:
    /// `window` gives the scale.
    TypesetText(Look& look, const wxWindow& window, const std::vector<Piece>& pieces,
                bool small = false);
    TypesetText(Look& look, const wxWindow& window, const workspace::Element& element);

    /// Both bitmaps are no wider than `width`, and clear where there is no text.
    [[nodiscard]] wxBitmap wrapped(int width, const wxColour& colour) const;
    [[nodiscard]] wxBitmap cut(int width, const wxColour& colour) const;
    [[nodiscard]] int lineHeight() const;

private:
    [[nodiscard]] double emsIn(int width) const;
    [[nodiscard]] wxBitmap painted(const std::vector<Line>& lines, const wxColour& colour) const;

    Look& look_;
    const wxWindow& window_;
    /// Of the letters, in the window's pixels.
    double size_;
    Line line_;
};

} // namespace espalier::desktop
