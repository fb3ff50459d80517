# The SDK for native plugins: the public headers, and the files behind find_package(Espalier).
# They go into the build tree too, so a plugin can be built against a program that is not installed.
include(CMakePackageConfigHelpers)

set(package lib/cmake/Espalier)
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/${package}/EspalierConfig.cmake
     INPUT ${CMAKE_CURRENT_LIST_DIR}/EspalierConfig.cmake.in)
write_basic_package_version_file(${PROJECT_BINARY_DIR}/${package}/EspalierConfigVersion.cmake
                                 COMPATIBILITY AnyNewerVersion)
file(GLOB headers CONFIGURE_DEPENDS
     ${PROJECT_SOURCE_DIR}/engine/include/espalier/* ${PROJECT_SOURCE_DIR}/plugins/*/include/espalier/*)
# An older build folder has a link here, through which nothing must be written.
if(IS_SYMLINK ${PROJECT_BINARY_DIR}/include)
  file(REMOVE ${PROJECT_BINARY_DIR}/include)
endif()
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/espalier)
foreach(header IN LISTS headers)
  cmake_path(GET header FILENAME name)
  file(CREATE_LINK ${header} ${PROJECT_BINARY_DIR}/include/espalier/${name} SYMBOLIC)
endforeach()

install(DIRECTORY ${PROJECT_BINARY_DIR}/${package}/ DESTINATION ${package} COMPONENT cli)
install(FILES ${headers} DESTINATION include/espalier COMPONENT cli)
