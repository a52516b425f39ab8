"""What a release promises, and how it is recorded. See tests/fixtures/README.md."""
