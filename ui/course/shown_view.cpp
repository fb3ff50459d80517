#include "ui/course/shown_view.hpp"

namespace espalier::course {
namespace {

bool hasViewNamed(const Host& host, const Calculus& calculus, Symbol name) {
    return name == treeView || findView(host, calculus, name) != nullptr;
}

} // namespace

Symbol viewToShow(const Host& host, const Proof& proof, Symbol named) {
    return hasViewNamed(host, proof.calculus(), named) ? named : defaultView(host, proof);
}

NamedView viewOfRules(const Host& host, const Calculus& calculus, Symbol named) {
    const Symbol name = hasViewNamed(host, calculus, named) ? named : usualView(host, calculus);
    return {name, findView(host, calculus, name)};
}

} // namespace espalier::course
