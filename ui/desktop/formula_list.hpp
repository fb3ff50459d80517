#pragma once

#include "ui/desktop/typeset_text.hpp"

#include <wx/dataview.h>

namespace espalier::desktop {

/// A list whose rows are set in type. A screen reader finds them as plain text.
class FormulaList : public wxDataViewListCtrl {
public:
    FormulaList(wxWindow& parent, Look& look);

    void show(const workspace::Element& list);
    [[nodiscard]] int rowHeight() const;

private:
    class Renderer;

    void revealChosen();

    Look& look_;
    std::vector<std::string> texts_;
    std::vector<TypesetText> rows_;
    /// Until then it has no height, and scrolling to a row would leave that row out of view.
    bool isPainted_ = false;
};

} // namespace espalier::desktop
