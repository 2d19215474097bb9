if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  return()
endif()

get_target_property(flags Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
list(REMOVE_ITEM flags ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
list(TRANSFORM flags PREPEND "-isystem")
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  list(APPEND flags -ferror-limit=0)
endif()
add_test(NAME compile_errors
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/check" "${CMAKE_CXX_COMPILER}"
          "-std=c++${CMAKE_CXX_STANDARD}" "-I${PROJECT_SOURCE_DIR}" ${flags})
add_test(NAME habits.check_compiles
  COMMAND "${PROJECT_SOURCE_DIR}/test/habits/check_compiles" "${CMAKE_CXX_COMPILER}"
          "-std=c++${CMAKE_CXX_STANDARD}" ${flags})
set_tests_properties(habits.check_compiles PROPERTIES COST 50)
