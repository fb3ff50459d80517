cmake_minimum_required(VERSION 3.25)
project(Espalier VERSION 3.0.0 DESCRIPTION "A proof tree builder for logic courses" LANGUAGES CXX)

option(ESPALIER_DESKTOP "Build the desktop program, which needs wxWidgets" ON)
option(ESPALIER_TESTS "Offer the targets `tests` and `benchmarks`" ON)
option(ESPALIER_BUNDLE "Install as a macOS application" OFF)
set(ESPALIER_SANITIZE "" CACHE STRING "A value for -fsanitize=, such as address,undefined")

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(BuildSettings)
include(Targets)

find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(engine)
add_subdirectory(plugins)
add_subdirectory(ui)
get_property(sources GLOBAL PROPERTY ESPALIER_SOURCES)
add_custom_command(OUTPUT layers.checked
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake
  COMMAND ${CMAKE_COMMAND} -E touch layers.checked
  DEPENDS cmake/CheckLayers.cmake ${sources}
  COMMENT "Checking that the folders depend one way")
add_custom_target(layers ALL DEPENDS layers.checked)
espalier_data_folders(examples rulesets schemas)
add_subdirectory(packaging)
include(Sdk)
include(Packaging)

if(ESPALIER_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
