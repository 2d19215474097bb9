#include "text/quoting.hpp"

#include "text/text.hpp"
#include "text/unicode.hpp"

namespace psop {
namespace {

bool needs_escapes(std::string_view name) {
    if (name.empty())
        return true;
    while (!name.empty()) {
        auto const c = first_character(name);
        if (is_invisible(c))
            return true;
        name.remove_prefix(c.bytes);
    }
    return false;
}

void append_escaped(std::string& out, std::string_view text, std::string_view also_escaped) {
    constexpr std::string_view hex = "0123456789abcdef";
    while (!text.empty()) {
        auto const c = first_character(text);
        for (char const byte : text.substr(0, c.bytes)) {
            auto const value = static_cast<unsigned char>(byte);
            if (byte == '\n')
                out += "\\n";
            else if (byte == '\t')
                out += "\\t";
            else if (is_invisible(c))
                out += {'\\', 'x', hex[value / 16U], hex[value % 16U]};
            else if (contains(also_escaped, byte))
                out += {'\\', byte};
            else
                out += byte;
        }
        text.remove_prefix(c.bytes);
    }
}

void append_name(std::string& out, std::string_view name, std::string_view special) {
    if (needs_escapes(name)) {
        out += "$\"";
        append_escaped(out, name, "\\\"");
        out += '"';
    } else if (name.find_first_of(special) != std::string_view::npos || trim(name) != name ||
               contains("%`", name.front()) || starts_with(name, "sep=") ||
               starts_with(name, "BZh") || is_one_of(name, "- -- -> =>")) {
        out += '"';
        for (char const c : name)
            out.append(c == '"' ? 2 : 1, c);
        out += '"';
    } else {
        out += name;
    }
}

} // namespace

void append_cell(std::string& out, std::string_view name) {
    append_name(out, name, " \"#,;<>");
}

void append_line(std::string& out, std::string_view name) {
    append_name(out, name, "\"#<");
    out += '\n';
}

std::string printable(std::string_view text) {
    std::string out;
    append_escaped(out, text, "");
    return out;
}

std::string cited(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::size_t size = 0;
    while (size < std::min(longest, text.size()))
        size += first_character(text.substr(size)).bytes;
    return "'" + printable(text.substr(0, size)) + (size < text.size() ? "...'" : "'");
}

} // namespace psop
