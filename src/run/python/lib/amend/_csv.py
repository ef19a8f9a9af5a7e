# A row can be any iterable, and DictWriter's are generators.
#-    rowlen=len(row)
#+    rowlen = len(row := list(row))
