#include "formats/xml_outline.hpp"

#include "text/limits.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

namespace psop {
namespace {

class xml_outliner {
public:
    explicit xml_outliner(source const& file) : file_(file), rest_(file.text()) {}

    std::vector<std::size_t> run() {
        while (skip_to_tag()) {
            if (accept("<!--"))
                skip_past("-->");
            else if (accept("<![CDATA["))
                skip_past("]]>");
            else if (accept("<?"))
                skip_past("?>");
            else if (accept("<!"))
                skip_declaration();
            else if (accept("</"))
                close_element();
            else if (accept("<"))
                open_element();
        }
        if (!open_.empty())
            file_.fail(line_, "the file is truncated before ",
                       cited(concat("</", open_.back(), '>')));
        return std::move(lines_);
    }

private:
    std::string_view advance(std::size_t count) {
        auto const passed = rest_.substr(0, count);
        line_ += static_cast<std::size_t>(std::count(passed.begin(), passed.end(), '\n'));
        rest_.remove_prefix(passed.size());
        return passed;
    }

    bool accept(std::string_view token) {
        return starts_with(rest_, token) && !advance(token.size()).empty();
    }

    bool skip_to_tag() {
        advance(rest_.find('<'));
        return !rest_.empty();
    }

    void skip_spaces() { advance(rest_.find_first_not_of(" \t\n")); }

    std::string_view skip_past(std::string_view end) {
        auto const at = rest_.find(end);
        if (at == std::string_view::npos)
            file_.fail(line_, "the file is truncated before ", cited(end));
        return advance(at + end.size());
    }

    [[noreturn]] void fail_in_tag() const {
        if (rest_.empty())
            file_.fail(line_, "the file is truncated in the middle of a tag");
        file_.fail(line_, "malformed tag at ", cited(rest_.substr(0, rest_.find('\n'))));
    }

    std::string_view name() {
        auto const word = advance(rest_.find_first_of(" \t\n/<>=?!\"'"));
        if (word.empty())
            fail_in_tag();
        return word;
    }

    void skip_declaration() {
        if (contains(skip_past(">"), '['))
            file_.fail(line_, "a DOCTYPE with declarations of its own is not read");
    }

    void open_element() {
        lines_.push_back(line_);
        open_.push_back(name());
        if (open_.size() > max_nesting)
            file_.fail(line_, "elements nest deeper than the limit of ", max_nesting);
        for (skip_spaces(); !accept(">"); skip_spaces()) {
            if (accept("/>"))
                return open_.pop_back();
            name();
            skip_spaces();
            if (!accept("="))
                fail_in_tag();
            skip_spaces();
            if (!starts_with(rest_, "\"") && !starts_with(rest_, "'"))
                fail_in_tag();
            skip_past(advance(1));
        }
    }

    void close_element() {
        auto const closed = name();
        skip_spaces();
        if (!accept(">"))
            fail_in_tag();
        if (open_.empty() || open_.back() != closed)
            file_.fail(line_, cited(concat("</", closed, '>')), " does not match the open element");
        open_.pop_back();
    }

    source const& file_;
    std::string_view rest_;
    std::size_t line_ = 1;
    std::vector<std::string_view> open_;
    std::vector<std::size_t> lines_;
};

} // namespace

std::vector<std::size_t> outline_xml(source const& file) {
    return xml_outliner(file).run();
}

} // namespace psop
