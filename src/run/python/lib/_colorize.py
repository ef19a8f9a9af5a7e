"""Result shows no colours, and the library's own themes take half a second to make."""


class _Plain(str):
    """Any colour of any theme."""

    def __getattr__(self, name):
        if name.startswith("__"):
            raise AttributeError(name)
        return self


ANSIColors = _Plain()


def can_colorize(*, file=None):
    return False


def get_theme(*arguments, **options):
    return ANSIColors


get_colors = get_theme
decolor = str
