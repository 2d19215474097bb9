#include "player/trace_file.hpp"
#include "formats/graph_file.hpp"

#include "player/json_fields.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace psop::player {
namespace {

/// A unit is a clique, or is made of the units of its own layer structure.
struct unit_content {
    vertex_set members;
    std::vector<std::size_t> parts;
};

using unit_table = std::unordered_map<std::size_t, unit_content>;

vertex_set vertices_of(unit_table const& units, std::size_t whole) {
    vertex_set found;
    std::set<std::size_t> seen{whole};
    for (std::vector<std::size_t> waiting{whole}; !waiting.empty();) {
        auto const unit = units.find(waiting.back());
        waiting.pop_back();
        if (unit == units.end())
            continue;
        found.insert(found.end(), unit->second.members.begin(), unit->second.members.end());
        for (std::size_t const part : unit->second.parts)
            if (seen.insert(part).second)
                waiting.push_back(part);
    }
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

class trace_reader {
public:
    explicit trace_reader(source const& file) : file_(file), lines_(file) {}

    trace_file read() {
        while (lines_.next_content("")) {
            json_document document;
            read_event(json_field(document, lines_));
        }
        if (listed_edges_)
            lines_.fail("the trace is truncated inside its graph");
        if (!trace_.has_input)
            simplify(trace_.edges, vertex_count());
        implied_order_.search = boost_psop::search_kind::mcs;
        if (trace_.events.empty() || !std::holds_alternative<input_event>(trace_.events.front()))
            trace_.events.emplace_front(std::move(implied_order_));
        return std::move(trace_);
    }

private:
    using field = json_field const&;

    void read_event(field line) {
        std::string_view const kind = line["event"].text();
        if (kind == "discover_vertex")
            add(visit_event{name(line["vertex"])});
        else if (kind == "clique")
            read_clique(set(line["members"]));
        else if (kind == "separator" || kind == "enter_clique")
            add(set_event{kind == "separator" ? set_event::separator : set_event::enter_clique,
                          set(line["members"])});
        else if (kind == "examine_structure")
            read_structure(line);
        else if (kind == "examine_unit")
            read_unit(line);
        else if (kind == "examine_constraint")
            add(constraint_event{pair(line["constraint"]), unit(line["earlier"]),
                                 unit(line["later"])});
        else if (kind == "rule_out_root")
            add(ruled_out_event{unit(line["root"]),
                                line["fault"].choice<boost_psop::root_fault>(
                                    {"unit_too_early", "separator_too_early", "no_entry"}),
                                unit(line["blocked"]), set(line["separator"]),
                                pair_or_null(line["constraint"])});
        else if (kind == "accept_root")
            add(unit(line["root"]));
        else if (kind == "dead_end")
            read_dead_end(line);
        else if (kind == "no_ordering")
            read_no_ordering(line);
        else if (kind == "drop_constraint")
            add(drop_event{pair(line["constraint"]), pairs(line["conflicts_with"])});
        else if (kind == "graph")
            read_graph(line);
        else if (kind == "edges")
            read_edges(line);
        else if (kind == "order")
            read_order(line);
        else if (kind == "force_arc")
            read_forced_arc(line);
        else if (kind == "dissect")
            read_dissection(line);
        else if (kind == "improve_ordering")
            read_improvement(line);
        else if (kind == "join_cliques")
            add(clique_join_event{line["from"].number(), line["to"].number(),
                                  clique_at(line["from"]), clique_at(line["to"]),
                                  set(line["separator"])});
        else if (kind == "place_unit")
            read_place(line);
        else if (kind == "join_units")
            add(unit_join_event{line["from"].number(), line["to"].number(),
                                line["kind"].choice<bool>({"bag", "parent"}),
                                line["separator"].is_null() ? vertex_set()
                                                            : set(line["separator"])});
        else if (kind == "search_progress")
            add(boost_psop::search_progress_event(line["spent"].number(), line["budget"].number()));
        else if (kind != "begin_stage" &&
                 kind != "end_stage") // The text trace has no line for these.
            file_.note(lines_.number(), "passed over the unknown event " + cited(kind));
    }

    vertex vertex_count() const { return static_cast<vertex>(trace_.names.size()); }
    void add(any_event event) { trace_.events.push_back(std::move(event)); }

    /// Each call of a visitor writes the graph anew.
    void read_graph(field line) {
        vertex_set const all = set(line["vertices"]);
        std::vector<bool> is_listed(trace_.names.size());
        for (vertex const v : all) {
            if (is_listed[v])
                lines_.fail("two vertices have the name ", cited(trace_.names[v]),
                            ", so the trace does not say which is meant");
            is_listed[v] = true;
        }
        if (trace_.has_input && all.size() != trace_.names.size())
            refuse_other_graph();
        listed_edges_.emplace();
    }

    void read_edges(field line) {
        line["source"].expect(listed_edges_.has_value(), "a vertex of the graph above");
        vertex const from = name(line["source"]);
        for (vertex const to : set(line["targets"]))
            listed_edges_.value().emplace_back(from, to);
    }

    void read_order(field line) {
        if (auto edges = std::exchange(listed_edges_, std::nullopt)) {
            simplify(*edges, vertex_count());
            if (trace_.has_input && *edges != trace_.edges)
                refuse_other_graph();
            trace_.edges = std::move(*edges);
            trace_.has_input = true;
        }
        cliques_.clear();
        input_event told{pairs(line["pairs"]), sets(line["tiers"]), name_or_null(line["first"]),
                         name_or_null(line["last"]), std::nullopt};
        if (!line["search"].is_null())
            told.search = line["search"].choice<boost_psop::search_kind>(
                {"generic", "bfs", "dfs", "lex_bfs", "lex_dfs", "mcs", "mns"});
        add(std::move(told));
    }

    [[noreturn]] void refuse_other_graph() const {
        lines_.fail("a call on another graph begins here, and a page shows one graph; give each "
                    "graph a trace of its own");
    }

    void read_forced_arc(field line) {
        auto const [from, to] = pair(line["arc"]);
        auto const cause = line["cause"].choice<boost_psop::arc_cause>(
            {"given", "known", "meek_1", "meek_2", "meek_3", "meek_4", "reverse_refuted"});
        add(boost_psop::forced_arc<vertex>{from, to, cause, set(line["witnesses"])});
    }

    void read_dissection(field line) {
        boost_psop::dissection_step<vertex> told(nullptr);
        told.separator = set(line["separator"]);
        told.depth = line["depth"].number();
        told.piece_size = line["piece_size"].number();
        add(std::move(told));
    }

    void read_improvement(field line) {
        boost_psop::elimination_progress told(nullptr);
        told.fill = line["fill"].number();
        told.width = line["width"].number();
        if (!line["log2_table_entries"].is_null())
            told.log2_table_entries = line["log2_table_entries"].decimal();
        add(std::move(told));
    }

    /// Cliques come parents first, so an edge is new exactly if one of its ends is.
    void read_clique(vertex_set members) {
        is_in_clique_.resize(trace_.names.size());
        for (vertex const v : members)
            if (!trace_.has_input && !is_in_clique_[v]) {
                is_in_clique_[v] = true;
                for (vertex const w : members)
                    trace_.edges.emplace_back(v, w);
            }
        cliques_.push_back(trace_.events.size());
        add(set_event{set_event::clique, std::move(members)});
    }

    vertex_set clique_at(field number) const {
        number.expect(number.number() < cliques_.size(), "the number of an earlier clique");
        return std::get<set_event>(trace_.events[cliques_[number.number()]]).members;
    }

    void read_structure(field line) {
        std::size_t const weight = line["weight"].number();
        std::size_t const unit_count = line["units"].number();
        add(structure_event{unit(line["structure"]), weight, unit_count});
    }

    void read_unit(field line) {
        unit_view const own(line["unit"].number(), line["cliques"].number(), lister_);
        (*units_)[line["structure"].number()].parts.push_back(own.number());
        if (!line["members"].is_null())
            (*units_)[own.number()].members = set(line["members"]);
        add(unit_event{own, line["parent"].is_null() ? own : unit(line["parent"]),
                       set(line["separator"])});
    }

    void read_place(field line) {
        unit_place_event told{line["unit"].number(),
                              line["layer"].number(),
                              line[line["parent"].is_null() ? "unit" : "parent"].number(),
                              line["bag"].number(),
                              line["cliques"].list([](field k) { return k.number(); }),
                              {}};
        if (!line["members"].is_null())
            told.members = sets(line["members"]);
        if (!trace_.has_input)
            for (vertex_set const& clique : told.members)
                for (std::size_t i = 0; i < clique.size(); ++i)
                    for (std::size_t j = 0; j < i; ++j)
                        trace_.edges.emplace_back(clique[i], clique[j]);
        add(std::move(told));
    }

    void read_dead_end(field line) {
        using boost_psop::dead_end_kind;
        dead_end_event told{
            line["kind"].choice<dead_end_kind>({"no_root", "search_stalls", "pinned_vertex"}),
            unit(line["structure"]),
            line["visited"].list([&](field one) { return unit(one); }),
            line["waiting"].list([&](field one) {
                return dead_end_event::waiting_unit{unit(one["unit"]), pair(one["constraint"])};
            }),
            {},
            read_explanation(line, boost_psop::ordering_kind::mcs)};
        if (line.has("constraint")) {
            told.constraint = pair_or_null(line["constraint"]);
        } else if (told.kind ==
                   dead_end_kind::pinned_vertex) { // Release 0.2 has it only as a step.
            for (auto const& step : told.why.steps)
                if (!told.constraint || step.source == boost_psop::constraint_source::pair ||
                    step.source == boost_psop::constraint_source::tiers)
                    told.constraint = step.constraint;
        }
        add(std::move(told));
    }

    void read_no_ordering(field line) {
        using boost_psop::search_outcome;
        no_ordering_event told{line["outcome"].choice<bool>({"out_of_budget", "no"})
                                   ? search_outcome::no
                                   : search_outcome::out_of_budget};
        if (auto why = read_explanation(line, boost_psop::ordering_kind::peo); !why.steps.empty())
            told.why = std::move(why);
        add(std::move(told));
    }

    boost_psop::explanation<vertex> read_explanation(field line, boost_psop::ordering_kind kind) {
        auto const read_step = [&](field step) {
            vertex_set later = set(step["later"]);
            step["later"].expect(!later.empty(), "a name");
            return boost_psop::explanation_step<vertex>{
                step["kind"].choice<boost_psop::step_kind>(
                    {"given", "between", "tight_group", "arc", "collider"}),
                name(step["vertex"]),
                std::move(later),
                pair_or_null(step["constraint"]),
                step["source"].choice<boost_psop::constraint_source>(
                    {"pair", "tiers", "first", "last"}),
                set(step["separator"]),
                set(step["group"])};
        };
        return {kind, pairs(line["conflict"]), line["steps"].list(read_step)};
    }

    /// Names are told apart exactly, as the caller's were.
    vertex name(field text) {
        auto const [known, is_new] =
            ids_.try_emplace(std::string(text.text()), static_cast<vertex>(ids_.size()));
        if (is_new)
            trace_.names.push_back(known->first);
        return known->second;
    }

    vertex_set set(field names) {
        return names.list([&](field one) { return name(one); });
    }

    std::vector<vertex_set> sets(field all) {
        return all.list([&](field one) { return one.is_null() ? vertex_set() : set(one); });
    }

    vertex_pair pair(field names) {
        vertex_set const ends = set(names);
        names.expect(ends.size() == 2, "two names");
        if (!trace_.has_input)
            implied_order_.pairs.emplace_back(ends[0], ends[1]);
        return {ends[0], ends[1]};
    }

    std::vector<vertex_pair> pairs(field all) {
        return all.list([&](field one) { return pair(one); });
    }

    std::optional<vertex> name_or_null(field text) {
        return text.is_null() ? std::nullopt : std::optional(name(text));
    }

    std::optional<vertex_pair> pair_or_null(field names) {
        return names.is_null() ? std::nullopt : std::optional(pair(names));
    }

    /// Only examine_unit says how many cliques a unit has, and only its line tells of that.
    unit_view unit(field number) const { return {number.number(), 0, lister_}; }

    source const& file_;
    line_reader lines_;
    trace_file trace_;
    std::unordered_map<std::string, vertex> ids_;
    std::optional<std::vector<vertex_pair>> listed_edges_; ///< From a graph up to its order.
    std::vector<bool> is_in_clique_;
    std::vector<std::size_t> cliques_; ///< The places of this call's clique events.
    input_event implied_order_;
    std::shared_ptr<unit_table> units_ = std::make_shared<unit_table>();
    std::shared_ptr<unit_view::lister const> lister_ = std::make_shared<unit_view::lister const>(
        [units = units_](std::size_t number) { return vertices_of(*units, number); });
};

} // namespace

boost_psop::explanation<vertex> const* trace_file::why() const {
    for (auto event = events.rbegin(); event != events.rend(); ++event) {
        if (auto const* const dead_end = std::get_if<dead_end_event>(&*event))
            return &dead_end->why;
        if (auto const* const no = std::get_if<no_ordering_event>(&*event);
            no != nullptr && no->why)
            return &*no->why;
    }
    return nullptr;
}

trace_file read_trace(source const& file) {
    return trace_reader(file).read();
}

} // namespace psop::player
