// The format of the UAI inference competitions: numbers, whose line ends mean nothing.

#include "formats/network.hpp"
#include "formats/readers.hpp"
#include "text/line_reader.hpp"

#include <algorithm>
#include <utility>

namespace psop {
namespace {

class uai_parser {
public:
    explicit uai_parser(source const& file) : file_(file), lines_(file) {}

    network read(bool trusts_scopes) {
        auto const kind = word();
        model_.is_bayesian = lowercase(kind) == "bayes";
        if (!model_.is_bayesian && lowercase(kind) != "markov")
            lines_.fail_expecting("BAYES or MARKOV", kind);
        auto const n = static_cast<vertex>(count("the number of variables", 0, max_vertices));
        for (vertex v = 0; v < n; ++v)
            model_.states.push_back(count("a number of states", 1, max_states));
        model_.names = vertex_names::numbered(n, 0);
        read_scopes();
        if (trusts_scopes)
            file_.note(0, "the tables are not checked against their scopes");
        else
            check_tables();
        return std::move(model_);
    }

    /// In an edge list, one or two numbers would follow the word on its line.
    bool opens_network() {
        auto const kind = word();
        if (kind != "BAYES" && kind != "MARKOV")
            return false;
        std::size_t const first_line = lines_.number();
        std::size_t on_first_line = 0;
        for (int i = 0; i < 4; ++i) {
            if (!parse_count(word()))
                return false;
            on_first_line += lines_.number() == first_line ? 1U : 0U;
        }
        return on_first_line == 0 || on_first_line == 4;
    }

private:
    /// Empty at the end of the file.
    std::string_view word() {
        for (;;) {
            if (auto const found = take_word(rest_); !found.empty() || !lines_.next())
                return found;
            rest_ = lines_.rest().substr(0, lines_.rest().find('#'));
        }
    }

    std::uint64_t count(char const* what, std::uint64_t least, std::uint64_t most) {
        auto const digits = word();
        auto const value = parse_count(digits);
        if (!value)
            lines_.fail_expecting(what, digits);
        if (*value < least || *value > most)
            lines_.fail(what, " is ", cited(digits), ", outside the range ", least, " to ", most);
        return *value;
    }

    void read_scopes() {
        vertex const n = model_.names.size();
        std::uint64_t const tables = count("the number of tables", 0, max_edges);
        std::vector<std::uint64_t> listed_in(n, tables);
        for (std::uint64_t table = 0; table < tables; ++table) {
            auto& scope = model_.scopes.emplace_back();
            for (std::uint64_t left = count("the size of a scope", 0, n); left > 0; --left) {
                scope.push_back(static_cast<vertex>(count("a variable's number", 0, n - 1)));
                if (std::exchange(listed_in[scope.back()], table) == table)
                    lines_.fail("a scope names variable ", scope.back(), " twice");
            }
        }
    }

    /// A miscounted scope shifts every later number, and only the tables can show that.
    void check_tables() {
        constexpr char const* remedy = ". To read the scopes alone, pass --ignore-counts";
        for (std::size_t table = 0; table < model_.scopes.size(); ++table) {
            auto const digits = word();
            if (digits.empty() && table == 0)
                return file_.note(0, "the file ends before its tables; check that it is whole");
            if (digits.empty())
                lines_.fail("the file is truncated before table ", table, remedy);
            std::uint64_t entries = 1;
            for (vertex const v : model_.scopes[table])
                entries = std::min(entries, UINT64_MAX / model_.states[v]) * model_.states[v];
            if (parse_count(digits) != entries)
                lines_.fail("the scope of table ", table, " calls for ", entries,
                            " entries, but its size is given as ", cited(digits), remedy);
            for (; entries > 0; --entries) {
                auto const entry = word();
                if (entry.empty())
                    lines_.fail("the file is truncated in table ", table, remedy);
                if (!is_number(entry) && !is_one_of(lowercase(entry), "inf -inf"))
                    lines_.fail_expecting("an entry of a table", entry);
            }
        }
        if (auto const extra = word(); !extra.empty())
            lines_.fail(cited(extra), " follows the last table", remedy);
    }

    source const& file_;
    line_reader lines_;
    std::string_view rest_;
    network model_;
};

} // namespace

bool is_uai(source const& file) {
    return uai_parser(file).opens_network();
}

graph_file read_uai(source const& file, graph_options const& options) {
    return graph_of_network(uai_parser(file).read(options.ignore_counts), file, options);
}

} // namespace psop
