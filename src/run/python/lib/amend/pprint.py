# Brython took this from a draft of Python 3.15, with a layout that was then withdrawn.
#- indent=4,
#+ indent=1,
#-  indent=4,
#+  indent=1,
#- width=88,
#+ width=80,
#-  width=88,
#+  width=80,
#-   self._compact=bool(compact)
#+   self._compact, self._fills_lines = True, compact
#-     if width >=w:
#+     if self._fills_lines and width >= w:
