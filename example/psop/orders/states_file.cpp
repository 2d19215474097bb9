#include "orders/states_file.hpp"

#include "orders/rank_list.hpp"
#include "orders/vertex_table.hpp"
#include "text/quoting.hpp"

#include <cmath>

namespace psop {

std::vector<std::uint64_t> read_states(source const& file, vertex_names const& names,
                                       table_options const& options,
                                       std::vector<std::uint64_t> known) {
    rank_list counts(file, names, "state count");
    if (!options.separator && has_rank_listings(file, options))
        read_rank_listings(counts, options);
    else
        read_rank_columns(counts, options, detect_vertex_syntax(file, options, false));
    auto const listed = counts.finish(0);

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
