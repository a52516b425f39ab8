"""The routines that generated code calls, in the part of Python that `translator` describes.

Each gives exactly what the plain path gives, or else says that it cannot, by returning False, NaN
or -1. It has then changed nothing that the program can see. None of them reports an error.
"""
