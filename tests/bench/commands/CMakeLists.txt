espalier_sources(sources)
add_executable(bench-commands EXCLUDE_FROM_ALL ${sources})
target_link_libraries(bench-commands PRIVATE espalier-grading fmt::fmt)
target_compile_definitions(bench-commands PRIVATE
  ESPALIER_PROGRAM="$<TARGET_FILE:espalier>" SCRATCH_FOLDER="${CMAKE_CURRENT_BINARY_DIR}/scratch")
set_target_properties(bench-commands PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
add_dependencies(bench-commands espalier)
add_dependencies(benchmarks bench-commands)
