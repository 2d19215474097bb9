#include "orders/states_file.hpp"

#include "orders/rank_list.hpp"
#include "text/quoting.hpp"

#include <cmath>

namespace psop {

std::vector<std::uint64_t> read_states(source const& file, vertex_names const& names,
                                       table_options const& options,
                                       std::vector<std::uint64_t> known) {
    auto const listed = read_ranks(file, names, options, "state count", false).finish(0);

    known.resize(names.size(), 0);
    for (vertex v = 0; v < names.size(); ++v) {
        auto const [count, line] = listed[v];
        if (line == 0 && known[v] == 0)
            file.fail(0, "vertex ", cited(names[v]), " has no state count; list every vertex");
        if (line == 0)
            continue;
        if (count < 1 || count >= 1e18L || std::floor(count) < count)
            file.fail(line, "the state count of ", cited(names[v]),
                      " must be a whole number from 1 up, of at most 18 digits");
        known[v] = static_cast<std::uint64_t>(count);
    }
    return known;
}

} // namespace psop
