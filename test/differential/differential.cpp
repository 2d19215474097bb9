// The solver against the subset oracle, at length.
// Usage: differential INSTANCES MOST_VERTICES SEED

#include "checks/solver_checks.hpp"
#include "support/instances.hpp"
#include "support/orders.hpp"

#include <boost_psop/order_from_ranks.hpp>

#include <iostream>
#include <string>

int main(int argc, char** argv) {
    using namespace support;
    if (argc != 4) {
        std::cerr << "Usage: differential INSTANCES MOST_VERTICES SEED\n";
        return 2;
    }
    std::size_t const wanted = std::stoul(argv[1]);
    std::size_t const most = std::stoul(argv[2]);
    Random random(std::stoul(argv[3]));
    std::size_t const listed = all_chordal_graphs(most).size();
    auto const graphs = chordal_instances(most, listed / 20, 16, random);
    std::size_t const orders_each = (wanted + graphs.size() - 1) / graphs.size();

    std::size_t feasible = 0;
    std::size_t faults = 0;
    auto const record = [&](checks::outcome const& outcome) {
        feasible += outcome.is_feasible ? 1 : 0;
        if (!outcome.fault.empty() && ++faults <= 10)
            std::cout << outcome.fault << '\n';
    };
    for (Graph const& g : graphs) {
        boost_psop::mcs_solver const solver(g);
        Vertices ends;
        solver.end_vertices(std::back_inserter(ends));
        if (ends != vertices_of(search_oracle(small_graph(g), {}).ends()))
            record({false, "wrong end vertices for " + describe(g)});
        for (std::size_t i = 0; i < orders_each; ++i) {
            if (below(random, 20) == 0) {
                record(checks::check_beside_a_path(g, random_order(g, random)));
            } else if (below(random, 4) > 0) {
                Pairs const before = random_order(g, random);
                record(checks::check_solver(g, solver, before, before));
            } else {
                tiered_order const order = random_tiered_order(g, random);
                record(checks::check_solver(
                    g, solver, boost_psop::order_from_ranks(order.ranks.data(), order.pairs),
                    order.written_out()));
            }
        }
    }
    std::cout << "all " << listed << " chordal graphs of up to " << most << " vertices and "
              << graphs.size() - listed
              << " random ones of up to 16: " << graphs.size() * orders_each << " instances, "
              << feasible << " feasible, " << faults << " disagreements\n";
    return faults == 0 ? 0 : 1;
}
