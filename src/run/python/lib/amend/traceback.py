# Every test imports this, and few need these.
#- import textwrap
#+ lazy import textwrap
#- import codeop
#+ lazy import codeop
#- import tokenize
#+ lazy import tokenize
#- import pathlib
#+ lazy import pathlib
