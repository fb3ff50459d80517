#include "ui/grading/files/download.hpp"

#include "espalier/encoding.hpp"
#include "espalier/platform.hpp"
#include "espalier/text.hpp"
#include "ui/grading/files/tar.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <set>

namespace espalier::grading {
namespace {

namespace fs = std::filesystem;

bool isAmongFiles(const fs::path& path, const std::vector<fs::path>& files) {
    return std::any_of(files.begin(), files.end(), [&path](const fs::path& own) {
        std::error_code absent;
        return own.filename() == path.filename() && fs::equivalent(own, path, absent);
    });
}

/// Links inside a student's folder are not followed: they could lead to another student's work.
Download::Item itemOnDisk(const fs::path& file, const std::string& folder) {
    std::error_code error;
    const fs::file_status status =
        folder.empty() ? fs::status(file, error) : fs::symlink_status(file, error);
    Download::Item item{.path = folder + decodeName(file.filename().string()), .file = file};
    if (fs::is_directory(status)) {
        item.path += '/';
    } else if (!fs::is_regular_file(status)) {
        item.fault = "it is a link or a special file";
    } else if (const std::uintmax_t size = fs::file_size(file, error); !error) {
        item.size = size;
    }
    return item;
}

} // namespace

Download::Download(const fs::path& path, const std::vector<fs::path>& ours) : path_(path) {
    std::error_code error;
    if (fs::is_directory(path, error)) {
        listFolder(ours);
    } else if (std::string bytes = platform::readBytes(path);
               isZip(bytes) || isTar(bytes) || lowered(path.extension().string()) == ".zip") {
        kind_ = Kind::Archive;
        try {
            listArchive(std::move(bytes));
        } catch (const InputError& fault) {
            throw InputError(fault.cause(), {path.string()});
        }
    } else {
        kind_ = Kind::File;
        items_.push_back(itemOnDisk(path, ""));
    }
    std::stable_sort(items_.begin(), items_.end(),
                     [](const Item& a, const Item& b) { return a.path < b.path; });
}

Download::Download(const std::vector<fs::path>& files) : path_(files.at(0).parent_path()) {
    requireFewEnough(files.size());
    for (const fs::path& file : std::set(files.begin(), files.end())) {
        items_.push_back(itemOnDisk(file, ""));
    }
}

void Download::requireFewEnough(std::size_t count) const {
    if (count > mostItems) {
        throw LimitError(fmt::format("a download may hold at most {} files", mostItems),
                         {path_.string()});
    }
}

void Download::listArchive(std::string bytes) {
    if (isTar(bytes)) {
        tar_ = readTar(bytes, mostItems, platform::maxFileSize);
        for (std::size_t i = 0; i < tar_.size(); ++i) {
            addPacked(tar_[i].name, tar_[i].bytes.size(), i);
        }
        return;
    }
    zip_ = std::make_unique<ZipReader>(std::move(bytes));
    requireFewEnough(zip_->count());
    for (std::size_t i = 0; i < zip_->count(); ++i) {
        const ZipReader::Item entry = zip_->item(i);
        addPacked(entry.name, entry.size, i);
    }
}

void Download::addPacked(const std::string& name, std::uint64_t size, std::size_t index) {
    std::vector<std::string> parts = splitAt(name, '/');
    std::erase_if(
        parts, [](const std::string& part) { return part.empty() || part == "." || part == ".."; });
    const std::string path = join(parts, "/") + (name.ends_with('/') ? "/" : "");
    if (!parts.empty() && !isClutter(path)) {
        items_.push_back({.path = path, .size = size, .index = index});
    }
}

void Download::listFolder(const std::vector<fs::path>& ours) {
    for (std::vector<Item> folders{{.file = path_}}; !folders.empty();) {
        const Item folder = std::move(folders.back());
        folders.pop_back();
        std::error_code error;
        for (fs::directory_iterator entry(folder.file, error), end; !error && entry != end;
             entry.increment(error)) {
            Item item = itemOnDisk(entry->path(), folder.path);
            if (isClutter(item.path) || isAmongFiles(item.file, ours)) {
                continue;
            }
            if (item.isFolder()) {
                folders.push_back(item);
            }
            items_.push_back(std::move(item));
            requireFewEnough(items_.size());
        }
        if (error && folder.path.empty()) {
            throw InputError("cannot be opened: " + error.message(), {path_.string()});
        }
        if (error) {
            items_.push_back({.path = folder.path + "*", .fault = error.message()});
        }
    }
}

Upload Download::read(const Item& item, std::string name, Allowance& allowance) const {
    return allowance.take(std::move(name), item.size, [&] {
        if (!item.fault.empty()) {
            throw InputError(item.fault);
        }
        if (kind_ != Kind::Archive) {
            return platform::readBytes(item.file);
        }
        return zip_ ? zip_->read(item.index) : tar_[item.index].bytes;
    });
}

std::uint32_t Download::checksum(const Item& item) const {
    Allowance allowance;
    return zip_ ? zip_->item(item.index).checksum : checksumOf(read(item, {}, allowance).bytes);
}

} // namespace espalier::grading
