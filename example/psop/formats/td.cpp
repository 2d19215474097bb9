#include "formats/td.hpp"

#include "formats/labels.hpp"
#include "formats/readers.hpp"
#include "text/line_reader.hpp"

#include <optional>
#include <unordered_map>

namespace psop {
namespace {

/// The vertices that get the numbers 1, 2...
std::vector<vertex> default_numbering(vertex_names const& names) {
    auto numbers = numbers_from(names, 1);
    if (!numbers)
        numbers = numbers_from(names, 0);
    std::vector<vertex> listed(names.size());
    for (vertex v = 0; v < names.size(); ++v)
        listed[numbers ? (*numbers)[v] : v] = v;
    return listed;
}

bool is_name_comment(line_reader const& lines) {
    return starts_with(lines.rest(), "c") && starts_with(lines.rest().substr(1), name_comment);
}

/// As the comments have it, so that the graph's file may list the names in another order.
std::optional<std::vector<vertex>> stated_numbering(source const& file, vertex_names const& names) {
    constexpr vertex unnamed = UINT32_MAX;
    std::unordered_map<std::string, vertex> unused;
    std::vector<vertex> listed;
    for (line_reader lines(file); lines.next();) {
        if (!is_name_comment(lines))
            continue;
        for (vertex v = 0; listed.size() < names.size(); ++v) {
            std::string cell;
            append_cell(cell, names[v]);
            unused.emplace(std::move(cell), v);
            listed.push_back(unnamed);
        }
        lines.word();
        for (auto opening = name_comment; !take_word(opening).empty();)
            lines.word();
        vertex const number = lines.vertex_number(names.size());
        auto const found = unused.find(std::string(trim(lines.rest())));
        if (found == unused.end())
            lines.fail(cited(trim(lines.rest())), " is no vertex of the graph, or has two numbers");
        if (listed[number] != unnamed)
            lines.fail("the number ", number + 1, " has two names");
        listed[number] = found->second;
        unused.erase(found);
    }
    if (auto const gap = std::find(listed.begin(), listed.end(), unnamed); gap != listed.end())
        file.fail(0, "the comments name some vertices, but not number ", gap - listed.begin() + 1);
    return listed.empty() ? std::nullopt : std::optional(std::move(listed));
}

class td_parser {
public:
    explicit td_parser(source const& file) : file_(file), lines_(file) {}

    decomposition run() {
        read_header();
        while (lines_.next_content("c")) {
            if (auto const word = lines_.word(); word == "b")
                read_bag();
            else
                read_link(word);
        }
        if (auto const gap = std::find(is_read_.begin(), is_read_.end(), false);
            gap != is_read_.end())
            file_.fail(0, "the header promises ", is_read_.size(), " bags, but bag ",
                       gap - is_read_.begin() + 1, " is missing");
        return std::move(tree_);
    }

private:
    void read_header() {
        if (!lines_.next_content("c") || lines_.word() != "s" || lines_.word() != "td")
            lines_.fail("expected the line 's td BAGS LARGEST VERTICES'");
        auto const bags = lines_.count("the number of bags", UINT32_MAX);
        if (bags > file_.text().size() / 4)
            lines_.fail("the file is too short for the ", bags, " bags that it promises");
        tree_.largest_bag = lines_.count("the size of the largest bag", max_vertices);
        tree_.vertex_count = lines_.vertex_count();
        expect_line_end();
        tree_.bags.resize(bags);
        is_read_.resize(bags);
    }

    std::size_t bag_number(std::string_view word) const {
        auto const number = parse_count(word);
        if (!number)
            lines_.fail_expecting("a bag number", word);
        if (*number == 0 || *number > tree_.bags.size())
            lines_.fail("bag ", cited(word), " is out of range: the header numbers them 1 to ",
                        tree_.bags.size());
        return *number - 1;
    }

    void read_bag() {
        std::size_t const k = bag_number(lines_.word());
        if (is_read_[k])
            lines_.fail("bag ", k + 1, " is listed twice");
        is_read_[k] = true;
        auto& bag = tree_.bags[k];
        while (!lines_.at_line_end())
            bag.push_back(lines_.vertex_number(static_cast<vertex>(tree_.vertex_count)));
        std::sort(bag.begin(), bag.end());
        if (auto const twice = std::adjacent_find(bag.begin(), bag.end()); twice != bag.end())
            lines_.fail("bag ", k + 1, " lists vertex ", *twice + 1, " twice");
    }

    void read_link(std::string_view first_word) {
        std::size_t const one = bag_number(first_word);
        tree_.links.emplace_back(one, bag_number(lines_.word()));
        expect_line_end();
    }

    void expect_line_end() {
        if (!lines_.at_line_end())
            lines_.fail_expecting("the end of the line", lines_.word());
    }

    source const& file_;
    line_reader lines_;
    decomposition tree_;
    std::vector<bool> is_read_;
};

} // namespace

bool is_decomposition(source const& file) {
    line_reader lines(file);
    return (lines.next_content("c") && lines.word() == "s" && lines.word() == "td" &&
            parse_count(lines.word()) && parse_count(lines.word())) ||
           file.extension() == ".td";
}

decomposition read_decomposition(source const& file, vertex_names const& names) {
    decomposition tree = td_parser(file).run();
    if (tree.vertex_count != names.size())
        return tree;
    auto listed = stated_numbering(file, names);
    if (!listed) {
        listed = default_numbering(names);
        if (!numbers_from(names, 1))
            file.note(0, concat("the graph's vertices are not named 1 to ", names.size(), ", so ",
                                numbers_from(names, 0) ? "each is numbered one above its name"
                                                       : "they are numbered as they were read"));
    }
    for (auto& bag : tree.bags) {
        for (vertex& v : bag)
            v = (*listed)[v];
        std::sort(bag.begin(), bag.end());
    }
    return tree;
}

std::string decomposition_text(decomposition const& tree, vertex_names const& names) {
    std::string out;
    bool const has_names = !numbers_from(names, 1);
    std::vector<vertex> number(names.size());
    vertex count = 0;
    for (vertex const v : default_numbering(names)) {
        number[v] = ++count;
        if (has_names) {
            out.append("c").append(name_comment).append(std::to_string(count)) += ' ';
            append_cell(out, names[v]);
            out += '\n';
        }
    }
    out += concat("s td ", tree.bags.size(), ' ', tree.largest_bag, ' ', tree.vertex_count, '\n');
    for (std::size_t k = 0; k < tree.bags.size(); ++k) {
        out += "b " + std::to_string(k + 1);
        for (vertex const v : tree.bags[k])
            out += ' ' + std::to_string(number[v]);
        out += '\n';
    }
    for (auto const& [one, other] : tree.links)
        out += std::to_string(one + 1) + ' ' + std::to_string(other + 1) + '\n';
    return out;
}

} // namespace psop
