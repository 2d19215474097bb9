#pragma once

// Files whose vertices have both an id and a label.

#include "formats/graph_file.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace psop {

enum class named_by { id, label };

/// Collects the attributes that may name a file's vertices.
class vertex_labels {
public:
    explicit vertex_labels(graph_options const& options);

    /// The ones that matter: that of --names, or the usual ones.
    std::vector<std::string> const& attributes() const { return attributes_; }

    /// Any other attribute is passed over, and so is an empty value, which files have for none.
    void offer(vertex v, std::string_view attribute, std::string value) {
        if (!value.empty())
            set(v, attribute, std::move(value));
    }

    /// The same, where the empty text is a name too.
    void set(vertex v, std::string_view attribute, std::string value);

    /// Turns the ids into the names that --names asks for, or else those that are `usual` in the
    /// format. The other files may then use either.
    void apply(vertex_names& ids, source const& file, named_by usual) const;

private:
    std::optional<std::string> choice_;
    std::vector<std::string> attributes_;
    std::vector<std::vector<std::optional<std::string>>> values_; ///< By attribute and by vertex.
};

/// After the comment mark of a numbered format, begins a line `NUMBER NAME` that names a vertex.
inline constexpr std::string_view name_comment = " psop vertex ";

/// Takes the names that such comments at the top of the file give.
void apply_name_comments(graph_file& graph, source const& file, graph_options const& options);

} // namespace psop
