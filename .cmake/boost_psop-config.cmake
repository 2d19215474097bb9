foreach(boost_psop_component IN LISTS boost_psop_FIND_COMPONENTS)
  set(boost_psop_${boost_psop_component}_FOUND FALSE)
  if(boost_psop_FIND_REQUIRED_${boost_psop_component})
    set(boost_psop_FOUND FALSE)
    set(boost_psop_NOT_FOUND_MESSAGE
        "boost_psop has no components, and so none called ${boost_psop_component}.")
    return()
  endif()
endforeach()

# Finding Boost again would overwrite the caller's Boost_LIBRARIES.
if(NOT TARGET Boost::headers)
  include(CMakeFindDependencyMacro)
  find_dependency(Boost 1.74 CONFIG)
endif()
include("${CMAKE_CURRENT_LIST_DIR}/boost_psop-targets.cmake")
