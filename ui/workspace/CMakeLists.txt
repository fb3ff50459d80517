find_package(nlohmann_json REQUIRED)

espalier_sources(sources)
if(EMSCRIPTEN)
  list(FILTER sources EXCLUDE REGEX "/workspace/native/[^/]*$")
endif()
add_library(espalier-workspace STATIC EXCLUDE_FROM_ALL ${sources})
target_link_libraries(espalier-workspace
  PUBLIC espalier-grading espalier-kit fmt::fmt PRIVATE nlohmann_json::nlohmann_json)
target_compile_definitions(espalier-workspace PRIVATE ESPALIER_VERSION="${PROJECT_VERSION}")
