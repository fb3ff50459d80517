espalier_plugin_library(ml)
