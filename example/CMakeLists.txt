file(GLOB sources CONFIGURE_DEPENDS "*.cpp")
foreach(source IN LISTS sources)
  get_filename_component(name "${source}" NAME_WE)
  add_executable(example_${name} "${source}")
  target_link_libraries(example_${name} PRIVATE boost_psop_program)
  # Each runs for a moment, so optimising it would only slow the build.
  target_compile_options(example_${name} PRIVATE "$<$<CXX_COMPILER_ID:GNU,Clang>:-O0>")
endforeach()
