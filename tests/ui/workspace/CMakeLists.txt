espalier_test(workspace espalier-workspace)
add_dependencies(test-workspace espalier-unruly)

# The example plugin with an exercise that is answered in text.
set(example ${PROJECT_SOURCE_DIR}/examples/plugins/worksheet)
set(folder ${PROJECT_BINARY_DIR}/tests/worksheet)
file(GLOB sources CONFIGURE_DEPENDS ${example}/*.cpp)
configure_file(${example}/plugin.yaml ${folder}/plugin.yaml COPYONLY)
add_library(espalier-worksheet MODULE EXCLUDE_FROM_ALL ${sources})
target_link_libraries(espalier-worksheet PRIVATE espalier-sdk)
set_target_properties(espalier-worksheet PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${folder})
add_dependencies(test-workspace espalier-worksheet)
