"""Syntax trees to Python code objects.

Every line is compiled on its own, with each check spelled out (`lines`). A loop that runs
hot is compiled again as one Python function (`loops`), which hands any statement that goes
wrong back to the line's own code.
"""
