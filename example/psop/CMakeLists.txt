find_package(PkgConfig REQUIRED)
# One call each: a shared call would look for each library in the folders of all.
foreach(package IN ITEMS libcgraph libarchive icu-uc expat RapidJSON)
  pkg_check_modules(${package} REQUIRED IMPORTED_TARGET ${package})
endforeach()
# RapidJSON 1.1.0 adds to a null pointer while its stack is empty, which would stop a sanitized build.
target_compile_options(PkgConfig::RapidJSON INTERFACE "$<$<CXX_COMPILER_ID:Clang>:-fno-sanitize=pointer-overflow>")

# Reading and writing files. It knows nothing of the graph algorithms.
file(GLOB io_sources CONFIGURE_DEPENDS text/*.cpp tables/*.cpp formats/*.cpp orders/*.cpp output/*.cpp)
add_library(psop_io STATIC ${io_sources})
target_include_directories(psop_io PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(psop_io PUBLIC boost_psop_program
                      PRIVATE PkgConfig::libcgraph PkgConfig::libarchive PkgConfig::icu-uc PkgConfig::expat
                              PkgConfig::RapidJSON)
set_target_properties(psop_io PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

# CLI11 is slow to compile and its speed does not matter, so it has an unoptimised unit of its own.
find_package(CLI11 2.1 CONFIG REQUIRED)
add_library(psop_main OBJECT main.cpp option_list.cpp)
target_link_libraries(psop_main PRIVATE psop_io CLI11::CLI11)
target_compile_definitions(psop_main PRIVATE PSOP_VERSION="${PROJECT_VERSION}")
target_compile_options(psop_main PRIVATE "$<$<CXX_COMPILER_ID:GNU,Clang>:-O0>")

find_package(Threads REQUIRED)
file(GLOB subcommand_sources CONFIGURE_DEPENDS subcommands/*.cpp player/*.cpp)
add_library(psop_subcommands OBJECT console.cpp problem.cpp ${subcommand_sources})
target_link_libraries(psop_subcommands PRIVATE psop_io PkgConfig::RapidJSON Threads::Threads)

# The player's page, with its style sheet and its script put inside it.
foreach(kind IN ITEMS html css js)
  file(READ player/page.${kind} page_${kind})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS player/page.${kind})
endforeach()
string(REPLACE [[<link rel="stylesheet" href="page.css">]] "<style>\n${page_css}</style>" page "${page_html}")
string(REPLACE [[<script src="page.js">]] "<script>\n${page_js}" page "${page}")
configure_file(player/page_template.cpp.in page_template.cpp @ONLY)
set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/page_template.cpp" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_sources(psop_subcommands PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/page_template.cpp")

# So that they compile beside psop_io, and not after it.
set_target_properties(psop_main psop_subcommands PROPERTIES
                      OPTIMIZE_DEPENDENCIES ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_executable(psop)
target_link_libraries(psop PRIVATE psop_main psop_subcommands psop_io)
install(TARGETS psop)
