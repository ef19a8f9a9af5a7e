# Only for Ctrl-C, and slow to import.
#- import signal
#+ lazy import signal
