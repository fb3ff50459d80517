#include "worksheet.hpp"

ESPALIER_PLUGIN(host, extensions) {
    extensions["numbered"] = worksheet::makeNumberedView();
    extensions["sort"] = worksheet::makeSortingExercise();
}
