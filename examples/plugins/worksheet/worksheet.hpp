#pragma once

#include <espalier/exercise.hpp>
#include <espalier/view.hpp>

namespace worksheet {

std::unique_ptr<espalier::View> makeNumberedView();
std::unique_ptr<espalier::Exercise> makeSortingExercise();

} // namespace worksheet
