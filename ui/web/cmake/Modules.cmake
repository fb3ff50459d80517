# Every module holds the shipped manifests, the rule sets and the tutorial.
file(GLOB shipped CONFIGURE_DEPENDS ${root}plugins/*/plugin.yaml ${root}rulesets/* ${root}examples/tutorial/*)
foreach(file IN LISTS shipped)
  file(RELATIVE_PATH place ${root} ${file})
  list(APPEND embedded --embed-file=${file}@/espalier/${place})
endforeach()

file(GLOB interfaces ${root}plugins/*/include)

# Compiles a shipped plugin, with entry points that are named after it.
function(espalier_linked_plugin name)
  if(NOT TARGET plugin-${name})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${root}plugins/${name}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/z3/worker.cpp$")
    add_library(plugin-${name} STATIC ${sources})
    target_link_libraries(plugin-${name} PUBLIC sdk)
    target_include_directories(plugin-${name} PRIVATE ${root}plugins/${name} ${interfaces})
    string(MAKE_C_IDENTIFIER ${name} word)
    target_compile_definitions(plugin-${name} PRIVATE
      espalierBuild=${word}Build espalierRegister=${word}Register)
  endif()
endfunction()

option(ESPALIER_WASM_OPT "Optimise each module as a whole, which takes about a minute" ON)
# What the compiler uses of WebAssembly, all of which Safari 16.4 has.
set(features bulk-memory exception-handling multivalue mutable-globals nontrapping-float-to-int reference-types sign-ext)
list(TRANSFORM features PREPEND --enable-)

# Links NAME.mjs and NAME.wasm from SOURCES, with the libraries of PLUGINS inside.
function(espalier_web_module name)
  cmake_parse_arguments(PARSE_ARGV 1 module "" "" "SOURCES;PLUGINS")
  add_executable(${name} ${module_SOURCES} native/host.cpp native/linked_plugins.cpp)
  set(list "")
  foreach(plugin IN LISTS module_PLUGINS)
    espalier_linked_plugin(${plugin})
    target_link_libraries(${name} PRIVATE plugin-${plugin})
    string(MAKE_C_IDENTIFIER ${plugin} word)
    string(APPEND list "PLUGIN(${word}, \"${plugin}\") ")
  endforeach()
  file(CONFIGURE OUTPUT ${name}-plugins/linked_plugins.inc CONTENT "${list}\n")
  target_include_directories(${name} PRIVATE ${PROJECT_BINARY_DIR}/${name}-plugins)
  set_target_properties(${name} PROPERTIES SUFFIX .mjs)
  # Above -O1 the link would run the wasm-opt that comes with Emscripten, which is too old for it.
  # So npm's is run afterwards.
  target_link_options(${name} PRIVATE -O1 -fwasm-exceptions --no-entry -Wl,--strip-all
    -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=16MB -Wl,--stack-first -sFORCE_FILESYSTEM
    -sDYNAMIC_EXECUTION=0 -sEXPORTED_FUNCTIONS=_malloc,_free -sEXPORTED_RUNTIME_METHODS=FS,HEAPU8
    --js-library=${PROJECT_BINARY_DIR}/imports.js ${embedded})
  if(ESPALIER_WASM_OPT)
    add_custom_command(TARGET ${name} POST_BUILD
      COMMAND node ${PROJECT_SOURCE_DIR}/node_modules/binaryen/bin/wasm-opt -O2 ${features} ${name}.wasm -o ${name}.wasm)
  endif()
  set_property(TARGET ${name} PROPERTY LINK_DEPENDS ${PROJECT_BINARY_DIR}/imports.js ${shipped})
endfunction()
