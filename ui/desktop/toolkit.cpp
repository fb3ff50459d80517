#include "ui/desktop/toolkit.hpp"

#include "ui/workspace/actions/documents.hpp"

#include <cmath>

namespace espalier::desktop {

wxString toWx(std::string_view text) {
    return {text.data(), wxMBConvUTF8(wxMBConvUTF8::MAP_INVALID_UTF8_TO_PUA), text.size()};
}

std::string fromWx(const wxString& text) {
    return text.utf8_string();
}

wxString plainLabel(std::string_view text) {
    return wxControl::EscapeMnemonics(toWx(text));
}

Theme systemTheme() {
    return {wxSystemSettings::GetAppearance().IsDark()};
}

wxColour themeColour(Ink ink) {
    const std::uint32_t rgba = systemTheme().colourOf(ink);
    const auto byte = [rgba](unsigned shift) { return static_cast<unsigned char>(rgba >> shift); };
    return {byte(24), byte(16), byte(8)};
}

std::uint32_t rgbaOf(const wxColour& colour) {
    return (static_cast<std::uint32_t>(colour.Red()) << 24U) | (colour.Green() << 16U) |
           (colour.Blue() << 8U) | 0xFFU;
}

double drawingScale(const wxWindow& window) {
    constexpr double usualLineHeight = 19;
    // Only Windows counts a window in the pixels of its monitor.
    return std::max(window.FromDIP(100) / 100.0,
                    std::round(4 * window.GetCharHeight() / usualLineHeight) / 4);
}

wxBitmap bitmapOf(const paint::Raster& raster, wxSize pixels, double density) {
    wxImage image(pixels, false);
    image.SetAlpha();
    unsigned char* colours = image.GetData();
    unsigned char* alphas = image.GetAlpha();
    for (const paint::Pixel pixel : raster.pixels()) {
        for (const int part : {pixel.red, pixel.green, pixel.blue}) {
            *colours++ = pixel.alpha == 0 ? 0 : std::min(255, part * 255 / pixel.alpha);
        }
        *alphas++ = pixel.alpha;
    }
    return {image, wxBITMAP_SCREEN_DEPTH, density};
}

void paintWindow(wxWindow& window, Look& look, const std::function<void(Surface&)>& paint) {
    wxPaintDC target(&window);
    const double density = window.GetContentScaleFactor();
    const wxSize size = window.GetClientSize() * density;
    if (size.x <= 0 || size.y <= 0) {
        return;
    }
    const bool isClear = window.GetBackgroundStyle() != wxBG_STYLE_PAINT && !window.UseBgCol();
    const std::uint32_t background = isClear ? 0 : rgbaOf(window.GetBackgroundColour());
    paint::Raster raster(look.fonts,
                         [theme = systemTheme()](Ink ink) { return theme.colourOf(ink); },
                         {size.x, size.y, density * drawingScale(window), background});
    paint(raster);
    if (isClear) {
        target.DrawBitmap(bitmapOf(raster, size, density), 0, 0);
        return;
    }
    // The toolkit only copies the pixels, so every system shows the same.
    std::vector<unsigned char> colours = raster.colours();
    target.DrawBitmap(wxBitmap(wxImage(size, colours.data(), true), wxBITMAP_SCREEN_DEPTH, density),
                      0, 0);
}

std::vector<std::filesystem::path> askFilesToOpen(wxWindow* parent, const wxString& title,
                                                  const wxString& filter,
                                                  const std::filesystem::path& folder) {
    wxFileDialog dialog(parent, title, toWx(folder.string()), "", filter + "|All files|*",
                        wxFD_OPEN | wxFD_FILE_MUST_EXIST | wxFD_MULTIPLE);
    wxArrayString chosen;
    if (dialog.ShowModal() == wxID_OK) {
        dialog.GetPaths(chosen);
    }
    std::vector<std::filesystem::path> paths(chosen.size());
    std::transform(chosen.begin(), chosen.end(), paths.begin(), fromWx);
    return paths;
}

std::filesystem::path askWhereToSave(wxWindow* parent, const wxString& title,
                                     const std::filesystem::path& suggestion) {
    const std::filesystem::path extension = suggestion.extension();
    wxFileDialog dialog(parent, title, toWx(suggestion.parent_path().string()),
                        toWx(suggestion.filename().string()),
                        wxString::Format("%s files|*%s|All files|*", toWx(extension.string()),
                                         toWx(extension.string())),
                        wxFD_SAVE | wxFD_OVERWRITE_PROMPT);
    if (dialog.ShowModal() != wxID_OK) {
        return {};
    }
    const std::filesystem::path typed = fromWx(dialog.GetPath());
    // Whoever has chosen "All files" may want another extension.
    std::filesystem::path path = dialog.GetFilterIndex() == 1 && typed.has_extension()
                                     ? typed
                                     : workspace::withExtension(typed, extension);
    std::error_code absent;
    // The dialog asked about overwriting only the name as typed.
    if (path != typed && std::filesystem::exists(path, absent) &&
        wxMessageBox(toWx(path.filename().string()) + " exists. Replace it?", title,
                     wxYES_NO | wxNO_DEFAULT | wxICON_QUESTION, parent) != wxYES) {
        return {};
    }
    return path;
}

} // namespace espalier::desktop
