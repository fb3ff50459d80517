#include "ui/desktop/element_view.hpp"

#include <numeric>

namespace espalier::desktop {
namespace {

using Kind = Element::Kind;

constexpr double margin = 10;
constexpr double gap = 4;

double gapAfter(const Element& element) {
    return element.kind == Kind::Button ? gap : 2 * gap;
}

bool takesSigns(const Element& element) {
    return element.math && (element.kind == Kind::Field || element.kind == Kind::TextArea);
}

} // namespace

ElementView::ElementView(wxWindow* parent, Look& look, bool scrolls, Send send)
    : wxScrolled<wxPanel>(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize,
                          wxTAB_TRAVERSAL | (scrolls ? wxVSCROLL : 0)),
      look_(look), scrolls_(scrolls), send_(std::move(send)) {
    SetScrollRate(0, scrolls ? 12 : 0);
    ShowScrollbars(wxSHOW_SB_NEVER, scrolls ? wxSHOW_SB_DEFAULT : wxSHOW_SB_NEVER);
    Bind(wxEVT_SIZE, [this](wxSizeEvent& event) {
        if (GetSize().x != width_) {
            layOut(GetSize().x);
        }
        event.Skip();
    });
    Bind(wxEVT_CHILD_FOCUS, [this](wxChildFocusEvent& event) {
        for (const auto& [key, control] : controls_) {
            lastField_ = &control->window() == event.GetWindow() && takesSigns(control->element())
                             ? key
                             : lastField_;
        }
        event.Skip();
    });
}

void ElementView::adopt(const Element& element,
                        std::map<std::string, std::unique_ptr<Control>>& old) {
    if (element.kind >= Kind::Card && !controls_.contains(element.key)) {
        std::unique_ptr<Control>& control = controls_[element.key] = std::move(old[element.key]);
        if (control && Control::serves(control->element(), element)) {
            control->update(element);
        } else {
            control = std::make_unique<Control>(
                *this, look_, element,
                [this, key = element.key](Element::Event event, const std::string& value) {
                    receive(key, event, value);
                });
        }
        order_.push_back(element.key);
    }
    for (const Element& child : element.children) {
        adopt(child, old);
    }
}

void ElementView::show(const Element& root) {
    auto old = std::exchange(controls_, {});
    const std::vector<std::string> before = std::exchange(order_, {});
    root_ = root;
    adopt(root_, old);
    if (order_ != before) {
        wxWindow* last = nullptr;
        for (const std::string& key : order_) {
            for (wxWindow* each : controls_.at(key)->windows()) {
                if (last != nullptr) {
                    each->MoveAfterInTabOrder(last);
                }
                last = each;
            }
        }
    }
    if (scrolls_ && !before.empty() && !order_.empty() && before.front() != order_.front()) {
        Scroll(0, 0);
    }
    layOut(GetSize().x);
}

void ElementView::receive(const std::string& key, Element::Event event, const std::string& value) {
    const std::string sign = controls_.at(key)->element().inserts;
    if (sign.empty()) {
        send_(key, event, value);
        return;
    }
    const auto field = std::find_if(order_.begin(), order_.end(), [this](const std::string& each) {
        return controls_.contains(lastField_) ? each == lastField_
                                              : takesSigns(controls_.at(each)->element());
    });
    if (field != order_.end()) {
        auto& entry = dynamic_cast<wxTextCtrl&>(controls_.at(*field)->window());
        long from = 0;
        long to = 0;
        entry.GetSelection(&from, &to);
        entry.SetFocus();
        entry.SetSelection(from, to);
        entry.WriteText(toWx(sign));
    }
}

bool ElementView::focus(const std::string& key) {
    const auto found = std::find_if(order_.begin(), order_.end(), [&](const std::string& each) {
        return key.empty() ? controls_.at(each)->element().kind >= Kind::Button : each == key;
    });
    if (found == order_.end()) {
        return false;
    }
    wxWindow& window = controls_.at(*found)->window();
    window.SetFocus();
    if (auto* entry = dynamic_cast<wxTextCtrl*>(&window)) {
        if (controls_.at(*found)->element().handlers.contains(Element::Event::Paste)) {
            entry->SetInsertionPointEnd();
        } else {
            entry->SelectAll();
        }
    }
    return true;
}

int ElementView::layOut(int width) {
    width_ = width;
    // Room is left for the scroll bar, so that its coming changes nothing.
    const int inner = std::max(scaled(80), width - scaled(scrolls_ ? 2 * margin + 10 : 2 * margin));
    const wxPoint corner =
        CalcScrolledPosition(wxPoint(scaled(margin), scaled(scrolls_ ? margin - 2 : gap)));
    const int height = order_.empty()
                           ? 0
                           : CalcUnscrolledPosition(wxPoint(0, place(root_, corner, inner))).y +
                                 scaled(margin - 2);
    if (scrolls_) {
        SetVirtualSize(1, height);
    } else if (GetMinSize().y != height) {
        SetMinSize({1, height});
        GetParent()->CallAfter([parent = GetParent()] { parent->Layout(); });
    }
    return height_ = height;
}

int ElementView::placeColumn(const Element& element, wxPoint corner, int width) {
    int bottom = corner.y;
    const Element* above = nullptr;
    for (const Element& child : element.children) {
        if (above != nullptr) {
            const auto isBlock = [](Kind kind) {
                return kind == Kind::Card || kind == Kind::Column || kind == Kind::Panes;
            };
            bottom += scaled(
                isBlock(above->kind) || isBlock(child.kind) || child.kind == Kind::Heading ? margin
                                                                                           : gap);
        }
        bottom = place(child, {corner.x, bottom}, width);
        above = &child;
    }
    return bottom;
}

int ElementView::widthOfRow(const Element& element, int width) {
    int all = 0;
    for (const Element& child : element.children) {
        all += controls_.at(child.key)->measure(width, true).x + scaled(gapAfter(child));
    }
    return all - scaled(gap);
}

int ElementView::placeRow(const Element& element, wxPoint corner, int width) {
    std::vector<std::pair<Control*, wxRect>> line;
    const auto endLine = [&] {
        int height = 0;
        for (const auto& [control, box] : line) {
            height = std::max(height, box.height);
        }
        for (const auto& [control, box] : line) {
            control->place({box.x, corner.y + (height - box.height) / 2, box.width, box.height});
        }
        line.clear();
        corner.y += height + scaled(gap);
    };
    int x = 0;
    // It starts a new line unless there is room for `needed`, or for itself if that is more.
    const auto add = [&](const Element& child, int space, int needed) {
        Control& control = *controls_.at(child.key);
        const wxSize size = control.measure(width, true);
        x += x > 0 ? space : 0;
        if (x > 0 && x + std::max(size.x, needed) > width) {
            endLine();
            x = 0;
        }
        line.emplace_back(&control, wxRect(wxPoint(corner.x + x, 0), size));
        x += size.x + scaled(gapAfter(child));
    };
    for (const Element& child : element.children) {
        if (child.kind != Kind::Row) {
            add(child, child.kind == Kind::Text ? scaled(margin) : 0, 0);
        }
        for (const Element& part : child.children) {
            const bool first = &part == &child.children.front();
            add(part, first ? scaled(margin) : 0, first ? widthOfRow(child, width) : 0);
        }
    }
    endLine();
    return corner.y - scaled(gap);
}

int ElementView::place(const Element& element, wxPoint corner, int width) {
    if (element.kind == Kind::Column) {
        return placeColumn(element, corner, width);
    }
    if (element.kind == Kind::Row) {
        return placeRow(element, corner, width);
    }
    if (element.kind == Kind::Panes) {
        const int between = scaled(1.5 * margin);
        const int weights =
            std::accumulate(element.children.begin(), element.children.end(), 0,
                            [](int sum, const Element& pane) { return sum + pane.count; });
        // The columns of a truth table must stay close enough to be read across.
        width = element.math ? std::min(width, weights * scaled(68)) : width;
        const auto shareOf = [&](const Element& pane) {
            return (width + between) * pane.count / weights;
        };
        // Each of its cells is one control, which stands in the middle of the row's height.
        const auto heightOf = [&](const Element& pane) {
            return element.math && !pane.children.empty()
                       ? controls_.at(pane.children[0].key)
                             ->measure(shareOf(pane) - between, false)
                             .y
                       : 0;
        };
        int tallest = 0;
        for (const Element& pane : element.children) {
            tallest = std::max(tallest, heightOf(pane));
        }
        int bottom = corner.y;
        for (const Element& pane : element.children) {
            const int share = shareOf(pane);
            const wxPoint down(0, (tallest - heightOf(pane)) / 2);
            bottom = std::max(bottom, place(pane, corner + down, share - between));
            corner.x += share;
        }
        return bottom;
    }
    Control& control = *controls_.at(element.key);
    if (element.kind == Kind::Card) {
        const int bottom =
            placeColumn(element, corner + wxPoint(scaled(margin), 0), width - scaled(margin));
        control.place({corner.x, corner.y, scaled(3), bottom - corner.y});
        return bottom;
    }
    const wxSize size = control.measure(width, false);
    control.place({corner, size});
    return corner.y + size.y;
}

} // namespace espalier::desktop
