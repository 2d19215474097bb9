#include "orders/typed_order.hpp"

#include "orders/vertex_table.hpp"
#include "tables/typed_row.hpp"
#include "text/limits.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {
namespace {

bool has_marks(std::vector<statement> const& statements) {
    return std::any_of(statements.begin(), statements.end(),
                       [](statement const& part) { return !part.marks.empty(); });
}

// Names hold dashes, so a dash inside a word is the last thing to be taken for a mark.
std::vector<statement> order_statements(row const& current, vertex_names const& names) {
    auto statements = split_statements(current);
    if (has_marks(statements))
        return statements;
    auto dashed = split_statements(current, true);
    for (auto const& part : dashed)
        for (auto const& name : part.phrases)
            if (part.marks.empty() || !names.find(name.text()))
                return statements;
    return dashed;
}

class order_builder {
public:
    order_builder(source const& file, vertex_names const& names) : file_(file), names_(names) {}

    void add(row const& current) {
        line_ = current.line;
        auto const statements = order_statements(current, names_);
        if (!has_marks(statements))
            return add_columns(statements, current);
        for (std::size_t first = 0, last = 0; first < statements.size(); first = last) {
            for (last = first + 1; last < statements.size() && statements[last].after_comma;)
                ++last;
            add_clause({&statements[first], &statements[last - 1] + 1}, current);
        }
    }

    order_file take() { return std::move(order_); }

private:
    using group = std::vector<vertex>;

    group named(phrase const& words) const { return vertices_in(words, names_, file_, line_); }

    void add_pairs(group const& earlier, group const& later) {
        if (earlier.size() * later.size() > max_implied_edges)
            file_.fail(line_, "the line stands for more pairs than the limit of ",
                       max_implied_edges, "; --tiers takes groups of any size");
        for (vertex const u : earlier)
            for (vertex const v : later) {
                order_.pairs.emplace_back(u, v);
                order_.lines.push_back(line_);
            }
    }

    void add_step(group const& left, typed_mark const& mark, group const& right) {
        if (mark.kind == link::after)
            file_.fail(line_, "an order is written with '<', the earlier vertex first");
        if (mark.kind == link::backward)
            return add_pairs(right, left);
        if (mark.kind == link::dash)
            file_.note(line_,
                       concat(cited(mark.text),
                              " has no direction; the vertex on its left is taken to come first"));
        else if (mark.kind != link::forward && mark.kind != link::before)
            file_.fail(line_, "expected '<' or '->', found ", cited(mark.text));
        add_pairs(left, right);
    }

    void add_columns(std::vector<statement> const& statements, row const& current) {
        group all;
        for (auto const& part : statements)
            for (vertex const v : named(part.phrases.front()))
                all.push_back(v);
        if (all.size() == 2)
            add_pairs({all[0]}, {all[1]});
        else if (!all.empty())
            file_.fail(line_, cited(current.raw), " orders nothing; write 'a < b'");
    }

    // Commas part the statements of `a < b, c < d`, and make the groups of `a, b < c, d`.
    void add_clause(std::vector<statement> const& clause, row const& current) {
        auto const marked = std::count_if(clause.begin(), clause.end(), [](statement const& part) {
            return !part.marks.empty();
        });
        bool const has_groups = static_cast<std::size_t>(marked) < clause.size();
        if (marked == 0)
            file_.fail(line_, cited(clause[0].phrases[0].text()), " alone orders nothing");
        group left, right;
        typed_mark const* pending = nullptr;
        auto const close_group = [&](typed_mark const* next) {
            if (pending != nullptr)
                add_step(left, *pending, right);
            left = std::exchange(right, {});
            pending = next;
        };
        for (auto const& part : clause) {
            if (!part.is_whole())
                file_.fail(line_, "a vertex is missing from the chain ", cited(current.raw));
            for (std::size_t i = 0; i < part.phrases.size(); ++i) {
                auto const found = named(part.phrases[i]);
                bool const is_inner = i > 0 && i < part.marks.size();
                // The middle of `a->b c->d`.
                if (is_inner && found.size() == 2 && !has_groups && !part.marks[i].spaced) {
                    right.push_back(found.front());
                    close_group(nullptr);
                } else if (found.size() > 1) {
                    file_.fail(line_, cited(part.phrases[i].text()),
                               " is several vertices; put a comma between those "
                               "of a group, and a semicolon between two chains");
                }
                right.push_back(found.back());
                if (i < part.marks.size())
                    close_group(&part.marks[i]);
            }
            if (!has_groups)
                close_group(nullptr);
        }
        close_group(nullptr);
        if (has_groups)
            file_.note(
                line_,
                "commas are taken to join vertices into groups; a semicolon parts two chains");
    }

    source const& file_;
    vertex_names const& names_;
    order_file order_;
    std::size_t line_ = 0;
};

} // namespace

bool is_typed_order(source const& file, vertex_names const& names, table_options const& options) {
    if (options.separator || !options.columns.empty())
        return false;
    held_notes const dropped(file);
    try {
        row current;
        for (row_reader rows(file, typed_syntax(options.skip)); rows.next(current);)
            for (auto const& part : order_statements(current, names))
                for (std::size_t i = 0; i < part.marks.size(); ++i)
                    if (!part.phrases[i].words.empty() &&
                        (names.find(part.phrases[i].text()) ||
                         names.find(part.phrases[i].words.back().text)))
                        return true;
    } catch (error const&) {
        return false;
    }
    return false;
}

order_file read_typed_order(source const& file, vertex_names const& names,
                            table_options const& options) {
    order_builder order(file, names);
    row current;
    for (auto rows = typed_rows(file, options); rows.next(current);)
        order.add(current);
    return order.take();
}

} // namespace psop
