# It names the type as Python would print it.
#-   raise TypeError(f"'{type(a)}' object cannot be interpreted as an integer")from e
#+   raise TypeError(f"'{type(a).__name__}' object cannot be interpreted as an integer") from None
