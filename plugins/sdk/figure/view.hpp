// Which part of the canvas is on the screen, and how large.
#pragma once

#include "espalier/figure.hpp"

namespace espalier {

struct View {
    static constexpr double leastZoom = 0.00002;
    static constexpr double mostZoom = 5;

    /// The screen, with its corner at (0, 0).
    Rect screen{0, 0, 800, 600};
    double zoom = 1;
    /// Where the canvas's origin is on the screen.
    Point origin;

    [[nodiscard]] Point toScreen(Point point) const { return point * zoom + origin; }
    [[nodiscard]] Rect toScreen(const Rect& box) const { return box.scaled(zoom).moved(origin); }
    [[nodiscard]] Point toCanvas(Point point) const { return (point - origin) * (1 / zoom); }
    [[nodiscard]] Rect toCanvas(const Rect& box) const {
        return box.moved(origin * -1).scaled(1 / zoom);
    }

    /// What is under `pivot` stays there.
    void zoomAbout(Point pivot, double factor) {
        const Point under = toCanvas(pivot);
        zoom = std::clamp(zoom * factor, leastZoom, mostZoom);
        origin = pivot - under * zoom;
    }

    /// Pans as little as brings `box` of the canvas onto the screen; its top left if not all.
    void reveal(const Rect& box) {
        const Rect shown = toScreen(box);
        const Rect room = screen.grown(-std::min(30.0, screen.height() / 8));
        origin.x += std::max(std::min(0.0, room.right - shown.right), room.left - shown.left);
        origin.y += std::max(std::min(0.0, room.bottom - shown.bottom), room.top - shown.top);
    }

    /// Shows all of `box`, no larger than life, and low down to leave it room to grow.
    void fit(const Rect& box) {
        const Rect room = screen.grown(-std::min(36.0, screen.height() / 8));
        zoom = std::clamp(std::min(room.width() / box.width(), room.height() / box.height()),
                          leastZoom, 1.0);
        const double spare = room.height() - box.height() * zoom;
        origin = {room.centre().x - box.centre().x * zoom,
                  room.top + spare * 0.74 - box.top * zoom};
    }
};

} // namespace espalier
