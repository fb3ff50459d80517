find_package(yaml-cpp REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

add_subdirectory(kernel)

espalier_sources(sources)
list(FILTER sources EXCLUDE REGEX "/engine/kernel/")
list(FILTER sources EXCLUDE REGEX "/engine/platform/(native|posix|windows|web)/[^/]*$")
if(EMSCRIPTEN)
  file(GLOB system_sources CONFIGURE_DEPENDS platform/web/*.cpp)
elseif(WIN32)
  file(GLOB system_sources CONFIGURE_DEPENDS platform/native/*.cpp platform/windows/*.cpp)
  # The macros of <windows.h> must not reach the other files.
  set_source_files_properties(${system_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
  file(GLOB system_sources CONFIGURE_DEPENDS platform/native/*.cpp platform/posix/*.cpp)
endif()
list(APPEND sources ${system_sources})
add_library(espalier-engine SHARED ${sources})
set_target_properties(espalier-engine PROPERTIES OUTPUT_NAME espalier SOVERSION 2)
target_include_directories(espalier-engine
  PUBLIC platform/include syntax/include proof/include plugin/include PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(espalier-engine PUBLIC espalier-kernel)
target_link_libraries(espalier-engine PRIVATE
  Boost::headers fmt::fmt PkgConfig::utf8proc Threads::Threads yaml-cpp
  ${CMAKE_DL_LIBS})
set_target_properties(espalier-engine PROPERTIES ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
install(TARGETS espalier-engine LIBRARY DESTINATION lib COMPONENT cli
  ARCHIVE DESTINATION lib COMPONENT cli RUNTIME DESTINATION bin COMPONENT cli)
