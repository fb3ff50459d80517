espalier_plugin_library(book-search)
