cmake_minimum_required(VERSION 3.25)
project(espalier-repeat-until LANGUAGES CXX)

find_package(Espalier 1 REQUIRED)
espalier_add_plugin(repeat-until plugin.cpp)
