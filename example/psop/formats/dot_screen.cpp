#include "formats/dot_screen.hpp"

#include "formats/readers.hpp"
#include "text/limits.hpp"
#include "text/text.hpp"

#include <unordered_map>

namespace psop {
namespace {

bool is_dot_letter(char c) {
    return is_lower(c) || is_upper(c) || is_digit(c) || c == '_' || c == '.' || !is_ascii(c);
}

/// The offset just past the word, string, HTML string or comment at `at`, or past the one
/// character there. npos when it never closes.
std::size_t skip_dot_token(std::string_view text, std::size_t at) {
    auto const rest = text.substr(at);
    if (starts_with(rest, "/*")) {
        auto const end = text.find("*/", at + 2);
        return end == std::string_view::npos ? end : end + 2;
    }
    if (starts_with(rest, "//") || rest.front() == '#')
        return std::min(text.find('\n', at), text.size());
    if (rest.front() == '"') {
        for (++at; at < text.size(); at += text[at] == '\\' ? 2U : 1U)
            if (text[at] == '"')
                return at + 1;
        return std::string_view::npos;
    }
    if (rest.front() == '<') {
        for (std::size_t depth = 0; at < text.size(); ++at) {
            depth += text[at] == '<' ? 1U : 0U;
            if (text[at] == '>' && --depth == 0)
                return at + 1;
        }
        return std::string_view::npos;
    }
    if (starts_with(rest, "--") || starts_with(rest, "->"))
        return at + 2;
    std::size_t end = at + 1;
    while ((is_dot_letter(text[at]) || text[at] == '-') && end < text.size() &&
           is_dot_letter(text[end]))
        ++end;
    return end;
}

std::string_view skip_dot_comments(std::string_view text) {
    for (;;) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
        if (!starts_with(text, "/*") && !starts_with(text, "//") && !starts_with(text, "#"))
            return text;
        text.remove_prefix(std::min(skip_dot_token(text, 0), text.size()));
    }
}

// [strict] (graph | digraph) [ID] {
bool opens_dot_graph(std::string_view text) {
    auto const next_token = [&] {
        text = skip_dot_comments(text);
        std::size_t const end =
            starts_with(text, "\"") ? text.find('"', 1) + 1 : text.find_first_of(" \t\n{\"/");
        auto const token = text.substr(0, std::max<std::size_t>(end, 1));
        text.remove_prefix(token.size());
        return lowercase(token.substr(0, 8));
    };
    auto keyword = next_token();
    if (keyword == "strict")
        keyword = next_token();
    if (!is_one_of(keyword, "graph digraph"))
        return false;
    auto const name = next_token();
    return name == "{" || next_token() == "{";
}

/// Bounds a file's edges by counting the names on both sides of `{a b} -- {c d}` or `a, b -- c, d`.
class implied_edges {
public:
    std::uint64_t count() const { return count_; }
    std::size_t depth() const { return groups_.size() - 1; }

    void see_name(std::string_view name) {
        if (after_ == '+' || after_ == ':' || after_ == '=')
            after_ = 0;
        else if (name.size() == 8 && lowercase(name) == "subgraph")
            is_subgraph_name_ = true;
        else if (is_subgraph_name_)
            subgraph_name_ += name.substr(name.front() == '"' ? 1 : 0,
                                          name.size() - (name.front() == '"' ? 2 : 0));
        else
            add_operand(1);
    }

    void see_sign(std::string_view sign) {
        if (sign == "{") {
            groups_.push_back({std::exchange(subgraph_name_, {}), after_});
            is_subgraph_name_ = false;
        } else if (sign == "}") {
            auto const closed = std::move(groups_.back());
            groups_.pop_back();
            after_ = closed.opened_after;
            // A subgraph that is opened again still has its earlier vertices.
            add_operand(closed.name.empty() ? closed.names
                                            : named_sizes_[closed.name] += closed.names);
        }
        after_ = sign == "--" || sign == "->" ? '>' : sign.front();
    }

private:
    struct group {
        std::string name;
        char opened_after = 0;
        std::uint64_t names = 0;
        std::uint64_t left = 0, right = 0; ///< The sizes of the last two operands.
    };

    void add_operand(std::uint64_t size) {
        auto& current = groups_.back();
        size = std::min(size, max_vertices);
        if (after_ != ',')
            current.left = after_ == '>' ? current.right : 0;
        current.right = std::min(size + (after_ == ',' ? current.right : 0), max_vertices);
        current.names += size;
        count_ += current.left * size;
        after_ = 0;
    }

    std::vector<group> groups_{1};
    std::unordered_map<std::string, std::uint64_t> named_sizes_;
    std::string subgraph_name_;
    bool is_subgraph_name_ = false;
    char after_ = 0; ///< The sign before the next name.
    std::uint64_t count_ = 0;
};

class dot_screen {
public:
    dot_screen(source const& file, std::vector<std::string> const& wanted)
        : file_(file), wanted_(wanted) {}

    std::vector<std::string> run() {
        auto const text = file_.text();
        for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
            end = skip_dot_token(text, at);
            if (end == std::string_view::npos)
                file_.fail(line_, "the ", text[at] == '/' ? "comment" : "string",
                           " that opens here never closes; the file may be truncated");
            add(text.substr(at, end - at));
        }
        if (edges_.depth() > 0)
            file_.fail(file_.line_at(text.size() - 1),
                       "the file is truncated before its closing '}'");
        pieces_.back() += '\n';
        return std::move(pieces_);
    }

private:
    void add(std::string_view token) {
        char const c = token.front();
        auto const line_ends =
            static_cast<std::size_t>(std::count(token.begin(), token.end(), '\n'));
        if (c == '#' || (c == '/' && token.size() > 1)) // cgraph would obey `# 7 "file"`.
            pieces_.back().append(" ").append(line_ends, '\n');
        else if (c == '\n' || is_blank(c))
            pieces_.back() += c;
        else if (c == '"' || c == '<' || is_dot_letter(token.back()))
            add_name(token);
        else
            add_sign(token);
        line_ += line_ends;
        if (edges_.count() > max_implied_edges + file_.text().size())
            file_.fail(line_,
                       "groups such as '{a b} -- {c d}' stand for more edges than the limit of ",
                       max_implied_edges, "; list the edges one by one");
    }

    void add_name(std::string_view token) {
        auto& piece = pieces_.back();
        bool const is_string = token.front() == '"' || token.front() == '<';
        auto const content = is_string ? token.substr(1, token.size() - 2) : token;
        bool const continues =
            std::exchange(last_sign_, 0) == '+' && name_start_ != std::string::npos;
        if (!continues) {
            name_start_ = piece.size();
            name_.clear();
        }
        piece += token.front();
        if (is_string && name_.empty() && (token[1] == '%' || token[1] == name_shield))
            piece += name_shield;
        piece += token.substr(1);
        name_ += content;
        if (!in_attributes_)
            edges_.see_name(token);
    }

    void add_sign(std::string_view sign) {
        char const c = sign.front();
        if (c == '@' || (c == '}' && edges_.depth() == 0))
            file_.fail(line_, "unexpected '", c, "'");
        if (c == '{' && edges_.depth() == max_nesting)
            file_.fail(line_, "braces nest deeper than the limit of ", max_nesting);
        if (c == '=' && name_start_ != std::string::npos &&
            std::find(wanted_.begin(), wanted_.end(), name_) == wanted_.end())
            rename_attribute();
        if (c != '+')
            name_start_ = std::string::npos;
        last_sign_ = c;
        in_attributes_ = c == '[' || (in_attributes_ && !contains("]{}", c));
        if (!in_attributes_)
            edges_.see_sign(sign);
        pieces_.back() += sign;
        if (c == '}' && edges_.depth() == 0)
            pieces_.push_back(concat("\n#line ", line_, '\n'));
    }

    void rename_attribute() {
        auto& piece = pieces_.back();
        auto const old = std::string_view(piece).substr(name_start_);
        auto const line_ends = static_cast<std::size_t>(std::count(old.begin(), old.end(), '\n'));
        piece.resize(name_start_);
        piece.append(" _").append(line_ends, '\n');
    }

    source const& file_;
    std::vector<std::string> const& wanted_;
    std::vector<std::string> pieces_{"\n#line 1\n"};
    implied_edges edges_;
    std::size_t line_ = 1;
    std::string name_; ///< The last one, and where it begins in its piece.
    std::size_t name_start_ = std::string::npos;
    char last_sign_ = 0;
    bool in_attributes_ = false;
};

} // namespace

bool is_dot(source const& file) {
    return opens_dot_graph(file.text());
}

std::vector<std::string> screened_dot(source const& file, std::vector<std::string> const& wanted) {
    return dot_screen(file, wanted).run();
}

} // namespace psop
