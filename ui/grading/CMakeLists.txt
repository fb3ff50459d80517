pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
# The downloads have libzip as a static library, which does not bring zlib with it.
set(ZLIB_USE_STATIC_LIBS ${WIN32})
find_package(ZLIB REQUIRED)
find_package(nlohmann_json REQUIRED)
find_path(ESPALIER_MUSTACHE_DIR kainjow/mustache.hpp REQUIRED)
# Debian's shared libarchive loads a dozen libraries that tar has no use for, which would slow the
# start of every command. Homebrew keeps its copy off the usual paths.
set(brewed /opt/homebrew/opt/libarchive /usr/local/opt/libarchive)
if(NOT APPLE)
  set(static libarchive.a)
endif()
find_library(ESPALIER_ARCHIVE_LIBRARY NAMES ${static} archive HINTS ${brewed} PATH_SUFFIXES lib REQUIRED)
find_path(ESPALIER_ARCHIVE_DIR archive.h HINTS ${brewed} PATH_SUFFIXES include REQUIRED)

espalier_sources(sources)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$|/grading/web/[^/]*$")
add_library(espalier-grading STATIC ${sources})
target_link_libraries(espalier-grading PUBLIC espalier-course espalier-jobs
  PRIVATE fmt::fmt PkgConfig::libzip PkgConfig::utf8proc nlohmann_json::nlohmann_json
  ${ESPALIER_ARCHIVE_LIBRARY} ZLIB::ZLIB)
target_include_directories(espalier-grading SYSTEM PRIVATE ${ESPALIER_ARCHIVE_DIR} ${ESPALIER_MUSTACHE_DIR})
target_compile_definitions(espalier-grading PRIVATE LIBARCHIVE_STATIC)

# The worker process of grading.
add_executable(espalier-grader native/main.cpp)
target_link_libraries(espalier-grader PRIVATE espalier-grading fmt::fmt)
set_target_properties(espalier-grader PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${ESPALIER_WORKER_DIR} INSTALL_RPATH ${ESPALIER_ORIGIN}/..)
install(TARGETS espalier-grader DESTINATION ${ESPALIER_WORKER_DIR} COMPONENT cli)
