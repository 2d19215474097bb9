#ifndef BOOST_PSOP_DETAIL_BGL_STRUCTURE_REPORT_HPP
#define BOOST_PSOP_DETAIL_BGL_STRUCTURE_REPORT_HPP

// Takes the lines of a trace that tell of one layer structure. Gives them back folded: each reason
// once, with all the roots that it rules out.

#include <algorithm>
#include <cstddef>
#include <map>
#include <ostream>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace boost_psop::detail {

/// Such as "U2, U5 to U9". At most `most` runs are named, and the other units counted.
inline std::string unit_ranges(std::vector<std::size_t> const& units, std::size_t most) {
    std::string text;
    std::size_t next = 0;
    for (std::size_t runs = 0; next < units.size() && runs < most; ++runs) {
        std::size_t end = next + 1;
        while (end < units.size() && units[end] == units[end - 1] + 1)
            ++end;
        text += (next == 0 ? "U" : ", U") + std::to_string(units[next]);
        if (end - next > 1)
            text += (end - next == 2 ? ", U" : " to U") + std::to_string(units[end - 1]);
        next = end;
    }
    return next == units.size() ? text
                                : text + " and " + std::to_string(units.size() - next) + " more";
}

struct structure_report {
    std::string heading;
    std::size_t unit_count = 0;
    std::vector<std::pair<std::size_t, std::string>> units;
    std::string constraints;
    std::set<std::size_t> mentioned; ///< The units that a constraint or a reason names.
    std::map<std::string, std::vector<std::size_t>> ruled_out;
    std::size_t ruled_out_count = 0;
    std::vector<std::size_t> accepted;

    bool is_complete() const { return ruled_out_count + accepted.size() == unit_count; }

    void write(std::ostream& out, bool lists_every_unit, std::size_t most_runs) const {
        out << heading;
        for (auto const& [number, line] : units)
            if (lists_every_unit || mentioned.count(number) > 0)
                out << line;
        out << constraints;
        std::map<std::size_t, std::string> by_first_root;
        for (auto const& [reason, roots] : ruled_out)
            by_first_root[roots.front()] = unit_ranges(roots, most_runs) + ": " + reason;
        for (auto const& line : by_first_root)
            out << "  cannot begin in " << line.second << '\n';
        if (!accepted.empty())
            out << "  can begin in " << unit_ranges(accepted, most_runs) << '\n';
    }
};

} // namespace boost_psop::detail

#endif
