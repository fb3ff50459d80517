#include "ui/desktop/printing.hpp"

#include "espalier/raster.hpp"
#include "ui/desktop/toolkit.hpp"

#include <cmath>
#include <wx/paper.h>
#include <wx/print.h>

namespace espalier::desktop {
namespace {

/// A page is painted as the window is, so it needs no font of the system.
class Printout final : public wxPrintout {
public:
    explicit Printout(const workspace::PrintJob& job) : wxPrintout(toWx(job.title)), job_(job) {}

    bool HasPage(int page) override { return page >= 1 && page <= static_cast<int>(job_.pages); }

    void GetPageInfo(int* least, int* most, int* from, int* to) override {
        *least = *from = 1;
        *most = *to = static_cast<int>(job_.pages);
    }

    bool OnPrintPage(int page) override {
        constexpr double pixelsPerPoint = 360.0 / 72;
        const wxSize size(static_cast<int>(std::lround(job_.width * pixelsPerPoint)),
                          static_cast<int>(std::lround(job_.height * pixelsPerPoint)));
        paint::Raster raster(fonts_, [](Ink ink) { return (colourOf(ink) << 8U) | 0xFFU; },
                             {size.x, size.y, pixelsPerPoint, 0xFFFFFFFF});
        job_.paint(raster, page - 1);
        std::vector<unsigned char> colours = raster.colours();
        FitThisSizeToPaper(size);
        GetDC()->DrawBitmap(wxBitmap(wxImage(size, colours.data(), true)), 0, 0);
        return true;
    }

private:
    const workspace::PrintJob& job_;
    paint::BundledFonts fonts_;
};

} // namespace

void printPages(wxWindow* parent, const workspace::PrintJob& job) {
    const auto inTenthsOfMillimetres = [](double points) {
        return static_cast<int>(std::lround(points * 254 / 72));
    };
    const int across = inTenthsOfMillimetres(job.width);
    const int down = inTenthsOfMillimetres(job.height);
    wxPrintDialogData data;
    data.GetPrintData().SetOrientation(across > down ? wxLANDSCAPE : wxPORTRAIT);
    data.GetPrintData().SetPaperId(
        wxThePrintPaperDatabase->GetSize(wxSize(std::min(across, down), std::max(across, down))));
    wxPrinter printer(&data);
    Printout printout(job);
    if (!printer.Print(parent, &printout) && wxPrinter::GetLastError() == wxPRINTER_ERROR) {
        wxMessageBox(
            "The pages could not be printed. You can export them as a PDF, and print that.",
            "Print", wxOK | wxICON_ERROR, parent);
    }
}

} // namespace espalier::desktop
