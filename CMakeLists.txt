cmake_minimum_required(VERSION 3.21)

file(STRINGS "${CMAKE_CURRENT_SOURCE_DIR}/boost_psop/version.hpp" number
     REGEX "^#define BOOST_PSOP_VERSION [0-9]+$")
string(REGEX MATCH "[0-9]+" number "${number}")
math(EXPR major "${number} / 100000")
math(EXPR minor "${number} / 100 % 1000")
math(EXPR patch "${number} % 100")
project(boost_psop VERSION ${major}.${minor}.${patch} LANGUAGES CXX
        DESCRIPTION "Chordal graphs and constrained searches for the Boost Graph Library")

option(BOOST_PSOP_BUILD_COMMAND "Build the psop command" ${PROJECT_IS_TOP_LEVEL})
option(BOOST_PSOP_BUILD_EXAMPLES "Build the manual's examples" ${PROJECT_IS_TOP_LEVEL})
option(BOOST_PSOP_BUILD_TESTS "Build the tests, unless BUILD_TESTING is off" ${PROJECT_IS_TOP_LEVEL})
option(BOOST_PSOP_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(BOOST_PSOP_BUILD_FUZZERS "Build the libFuzzer targets (clang only)" OFF)
option(BOOST_PSOP_WERROR "Treat warnings in the project's own programs as errors" OFF)
set(BOOST_PSOP_SHARED_DIR "${PROJECT_SOURCE_DIR}/../shared" CACHE PATH
    "Optional folder of public graph files: see doc/internals/testing.md")

include(GNUInstallDirs)
# An enclosing project may have found Boost in its own way. version.hpp checks the version.
if(NOT TARGET Boost::headers)
  find_package(Boost 1.74 CONFIG REQUIRED)
endif()

# The headers sit beside test/ and example/, which a consumer must not see.
set(BOOST_PSOP_INCLUDE_DIR "${PROJECT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${BOOST_PSOP_INCLUDE_DIR}")
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/boost_psop" "${BOOST_PSOP_INCLUDE_DIR}/boost_psop"
     RESULT link_result SYMBOLIC)
if(NOT link_result EQUAL 0)
  file(COPY "${PROJECT_SOURCE_DIR}/boost_psop" DESTINATION "${BOOST_PSOP_INCLUDE_DIR}")
endif()

add_library(boost_psop INTERFACE)
add_library(boost_psop::boost_psop ALIAS boost_psop)
target_compile_features(boost_psop INTERFACE cxx_std_17)
target_link_libraries(boost_psop INTERFACE Boost::headers)
target_include_directories(boost_psop INTERFACE
  "$<BUILD_INTERFACE:${BOOST_PSOP_INCLUDE_DIR}>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_CXX_STANDARD 17 CACHE STRING "C++ standard of the project's own programs")
  set(CMAKE_CXX_EXTENSIONS OFF)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

# What every program of the project links: the library, and the warnings it is held to.
add_library(boost_psop_program INTERFACE)
target_link_libraries(boost_psop_program INTERFACE boost_psop)
# Boost 1.74's own graph headers include its deprecated ones.
target_compile_definitions(boost_psop_program INTERFACE
  BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(boost_psop_program INTERFACE
    -Wall -Wextra -Wconversion -Wshadow $<$<BOOL:${BOOST_PSOP_WERROR}>:-Werror>)
endif()

if(BOOST_PSOP_BUILD_COMMAND)
  add_subdirectory(example/psop)
endif()
if(BOOST_PSOP_BUILD_EXAMPLES)
  add_subdirectory(example)
endif()
if(BOOST_PSOP_BUILD_TESTS AND (BUILD_TESTING OR NOT DEFINED BUILD_TESTING))
  enable_testing()
  add_subdirectory(test)
endif()
if(BOOST_PSOP_BUILD_BENCHMARKS)
  add_subdirectory(test/benchmark)
endif()
if(BOOST_PSOP_BUILD_FUZZERS)
  add_subdirectory(test/fuzz)
endif()

include(.cmake/install.cmake)
