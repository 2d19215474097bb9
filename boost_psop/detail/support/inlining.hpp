#ifndef BOOST_PSOP_DETAIL_SUPPORT_INLINING_HPP
#define BOOST_PSOP_DETAIL_SUPPORT_INLINING_HPP

// A function that is kept out of line is compiled once, and a cold one with less effort. Both
// shorten the compilation of a call, and neither changes a result.

#if defined(__GNUC__)
#define BOOST_PSOP_DETAIL_NOINLINE __attribute__((noinline))
#define BOOST_PSOP_DETAIL_COLD __attribute__((noinline, cold))
#else
#define BOOST_PSOP_DETAIL_NOINLINE
#define BOOST_PSOP_DETAIL_COLD
#endif

#endif
