#include "output/graphviz.hpp"
#include "text/source.hpp"

#include "text/error.hpp"
#include "text/quoting.hpp"
#include "text/text.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

extern char** environ;

namespace psop {
namespace {

/// A file with no name, which cannot be left behind and, unlike a pipe, cannot fill up and block.
class scratch_file {
public:
    explicit scratch_file(std::string_view content = "") {
        if (!file_ ||
            std::fwrite(content.data(), 1, content.size(), file_.get()) != content.size() ||
            std::fseek(file_.get(), 0, SEEK_SET) != 0)
            throw error(concat("cannot write a temporary file: ", std::strerror(errno)));
    }

    int number() const { return ::fileno(file_.get()); }

    std::string content() const {
        std::string bytes;
        std::array<char, 16384> block{};
        for (;;) {
            auto const count =
                ::pread(number(), block.data(), block.size(), static_cast<off_t>(bytes.size()));
            if (count < 0)
                throw error(concat("cannot read a temporary file: ", std::strerror(errno)));
            if (count == 0)
                return bytes;
            bytes.append(block.data(), static_cast<std::size_t>(count));
        }
    }

private:
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{std::tmpfile(), &std::fclose};
};

} // namespace

std::optional<std::string> image_format(std::string const& path) {
    auto const extension = extension_of(path);
    if (extension.empty() || is_one_of(extension, ".dot .gv .txt"))
        return std::nullopt;
    if (!is_one_of(extension, ".svg .png .pdf .ps .eps .jpg .jpeg .gif .webp"))
        throw error(
            concat("cannot draw to a ", cited(extension),
                   " file; use .dot, .gv, .svg, .png, .pdf, .ps, .eps, .jpg, .gif or .webp"));
    return extension.substr(1);
}

std::string render(std::string_view dot, std::string const& kind) {
    scratch_file const input(dot);
    scratch_file const image;
    scratch_file const messages;
    std::string program = "dot";
    std::string type = "-T" + kind;
    std::array<char*, 3> arguments{program.data(), type.data(), nullptr};

    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, input.number(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, image.number(), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&streams, messages.number(), STDERR_FILENO);
    pid_t child = 0;
    int const cause =
        ::posix_spawnp(&child, program.c_str(), &streams, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&streams);
    if (cause != 0)
        throw error(concat("cannot run Graphviz's dot: ", std::strerror(cause),
                           ". Install Graphviz, or write DOT with -o FILE.dot"));

    int ending = -1;
    while (::waitpid(child, &ending, 0) < 0 && errno == EINTR) {
    }
    std::string bytes = image.content();
    // dot does not notice that its disk is full.
    bool const whole = kind == "svg" ? ends_with(bytes, "</svg>\n") : !bytes.empty();
    if (!WIFEXITED(ending) || WEXITSTATUS(ending) != 0 || !whole)
        throw error("Graphviz's dot failed: " + cited(messages.content()));
    return bytes;
}

} // namespace psop
