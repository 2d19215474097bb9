#include "orders/knowledge_file.hpp"

#include "text/line_reader.hpp"

#include <algorithm>
#include <map>

namespace psop {
namespace {

constexpr std::string_view knowledge_sections =
    "addtemporal tierstructure forbiddirect requiredirect forbiddengroup requiredgroup";

bool next_knowledge_line(line_reader& lines) {
    while (lines.next_content("#"))
        if (!starts_with(lines.rest(), "//"))
            return true;
    return false;
}

/// The keyword, if the line opens a section. Only a tier structure has a name after it.
std::optional<std::string> knowledge_section(std::string_view line) {
    std::string keyword = lowercase(take_word(line));
    if (is_one_of(keyword, knowledge_sections) && (line.empty() || keyword == "tierstructure"))
        return keyword;
    return std::nullopt;
}

/// A star stands for any text.
bool matches_wildcards(std::string_view pattern, std::string_view name) {
    std::size_t star = pattern.find('*');
    if (!starts_with(name, pattern.substr(0, star)))
        return false;
    name.remove_prefix(star);
    pattern.remove_prefix(star + 1);
    while ((star = pattern.find('*')) != std::string_view::npos) {
        std::size_t const at = name.find(pattern.substr(0, star));
        if (at == std::string_view::npos)
            return false;
        name.remove_prefix(at + star);
        pattern.remove_prefix(star + 1);
    }
    return ends_with(name, pattern);
}

class knowledge_reader {
public:
    knowledge_reader(source const& file, vertex_names const& names,
                     std::vector<vertex_pair> const& edges)
        : lines_(file), names_(names), neighbours_(names.size()) {
        for (auto const& [u, v] : edges) {
            neighbours_[u].push_back(v);
            neighbours_[v].push_back(u);
        }
        for (auto& list : neighbours_)
            std::sort(list.begin(), list.end());
    }

    knowledge_file read() && {
        for (std::string section; next_knowledge_line(lines_);) {
            std::string_view const line = lines_.rest();
            if (section.empty() && starts_with(lowercase(line), "/knowledge")) {
                has_commas_ = ends_with(lowercase(line), "comma");
            } else if (auto keyword = knowledge_section(line)) {
                finish_tiers();
                section = std::move(*keyword);
            } else if (section.empty()) {
                lines_.fail_expecting("a section such as 'addtemporal' or 'forbiddirect'", line);
            } else if (is_one_of(section, "addtemporal tierstructure")) {
                read_tier();
            } else {
                read_rule(ends_with(section, "group"), starts_with(section, "require"));
            }
        }
        finish_tiers();
        return std::move(result_);
    }

private:
    using vertex_set = std::vector<vertex>; ///< Increasing.

    struct tier {
        bool forbids_within = false;
        bool causes_only_next = false;
    };

    struct membership {
        std::uint64_t tier;
        std::size_t line;
    };

    std::vector<std::string_view> split_names(std::string_view text) const {
        std::vector<std::string_view> parts;
        while (!(text = trim(text)).empty()) {
            if (text.front() == '"') {
                std::size_t const close = text.find('"', 1);
                if (close == std::string_view::npos)
                    lines_.fail("a quotation mark is not closed");
                parts.push_back(text.substr(1, close - 1));
                text = trim(text.substr(close + 1));
            } else if (has_commas_) {
                std::size_t const end = std::min(text.find(','), text.size());
                parts.push_back(trim(text.substr(0, end)));
                text.remove_prefix(end);
            } else {
                parts.push_back(take_word(text));
            }
            text.remove_prefix(has_commas_ && starts_with(text, ",") ? 1 : 0);
        }
        return parts;
    }

    vertex_set find_all(std::vector<std::string_view> const& listed) const {
        vertex_set found;
        for (std::string_view const name : listed) {
            std::size_t const earlier = found.size();
            if (auto const v = names_.find(name))
                found.push_back(*v);
            else if (contains(name, '*'))
                for (vertex w = 0; w < names_.size(); ++w)
                    if (matches_wildcards(name, names_[w]))
                        found.push_back(w);
            if (found.size() == earlier)
                lines_.fail(names_.unknown_message(name),
                            !has_commas_ && contains(name, ',')
                                ? ". For commas between names, begin with '/knowledge comma'"
                                : "");
        }
        std::sort(found.begin(), found.end());
        found.erase(std::unique(found.begin(), found.end()), found.end());
        return found;
    }

    void read_tier() {
        std::string_view const head = lines_.word();
        std::size_t const digits = head.find_last_not_of("*-") + 1;
        auto const number = parse_count(head.substr(0, digits));
        if (!number || *number > UINT32_MAX)
            lines_.fail_expecting("a tier's number", head);
        tier& own = tiers_[*number];
        own.forbids_within = own.forbids_within || contains(head, '*');
        own.causes_only_next = own.causes_only_next || contains(head, '-');
        for (vertex const v : find_all(split_names(lines_.rest()))) {
            auto const [place, is_new] = members_.insert({v, {*number, lines_.number()}});
            if (is_new)
                listed_.push_back(v);
            else if (place->second.tier != *number)
                lines_.fail(cited(names_[v]), " is already in tier ", place->second.tier,
                            ", on line ", place->second.line);
        }
    }

    bool is_forbidden(std::uint64_t from, std::uint64_t to) const {
        tier const& own = tiers_.at(from);
        return from > to ||
               (from == to ? own.forbids_within : own.causes_only_next && to > from + 1);
    }

    /// A pair is put down to the line of the vertex that may not be the cause.
    void finish_tiers() {
        for (vertex const u : listed_) {
            membership const own = members_.at(u);
            for (vertex const v : neighbours_[u])
                if (auto const other = members_.find(v);
                    other != members_.end() && is_forbidden(own.tier, other->second.tier))
                    add(result_.order, {v, u}, own.line);
        }
        tiers_.clear();
        members_.clear();
        listed_.clear();
    }

    void read_rule(bool is_group, bool is_required) {
        std::size_t const line = lines_.number();
        auto causes = split_names(lines_.rest());
        std::vector<std::string_view> effects;
        if (!is_group) {
            if (causes.size() != 2)
                lines_.fail_expecting("two names, a cause and an effect", lines_.rest());
            effects.push_back(causes.back());
            causes.pop_back();
        }
        vertex_set const from = find_all(causes);
        if (is_group) {
            if (!next_knowledge_line(lines_) || knowledge_section(lines_.rest()))
                lines_.fail("the group of line ", line, " lacks its second line, of effects");
            effects = split_names(lines_.rest());
        }
        vertex_set const to = find_all(effects);
        for (vertex const u : from) {
            bool const is_hub = neighbours_[u].size() > to.size();
            for (vertex const v : is_hub ? to : neighbours_[u])
                if (holds(is_hub ? neighbours_[u] : to, v))
                    add(result_.order, is_required ? vertex_pair(u, v) : vertex_pair(v, u), line);
        }
        if (is_required)
            note_missing(from, to, line);
    }

    void note_missing(vertex_set const& from, vertex_set const& to, std::size_t line) {
        for (vertex const u : from)
            for (vertex const v : to)
                if (u != v && !holds(neighbours_[u], v))
                    return add(result_.missing, {u, v}, line);
    }

    static bool holds(vertex_set const& set, vertex v) {
        return std::binary_search(set.begin(), set.end(), v);
    }

    static void add(order_file& list, vertex_pair pair, std::size_t line) {
        list.pairs.push_back(pair);
        list.lines.push_back(line);
    }

    line_reader lines_;
    vertex_names const& names_;
    std::vector<vertex_set> neighbours_;
    bool has_commas_ = false;
    std::map<std::uint64_t, tier> tiers_; ///< Of the section that is being read.
    std::map<vertex, membership> members_;
    std::vector<vertex> listed_; ///< The members, in the order of their lines.
    knowledge_file result_;
};

} // namespace

bool is_knowledge(source const& file) {
    line_reader lines(file);
    if (!next_knowledge_line(lines))
        return false;
    std::string_view const first = lines.word();
    return lowercase(first) == "/knowledge" || (lines.at_line_end() && knowledge_section(first));
}

knowledge_file read_knowledge(source const& file, vertex_names const& names,
                              std::vector<vertex_pair> const& edges) {
    return knowledge_reader(file, names, edges).read();
}

} // namespace psop
