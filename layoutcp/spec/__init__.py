"""Reading and writing specs, packs and catalogues."""
