#include "espalier/thread.hpp"
#include "ui/desktop/gtk.hpp"
#include "ui/desktop/main_window.hpp"

#include "ui/jobs/system/system.hpp"

#include <clocale>
#include <iostream>

#ifdef __WXMSW__
#include <wx/msw/private.h>
#endif

namespace espalier::desktop {
namespace {

/// Read from the raw bytes, because the toolkit would recode paths by the locale.
Launch readLaunch(const std::vector<std::string>& arguments) {
    Launch launch;
    for (auto next = arguments.begin(); next != arguments.end(); ++next) {
        if (*next == "--") {
            launch.files.insert(launch.files.end(), next + 1, arguments.end());
            break;
        }
        if (!next->starts_with('-')) {
            launch.files.emplace_back(*next);
            continue;
        }
        const std::size_t equals = next->find('=');
        const std::string option = next->substr(0, equals);
        if (option != "--ruleset" && option != "--calculus" && option != "--plugin-path") {
            throw InputError(
                "the window takes files, --ruleset, --calculus and --plugin-path, but not " +
                option + ". See espalier --help.");
        }
        if (equals == std::string::npos && ++next == arguments.end()) {
            throw InputError(option + " needs a value");
        }
        const std::string value = equals == std::string::npos ? *next : next->substr(equals + 1);
        if (option == "--plugin-path") {
            launch.pluginFolders.emplace_back(value);
        } else {
            (option == "--ruleset" ? launch.ruleSet : launch.calculus) = value;
        }
    }
    return launch;
}

class Program : public wxApp {
public:
    explicit Program(Launch launch) : launch_(std::move(launch)) {}

    bool OnInit() override {
        // Solvers and writers must print a decimal point whatever the user's locale.
        std::setlocale(LC_NUMERIC, "C");
        SetAppName("espalier");
#ifdef __WXGTK__
        // wxWidgets sizes controls before GTK allots them room, and GTK complains of each.
        GTKAllowDiagnosticsControl();
        GTKSuppressDiagnostics();
#endif
        styleAllWindows("toolbar{padding:1px 4px}"
                        "toolbar button{min-height:0;padding:3px 4px}"
                        "notebook>header tab{min-height:0;padding:4px 10px}"
                        "combobox button{min-height:0;padding:3px 6px}");
        wxImage::AddHandler(new wxPNGHandler);
        window_ = new MainWindow(launch_);
        window_->Show();
        return true;
    }

    bool OnExceptionInMainLoop() override {
        try {
            throw;
        } catch (const std::exception& error) {
            window_->reportFailure(error.what());
        }
        return true;
    }

private:
    Launch launch_;
    MainWindow* window_ = nullptr;
};

} // namespace
} // namespace espalier::desktop

int main(int argc, char** argv) {
#ifdef __WXMSW__
    wxSetInstance(::GetModuleHandleW(nullptr));
#endif
    try {

        wxApp::SetInstance(new espalier::desktop::Program(
            espalier::desktop::readLaunch(espalier::platform::startConsole(argc, argv))));

    } catch (const espalier::InputError& error) {
        std::cerr << "espalier: " << error.what() << '\n';
#ifdef __WXMSW__
        // There is no console to read it on.
        wxSafeShowMessage("Espalier", espalier::desktop::toWx(error.what()));
#endif
        return 2;
    }
    // GTK would hide the scroll bars, and with them that there is more to see.
    if (!wxGetEnv("GTK_OVERLAY_SCROLLING", nullptr)) {
        wxSetEnv("GTK_OVERLAY_SCROLLING", "0");
    }
    return espalier::withLargeStack([argv] {
        int onlyName = 1;
        return wxEntry(onlyName, argv);
    });
}
