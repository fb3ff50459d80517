#include "ui/grading/files/uploads.hpp"

#include "espalier/encoding.hpp"
#include "espalier/text.hpp"
#include "ui/grading/files/zip.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

class Unpacker {
public:
    void add(Upload upload, int depth) {
        if (!isZip(upload.bytes)) {
            files.push_back(std::move(upload));
            return;
        }
        try {
            if (depth == Allowance::deepestArchive) {
                throw LimitError(fmt::format("it lies inside {} other zip archives", depth));
            }
            addContents(upload.name, ZipReader(std::move(upload.bytes)), depth + 1);
        } catch (const InputError& error) {
            files.push_back({upload.name, {}, error.cause()});
        }
    }

    std::vector<Upload> files;

private:
    void addContents(const std::string& name, const ZipReader& archive, int depth) {
        std::vector<std::pair<std::string, std::size_t>> wanted;
        for (std::size_t i = 0; i < archive.count(); ++i) {
            std::string inner = archive.item(i).name;
            if (inner == "[Content_Types].xml" || inner == "mimetype") {
                throw InputError("this is an office document, not plain text");
            }
            if (!inner.ends_with('/') && !isClutter(inner)) {
                wanted.emplace_back(std::move(inner), i);
            }
        }
        if (wanted.empty()) {
            throw InputError("the zip archive is empty");
        }
        // The marks must not depend on the order in which an archiver met the files.
        std::sort(wanted.begin(), wanted.end());
        for (auto each = wanted.begin(); each != wanted.end() && !allowance_.exhausted(); ++each) {
            const std::size_t index = each->second;
            add(allowance_.take(name + "/" + readableName(each->first), archive.item(index).size,
                                [&] { return archive.read(index); }),
                depth);
        }
    }

    Allowance allowance_;
};

} // namespace

Upload Allowance::take(std::string name, std::uint64_t size,
                       const std::function<std::string()>& read) {
    Upload upload{std::move(name)};
    if (++files_ > mostFiles) {
        upload.fault = fmt::format("a submission may hold at most {} files", mostFiles);
    } else if (size > (mostMegabytes << 20U) - bytes_) {
        upload.fault = fmt::format("a submission may hold at most {} MB", mostMegabytes);
    } else {
        bytes_ += size;
        try {
            upload.bytes = read();
        } catch (const InputError& error) {
            upload.fault = error.cause();
        }
    }
    return upload;
}

std::vector<Upload> unpackArchives(std::vector<Upload> uploads) {
    Unpacker unpacker;
    for (Upload& upload : uploads) {
        unpacker.add(std::move(upload), 0);
    }
    return std::move(unpacker.files);
}

bool isClutter(std::string_view path) {
    const std::vector<std::string> parts = splitAt(path, '/');
    return std::any_of(parts.begin(), parts.end(), [](const std::string& name) {
        const bool hidden =
            name.starts_with('.') && !name.ends_with(".proof") && name != "." && name != "..";
        return hidden || name.starts_with("._") || name == "__MACOSX" || name == "Thumbs.db" ||
               name == "desktop.ini";
    });
}

std::vector<std::string> splitAt(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.emplace_back(text.substr(start, end - start));
        start = end + 1;
    }
    return parts;
}

std::string readableName(const std::string& bytes) {
    bool isText = false;
    try {
        isText = decodeText(bytes) == bytes;
    } catch (const InputError&) {
        isText = false;
    }
    std::string name;
    for (const unsigned char c : bytes) {
        name += c < ' ' || (c > '~' && !isText) ? fmt::format("%{:02X}", c) : std::string(1, c);
    }
    return name;
}

} // namespace espalier::grading
