#include "tests/ui/desktop/screen.hpp"

#include "espalier/platform.hpp"
#include "espalier/text.hpp"

#include <cstring>
#include <fmt/core.h>
#include <thread>

namespace espalier::test {
namespace {

constexpr int screenWidth = 1300;
constexpr int screenHeight = 900;

} // namespace

bool eventually(const std::function<bool()>& test) {
    for (const Deadline deadline(std::chrono::minutes(1)); !deadline.passed();) {
        if (test()) {
            return true;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(30));
    }
    return false;
}

Screen& Screen::get() {
    static Screen screen;
    return screen;
}

Screen::Screen() {
    const std::string number = folder_.write("display", "");
    processes_ = start(fmt::format(
        "Xvfb -displayfd 3 -nolisten tcp -noreset -screen 0 {}x{}x24 -fbdir {} 3>{}", screenWidth,
        screenHeight, shellWord(folder_.path().string()), shellWord(number)));
    if (!eventually([&number] { return platform::readBytes(number).ends_with('\n'); })) {
        throw std::runtime_error("Xvfb did not start");
    }
    display_ = ":" + std::string(trim(platform::readBytes(number)));
    processes_ = start("env XDG_CACHE_HOME=" + shellWord(folder_.path().string()) + " openbox") +
                 " " + processes_;
    if (!eventually([this] { return xdotool("get_num_desktops").status == 0; })) {
        throw std::runtime_error("openbox did not start");
    }
    processes_ +=
        " " + start("env AT_SPI_BUS_ADDRESS=" + shellWord(accessibilityBus()) +
                    " dbus-daemon --nofork "
                    "--config-file=/usr/share/defaults/at-spi2/accessibility.conf --address=" +
                    shellWord(accessibilityBus()));
    if (!eventually([this] { return std::filesystem::exists(folder_.path() / "bus"); })) {
        throw std::runtime_error("the accessibility bus did not start");
    }
}

std::string Screen::accessibilityBus() const {
    return "unix:path=" + (folder_.path() / "bus").string();
}

Screen::~Screen() {
    shell("kill " + processes_);
}

std::string Screen::start(const std::string& line) {
    return std::string(trim(
        shell(fmt::format("DISPLAY={} {} >/dev/null 2>&1 </dev/null & echo $!", display_, line))
            .out));
}

Reply Screen::xdotool(const std::string& arguments) {
    return shell(fmt::format("DISPLAY={} xdotool {}", display_, arguments));
}

std::vector<std::uint32_t> Screen::pixels() {
    // The server keeps its screen in this file: a header, then four bytes a pixel.
    const std::string dump = platform::readBytes(folder_.path() / "Xvfb_screen0");
    std::vector<std::uint32_t> all(std::size_t{screenWidth} * screenHeight);
    std::memcpy(all.data(), dump.data() + dump.size() - 4 * all.size(), 4 * all.size());
    return all;
}

Rect Screen::patchOf(std::uint32_t colour) {
    const std::vector<std::uint32_t> all = pixels();
    const auto has = [&](int x, int y) {
        return x < screenWidth && y < screenHeight &&
               (all[y * screenWidth + x] & 0xFFFFFFU) == colour;
    };
    constexpr int leastWidth = 300;
    for (int y = 0; y < screenHeight; ++y) {
        for (int left = 0, right = 0; left < screenWidth; left = ++right) {
            while (has(right, y)) {
                ++right;
            }
            if (right - left >= leastWidth) {
                // Whatever crosses the edge, it ends where the colour is last seen.
                int bottom = screenHeight;
                while (!has(left, bottom - 1)) {
                    --bottom;
                }
                return {1.0 * left, 1.0 * y, 1.0 * right, 1.0 * bottom};
            }
        }
    }
    return {};
}

int Screen::countPixels(std::uint32_t colour, const Rect& area) {
    const std::vector<std::uint32_t> all = pixels();
    int count = 0;
    for (auto y = static_cast<int>(area.top); y < area.bottom; ++y) {
        for (auto x = static_cast<int>(area.left); x < area.right; ++x) {
            count += (all.at(y * screenWidth + x) & 0xFFFFFFU) == colour ? 1 : 0;
        }
    }
    return count;
}

} // namespace espalier::test
