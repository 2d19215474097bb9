// Edges as people type them: `a -> b -> c`, `a--b, c--d`, `New York – Rome`. Names may hold blanks,
// so a first pass collects those whose bounds are certain, and a second reads the rest by them.

#include "formats/readers.hpp"
#include "formats/readings.hpp"
#include "tables/typed_row.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {
namespace {

// `[weight=3]`, `{'weight': 3}` or `: likes` after the last name.
bool drop_attributes(phrase& last) {
    auto& words = last.words;
    for (std::size_t i = 0; i < words.size(); ++i) {
        auto& word = words[i];
        if (word.quoted)
            continue;
        if (i > 0 && (contains("[{", word.text.front()) || word.text == ":")) {
            words.resize(i);
            return true;
        }
        if (i + 1 < words.size() && word.text.size() > 1 && word.text.back() == ':') {
            word.text.pop_back();
            words.resize(i + 1);
            return true;
        }
    }
    return false;
}

class typed_reader {
public:
    typed_reader(source const& file, graph_options const& options, bool with_dashes)
        : file_(file), options_(options), with_dashes_(with_dashes) {}

    graph_file read() {
        for_each_line([&](auto& statements) { learn_names(statements); });
        for_each_line([&](auto& statements) { learn_labels(statements); });
        for_each_line([&](auto& statements) { add_line(statements); });
        return std::move(graph_);
    }

private:
    template <class Visit>
    void for_each_line(Visit visit) {
        is_first_ = true;
        for (auto rows = typed_rows(file_, options_.table); rows.next(row_); is_first_ = false) {
            auto statements = split_statements(row_, with_dashes_);
            for (auto& part : statements)
                if (!part.marks.empty() && drop_attributes(part.phrases.back()))
                    file_.note(row_.line, ignored_note);
            visit(statements);
        }
    }

    bool is_known(std::string const& name) const { return known_.find(name).has_value(); }

    void learn_names(std::vector<statement> const& statements) {
        for (auto const& part : statements)
            for (std::size_t i = 0; i < part.phrases.size(); ++i) {
                auto const& words = part.phrases[i].words;
                bool const opens = i == 0 && !part.marks.empty();
                if (opens || (words.size() == 1 && (!part.marks.empty() || statements.size() == 1)))
                    if (vertex const next = known_.size();
                        known_.intern(part.phrases[i].text()) == next)
                        mentions_.push_back(0);
                if (auto const v = known_.find(part.phrases[i].text()))
                    ++mentions_[*v];
                names_hold_blanks_ = names_hold_blanks_ || (opens && words.size() > 1);
            }
    }

    // In `a -> b red` the last word is a label if every edge has one and some b is known without
    // it.
    void learn_labels(std::vector<statement> const& statements) {
        for (auto const& part : statements) {
            if (part.marks.empty() || !part.is_whole())
                continue;
            auto const& last = part.phrases.back();
            all_have_extras_ = all_have_extras_ && last.words.size() > 1;
            some_extra_follows_name_ =
                some_extra_follows_name_ || (last.words.size() > 1 && is_known(last.text(0, 1)));
        }
    }

    [[noreturn]] void fail_at(phrase const& words) const {
        file_.fail(row_.line, "cannot tell whether ", cited(words.text()),
                   " is one name or more; quote it, or part two edges with a semicolon");
    }

    std::string last_name(phrase const& last) const {
        std::size_t size = last.words.size();
        if (size == 1 || is_known(last.text()))
            return last.text();
        while (size > 1 && !last.words[size - 1].quoted && is_number(last.words[size - 1].text))
            --size;
        bool const all_have_weights =
            all_have_extras_ && (!names_hold_blanks_ || some_extra_follows_name_);
        if (size < last.words.size() && (all_have_weights || is_known(last.text(0, size)))) {
            file_.note(row_.line, ignored_note);
            return last.text(0, size);
        }
        auto const is_name = [&](cell const& word) { return word.quoted || is_known(word.text); };
        if (all_have_extras_ && some_extra_follows_name_ && !names_hold_blanks_ &&
            std::none_of(last.words.begin() + 1, last.words.end(),
                         [&](cell const& word) { return is_known(word.text); })) {
            file_.note(row_.line, ignored_note);
            return last.text(0, 1);
        }
        if (!names_hold_blanks_ && (size < last.words.size() ||
                                    std::any_of(last.words.begin(), last.words.end(), is_name)))
            fail_at(last);
        return last.text();
    }

    vertex add_name(std::string const& name, phrase const& words) {
        if (!words.words.front().quoted && starts_with(name, "{") && contains(name, ' '))
            fail_at(words);
        return graph_.names.intern(name);
    }

    void add_edge(vertex u, typed_mark const& mark, vertex v) {
        add_marked_edge(graph_, {u, v}, mark.text, file_, row_.line, options_.arrows);
    }

    /// Returns the last vertex but one.
    vertex add_chain(statement const& part) {
        if (!part.is_whole())
            file_.fail(row_.line, "a vertex is missing beside a mark in ", cited(row_.raw));
        vertex u = add_name(part.phrases.front().text(), part.phrases.front());
        for (std::size_t i = 0; i + 1 < part.marks.size(); ++i) {
            auto const& middle = part.phrases[i + 1];
            bool const is_one = middle.words.size() == 1 || is_known(middle.text());
            // The middle of `a->b c->d`.
            bool const is_two =
                !is_one && middle.words.size() == 2 && !names_hold_blanks_ &&
                (!part.marks[i].spaced || is_known(middle.text(0, 1)) || is_known(middle.text(1)));
            if (!is_one && !is_two && !names_hold_blanks_)
                fail_at(middle);
            vertex const v = add_name(middle.text(0, is_two ? 1 : SIZE_MAX), middle);
            add_edge(u, part.marks[i], v);
            u = is_two ? add_name(middle.text(1), middle) : v;
        }
        add_edge(u, part.marks.back(),
                 add_name(last_name(part.phrases.back()), part.phrases.back()));
        return u;
    }

    void add_unmarked(phrase const& words) {
        bool const is_one = words.words.size() == 1 || is_known(words.text());
        bool const is_edge =
            !is_one && !names_hold_blanks_ &&
            (words.words.size() == 2 || (words.words.size() == 3 && is_number(words.text(2))));
        bool const is_strange = !is_known(words.text(0, 1)) && !is_known(words.text(1, 2));
        if (is_first_ && !options_.table.header &&
            (is_one ? ends_with(words.text(), ":") : is_strange))
            file_.fail(row_.line, "cannot tell whether ", cited(row_.raw),
                       " is a title or data; pass --skip ", row_.line, ", or --header no");
        if (!is_one && !is_edge && !(names_hold_blanks_ && is_strange))
            fail_at(words);
        vertex const u = graph_.names.intern(words.text(0, is_edge ? 1 : SIZE_MAX));
        if (is_edge)
            unmarked_pairs(graph_, options_).emplace_back(u, graph_.names.intern(words.text(1, 2)));
    }

    bool is_header(statement const& part) const {
        if (!is_first_ || options_.table.header || part.phrases.size() != 2 || known_.size() < 3 ||
            !part.is_whole())
            return false;
        row titles;
        for (auto const& name : part.phrases) {
            auto const v = known_.find(name.text());
            if ((v && mentions_[*v] > 1) || name.text().empty() || is_digit(name.text().back()))
                return false;
            titles.cells.push_back({name.text()});
        }
        return find_end_columns(titles).has_value();
    }

    void add_line(std::vector<statement> const& statements) {
        if (statements.size() == 1 && is_header(statements.front()))
            return file_.note(row_.line, "read as a header (--header no reads it as data)");
        typed_mark const* mark = nullptr;
        vertex from = 0;
        for (auto const& part : statements) {
            auto const& words = part.phrases.front();
            if (!part.marks.empty()) {
                if (mark == nullptr && &part != &statements.front() && part.after_comma)
                    fail_in_list();
                from = add_chain(part);
                mark = &part.marks.back();
            } else if (mark == nullptr || !part.after_comma) {
                add_unmarked(words);
            } else if (is_number(words.text()) && !is_number(graph_.names[from])) {
                file_.note(row_.line, ignored_note);
            } else if (is_known(words.text()) && !is_number(words.text())) {
                file_.note(row_.line, "names after a comma are read as more neighbours");
                add_edge(from, *mark, graph_.names.intern(words.text()));
            } else {
                fail_in_list();
            }
        }
        check_limits(graph_, file_, row_.line);
    }

    [[noreturn]] void fail_in_list() const {
        file_.fail(row_.line, "cannot tell what the commas or tabs in ", cited(row_.raw),
                   " join; write a mark for each edge, and quote a name that holds a comma");
    }

    static constexpr char const* ignored_note = "what follows the two ends is ignored";

    source const& file_;
    graph_options const& options_;
    bool with_dashes_;
    row row_;
    bool is_first_ = true;
    vertex_names known_;
    std::vector<std::size_t> mentions_;
    bool names_hold_blanks_ = false;
    bool all_have_extras_ = true;
    bool some_extra_follows_name_ = false;
    graph_file graph_;
};

} // namespace

graph_file read_typed_edges(source const& file, graph_options const& options, bool with_dashes) {
    return typed_reader(file, options, with_dashes).read();
}

} // namespace psop
