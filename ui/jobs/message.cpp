#include "ui/jobs/message.hpp"

namespace espalier::jobs {

std::string pack(const Message& message) {
    Json sizes = Json::array();
    for (const std::string& file : message.files) {
        sizes.push_back(file.size());
    }
    std::string bytes = message.fields.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n' +
                        sizes.dump() + '\n';
    for (const std::string& file : message.files) {
        bytes += file;
    }
    return bytes;
}

Message unpack(std::string_view bytes) {
    const auto takeLine = [&bytes] {
        const std::size_t end = bytes.find('\n');
        Json line = Json::parse(bytes.substr(0, end));
        bytes = bytes.substr(end + 1);
        return line;
    };
    Message message{takeLine()};
    for (const std::size_t size : takeLine()) {
        message.files.emplace_back(bytes.substr(0, size));
        bytes = bytes.substr(size);
    }
    return message;
}

} // namespace espalier::jobs
