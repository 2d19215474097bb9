#ifndef BOOST_PSOP_TEST_CHECKS_CALLS_EXPLAINING_HPP
#define BOOST_PSOP_TEST_CHECKS_CALLS_EXPLAINING_HPP

#include "checks/call_arguments.hpp"

namespace checks {

template <class Arguments>
void add_explaining_calls(call_table<Arguments>&) {}

} // namespace checks

#endif
