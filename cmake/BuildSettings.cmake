set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# A change inside the engine need not relink all that uses it.
set(CMAKE_LINK_DEPENDS_NO_SHARED ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
# Assertions stay on: stopping is better than judging a proof from a broken state.
set(CMAKE_CXX_FLAGS_RELEASE -O2)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 raises these three falsely from inside std::string, std::optional and Boost.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -Wno-stringop-overread)
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    # It takes any reference that a small handle returns for one into the handle.
    add_compile_options(-Wno-dangling-reference)
  endif()
  add_compile_options(-fno-semantic-interposition)
  if(CMAKE_UNITY_BUILD)
    # A source file is then included, and GCC takes it for a header.
    add_compile_options(-Wno-subobject-linkage)
  endif()
endif()

if(ESPALIER_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE -O1)
  add_compile_options(-fsanitize=${ESPALIER_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -g1)
  add_link_options(-fsanitize=${ESPALIER_SANITIZE})
endif()

if(WIN32)
  # A unity file has more sections than the plain format holds. The stack is as large as Linux's.
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)
  add_link_options(LINKER:--stack,16777216)
  add_compile_definitions(NOMINMAX UTF8PROC_STATIC _WIN32_WINNT=0x0A00)
  if(MINGW AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    include(Utf8Paths)
  endif()
  # These are the names under which Boost.DLL looks for a plugin.
  set(CMAKE_SHARED_MODULE_PREFIX "")
elseif(APPLE)
  set(CMAKE_SHARED_MODULE_SUFFIX .dylib)
  add_compile_definitions(BOOST_NO_CXX98_FUNCTION_BASE)
endif()

# The build tree has the shape of an installation, so the program finds its files in one way.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(ESPALIER_PLUGIN_DIR lib/espalier/plugins)
set(ESPALIER_DATA_DIR share/espalier)
# Windows looks for a program's libraries beside it.
if(WIN32)
  set(ESPALIER_WORKER_DIR bin)
else()
  set(ESPALIER_WORKER_DIR lib/espalier)
endif()
if(APPLE)
  set(ESPALIER_ORIGIN @loader_path)
else()
  set(ESPALIER_ORIGIN $ORIGIN)
endif()
set(CMAKE_INSTALL_RPATH ${ESPALIER_ORIGIN}/../lib)
