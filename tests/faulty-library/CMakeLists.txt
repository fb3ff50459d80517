# A library that goes wrong on request, for tests/ui/kit.
add_library(espalier-faulty MODULE EXCLUDE_FROM_ALL faulty.cpp)
target_link_libraries(espalier-faulty PRIVATE espalier-sdk)
target_compile_options(espalier-faulty PRIVATE -O0)
set_target_properties(espalier-faulty PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/lib)
