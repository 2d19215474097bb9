#ifndef BOOST_PSOP_TEST_CHECKS_EVERY_ALGORITHM_HPP
#define BOOST_PSOP_TEST_CHECKS_EVERY_ALGORITHM_HPP

// One call of each public algorithm, for the tests and benchmarks that must cover them all.

#include "checks/calls/elimination.hpp"
#include "checks/calls/explaining.hpp"
#include "checks/calls/junction.hpp"
#include "checks/calls/orientation.hpp"
#include "checks/calls/search.hpp"
#include "checks/calls/solutions.hpp"
#include "checks/calls/solving.hpp"
#include "checks/calls/structure.hpp"

namespace checks {

/// Each call takes its arguments from an object such as plain_arguments.
template <class Arguments>
auto every_call() {
    call_table<Arguments> table;
    checks::add_solving_calls(table);
    checks::add_search_calls(table);
    checks::add_structure_calls(table);
    checks::add_elimination_calls(table);
    checks::add_explaining_calls(table);
    checks::add_solution_calls(table);
    checks::add_junction_calls(table);
    checks::add_orientation_calls(table);
    return table.rows;
}

struct algorithm_call {
    std::string name;
    cost needs;
    std::function<std::size_t()> run; ///< Returns a digest.
};

/// The same with plain arguments. `given` must outlive the result.
template <class Graph>
std::vector<algorithm_call> every_algorithm(problem<Graph> const& given) {
    std::vector<algorithm_call> calls;
    for (auto const& row : every_call<plain_arguments<Graph>>())
        calls.push_back({row.name, row.needs, [&given, run = row.run] {
                             plain_arguments<Graph> arguments(given);
                             run(arguments);
                             return arguments.digest();
                         }});
    return calls;
}

} // namespace checks

#endif
