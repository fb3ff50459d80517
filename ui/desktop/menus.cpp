#include "ui/desktop/menus.hpp"

#include "espalier/text.hpp"
#include "ui/desktop/icons.hpp"

#include <map>
#include <set>

namespace espalier::desktop {
namespace {

/// Marks for Alt the first letter that is not yet `used`, at the start of a word if it can.
wxString withMnemonic(const std::string& text, std::set<wxUniChar>& used) {
    wxString label = plainLabel(text);
    for (const bool initial : {true, false}) {
        for (std::size_t i = 0; i < label.size(); ++i) {
            const wxUniChar letter = wxTolower(label[i]);
            if (letter >= 'a' && letter <= 'z' && (!initial || i == 0 || label[i - 1] == ' ') &&
                used.insert(letter).second) {
                return label.insert(i, "&");
            }
        }
    }
    return label;
}

wxString withKey(const wxString& label, const Command& command) {
    return command.keys.empty() ? label : label + "\t" + toWx(command.keys.front());
}

std::string topOf(const std::string& menu) {
    return menu.substr(0, menu.find('/'));
}

} // namespace

Menus::Menus(wxFrame& frame, std::function<void(const std::string&)> run) : frame_(frame) {
    frame.Bind(wxEVT_MENU, [this, run = std::move(run)](wxCommandEvent& event) {
        if (const int index = event.GetId() - wxID_HIGHEST - 1;
            index >= 0 && index < std::ssize(ids_)) {
            run(std::string(ids_[index]));
        }
    });
}

int Menus::idOf(const std::string& command) {
    const auto index = std::find(ids_.begin(), ids_.end(), command) - ids_.begin();
    if (index == std::ssize(ids_)) {
        ids_.push_back(command);
    }
    return wxID_HIGHEST + 1 + static_cast<int>(index);
}

wxMenu* Menus::makeMenu(const std::string& name) {
    auto* menu = new wxMenu;
    std::set<wxUniChar> used;
    std::string submenu;
    for (const Command& command : commands_) {
        if (command.menu == name) {
            if (command.startsGroup) {
                menu->AppendSeparator();
            }
            wxMenuItem* item =
                menu->Append(idOf(command.id), withKey(withMnemonic(command.label, used), command),
                             "", command.checked ? wxITEM_CHECK : wxITEM_NORMAL);
            for (std::size_t i = 1; i < command.keys.size(); ++i) {
                wxAcceleratorEntry key;
                key.FromString(toWx(command.keys[i]));
                item->AddExtraAccel(key);
            }
        } else if (topOf(command.menu) == name &&
                   std::exchange(submenu, command.menu) != command.menu) {
            menu->AppendSubMenu(makeMenu(submenu),
                                withMnemonic(submenu.substr(name.size() + 1), used));
        }
    }
    return menu;
}

void Menus::makeBars() {
    auto* bar = new wxMenuBar;
    std::set<wxUniChar> used;
    std::string top;
    std::map<int, const Command*> tools;
    for (const Command& command : commands_) {
        if (std::exchange(top, topOf(command.menu)) != topOf(command.menu)) {
            bar->Append(makeMenu(top), withMnemonic(top, used));
        }
        if (command.toolPlace > 0) {
            tools.emplace(command.toolPlace, &command);
        }
    }
    const std::unique_ptr<wxMenuBar> old(frame_.GetMenuBar());
    frame_.SetMenuBar(bar);

    wxToolBar* toolBar = frame_.GetToolBar() != nullptr
                             ? frame_.GetToolBar()
                             : frame_.CreateToolBar(wxTB_HORZ_TEXT | wxTB_FLAT);
    toolBar->ClearTools();
    int group = 0;
    for (const auto& [place, command] : tools) {
        if (std::exchange(group, place / 10) != place / 10) {
            toolBar->AddSeparator();
        }
        toolBar->AddTool(idOf(command->id), toWx(command->toolLabel), toolIcon(command->icon), "",
                         command->checked ? wxITEM_CHECK : wxITEM_NORMAL);
    }
    toolBar->Realize();
    update();
}

/// A menu item is never greyed, so that choosing it can say why it is unavailable.
void Menus::update() {
    for (const Command& command : commands_) {
        const int id = idOf(command.id);
        wxMenuItem* item = frame_.GetMenuBar()->FindItem(id);
        if (item != nullptr && item->GetItemLabelText() != toWx(command.label)) {
            std::set<wxUniChar> used;
            item->SetItemLabel(withKey(withMnemonic(command.label, used), command));
        }
        if (item != nullptr && command.checked) {
            item->Check(*command.checked);
        }
        if (command.toolPlace > 0) {
            wxToolBar& bar = *frame_.GetToolBar();
            bar.EnableTool(id, command.unavailable.empty());
            bar.ToggleTool(id, command.checked.value_or(false));
            bar.SetToolShortHelp(
                id,
                toWx(!command.unavailable.empty()
                         ? command.unavailable
                         : command.label +
                               (command.keys.empty() ? "" : " (" + command.keys.front() + ")")));
        }
    }
}

void Menus::show(const std::vector<Command>& commands) {
    const bool same =
        std::equal(commands.begin(), commands.end(), commands_.begin(), commands_.end(),
                   [](const Command& a, const Command& b) { return a.id == b.id; });
    commands_ = commands;
    if (frame_.GetMenuBar() == nullptr) {
        makeBars();
    } else if (stale_ || !same) {
        // Not from inside the handler of an item that is about to go.
        frame_.CallAfter([this] { makeBars(); });
    } else {
        update();
    }
    stale_ = false;
}

void Menus::popUp() {
    wxMenu menu;
    std::set<wxUniChar> used;
    const Command* last = nullptr;
    bool parted = false;
    for (const Command& command : commands_) {
        parted = last != nullptr && (parted || command.startsGroup || command.menu != last->menu);
        if (!command.inContextMenu) {
            continue;
        }
        if (std::exchange(parted, false)) {
            menu.AppendSeparator();
        }
        menu.Append(idOf(command.id), withKey(withMnemonic(command.label, used), command));
        last = &command;
    }
    frame_.PopupMenu(&menu);
}

} // namespace espalier::desktop
