"""Speed and memory, each beside what it is meant to match. Run `make bench`."""
