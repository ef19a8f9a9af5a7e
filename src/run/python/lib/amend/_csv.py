# A row can be any iterable, and DictWriter's are generators.
#-    rowlen=len(row)
#+    rowlen = len(row := list(row))
# Text is quoted even if it looks like a number.
#-      float(field)
#+      quoted = isinstance(field, str); float(field)
#-   self.writeline(''.join(self.rec))
#+   return self.writeline(''.join(self.rec))
