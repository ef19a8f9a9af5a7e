# Typed: purple | llama | 3
import textwrap
from pprint import pprint

words = {kind: input(f"A {kind}: ") for kind in ("colour", "animal", "number")}
story = """Once upon a time a {colour} {animal} ate {number} pies, \
and then it could not get through the door of its own house.""".format(**words)
print(textwrap.fill(story, width=36))
pprint({"words": words, "letters": [len(word) for word in story.split()[:8]]}, width=50)
