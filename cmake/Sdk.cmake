# The SDK for native plugins: the public headers, and the files behind find_package(Espalier).
# They go into the build tree too, so a plugin can be built against a program that is not installed.
include(CMakePackageConfigHelpers)

set(package lib/cmake/Espalier)
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/${package}/EspalierConfig.cmake
     INPUT ${CMAKE_CURRENT_LIST_DIR}/EspalierConfig.cmake.in)
write_basic_package_version_file(${PROJECT_BINARY_DIR}/${package}/EspalierConfigVersion.cmake
                                 COMPATIBILITY AnyNewerVersion)
install(DIRECTORY ${PROJECT_BINARY_DIR}/${package}/ DESTINATION ${package} COMPONENT cli)

file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/engine/*.hpp ${PROJECT_SOURCE_DIR}/plugins/*.hpp)
file(REMOVE_RECURSE ${PROJECT_BINARY_DIR}/include)
foreach(header IN LISTS headers)
  if(header MATCHES "/(include/espalier.*)/([^/]+)$")
    file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_MATCH_1})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${header}
         ${PROJECT_BINARY_DIR}/${CMAKE_MATCH_1}/${CMAKE_MATCH_2} SYMBOLIC)
    install(FILES ${header} DESTINATION ${CMAKE_MATCH_1} COMPONENT cli)
  endif()
endforeach()
