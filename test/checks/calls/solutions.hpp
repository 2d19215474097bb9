#ifndef BOOST_PSOP_TEST_CHECKS_CALLS_SOLUTIONS_HPP
#define BOOST_PSOP_TEST_CHECKS_CALLS_SOLUTIONS_HPP

#include "checks/call_arguments.hpp"

namespace checks {

template <class Arguments>
void add_solution_calls(call_table<Arguments>&) {}

} // namespace checks

#endif
