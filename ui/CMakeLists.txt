# The SDK, and the front ends' own headers by their paths.
add_library(espalier-ui INTERFACE)
target_link_libraries(espalier-ui INTERFACE espalier-sdk)
target_include_directories(espalier-ui INTERFACE ${PROJECT_SOURCE_DIR})

add_subdirectory(course)
add_subdirectory(kit)
add_subdirectory(jobs)
add_subdirectory(grading)
add_subdirectory(cli)
add_subdirectory(workspace)
if(ESPALIER_DESKTOP)
  add_subdirectory(desktop)
endif()
