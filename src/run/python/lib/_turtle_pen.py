"""A turtle. Its heading is kept in degrees, anticlockwise from the east."""
import math

import _host
from _turtle_looks import TurtleGraphicsError, colour_of, font_of
from _turtle_screen import Screen

SPEEDS = {"fastest": 0, "fast": 10, "normal": 6, "slow": 3, "slowest": 1}
POINTERS = ("classic", "arrow", "turtle")
BLACK = ("black", "#000000")
MOST_UNDONE = 1000


class Terminator(Exception):
    __module__ = "turtle"


class Vec2D(tuple):
    def __new__(cls, x, y):
        return tuple.__new__(cls, (x, y))

    def __add__(self, other):
        return Vec2D(self[0] + other[0], self[1] + other[1])

    def __sub__(self, other):
        return Vec2D(self[0] - other[0], self[1] - other[1])

    def __mul__(self, other):
        if isinstance(other, Vec2D):
            return self[0] * other[0] + self[1] * other[1]
        return Vec2D(self[0] * other, self[1] * other)

    __rmul__ = __mul__

    def __neg__(self):
        return self * -1

    def __abs__(self):
        return math.hypot(self[0], self[1])

    def rotate(self, angle):
        return Vec2D(*turned(self[0], self[1], angle))

    def __repr__(self):
        return f"({self[0]:.2f},{self[1]:.2f})"


def turned(x, y, degrees):
    angle = degrees * math.pi / 180
    cos, sin = math.cos(angle), math.sin(angle)
    # Right angles come out exact, so that a square closes.
    if degrees % 90 == 0:
        cos, sin = float(round(cos)), float(round(sin))
    return x * cos - y * sin, x * sin + y * cos


def point_of(x, y):
    if y is not None:
        return x, y
    return x.position() if isinstance(x, Turtle) else x


class Turtle:
    def __init__(self, shape="classic", undobuffersize=MOST_UNDONE, visible=True):
        self.screen = Screen()
        self._id = self.screen._new_key()
        self._handlers = {}
        self._keys = []
        self._stamps = []
        self._full_circle = 360
        self._shape_name = self._known_shape(shape)
        self._start_afresh()
        self._is_shown = visible
        self.screen._turtles.append(self)
        self._restyled()

    def _start_afresh(self):
        self._x = self._y = 0.0
        self._angle = 90.0 if self.screen._mode == "logo" else 0.0
        self._is_down = self._is_shown = True
        self._pen_width = 1
        self._pace = 3
        self._pen_colour = self._fill_colour = BLACK
        self._stretch = (1.0, 1.0, 1)
        self._tilt_angle = 0.0
        self._resizing = "noresize"
        self._fill_key = self._fill_points = self._poly = None
        self._is_recording = False
        self._history = []

    def _known_shape(self, name):
        if name not in self.screen._shapes:
            raise TurtleGraphicsError(f"There is no shape named {name}")
        return name

    # What the frame is told

    def _at(self):
        return self.screen._to_pixels(self._x, self._y)

    def _outline(self):
        wide, long, width = self._stretch
        parts = []
        for points, fill, outline in self.screen._shapes[self._shape_name].parts:
            points = [[y * long, -x * wide] for x, y in points]
            mode = self.screen._colormode
            fill = self._fill_colour[1] if fill is None else colour_of(fill, mode)
            outline = self._pen_colour[1] if outline is None else colour_of(outline, mode)
            parts.append({"points": points, "fill": fill, "outline": outline, "width": width})
        return parts

    def _figure(self):
        self._parts = self._parts or self._outline()
        return {
            "at": self._at(),
            "heading": (self._angle + self._tilt_angle) % 360,
            "parts": self._parts,
            "picture": self.screen._shapes[self._shape_name].picture,
        }

    def _send_figure(self):
        figure = self._figure() if self._is_shown else None
        is_pointer = self._shape_name in POINTERS
        _host.draw({"op": "turtle", "id": self._id, "figure": figure, "isPointer": is_pointer})

    def _restyled(self):
        self._parts = None
        self.screen._changed(self)

    def _put(self, item):
        key = self.screen._new_key()
        self._keys.append(key)
        _host.draw({"op": "put", "key": key, "item": item})
        return key

    def _remove(self, keys):
        _host.draw({"op": "remove", "keys": keys})
        self.screen._changed(self)

    def _glide(self, hops, to, turn, trail):
        """Returns how long it takes."""
        if self.screen._is_closed:
            raise Terminator
        if self.screen._tracing != 1:
            return 0
        ms = hops * self.screen._delay
        if ms and self._pace:
            glide = {"op": "glide", "id": self._id, "ms": ms, "to": to, "turn": turn, "trail": trail}
            _host.draw(glide)
        return ms

    def _move(self, x, y, least_hops=1):
        start, end = self._at(), self.screen._to_pixels(x + 0, y + 0)
        line = None
        if self._is_down and self._pen_colour[1]:
            colour, width = self._pen_colour[1], self._pen_width
            line = {"shape": "line", "from": start, "to": end, "colour": colour, "width": width}
        hops = least_hops
        if self._pace and self.screen._tracing == 1:
            distance = math.hypot(end[0] - start[0], end[1] - start[1])
            hops += distance / (3 * self._pace * 1.1**self._pace)
        ms = self._glide(hops, end, 0, line)
        self._x, self._y = x, y
        if line:
            self._put(line)
        if self._fill_points:
            self._fill_points.append(end)
        if self._is_recording:
            self._poly.append(self.position())
        self.screen._changed(self, ms)
        if not line and self.screen._tracing:
            _host.count_frame(False)

    def _turn(self, degrees):
        hops = abs(degrees) / (3 * self._pace) if self._pace and self._is_shown else 0
        ms = self._glide(hops, self._at(), degrees, None)
        self._angle = (self._angle + degrees) % 360
        self.screen._changed(self, ms)

    def _advance(self, distance, least_hops=1):
        x, y = turned(distance, 0, self._angle)
        self._move(self._x + x, self._y + y, least_hops)

    def _remember(self):
        self._history.append((self._x, self._y, self._angle, len(self._keys)))
        if len(self._history) > 2 * MOST_UNDONE:
            del self._history[:MOST_UNDONE]

    # Moving

    def _in_degrees(self, angle):
        return angle * 360 / self._full_circle

    def _as_heading(self, degrees):
        degrees = 90 - degrees if self.screen._mode == "logo" else degrees
        return round(degrees, 10) % 360 * self._full_circle / 360

    def forward(self, distance):
        self._remember()
        self._advance(distance)

    def back(self, distance):
        self._remember()
        self._advance(-distance)

    def left(self, angle):
        self._remember()
        self._turn(self._in_degrees(angle))

    def right(self, angle):
        self._remember()
        self._turn(-self._in_degrees(angle))

    def goto(self, x, y=None):
        self._remember()
        self._move(*point_of(x, y))

    def setx(self, x):
        self._remember()
        self._move(x, self._y)

    def sety(self, y):
        self._remember()
        self._move(self._x, y)

    def teleport(self, x=None, y=None, *, fill_gap=False):
        self._x = self._x if x is None else x
        self._y = self._y if y is None else y
        self.screen._changed(self)

    def setheading(self, to_angle):
        self._remember()
        degrees = self._in_degrees(to_angle)
        degrees = 90 - degrees if self.screen._mode == "logo" else degrees
        self._turn((degrees - self._angle + 180) % 360 - 180)

    def home(self):
        self.goto(0, 0)
        self.setheading(0)

    def circle(self, radius, extent=None, steps=None):
        self._remember()
        arc = 360 if extent is None else self._in_degrees(extent)
        steps = steps or 1 + int(min(11 + abs(radius) / 6, 59) * abs(arc) / 360)
        turn = arc / steps if radius >= 0 else -arc / steps
        chord = 2 * radius * math.sin(turn * math.pi / 360)
        heading = self._angle
        for step in range(steps):
            self._angle = heading + turn * (step + 0.5)
            self._advance(chord, 1 if self._pace else 1 / steps)
        self._angle = (heading + turn * steps) % 360
        self.screen._changed(self)

    def undo(self):
        if self._history:
            self._x, self._y, self._angle, count = self._history.pop()
            undone, self._keys = self._keys[count:], self._keys[:count]
            self._remove(undone)

    def undobufferentries(self):
        return len(self._history)

    def setundobuffer(self, size):
        self._history = []

    def speed(self, speed=None):
        if speed is None:
            return self._pace
        speed = SPEEDS.get(speed, speed)
        self._pace = round(speed) if 0.5 < speed < 10.5 else 0

    def degrees(self, fullcircle=360.0):
        self._full_circle = fullcircle

    def radians(self):
        self._full_circle = 2 * math.pi

    def position(self):
        return Vec2D(self._x, self._y)

    def xcor(self):
        return self._x

    def ycor(self):
        return self._y

    def heading(self):
        return self._as_heading(self._angle)

    def distance(self, x, y=None):
        x, y = point_of(x, y)
        return math.hypot(x - self._x, y - self._y)

    def towards(self, x, y=None):
        x, y = point_of(x, y)
        return self._as_heading(math.degrees(math.atan2(y - self._y, x - self._x)))

    # The pen

    def pendown(self):
        self._is_down = True

    def penup(self):
        self._is_down = False

    def isdown(self):
        return self._is_down

    def pensize(self, width=None):
        if width is None:
            return self._pen_width
        self._pen_width = width

    def pencolor(self, *args):
        if not args:
            return self._pen_colour[0]
        self._pen_colour = self.screen._parse_colour(args)
        self._restyled()

    def fillcolor(self, *args):
        if not args:
            return self._fill_colour[0]
        self._fill_colour = self.screen._parse_colour(args)
        self._restyled()

    def color(self, *args):
        if not args:
            return self._pen_colour[0], self._fill_colour[0]
        pen, fill = (args[:1], args[1:]) if len(args) == 2 else (args, args)
        self._pen_colour = self.screen._parse_colour(pen)
        self._fill_colour = self.screen._parse_colour(fill)
        self._restyled()

    def pen(self, pen=None, **settings):
        accessors = ("pencolor", "fillcolor", "pensize", "speed", "resizemode")
        settings = {**(pen or {}), **settings}
        if not settings:
            found = {name: getattr(self, name)() for name in accessors}
            return {"shown": self._is_shown, "pendown": self._is_down, **found}
        self._is_shown = settings.get("shown", self._is_shown)
        self._is_down = settings.get("pendown", self._is_down)
        for name in accessors:
            if name in settings:
                getattr(self, name)(settings[name])
        self._restyled()

    def _filled(self, points):
        colour = self._fill_colour[1]
        return {"shape": "fill", "points": points, "fill": colour, "outline": "", "width": 0}

    def begin_fill(self):
        # Its place is kept now, so that it lies under its outline.
        self._fill_key = self._put(self._filled([]))
        self._fill_points = [self._at()]

    def end_fill(self):
        if self._fill_points:
            _host.draw({"op": "put", "key": self._fill_key, "item": self._filled(self._fill_points)})
            self._fill_points = None
            self.screen._changed(self)

    def filling(self):
        return bool(self._fill_points)

    def dot(self, size=None, *color):
        if isinstance(size, (str, tuple)):
            size, color = None, (size,)
        size = size or self._pen_width + max(self._pen_width, 4)
        _, colour = self.screen._parse_colour(color) if color else self._pen_colour
        self._remember()
        self._put({"shape": "dot", "at": self._at(), "size": size, "colour": colour})
        self.screen._changed(self)

    def write(self, arg, move=False, align="left", font=("Arial", 8, "normal")):
        css, size = font_of(font)
        text, align = str(arg), align.lower()
        looks = {"font": css, "align": align, "colour": self._pen_colour[1]}
        self._remember()
        self._put({"shape": "text", "at": self._at(), "text": text, **looks})
        self.screen._changed(self)
        if move:
            share = {"left": 1, "center": 0.5, "right": 0}[align]
            self._move(self._x + len(text) * size * 0.7 * share, self._y)

    def stamp(self):
        self._remember()
        key = self._put({"shape": "stamp", **self._figure()})
        self._stamps.append(key)
        self.screen._changed(self)
        return key

    def clearstamp(self, stampid):
        if stampid in self._stamps:
            self._stamps.remove(stampid)
            self._remove([stampid])

    def clearstamps(self, n=None):
        chosen = self._stamps[n:] if n and n < 0 else self._stamps[:n]
        self._stamps = [key for key in self._stamps if key not in chosen]
        self._remove(chosen)

    def clear(self):
        keys, self._keys = self._keys, []
        self._stamps, self._history = [], []
        self._fill_points = None
        self._remove(keys)

    def reset(self):
        self.clear()
        self._start_afresh()
        self._restyled()

    def begin_poly(self):
        self._poly = [self.position()]
        self._is_recording = True

    def end_poly(self):
        self._is_recording = False

    def get_poly(self):
        return self._poly and tuple(self._poly)

    # Its looks

    def showturtle(self):
        self._is_shown = True
        self.screen._changed(self)

    def hideturtle(self):
        self._is_shown = False
        self.screen._changed(self)

    def isvisible(self):
        return self._is_shown

    def shape(self, name=None):
        if name is None:
            return self._shape_name
        self._shape_name = self._known_shape(name)
        self._restyled()

    def shapesize(self, stretch_wid=None, stretch_len=None, outline=None):
        if stretch_wid is None and stretch_len is None and outline is None:
            return self._stretch
        wide, long, width = self._stretch
        self._stretch = (stretch_wid or wide, stretch_len or stretch_wid or long, outline or width)
        self._resizing = "user"
        self._restyled()

    def resizemode(self, rmode=None):
        if rmode is None:
            return self._resizing
        self._resizing = rmode

    def tiltangle(self, angle=None):
        if angle is None:
            return self._tilt_angle * self._full_circle / 360
        self._tilt_angle = self._in_degrees(angle) % 360
        self.screen._changed(self)

    def tilt(self, angle):
        self.tiltangle(self.tiltangle() + angle)

    def clone(self):
        twin = object.__new__(type(self))
        for name, value in vars(self).items():
            setattr(twin, name, value)
        twin._id = self.screen._new_key()
        twin._handlers, twin._keys, twin._stamps, twin._history = {}, [], [], []
        twin._fill_points = None
        twin._is_recording = False
        self.screen._turtles.append(twin)
        twin._restyled()
        return twin

    def getscreen(self):
        return self.screen

    def getturtle(self):
        return self

    # Clicks

    def _covers(self, x, y):
        centre = self._at()
        along, across = turned(x - centre[0], y - centre[1], -self._angle - self._tilt_angle)
        points = [point for part in self._figure()["parts"] for point in part["points"]]
        # A picture's size is not known here, and a finger is not exact.
        length = max([abs(point[0]) for point in points] or [30]) + 4
        width = max([abs(point[1]) for point in points] or [30]) + 4
        return self._is_shown and abs(along) <= length and abs(across) <= width

    def onclick(self, fun, btn=1, add=None):
        self.screen._bind(self._handlers, ("down", btn), fun, add)

    def ondrag(self, fun, btn=1, add=None):
        self.screen._bind(self._handlers, ("drag", btn), fun, add)

    def onrelease(self, fun, btn=1, add=None):
        self.screen._bind(self._handlers, ("up", btn), fun, add)

    fd = forward
    bk = backward = back
    lt = left
    rt = right
    setpos = setposition = goto
    seth = setheading
    pos = position
    pd = down = pendown
    pu = up = penup
    width = pensize
    st = showturtle
    ht = hideturtle
    turtlesize = shapesize
    settiltangle = tiltangle
    getpen = getturtle


class RawTurtle(Turtle):
    def __init__(self, canvas=None, *arguments, **options):
        super().__init__(*arguments, **options)
