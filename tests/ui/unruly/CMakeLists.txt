# A plugin whose oracles misbehave, for the tests of the limits on a submission.
set(folder ${PROJECT_BINARY_DIR}/tests/unruly)
configure_file(plugin.yaml ${folder}/plugin.yaml COPYONLY)
add_library(espalier-unruly MODULE EXCLUDE_FROM_ALL unruly.cpp)
target_link_libraries(espalier-unruly PRIVATE espalier-sdk)
set_target_properties(espalier-unruly PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${folder})
