#include "formats/labels.hpp"

#include "tables/row_reader.hpp"
#include "text/line_reader.hpp"

namespace psop {
namespace {

/// The vertices under the values of one attribute. One that has no value keeps its id.
struct renaming {
    std::vector<std::string> labels;
    vertex_names names;
    std::optional<std::string> shared_name;
    std::optional<vertex> changed; ///< The first whose label is not its id.
    bool crosses_ids = false;      ///< Some label is the id of another vertex.
    std::size_t unlabelled = 0;

    renaming(std::vector<std::optional<std::string>> values, vertex_names const& ids) {
        values.resize(ids.size());
        for (vertex v = 0; v < ids.size(); ++v) {
            labels.push_back(values[v].value_or(""));
            auto const name = values[v].value_or(ids[v]);
            auto const namesake = ids.find(name);
            unlabelled += values[v] ? 0U : 1U;
            crosses_ids = crosses_ids || (namesake && *namesake != v);
            if (!changed && name != ids[v])
                changed = v;
            if (!shared_name && names.intern(name) != v)
                shared_name = name;
        }
    }

    auto merit() const { return std::tuple(!shared_name, unlabelled == 0, changed.has_value()); }
};

void keep_ids(vertex_names& ids, renaming const& other, source const& file, bool was_asked) {
    if (!other.crosses_ids)
        ids.add_aliases(other.labels);
    if (was_asked || !other.changed)
        return;
    auto const example =
        concat(cited(ids[*other.changed]), " is labelled ", cited(other.labels[*other.changed]));
    if (other.shared_name)
        return file.note(0, concat("the ids name the vertices, since two have the label ",
                                   cited(*other.shared_name)));
    file.note(
        0, concat("the ids name the vertices, but ", example, "; --names label uses the labels",
                  other.crosses_ids ? ". Some labels are ids too, so other files must use the ids"
                                    : ""));
}

void take_labels(vertex_names& ids, renaming other, source const& file) {
    if (other.shared_name)
        file.fail(0, "two vertices would be called ", cited(*other.shared_name),
                  "; pass --names id");
    if (other.unlabelled > 0)
        file.note(0, "a vertex that has no label is named by its id");
    std::vector<std::string> aliases;
    for (vertex v = 0; v < ids.size() && !other.crosses_ids; ++v)
        aliases.push_back(ids[v]);
    ids = std::move(other.names);
    ids.add_aliases(aliases);
}

} // namespace

vertex_labels::vertex_labels(graph_options const& options) : choice_(options.names) {
    if (choice_ && !is_one_of(*choice_, "id label"))
        attributes_ = {*choice_};
    else
        attributes_ = {"label", "name", "Label", "Name"};
    values_.resize(attributes_.size());
}

void vertex_labels::set(vertex v, std::string_view attribute, std::string value) {
    auto const found = std::find(attributes_.begin(), attributes_.end(), attribute);
    if (found == attributes_.end())
        return;
    auto& values = values_[static_cast<std::size_t>(found - attributes_.begin())];
    values.resize(std::max(values.size(), std::size_t{v} + 1));
    if (!values[v])
        values[v] = std::move(value);
}

void vertex_labels::apply(vertex_names& ids, source const& file, named_by usual) const {
    std::optional<renaming> best;
    for (auto const& values : values_)
        if (!values.empty())
            if (renaming other(values, ids); !best || other.merit() > best->merit())
                best = std::move(other);
    bool const wants_labels = choice_ && *choice_ != "id";
    if (!best) {
        if (wants_labels && *choice_ != "label")
            file.fail(0, "no vertex has the attribute ", cited(*choice_), " that --names asks for");
        if (wants_labels)
            file.note(0, "the vertices have no labels, so their ids name them");
    } else if (wants_labels || (!choice_ && usual == named_by::label && !best->shared_name)) {
        take_labels(ids, std::move(*best), file);
    } else {
        keep_ids(ids, *best, file, choice_.has_value());
    }
}

void apply_name_comments(graph_file& graph, source const& file, graph_options const& options) {
    std::string listed;
    for (line_reader lines(file); lines.next_content("") && contains("c%", lines.rest().front());)
        if (auto const rest = lines.rest().substr(1); starts_with(rest, name_comment))
            listed.append(rest.substr(name_comment.size())) += '\n';
    reporter silent;
    source const list(file.name() + ", in its names", listed, silent, "UTF-8");
    vertex_labels labels(options);
    row current;
    vertex v = 0;
    for (row_reader rows(list, {blanks}); rows.next(current); ++v) {
        if (parse_count(current[0].text) != std::uint64_t{v} + 1 || v >= graph.names.size())
            list.fail(current.line, "expected the name of vertex ", v + 1, " of ",
                      graph.names.size());
        labels.set(v, "label", current[1].text);
    }
    labels.apply(graph.names, file, named_by::label);
}

} // namespace psop
