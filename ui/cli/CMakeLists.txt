find_package(CLI11 REQUIRED)

espalier_sources(sources)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(espalier-cli STATIC ${sources})
target_link_libraries(espalier-cli PUBLIC espalier-grading espalier-kit PRIVATE CLI11::CLI11 fmt::fmt Threads::Threads)
target_compile_definitions(espalier-cli PRIVATE ESPALIER_VERSION="${PROJECT_VERSION}")

add_executable(espalier main.cpp)
target_link_libraries(espalier PRIVATE espalier-cli)
add_dependencies(espalier plugins espalier-grader)
install(TARGETS espalier DESTINATION bin COMPONENT cli)
