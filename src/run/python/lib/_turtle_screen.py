"""The turtle's window. What it sends to the frame is described in turtle/commands.ts."""
import _host
from _turtle_looks import POLYGONS, Shape, TurtleGraphicsError, colour_of

# A laptop's, for a program that asks for a share of it.
DISPLAY = (1440, 900)
# Games that never sleep count on a window being about this slow.
UPDATE_MS = 4


class Canvas:
    """Tk's canvas, which is not here."""

    def __getattr__(self, name):
        _host.cannot_run("tkinter")


class TurtleScreen:
    def __init__(self):
        self._turtles = []
        self._shapes = {name: Shape("polygon", points) for name, points in POLYGONS.items()}
        self._last_key = 0
        self._size = None
        self._canvas_size = (400, 300)
        self._title = ""
        self._mode = "standard"
        self._world = None
        self._timers = {}
        self._is_closed = False
        self._start_afresh()

    def _start_afresh(self):
        self._colormode = 1.0
        self._colour = ("white", "#ffffff")
        self._picture = "nopic"
        self._tracing = 1
        self._delay = 10
        self._steps = 0
        self._handlers = {}
        self._is_listening = False
        self._stale = {}
        self._dragged = None
        self._send_paper()

    def _new_key(self):
        self._last_key += 1
        return self._last_key

    def _parse_colour(self, arguments):
        """As it was given, and as it is drawn."""
        given = arguments[0] if len(arguments) == 1 else arguments
        return given, colour_of(given, self._colormode)

    def _to_pixels(self, x, y):
        if not self._world:
            return [x, y]
        left, bottom, right, top = self._world
        return [
            ((x - left) / (right - left) - 0.5) * (self.window_width() - 20),
            ((y - bottom) / (top - bottom) - 0.5) * (self.window_height() - 20),
        ]

    def _from_pixels(self, x, y):
        (x0, y0), (x1, y1) = self._to_pixels(0, 0), self._to_pixels(1, 1)
        return (x - x0) / (x1 - x0), (y - y0) / (y1 - y0)

    def _send_paper(self):
        keys = [name for kind, name in self._handlers if kind in ("press", "release")]
        paper = {
            "size": self._size,
            "colour": self._colour[1] or "#ffffff",
            "picture": "" if self._picture == "nopic" else _host.step_path(self._picture),
            "title": self._title,
            "keys": list(dict.fromkeys(keys)) if self._is_listening else [],
        }
        _host.draw({"op": "paper", "paper": paper})
        self._send_interest()
        if self._tracing:
            _host.show(0)

    def _send_interest(self):
        has_handlers = bool(self._handlers) or any([each._handlers for each in self._turtles])
        _host.listen(self._calls_for, has_handlers and not self._is_closed)

    def _changed(self, turtle, ms=0):
        self._stale[turtle._id] = turtle
        self._steps += 1
        if self._tracing and self._steps % self._tracing == 0:
            self._show(ms)

    def _show(self, ms=0):
        for turtle in self._stale.values():
            turtle._send_figure()
        self._stale = {}
        _host.show(ms)

    def _calls_for(self, kind, which, x=0, y=0):
        """Each is a function and its arguments."""
        if kind == "timer":
            function = self._timers.pop(which, None)
            return [[function]] if function else []
        if kind in ("press", "release"):
            fallback = self._handlers.get((kind, ""), [])
            return [[function] for function in self._handlers.get((kind, which), fallback)]
        if kind == "down":
            touched = [each for each in self._turtles if each._handlers and each._covers(x, y)]
            self._dragged = touched[-1] if touched else None
        owners = [self._dragged, self] if self._dragged else [self]
        functions = [each for owner in owners for each in owner._handlers.get((kind, which), [])]
        return [[function, *self._from_pixels(x, y)] for function in functions]

    def _bind(self, handlers, event, function, add=False):
        if function is None:
            handlers.pop(event, None)
        else:
            handlers[event] = (handlers.get(event, []) if add else []) + [function]
        self._send_paper()

    def setup(self, width=0.5, height=0.75, startx=None, starty=None):
        self._size = [
            size * whole if isinstance(size, float) and 0 <= size <= 1 else size
            for size, whole in zip((width, height), DISPLAY)
        ]
        self._send_paper()

    def screensize(self, canvwidth=None, canvheight=None, bg=None):
        if canvwidth is None and canvheight is None and bg is None:
            return self._canvas_size
        self._canvas_size = (canvwidth or self._canvas_size[0], canvheight or self._canvas_size[1])
        if bg:
            self.bgcolor(bg)

    def _side(self, index):
        # A program that asks means to use all of it.
        if not self._size:
            self.setup()
        return int(self._size[index])

    def window_width(self):
        return self._side(0)

    def window_height(self):
        return self._side(1)

    def setworldcoordinates(self, llx, lly, urx, ury):
        self._world = (llx, lly, urx, ury)
        self._mode = "world"
        self.reset()

    def mode(self, mode=None):
        if mode is None:
            return self._mode
        if mode.lower() not in ("standard", "logo", "world"):
            raise TurtleGraphicsError(f"No turtle-graphics-mode {mode}")
        self._mode = mode.lower()
        self.reset()

    def title(self, titlestring):
        self._title = str(titlestring)
        self._send_paper()

    def bgcolor(self, *args):
        if not args:
            return self._colour[0]
        self._colour = self._parse_colour(args)
        self._send_paper()

    def bgpic(self, picname=None):
        if picname is None:
            return self._picture
        if picname != "nopic":
            open(picname, "rb").close()
        self._picture = picname
        self._send_paper()

    def colormode(self, cmode=None):
        if cmode is None:
            return self._colormode
        if cmode in (1, 255):
            self._colormode = 255 if cmode == 255 else 1.0

    def register_shape(self, name, shape=None):
        if shape is None:
            open(name, "rb").close()
            shape = Shape("image", _host.step_path(name))
        self._shapes[name] = shape if isinstance(shape, Shape) else Shape("polygon", shape)

    def getshapes(self):
        return sorted(self._shapes)

    def getcanvas(self):
        return Canvas()

    def turtles(self):
        return self._turtles

    def tracer(self, n=None, delay=None):
        if n is None:
            return self._tracing
        self._tracing = int(n)
        self._steps = 0
        self.delay(delay)
        if self._tracing:
            self._show()

    def delay(self, delay=None):
        if delay is None:
            return self._delay
        self._delay = int(delay)

    def update(self):
        self._show(UPDATE_MS)
        _host.count_frame(self._is_listening)

    def reset(self):
        for turtle in self._turtles:
            turtle.reset()

    def clear(self):
        for turtle in self._turtles:
            turtle.clear()
            turtle.hideturtle()
        self._show()
        self._turtles = []
        self._start_afresh()

    def listen(self, xdummy=None, ydummy=None):
        self._is_listening = True
        self._send_paper()

    def onkeypress(self, fun, key=None):
        self._bind(self._handlers, ("press", key or ""), fun)

    def onkey(self, fun, key):
        self._bind(self._handlers, ("release", key), fun)

    def onclick(self, fun, btn=1, add=None):
        self._bind(self._handlers, ("down", btn), fun, add)

    def ontimer(self, fun, t=0):
        key = self._new_key()
        self._timers[key] = fun
        _host.set_timer(key, max(t, 1))

    def textinput(self, title, prompt):
        self._show()
        try:
            return input(f"{prompt} ")
        except EOFError:
            return None

    def numinput(self, title, prompt, default=None, minval=None, maxval=None):
        while (text := self.textinput(title, prompt)) is not None:
            try:
                number = float(text if text or default is None else default)
            except ValueError:
                print("That is not a number.")
                continue
            if minval is not None and number < minval:
                print(f"The least allowed is {minval}.")
            elif maxval is not None and number > maxval:
                print(f"The most allowed is {maxval}.")
            else:
                return number

    def mainloop(self):
        self._show()
        _host.idle()

    def bye(self):
        self._show()
        self._is_closed = True
        self._timers = {}
        self._handlers = {}
        self._send_paper()

    addshape = register_shape
    clearscreen = clear
    resetscreen = reset
    onkeyrelease = onkey
    onscreenclick = onclick
    done = exitonclick = mainloop


only_screen = None


def Screen():
    global only_screen
    if only_screen is None:
        only_screen = TurtleScreen()
    return only_screen
