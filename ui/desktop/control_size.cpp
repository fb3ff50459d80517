// How much room a control takes.
#include "ui/desktop/accessibility.hpp"
#include "ui/desktop/control.hpp"
#include "ui/desktop/formula_list.hpp"

#include <numeric>

namespace espalier::desktop {
namespace {

/// GTK's own idea of a control's size is wrong until its font and style have been shown once.
wxSize extentOf(wxWindow& window, const wxString& text) {
    wxSize all;
    for (const wxString& line : wxSplit(text, '\n', '\0')) {
        const wxSize size = window.GetTextExtent(line.empty() ? " " : line);
        all = {std::max(all.x, size.x), all.y + size.y};
    }
    return all;
}

wxSize bestSizeOf(wxWindow& window, [[maybe_unused]] const Element& element) {
#ifdef __WXGTK3__
    if (element.kind == Element::Kind::Button) {
        return wxSize(extentOf(window, toWx(element.label)).x, window.GetCharHeight() + 2) +
               (element.small ? wxSize(16, 4) : wxSize(22, 8));
    }
    if (element.kind == Element::Kind::CheckBox) {
        return extentOf(window, toWx(element.label)) + wxSize(32, 4);
    }
    if (element.kind == Element::Kind::Field) {
        return {0, std::max(28, window.GetCharHeight() + 8)};
    }
#endif
    return window.GetBestSize();
}

} // namespace

wxSize Control::wrap(wxStaticText& label, const std::string& text, int width) const {
    label.SetLabelText(toWx(text));
    label.Wrap(width - scaled(2));
    const wxSize size = extentOf(label, label.GetLabelText());
    return {std::min(width, size.x + scaled(2)), size.y};
}

wxSize Control::typeset(int width) {
    const TypesetText text(look_, parent_, element_);
    const wxColour colour =
        element_.kind == Element::Kind::Button && element_.primary && window_->UseForegroundColour()
            ? themeColour(Ink::OnAccent)
            : themeColour(inkOf(element_.tone));
    if (auto* button = dynamic_cast<wxButton*>(window_)) {
        const wxSize padding(scaled(12), scaled(4));
        const wxBitmap bitmap = text.cut(width - padding.x, colour);
        button->SetBitmap(bitmap);
        const wxSize size = bitmap.GetLogicalSize() + padding;
        return {std::max(size.x, scaled(26)), size.y};
    }
    labelWidth_ = face_ != nullptr ? scaled(22) : 0;
    const wxBitmap bitmap = text.wrapped(width - labelWidth_, colour);
    (face_ != nullptr ? *face_ : dynamic_cast<wxGenericStaticBitmap&>(*window_)).SetBitmap(bitmap);
    return bitmap.GetLogicalSize() + wxSize(labelWidth_, 0);
}

wxSize Control::layOutCell(wxWindow& cell, std::size_t index, int width) const {
    if (auto* label = dynamic_cast<wxStaticText*>(&cell)) {
        return wrap(*label, element_.options[index], width);
    }
    const wxBitmap bitmap = TypesetText(look_, parent_, element_.optionPieces.at(index), true)
                                .wrapped(width, themeColour(Ink::Text));
    dynamic_cast<wxGenericStaticBitmap&>(cell).SetBitmap(bitmap);
    setSpokenName(cell, element_.options[index]);
    return bitmap.GetLogicalSize();
}

/// The first column gives way if there is too little room.
wxSize Control::layOutTable(int width) {
    const auto columns = static_cast<std::size_t>(element_.count);
    const int gap = scaled(14);
    std::vector<wxWindow*> cells;
    std::vector<int> widths(columns);
    window_->DestroyChildren();
    for (std::size_t i = 0; i < element_.options.size(); ++i) {
        if (element_.optionPieces.contains(i)) {
            cells.push_back(new wxGenericStaticBitmap(window_, wxID_ANY, wxNullBitmap));
        } else {
            cells.push_back(new wxStaticText(window_, wxID_ANY, ""));
        }
        wxWindow& cell = *cells.back();
        if (i < columns) {
            cell.SetForegroundColour(themeColour(Ink::Muted));
        }
        widths[i % columns] = std::max(widths[i % columns], layOutCell(cell, i, width).x + gap);
    }
    const int others = std::accumulate(widths.begin() + 1, widths.end(), 0);
    widths[0] = std::max(std::min(widths[0], width - others), scaled(60));
    wxPoint corner;
    int bottom = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        corner =
            i % columns == 0 ? wxPoint(0, bottom) : corner + wxPoint(widths[i % columns - 1], 0);
        cells[i]->SetSize(wxRect(corner, layOutCell(*cells[i], i, widths[i % columns] - gap / 2)));
        bottom = std::max(bottom, cells[i]->GetRect().GetBottom() + scaled(4));
    }
    return {width, bottom};
}

wxSize Control::measure(int width, bool inRow) {
    if (element_.isText() || isTypeset(element_) || element_.kind == Element::Kind::Table) {
        if (!measured_ || measured_->first != width) {
            measured_ = {width, element_.kind == Element::Kind::Table ? layOutTable(width)
                                : isTypeset(element_)                 ? typeset(width)
                                                      : wrap(dynamic_cast<wxStaticText&>(*window_),
                                                             element_.label, width)};
        }
        return measured_->second;
    }
    if (element_.kind == Element::Kind::Picture) {
        constexpr double tallest = 4000;
        const Picture& picture = *element_.picture;
        const double factor =
            std::min({drawingScale(parent_), width / picture.width(), tallest / picture.height()});
        return {wxRound(picture.width() * factor), wxRound(picture.height() * factor)};
    }
    labelWidth_ = label_ == nullptr
                      ? 0
                      : std::min(width / 2, std::max(label_->GetBestSize().x + scaled(8),
                                                     width > scaled(300) ? scaled(92) : 0));
    if (const auto* list = dynamic_cast<FormulaList*>(window_)) {
        return {width, element_.count * list->rowHeight() + scaled(4)};
    }
    const wxSize best = bestSizeOf(*window_, element_);
    switch (element_.kind) {
    case Element::Kind::Progress:
        return {width, scaled(8)};
    case Element::Kind::Button:
    case Element::Kind::CheckBox:
        return {std::min(width, std::max(best.x, scaled(26))), best.y};
    case Element::Kind::Number:
        return {labelWidth_ + best.x, best.y};
    case Element::Kind::TextArea:
    case Element::Kind::List:
        return {width, element_.count * (window_->GetCharHeight() +
                                         scaled(element_.kind == Element::Kind::List ? 6 : 1)) +
                           scaled(8)};
    default:
        return {inRow ? std::min(width, scaled(160)) : width, best.y};
    }
}

void Control::place(const wxRect& box) {
    if (face_ != nullptr) {
        window_->SetSize(box.x, box.y, labelWidth_, scaled(20), wxSIZE_ALLOW_MINUS_ONE);
        face_->SetSize(box.x + labelWidth_, box.y, box.width - labelWidth_, box.height,
                       wxSIZE_ALLOW_MINUS_ONE);
        return;
    }
    if (label_ != nullptr) {
        const int height = label_->GetBestSize().y;
        label_->SetSize(box.x, box.y + (std::min(box.height, scaled(32)) - height) / 2, labelWidth_,
                        height);
    }
    window_->SetSize(box.x + labelWidth_, box.y, box.width - labelWidth_, box.height,
                     wxSIZE_ALLOW_MINUS_ONE);
}

} // namespace espalier::desktop
