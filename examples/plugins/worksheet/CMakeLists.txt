cmake_minimum_required(VERSION 3.25)
project(espalier-worksheet LANGUAGES CXX)

find_package(Espalier 1 REQUIRED)
espalier_add_plugin(worksheet plugin.cpp numbered_view.cpp sorting_exercise.cpp)
