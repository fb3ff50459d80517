// GTK is loaded anyway, and finding its few functions by name spares the build its headers.
#pragma once

#include <wx/dynlib.h>
#include <wx/window.h>

namespace espalier::desktop {

#ifdef __WXGTK__
/// Null if this GTK lacks it.
template <typename Function> Function* gtkFunction(const char* name) {
    return reinterpret_cast<Function*>(
        wxDynamicLibrary::RawGetSymbol(wxDynamicLibrary::GetProgramHandle(), name));
}
#endif

/// GTK pads its controls so much that they would crowd out the proof.
template <typename Base> class Compact : public Base {
public:
    using Base::Base;

    Compact* styled([[maybe_unused]] const char* css) {
#ifdef __WXGTK3__
        this->GTKApplyCssStyle(css);
#endif
        return this;
    }
};

/// For the parts of GTK's controls that the toolkit gives no way to reach.
inline void styleAllWindows([[maybe_unused]] const char* css) {
#ifdef __WXGTK3__
    constexpr unsigned applicationPriority = 600;
    void* provider = gtkFunction<void*()>("gtk_css_provider_new")();
    gtkFunction<int(void*, const char*, long, void*)>("gtk_css_provider_load_from_data")(
        provider, css, -1, nullptr);
    gtkFunction<void(void*, void*, unsigned)>("gtk_style_context_add_provider_for_screen")(
        gtkFunction<void*()>("gdk_screen_get_default")(), provider, applicationPriority);
#endif
}

/// GTK's bar for scrolling sideways would cover a row of a short list.
inline void hideSidewaysBar([[maybe_unused]] wxWindow& list) {
#ifdef __WXGTK3__
    constexpr int automatic = 1;
    constexpr int withoutBar = 3;
    if (auto* const set = gtkFunction<void(void*, int, int)>("gtk_scrolled_window_set_policy")) {
        set(list.GetHandle(), withoutBar, automatic);
    }
#endif
}

} // namespace espalier::desktop
