find_package(nlohmann_json REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

# All that a plugin sees: this library, the engine's public headers, and those of the plugins that
# serve others.
espalier_sources(sources)
add_library(espalier-sdk SHARED ${sources})
set_target_properties(espalier-sdk PROPERTIES
  SOVERSION 2 ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib INSTALL_RPATH ${ESPALIER_ORIGIN})
file(GLOB services CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/plugins/*/include)
target_include_directories(espalier-sdk PUBLIC include INTERFACE ${services} PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(espalier-sdk PUBLIC espalier-engine
  PRIVATE Boost::headers fmt::fmt nlohmann_json::nlohmann_json PkgConfig::utf8proc)
install(TARGETS espalier-sdk LIBRARY DESTINATION lib COMPONENT cli
  ARCHIVE DESTINATION lib COMPONENT cli RUNTIME DESTINATION bin COMPONENT cli)
