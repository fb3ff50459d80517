// Small bridges between wxWidgets and the workspace.
#pragma once

#include "espalier/raster.hpp"
#include "ui/desktop/theme.hpp"

#include <filesystem>
#include <wx/wx.h>

namespace espalier::desktop {

wxString toWx(std::string_view text);
std::string fromWx(const wxString& text);
/// For a label or a menu item, where an ampersand would otherwise mark a key.
wxString plainLabel(std::string_view text);

/// The fonts, shared by all that is drawn.
struct Look {
    paint::BundledFonts fonts;
};

Theme systemTheme();
wxColour themeColour(Ink ink);
/// As 0xRRGGBBAA, and opaque.
std::uint32_t rgbaOf(const wxColour& colour);
/// The window's pixels to one unit of drawing, which follows the system's size of text.
double drawingScale(const wxWindow& window);
/// It is clear where the raster is.
wxBitmap bitmapOf(const paint::Raster& raster, wxSize pixels, double density);
/// For a paint event. Unless the window has a background of its own, its parent's shows through.
void paintWindow(wxWindow& window, Look& look, const std::function<void(Surface&)>& paint);

/// Both are empty if the user cancels. `filter` is as for wxFileDialog.
std::vector<std::filesystem::path> askFilesToOpen(wxWindow* parent, const wxString& title,
                                                  const wxString& filter,
                                                  const std::filesystem::path& folder = {});
/// A name typed without an extension gets that of `suggestion`.
std::filesystem::path askWhereToSave(wxWindow* parent, const wxString& title,
                                     const std::filesystem::path& suggestion);

} // namespace espalier::desktop
