"""4051 BASIC as text: the grammar, the parser, the syntax tree and the lister."""
