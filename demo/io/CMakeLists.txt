# The file formats.
