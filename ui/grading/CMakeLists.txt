pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
# The downloads have libzip as a static library, which does not bring zlib with it.
set(ZLIB_USE_STATIC_LIBS ${WIN32})
find_package(ZLIB REQUIRED)

espalier_sources(sources)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$|/grading/web/[^/]*$")
add_library(espalier-grading STATIC ${sources})
target_link_libraries(espalier-grading PUBLIC espalier-course espalier-jobs
  PRIVATE fmt::fmt PkgConfig::libzip PkgConfig::utf8proc ZLIB::ZLIB)

# The worker process of grading.
add_executable(espalier-grader native/main.cpp)
target_link_libraries(espalier-grader PRIVATE espalier-grading fmt::fmt)
set_target_properties(espalier-grader PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${ESPALIER_WORKER_DIR} INSTALL_RPATH ${ESPALIER_ORIGIN}/..)
install(TARGETS espalier-grader DESTINATION ${ESPALIER_WORKER_DIR} COMPONENT cli)
