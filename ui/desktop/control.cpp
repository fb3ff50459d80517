#include "ui/desktop/control.hpp"

#include "espalier/scaled_surface.hpp"
#include "ui/desktop/accessibility.hpp"
#include "ui/desktop/double_clicks.hpp"
#include "ui/desktop/formula_list.hpp"
#include "ui/desktop/gtk.hpp"

#include <wx/clipbrd.h>
#include <wx/spinctrl.h>

namespace espalier::desktop {
namespace {

using Kind = Element::Kind;
using Event = Element::Event;
using workspace::Tone;

/// Through a copy, since what it does may take its control away.
void deliver(const Control::Send& send, Event event, const std::string& value) {
    if (const Control::Send copy = send) {
        copy(event, value);
    }
}

/// A button that is a cell of a table takes letters, and the arrows that go up and down.
void typeInCell(const Control::Send& send, wxKeyEvent& event) {
    const int code = event.HasModifiers() ? WXK_NONE : event.GetKeyCode();
    if (code == WXK_DOWN || code == WXK_UP) {
        deliver(send, code == WXK_DOWN ? Event::Next : Event::Previous, "");
    } else if (code == WXK_BACK || code == WXK_DELETE) {
        deliver(send, Event::Submit, "");
    } else if (code > WXK_SPACE && code < WXK_DELETE) {
        deliver(send, Event::Submit, std::string(1, static_cast<char>(code)));
    } else {
        event.Skip();
    }
}

bool hasLabelBeside(const Element& element) {
    return element.kind >= Kind::Field && element.kind != Kind::CheckBox && !element.unlabelled;
}

} // namespace

bool Control::serves(const Element& made, const Element& wanted) {
    return made.kind == wanted.kind && made.math == wanted.math && made.small == wanted.small &&
           made.unlabelled == wanted.unlabelled && made.readOnly == wanted.readOnly &&
           made.optionPieces.empty() == wanted.optionPieces.empty() &&
           (made.kind != Kind::Table || made.options == wanted.options);
}

Control::Control(wxWindow& parent, Look& look, const Element& element, Send send)
    : parent_(parent), look_(look), element_(element),
      send_(std::make_shared<Send>(std::move(send))),
      label_(hasLabelBeside(element) ? new wxStaticText(&parent, wxID_ANY, "") : nullptr),
      window_(make()), face_(makeFace()) {
    element_.children.clear();
    if (element.handlers.contains(Event::Point)) {
        const auto pointed = [shared = send_](wxEvent& event) {
            event.Skip();
            deliver(*shared, Event::Point, "");
        };
        window_->Bind(wxEVT_ENTER_WINDOW, pointed);
        window_->Bind(wxEVT_SET_FOCUS, pointed);
    }
    wxFont font = parent.GetFont();
    font.Scale((element.math ? 1.1F : 1.0F) * (element.small ? 0.9F : 1.0F));
    if (element.kind == Kind::Heading || (element.kind == Kind::CheckBox && element.primary)) {
        font.MakeBold();
    } else if (element.readOnly) {
        font = wxFontInfo(font.GetFractionalPointSize() - 0.5).Family(wxFONTFAMILY_TELETYPE);
    }
    window_->SetFont(font);
    style();
    show({.value = "\n"});
}

Control::~Control() {
    *send_ = nullptr;
    for (wxWindow* each : windows()) {
        each->Hide();
        each->CallAfter([each] { wxTheApp->ScheduleForDestruction(each); });
    }
}

std::vector<wxWindow*> Control::windows() const {
    std::vector<wxWindow*> all{label_, window_, face_};
    std::erase(all, nullptr);
    return all;
}

int Control::scaled(double length) const {
    return wxRound(length * drawingScale(parent_));
}

wxWindow* Control::makeButton() {
    auto* made = (new Compact<wxButton>(&parent_, wxID_ANY, "", wxDefaultPosition, wxDefaultSize,
                                        wxBU_EXACTFIT | (element_.math ? wxBU_NOTEXT : 0)))
                     ->styled(element_.math    ? "*{min-height:0;min-width:0;padding:0}"
                              : element_.small ? "*{min-height:0;padding:1px 6px}"
                                               : "*{min-height:0;padding:3px 9px}");
    made->Bind(wxEVT_BUTTON, [send = send_](wxCommandEvent&) {
        // It may open a file chooser, under which this button could be destroyed.
        wxTheApp->CallAfter([send] { deliver(*send, Event::Change, ""); });
    });
    if (element_.handlers.contains(Event::Submit)) {
        made->Bind(wxEVT_CHAR_HOOK,
                   [send = send_](wxKeyEvent& event) { typeInCell(*send, event); });
    }
    if (!element_.inserts.empty()) {
        // Each sign has a spelling on the keyboard, so Tab need not stop at them all.
        made->SetCanFocus(false);
        made->DisableFocusFromKeyboard();
    }
    return made;
}

wxWindow* Control::makeField() {
    const long flags =
        element_.kind == Kind::Field
            ? 0
            : wxTE_MULTILINE | (element_.readOnly ? wxTE_READONLY | wxTE_DONTWRAP : 0);
    auto* made =
        (new Compact<wxTextCtrl>(&parent_, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, flags))
            ->styled("*{min-height:26px}");
    if (element_.handlers.contains(Event::Paste)) {
        made->Bind(wxEVT_TEXT_PASTE, [send = send_](wxClipboardTextEvent& event) {
            wxTextDataObject pasted;
            const wxClipboardLocker open;
            if (!open || !wxTheClipboard->GetData(pasted) ||
                !pasted.GetText().Trim().Trim(false).Contains("\n")) {
                event.Skip();
                return;
            }
            wxTheApp->CallAfter(
                [send, text = fromWx(pasted.GetText())] { deliver(*send, Event::Paste, text); });
        });
    }
    made->Bind(wxEVT_CHAR_HOOK, [this, send = send_](wxKeyEvent& event) {
        const int code = event.GetKeyCode();
        const std::optional<Event> meaning = code == WXK_RETURN || code == WXK_NUMPAD_ENTER
                                                 ? std::optional(Event::Submit)
                                             : code == WXK_DOWN ? std::optional(Event::Next)
                                             : code == WXK_UP   ? std::optional(Event::Previous)
                                                                : std::nullopt;
        if (*send && meaning && !event.HasModifiers() &&
            (!event.ShiftDown() || element_.kind != Kind::TextArea) &&
            element_.handlers.contains(*meaning)) {
            deliver(*send, *meaning, "");
        } else {
            event.Skip();
        }
    });
    return made;
}

wxWindow* Control::makePicture() {
    auto* made = new wxWindow(&parent_, wxID_ANY, wxDefaultPosition, wxDefaultSize,
                              wxFULL_REPAINT_ON_RESIZE);
    made->SetCanFocus(false);
    made->DisableFocusFromKeyboard();
    made->Bind(wxEVT_PAINT, [this, made, &look = look_, send = send_](wxPaintEvent&) {
        paintWindow(*made, look, [&](Surface& surface) {
            if (*send && element_.picture) {
                ScaledSurface fitted(surface, made->GetSize().x / drawingScale(*made) /
                                                  element_.picture->width());
                element_.picture->paint(fitted);
            }
        });
    });
    return made;
}

wxWindow* Control::makeFormulaList() {
    auto* made = new FormulaList(parent_, look_);
    for (const auto& [type, meaning] : {std::pair(wxEVT_DATAVIEW_SELECTION_CHANGED, Event::Change),
                                        std::pair(wxEVT_DATAVIEW_ITEM_ACTIVATED, Event::Submit)}) {
        made->Bind(type, [made, event = meaning, send = send_](wxDataViewEvent&) {
            deliver(*send, event, std::to_string(made->GetSelectedRow()));
        });
    }
    return made;
}

wxGenericStaticBitmap* Control::makeFace() {
    if (element_.kind != Kind::CheckBox || !isTypeset(element_)) {
        return nullptr;
    }
    auto* made = new wxGenericStaticBitmap(&parent_, wxID_ANY, wxNullBitmap);
    made->Bind(wxEVT_LEFT_DOWN, [this, send = send_](wxMouseEvent&) {
        if (*send) {
            window_->SetFocus();
            deliver(*send, Event::Change, element_.value == "true" ? "false" : "true");
        }
    });
    return made;
}

wxWindow* Control::make() {
    wxWindow* made = nullptr;
    const auto on = [&made, send = send_](const auto& type, Event meaning, auto valueOf) {
        made->Bind(type, [send, meaning, valueOf](wxCommandEvent& event) {
            if (*send) {
                deliver(*send, meaning, valueOf(event));
            }
        });
    };
    const auto number = [](const wxCommandEvent& event) { return std::to_string(event.GetInt()); };
    switch (element_.kind) {
    case Kind::Card:
    case Kind::Picture:
        return makePicture();
    case Kind::Table:
        made = new wxPanel(&parent_, wxID_ANY, wxDefaultPosition, wxDefaultSize, 0);
        made->DisableFocusFromKeyboard();
        return made;
    case Kind::Formula:
        return new wxGenericStaticBitmap(&parent_, wxID_ANY, wxNullBitmap);
    case Kind::Progress:
        return new wxGauge(&parent_, wxID_ANY, 100);
    case Kind::Button:
        made = makeButton();
        if (element_.handlers.contains(Event::Next)) {
            made->SetClientObject(new CountsEveryClick);
        }
        return made;
    case Kind::Field:
    case Kind::TextArea:
        made = makeField();
        on(wxEVT_TEXT, Event::Change,
           [](const wxCommandEvent& event) { return fromWx(event.GetString()); });
        return made;
    case Kind::CheckBox:
        made =
            new wxCheckBox(&parent_, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, wxCHK_3STATE);
        // A click on a mixed box ticks it, whatever the toolkit makes of it.
        on(wxEVT_CHECKBOX, Event::Change,
           [this](const wxCommandEvent&) { return element_.value == "true" ? "false" : "true"; });
        return made;
    case Kind::Number:
        made = new wxSpinCtrl(&parent_, wxID_ANY, "", wxDefaultPosition, wxDefaultSize,
                              wxSP_ARROW_KEYS, 0, 999);
        on(wxEVT_SPINCTRL, Event::Change, number);
        return made;
    case Kind::Choice:
        made = new wxChoice(&parent_, wxID_ANY);
        on(wxEVT_CHOICE, Event::Change, number);
        return made;
    case Kind::List:
        if (!element_.optionPieces.empty()) {
            return makeFormulaList();
        }
        made = new wxListBox(&parent_, wxID_ANY);
        hideSidewaysBar(*made);
        on(wxEVT_LISTBOX, Event::Change, number);
        on(wxEVT_LISTBOX_DCLICK, Event::Submit, number);
        return made;
    default:
        return new wxStaticText(&parent_, wxID_ANY, "");
    }
}

void Control::style() {
    if (element_.kind == Kind::Card) {
        window_->SetBackgroundColour(themeColour(element_.tone == Tone::Plain ? Ink::Accent
                                                 : element_.tone == Tone::Muted
                                                     ? Ink::Faint
                                                     : inkOf(element_.tone)));
    } else if (element_.kind == Kind::Button) {
#ifdef __WXGTK__
        window_->SetBackgroundColour(element_.primary ? themeColour(Ink::Accent) : wxNullColour);
        window_->SetForegroundColour(element_.primary ? themeColour(Ink::OnAccent) : wxNullColour);
#else
        window_->SetFont(element_.primary ? window_->GetFont().Bold()
                                          : window_->GetFont().GetBaseFont());
#endif
    } else if (element_.isText()) {
        window_->SetForegroundColour(
            element_.tone == Tone::Plain ? wxNullColour : themeColour(inkOf(element_.tone)));
    }
}

void Control::update(const Element& element) {
    Element before = std::exchange(element_, element);
    element_.children.clear();
    if (before.tone != element.tone || before.primary != element.primary) {
        measured_.reset();
        style();
    }
    show(before);
}

void Control::showOptions(const Element& before) {
    if (auto* list = dynamic_cast<FormulaList*>(window_)) {
        list->show(element_);
        return;
    }
    auto& items = dynamic_cast<wxItemContainer&>(*window_);
    if (before.options.size() != element_.options.size()) {
        wxArrayString all;
        for (const std::string& option : element_.options) {
            all.Add(toWx(option));
        }
        items.Set(all);
    } else {
        // Only what differs, so that a list keeps its place while it is used.
        for (unsigned i = 0; i < element_.options.size(); ++i) {
            if (before.options[i] != element_.options[i]) {
                items.SetString(i, toWx(element_.options[i]));
            }
        }
    }
    if (const int chosen = std::stoi(element_.value); chosen != items.GetSelection()) {
        items.SetSelection(chosen);
        if (auto* box = dynamic_cast<wxListBox*>(window_); box != nullptr && chosen >= 0) {
            box->EnsureVisible(chosen);
        }
    }
}

void Control::show(const Element& before) {
    if (before.label != element_.label || before.spoken != element_.spoken) {
        measured_.reset();
        if (!isTypeset(element_) && (label_ != nullptr || element_.kind == Kind::Button ||
                                     element_.kind == Kind::CheckBox)) {
            (label_ != nullptr ? label_ : window_)->SetLabel(plainLabel(element_.label));
        }
        setSpokenName(*window_, element_.spoken.empty() ? element_.label : element_.spoken);
    }
    if (before.tip != element_.tip && element_.kind == Kind::Field) {
        dynamic_cast<wxTextCtrl&>(*window_).SetHint(toWx(element_.tip));
    } else if (before.tip != element_.tip) {
        window_->SetToolTip(toWx(element_.tip));
    }
    if (before.picture != element_.picture) {
        window_->Refresh();
    }
    if (element_.kind >= Kind::Choice) {
        showOptions(before);
    } else if (auto* box = dynamic_cast<wxCheckBox*>(window_)) {
        box->Set3StateValue(element_.value == "mixed"  ? wxCHK_UNDETERMINED
                            : element_.value == "true" ? wxCHK_CHECKED
                                                       : wxCHK_UNCHECKED);
    } else if (auto* spin = dynamic_cast<wxSpinCtrl*>(window_);
               spin != nullptr && spin->GetTextValue() != element_.value) {
        spin->SetValue(toWx(element_.value));
    } else if (auto* gauge = dynamic_cast<wxGauge*>(window_)) {
        gauge->SetValue(std::stoi(element_.value));
    } else if (auto* field = dynamic_cast<wxTextCtrl*>(window_);
               field != nullptr && before.value != element_.value &&
               field->GetValue() != toWx(element_.value)) {
        field->ChangeValue(toWx(element_.value));
        field->SetInsertionPoint(element_.readOnly ? 0 : field->GetLastPosition());
    }
}

} // namespace espalier::desktop
