file(GLOB sources CONFIGURE_DEPENDS "*.cpp")
find_package(Eigen3 CONFIG QUIET)
if(NOT TARGET Eigen3::Eigen)
  message(STATUS "Eigen was not found, so the example sparse_cholesky is left out")
  list(FILTER sources EXCLUDE REGEX "/sparse_cholesky.cpp$")
endif()

foreach(source IN LISTS sources)
  get_filename_component(name "${source}" NAME_WE)
  add_executable(example_${name} "${source}")
  target_link_libraries(example_${name} PRIVATE boost_psop_program)
  # Each runs for a moment, so optimising it would only slow the build.
  target_compile_options(example_${name} PRIVATE "$<$<CXX_COMPILER_ID:GNU,Clang>:-O0>")
endforeach()

if(TARGET example_sparse_cholesky)
  target_link_libraries(example_sparse_cholesky PRIVATE Eigen3::Eigen)
endif()
