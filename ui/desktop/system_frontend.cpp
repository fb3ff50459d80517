#include "ui/desktop/system_frontend.hpp"

#include "espalier/text.hpp"
#include "ui/desktop/printing.hpp"

#include <wx/clipbrd.h>
#include <wx/dirdlg.h>
#include <wx/mstream.h>

namespace espalier::desktop {

void SystemFrontend::chooseFilesToOpen(const std::vector<std::string>& extensions,
                                       const Path& folder,
                                       std::function<void(const std::vector<Path>&)> chosen) {
    if (const std::vector<Path> paths =
            askFilesToOpen(front_(), "Open",
                           toWx("Files that Espalier reads|*." + join(extensions, ";*.")), folder);
        !paths.empty()) {
        chosen(paths);
    }
}

void SystemFrontend::chooseFileToSave(const std::string& title, const Path& suggestion,
                                      std::function<void(const Path&)> chosen) {
    if (const Path path = askWhereToSave(front_(), toWx(title), suggestion); !path.empty()) {
        chosen(path);
    }
}

void SystemFrontend::chooseFolder(const std::string& title, const Path& suggestion,
                                  const std::function<void(const Path&)>& chosen) {
    wxDirDialog dialog(front_(), toWx(title), toWx(suggestion.string()));
    if (dialog.ShowModal() == wxID_OK) {
        chosen(fromWx(dialog.GetPath()));
    }
}

bool SystemFrontend::copy(const std::string& bytes, const std::string& type) {
    const wxClipboardLocker clipboard;
    if (!clipboard) {
        return false;
    }
    copied_ = true;
    if (type != "image") {
        return wxTheClipboard->SetData(new wxTextDataObject(toWx(bytes)));
    }
    wxMemoryInputStream stream(bytes.data(), bytes.size());
    const wxImage image(stream, wxBITMAP_TYPE_PNG);
    return image.IsOk() && wxTheClipboard->SetData(new wxBitmapDataObject(wxBitmap(image)));
}

void SystemFrontend::paste(std::function<void(const std::string&)> pasted) {
    wxTextDataObject text;
    if (const wxClipboardLocker clipboard; !!clipboard) {
        wxTheClipboard->GetData(text);
    }
    pasted(fromWx(text.GetText()));
}

void SystemFrontend::print(const workspace::PrintJob& job) {
    printPages(front_(), job);
}

void SystemFrontend::quit() {
    // Hands what was copied to the system, or under X11 to a clipboard manager if one runs.
    if (copied_) {
        wxTheClipboard->Flush();
    }
    quit_();
}

} // namespace espalier::desktop
