cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

# The library's target must raise this to C++17 by itself.
set(CMAKE_CXX_STANDARD 11)

if(DEFINED BOOST_PSOP_URL)
  include(FetchContent)
  FetchContent_Declare(boost_psop GIT_REPOSITORY "${BOOST_PSOP_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(boost_psop)
else()
  find_package(boost_psop 0.1 CONFIG REQUIRED)
endif()

if(TARGET psop OR TARGET test_main OR CMAKE_BUILD_TYPE)
  message(FATAL_ERROR "boost_psop added programs of its own, or chose a build type")
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE boost_psop::boost_psop)
target_compile_definitions(consumer PRIVATE SEES_ONLY_HEADERS)
