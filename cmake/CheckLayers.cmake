# cmake -DROOT=FOLDER -P CheckLayers.cmake: fails where a file includes what it must not depend on.
cmake_minimum_required(VERSION 3.25)

# A folder may include only itself and those before it.
set(layers
  engine/kernel engine/platform engine/syntax engine/proof engine/plugin plugins/sdk plugins
  ui/course ui/kit ui/jobs ui/grading ui/cli
  ui/workspace/frontend ui/workspace/jobs ui/workspace/native ui/workspace/state ui/workspace/steps
  ui/workspace/actions ui/workspace/keeping ui/workspace/canvas ui/workspace/cards
  ui/workspace/session ui/workspace/dialogs ui/workspace/grading ui/workspace/panels
  ui/workspace/menus ui/workspace ui/desktop ui/web)

function(find_layer path result)
  while(NOT path IN_LIST layers AND NOT path STREQUAL "")
    cmake_path(GET path PARENT_PATH path)
  endwhile()
  list(FIND layers "${path}" index)
  set(${result} ${index} PARENT_SCOPE)
endfunction()

file(GLOB_RECURSE files RELATIVE ${ROOT} ${ROOT}/engine/*.?pp ${ROOT}/plugins/*.?pp ${ROOT}/ui/*.?pp)
list(FILTER files EXCLUDE REGEX node_modules)
foreach(file IN LISTS files)
  find_layer(${file} layer_of_${file})
  if(file MATCHES "/include/(espalier/.*)")
    set(layer_of_${CMAKE_MATCH_1} ${layer_of_${file}})
  endif()
endforeach()

foreach(file IN LISTS files)
  file(STRINGS ${ROOT}/${file} lines REGEX "^#include \"")
  string(REGEX MATCH "^(engine|ui|plugins/[^/]+)/" part ${file})
  foreach(line IN LISTS lines)
    string(REGEX REPLACE "^#include \"([^\"]*)\".*" "\\1" header "${line}")
    if(layer_of_${header} GREATER layer_of_${file})
      message(SEND_ERROR "${file} includes ${header}, which is in a later layer.")
    elseif(header MATCHES "^(engine|ui|plugins)/" AND NOT header MATCHES "^${part}")
      message(SEND_ERROR "${file} includes ${header}, which is not public.")
    endif()
  endforeach()
endforeach()
