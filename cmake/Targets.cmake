# Sets `variable` to the C++ sources in and below the current folder.
function(espalier_sources variable)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  set(${variable} ${sources} PARENT_SCOPE)
  set_property(GLOBAL APPEND PROPERTY ESPALIER_SOURCES ${sources})
endfunction()

# Adds each folder below the current one that has a CMakeLists.txt.
function(espalier_add_subdirectories)
  file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()

# Builds the current folder as the library of the plugin `name`, linked with the other arguments.
# Tests of its insides link `espalier-<name>-objects`.
function(espalier_plugin_library name)
  espalier_sources(sources)
  list(FILTER sources EXCLUDE REGEX "/plugins/${name}/web/[^/]*$")
  add_library(espalier-${name}-objects OBJECT ${sources})
  target_link_libraries(espalier-${name}-objects PUBLIC espalier-sdk fmt::fmt ${ARGN})
  target_include_directories(espalier-${name}-objects PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  add_library(espalier-${name} MODULE)
  target_link_libraries(espalier-${name} PRIVATE espalier-${name}-objects)
  set_target_properties(espalier-${name} PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${ESPALIER_PLUGIN_DIR}/${name}
    INSTALL_RPATH ${ESPALIER_ORIGIN}/../../..)
  add_dependencies(plugins espalier-${name})
  install(TARGETS espalier-${name} DESTINATION ${ESPALIER_PLUGIN_DIR}/${name} COMPONENT cli)
endfunction()

# Makes folders of the source tree part of the program's data.
function(espalier_data_folders)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${ESPALIER_DATA_DIR})
  foreach(folder IN LISTS ARGN)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder}
         ${PROJECT_BINARY_DIR}/${ESPALIER_DATA_DIR}/${folder} SYMBOLIC)
    install(DIRECTORY ${folder} DESTINATION ${ESPALIER_DATA_DIR} COMPONENT cli)
  endforeach()
endfunction()

# Builds the current folder as the Catch2 program `test-<name>`, linked with the other arguments.
function(espalier_test name)
  espalier_sources(sources)
  add_executable(test-${name} EXCLUDE_FROM_ALL ${sources})
  target_link_libraries(test-${name} PRIVATE test-support ${ARGN})
  # Optimising test code costs more time than it saves.
  target_compile_options(test-${name} PRIVATE -O0)
  set_target_properties(test-${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
  add_dependencies(test-${name} plugins espalier)
  add_dependencies(tests test-${name})
  if(ESPALIER_SANITIZE)
    # Instrumented frames are many times larger, and some tests nest formulas up to the limit.
    add_test(NAME ${name} COMMAND sh -c "ulimit -s 98304 && exec \"$0\"" $<TARGET_FILE:test-${name}>)
    set(overlook "suppressions='${PROJECT_SOURCE_DIR}/tests/support")
    # GCC 12's leak checker can misjudge a loaded library's thread storage, and crash in it.
    set(options ASAN_OPTIONS=intercept_tls_get_addr=0
      LSAN_OPTIONS=print_suppressions=0:${overlook}/leaks.supp')
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${options}")
  elseif(WIN32)
    add_test(NAME ${name} COMMAND test-${name} ~[posix])
  else()
    add_test(NAME ${name} COMMAND test-${name})
  endif()
  set_tests_properties(${name} PROPERTIES TIMEOUT 900)
endfunction()
