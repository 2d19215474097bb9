#ifndef BOOST_PSOP_VERSION_HPP
#define BOOST_PSOP_VERSION_HPP

/// major * 100000 + minor * 100 + patch, as BOOST_VERSION is. CMake reads the version from here.
#define BOOST_PSOP_VERSION 200

#endif
