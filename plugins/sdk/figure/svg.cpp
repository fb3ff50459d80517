#include "espalier/paths.hpp"
#include "espalier/text.hpp"

#include <fmt/core.h>
#include <utility>

namespace espalier::paint {

std::string svgPath(const Path& path) {
    const auto pair = [](Point point) { return decimal(point.x) + " " + decimal(point.y); };
    std::string data;
    for (const Segment& segment : path) {
        if (segment.kind == Segment::Kind::Curve) {
            data += "C" + pair(segment.controls[0]) + " " + pair(segment.controls[1]) + " ";
        } else {
            data += segment.kind == Segment::Kind::Move ? "M" : "L";
        }
        data += pair(segment.to);
    }
    return data;
}

void SvgSurface::text(Symbol text, Face face, double size, Point baseline, Ink ink) {
    const double gap = baseline.x - text_.end;
    if (baseline.y != text_.start.y || size > text_.size || gap > size * 0.75 || ink != text_.ink) {
        endText();
        text_ = {.start = baseline, .size = size, .ink = ink};
    } else if (gap > size * 0.15) {
        text_.markup += ' ';
    }
    text_.markup +=
        face == Face::Italic ? "<tspan>" + xmlText(text.str()) + "</tspan>" : xmlText(text.str());
    text_.end = baseline.x + fonts_.widthOf(text, face) * size;
}

std::string SvgSurface::take() {
    endText();
    return std::exchange(elements_, {});
}

void SvgSurface::add(std::string_view element) {
    elements_.append(element).append("\n");
}

void SvgSurface::fillPath(const Path& path, Ink ink) {
    add(fmt::format(R"(<path d="{}" fill="#{:06x}"/>)", svgPath(path), colourOf(ink)));
}

void SvgSurface::strokePath(const Path& path, Ink ink, double width) {
    add(fmt::format(R"(<path d="{}" fill="none" stroke="#{:06x}" stroke-width="{}"/>)",
                    svgPath(path), colourOf(ink), decimal(width)));
}

void SvgSurface::endText() {
    const Text text = std::exchange(text_, {});
    if (text.markup.empty()) {
        return;
    }
    const char* style = text.ink == Ink::Muted    ? R"( class="muted")"
                        : text.ink == Ink::Accent ? R"( class="accent")"
                                                  : "";
    add(fmt::format(
        R"(<text{} x="{:.0f}" y="{:.0f}" font-size="{:.0f}" textLength="{:.0f}">{}</text>)", style,
        text.start.x, text.start.y, text.size, text.end - text.start.x, text.markup));
}

} // namespace espalier::paint
