#include "ui/grading/files/uploads.hpp"

#include "espalier/encoding.hpp"
#include "espalier/text.hpp"
#include "ui/grading/files/tar.hpp"
#include "ui/grading/files/typed_text.hpp"
#include "ui/grading/files/zip.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

class Unpacker {
public:
    void add(Upload upload, int depth) {
        try {
            if (isZip(upload.bytes) || isTar(upload.bytes)) {
                addArchive(upload, depth);
            } else if (isPage(upload)) {
                addPage(upload);
            } else {
                files.push_back(std::move(upload));
            }
        } catch (const InputError& error) {
            files.push_back({upload.name, {}, error.cause()});
        }
    }

    std::vector<Upload> files;

private:
    struct Packed {
        std::string name;
        std::uint64_t size = 0;
        std::function<std::string()> read;
    };

    static bool isPage(const Upload& upload) {
        const std::string name = lowered(upload.name);
        return upload.fault.empty() &&
               (name.ends_with(".html") || name.ends_with(".htm") || isHtml(upload.bytes));
    }

    /// A platform writes a page even for a text box that was left empty.
    void addPage(const Upload& upload) {
        if (std::string text = textOfHtml(decodeText(upload.bytes)); !trim(text).empty()) {
            files.push_back({upload.name, std::move(text)});
        } else if (upload.bytes.find("<img") != std::string::npos) {
            throw InputError("this page holds a picture, and no text");
        }
    }

    void addArchive(Upload& upload, int depth) {
        if (depth == Allowance::deepestArchive) {
            throw LimitError(fmt::format("it lies inside {} other archives", depth));
        }
        std::vector<Packed> contents;
        if (isZip(upload.bytes)) {
            const ZipReader archive(std::move(upload.bytes));
            for (std::size_t i = 0; i < archive.count(); ++i) {
                const ZipReader::Item item = archive.item(i);
                contents.push_back(
                    {item.name, item.size, [&archive, i] { return archive.read(i); }});
            }
            addContents(upload.name, std::move(contents), depth + 1);
            return;
        }
        // Folders and clutter are entries too, and do not count as files.
        std::vector<ZipEntry> entries =
            readTar(upload.bytes, 10 * Allowance::mostFiles, allowance_.bytesLeft());
        contents.reserve(entries.size());
        for (ZipEntry& entry : entries) {
            contents.push_back(
                {entry.name, entry.bytes.size(), [&entry] { return std::move(entry.bytes); }});
        }
        addContents(upload.name, std::move(contents), depth + 1);
    }

    void addContents(const std::string& name, std::vector<Packed> contents, int depth) {
        for (const Packed& each : contents) {
            if (each.name == "[Content_Types].xml" || each.name == "mimetype") {
                throw InputError("this is an office document, not plain text");
            }
        }
        std::erase_if(contents, [](const Packed& each) {
            return each.name.ends_with('/') || isClutter(each.name);
        });
        if (contents.empty()) {
            throw InputError("the archive is empty");
        }
        // The marks must not depend on the order in which an archiver met the files.
        std::stable_sort(contents.begin(), contents.end(),
                         [](const Packed& a, const Packed& b) { return a.name < b.name; });
        for (const Packed& each : contents) {
            if (!allowance_.exhausted()) {
                add(allowance_.take(name + "/" + each.name, each.size, each.read), depth);
            }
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
    } else if (size > bytesLeft()) {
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

} // namespace espalier::grading
