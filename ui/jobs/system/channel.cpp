#include "ui/jobs/system/process.hpp"

#include <cstring>

namespace espalier::platform {
namespace {

using MessageLength = std::uint64_t;

} // namespace

void Channel::send(std::string_view message) const {
    const MessageLength length = message.size();
    std::string frame(sizeof length, '\0');
    std::memcpy(frame.data(), &length, sizeof length);
    write(frame.append(message));
}

std::optional<std::string> Channel::poll() {
    return next(false);
}

std::optional<std::string> Channel::receive() {
    return next(true);
}

std::optional<std::string> Channel::next(bool wait) {
    do {
        MessageLength length = 0;
        if (received_.size() >= sizeof length) {
            std::memcpy(&length, received_.data(), sizeof length);
            if (received_.size() - sizeof length >= length) {
                std::string message = received_.substr(sizeof length, length);
                received_.erase(0, sizeof length + length);
                return message;
            }
        }
    } while (!closed_ && readMore(wait));
    return std::nullopt;
}

ChildProcess::~ChildProcess() {
    stop();
}

} // namespace espalier::platform
