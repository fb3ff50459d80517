#include "espalier/annotated_view.hpp"

namespace espalier {

const AnnotatedView* annotatedViewOf(const Host& host, const Calculus& calculus) {
    for (const NamedView& each : viewsOf(host, calculus)) {
        if (const auto* annotated = dynamic_cast<const AnnotatedView*>(each.view)) {
            return annotated;
        }
    }
    return nullptr;
}

} // namespace espalier
