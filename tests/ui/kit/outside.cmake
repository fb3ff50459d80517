# Builds copies of the shipped plugins as an outsider would: with the installed SDK, and nothing
# else of the repository.
cmake_minimum_required(VERSION 3.25)
project(outside LANGUAGES CXX)

find_package(Espalier 1 REQUIRED)
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)

function(espalier_plugin_library name)
  file(GLOB_RECURSE sources *.cpp)
  list(FILTER sources EXCLUDE REGEX "/web/[^/]*$")
  espalier_add_plugin(${name} ${sources})
  target_include_directories(espalier-${name} PRIVATE .)
  target_link_libraries(espalier-${name} PRIVATE fmt::fmt ${ARGN})
endfunction()

file(GLOB lists */CMakeLists.txt)
list(FILTER lists EXCLUDE REGEX "/sdk/CMakeLists.txt$")
foreach(list IN LISTS lists)
  cmake_path(GET list PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
