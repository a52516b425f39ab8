"""Cartridges on disk: `.tape` files, Flash Drive folders, the bundled tapes, and listings."""
