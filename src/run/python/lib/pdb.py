"""Enough for doctest."""
import _host


class Pdb:
    def __init__(self, *arguments, **options):
        pass

    def reset(self):
        pass

    set_continue = reset

    def set_trace(self, *arguments, **options):
        _host.cannot_run("debugger")


set_trace = Pdb().set_trace
