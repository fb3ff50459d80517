#include "parts.hpp"

ESPALIER_PLUGIN(host, extensions) {
    namespace resolution = espalier::resolution;
    resolution::addConditions(extensions);
    resolution::addViews(extensions);
    extensions["search"] = resolution::makeSearch(host);
    extensions["clauses-true"] = resolution::makeSemantics(host);
}
