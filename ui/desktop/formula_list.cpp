#include "ui/desktop/formula_list.hpp"

#include "ui/desktop/gtk.hpp"

#include <utility>

namespace espalier::desktop {

class FormulaList::Renderer : public wxDataViewCustomRenderer {
public:
    explicit Renderer(FormulaList& list) : wxDataViewCustomRenderer("long"), list_(list) {}

    bool SetValue(const wxVariant& value) override {
        row_ = value.GetLong();
        return true;
    }
    bool GetValue(wxVariant& /*value*/) const override { return false; }
    [[nodiscard]] wxSize GetSize() const override {
        return {list_.GetClientSize().x, list_.rowHeight() - 2};
    }
    bool Render(wxRect cell, wxDC* target, int state) override {
        const wxColour colour = wxSystemSettings::GetColour((state & wxDATAVIEW_CELL_SELECTED) != 0
                                                                ? wxSYS_COLOUR_LISTBOXHIGHLIGHTTEXT
                                                                : wxSYS_COLOUR_LISTBOXTEXT);
        if (!std::exchange(list_.isPainted_, true)) {
            list_.CallAfter(&FormulaList::revealChosen);
        }
        if (row_ < std::ssize(list_.rows_)) {
            const TypesetText& text = list_.rows_[row_];
            target->DrawBitmap(text.cut(cell.width, colour), cell.x,
                               cell.y + (cell.height - text.lineHeight()) / 2);
        }
        return true;
    }

private:
    FormulaList& list_;
    long row_ = 0;
};

FormulaList::FormulaList(wxWindow& parent, Look& look)
    : wxDataViewListCtrl(&parent, wxID_ANY, wxDefaultPosition, wxDefaultSize, wxDV_NO_HEADER),
      look_(look) {
    // The first column is too narrow to be seen.
    AppendTextColumn("", wxDATAVIEW_CELL_INERT, 1);
    AppendColumn(new wxDataViewColumn("", new Renderer(*this), 1, 1, wxALIGN_LEFT), "long");
    hideSidewaysBar(*this);
}

int FormulaList::rowHeight() const {
    return wxRound(24 * drawingScale(*this));
}

void FormulaList::show(const workspace::Element& list) {
    if (texts_ != list.options) {
        rows_.clear();
        rows_.reserve(list.options.size());
        // Rows are kept where they can be, so that the list keeps its place while it is used.
        while (GetItemCount() > std::ssize(list.options)) {
            DeleteItem(GetItemCount() - 1);
        }
        for (unsigned i = 0; i < list.options.size(); ++i) {
            const auto pieces = list.optionPieces.find(i);
            rows_.emplace_back(look_, *this,
                               pieces != list.optionPieces.end()
                                   ? pieces->second
                                   : workspace::prosePieces(list.options[i]),
                               true);
            if (i < texts_.size()) {
                SetTextValue(toWx(list.options[i]), i, 0);
                GetStore()->RowChanged(i);
            } else {
                wxVector<wxVariant> cells;
                cells.push_back(toWx(list.options[i]));
                cells.push_back(static_cast<long>(i));
                AppendItem(cells);
            }
        }
        texts_ = list.options;
    }
    if (const int chosen = std::stoi(list.value); chosen < 0) {
        UnselectAll();
    } else if (chosen != GetSelectedRow()) {
        SelectRow(chosen);
        revealChosen();
    }
}

void FormulaList::revealChosen() {
    if (isPainted_ && HasSelection()) {
        EnsureVisible(GetSelection());
    }
}

} // namespace espalier::desktop
