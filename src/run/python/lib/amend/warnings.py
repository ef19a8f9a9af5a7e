# Brython's native warn() ignores the filters and the category, so the module's own is used.
#-  from _warnings import(filters,_defaultaction,_onceregistry,
#+  raise ImportError
#-  warn,warn_explicit,_filters_mutated)
