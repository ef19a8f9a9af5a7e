"""Turtle graphics, on a canvas in Result. Each method of a turtle or the screen is a function too."""
import _turtle_screen
from _turtle_looks import Shape, TurtleGraphicsError
from _turtle_pen import RawTurtle, Terminator, Turtle, Vec2D
from _turtle_screen import Screen, TurtleScreen

Pen = Turtle
RawPen = RawTurtle
__all__ = "Pen RawPen RawTurtle Screen Shape Terminator Turtle TurtleScreen Vec2D".split()

_first = None


def _first_turtle():
    global _first
    if _first not in Screen()._turtles:
        _first = Turtle()
    return _first


def _show_all():
    if _turtle_screen.only_screen:
        Screen()._show()


def _function_for(owner, name):
    def function(*arguments, **options):
        return getattr(owner(), name)(*arguments, **options)

    function.__name__ = name
    return function


# Where both have a name, as with clear, it is the turtle's.
for _kind, _owner in ((TurtleScreen, Screen), (Turtle, _first_turtle)):
    for _name in dir(_kind):
        if not _name.startswith("_"):
            globals()[_name] = _function_for(_owner, _name)
            __all__.append(_name)
