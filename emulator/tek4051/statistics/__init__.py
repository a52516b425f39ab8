"""Runs a statistics listing on a table: fills its variables, and reads its results back."""
