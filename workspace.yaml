# Shows the book named by ALMANAC_BOOK, or else a demo book that it writes to ./demo-book.
load_from:
  - python_module:
      module_name: almanac.pipeline.workspace
      location_name: almanac
