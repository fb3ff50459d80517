#include "views.hpp"

ESPALIER_PLUGIN(host, extensions) {
    extensions["discharge"] = espalier::deduction::makeDischargeView();
    extensions["fitch"] = espalier::deduction::makeFitchView();
    extensions["tableau"] = espalier::deduction::makeTableauView();
}
