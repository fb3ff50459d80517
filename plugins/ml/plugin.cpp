#include "conditions.hpp"

void espalier::ml::requireOperands(std::span<const Expr> operands, std::size_t least,
                                   std::size_t most) {
    if (operands.size() < least || operands.size() > most) {
        throw InputError("a condition of the plugin ml is given the wrong number of variables");
    }
}

ESPALIER_PLUGIN(host, extensions) {
    espalier::ml::addValueConditions(extensions);
    espalier::ml::addTypeConditions(extensions);
}
