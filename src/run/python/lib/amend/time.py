# The clock is the run's, so that a replay sees the same times.
import _host

_new_date = date


def date(*parts):
    return _new_date(*parts) if parts else _new_date(int(time() * 1000))


def time():
    return _host.time()


def time_ns():
    return int(time() * 1_000_000) * 1000


def monotonic():
    return time() % 1_000_000_000


perf_counter = process_time = monotonic
perf_counter_ns = monotonic_ns = time_ns


def sleep(seconds):
    if not isinstance(seconds, (int, float)):
        raise TypeError(f"'{type(seconds).__name__}' object cannot be interpreted as an integer")
    if seconds < 0:
        raise ValueError("sleep length must be non-negative")
    _host.sleep(seconds)


_DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()
_MONTHS = "January February March April May June July August September October November December".split()
_SHORTHANDS = {
    "c": "%a %b %e %H:%M:%S %Y", "D": "%m/%d/%y", "F": "%Y-%m-%d", "h": "%b", "n": "\n",
    "r": "%I:%M:%S %p", "R": "%H:%M", "t": "\t", "T": "%H:%M:%S", "x": "%m/%d/%y", "X": "%H:%M:%S",
}


def _iso_week(year, weekday, day_of_year):
    """A week belongs to the year that has its Thursday."""
    def length(year):
        return 365 + (year % 4 == 0 and (year % 100 != 0 or year % 400 == 0))

    thursday = day_of_year - weekday + 3
    if thursday < 1:
        return year - 1, (thursday + length(year - 1) + 6) // 7
    return (year + 1, 1) if thursday > length(year) else (year, (thursday + 6) // 7)


def _field(code, flag, t):
    year, month, day, hour, minute, second, weekday, day_of_year = (t[i] for i in range(8))
    iso_year, iso_week = _iso_week(year, weekday, day_of_year)
    from_sunday = (weekday + 1) % 7
    numbers = {
        "C": year // 100, "d": day, "e": day, "g": iso_year % 100, "G": iso_year, "H": hour,
        "I": hour % 12 or 12, "j": day_of_year, "k": hour, "l": hour % 12 or 12, "m": month,
        "M": minute, "S": second, "u": weekday + 1, "U": (day_of_year + 6 - from_sunday) // 7,
        "V": iso_week, "w": from_sunday, "W": (day_of_year + 6 - weekday) // 7, "y": year % 100, "Y": year,
    }
    if code in numbers:
        width = 1 if flag == "-" or code in "GuwY" else 2 + (code == "j")
        has_spaces = flag == "_" or (code in "ekl" and flag != "0")
        return str(numbers[code]).rjust(width, " " if has_spaces else "0")
    if code in _SHORTHANDS:
        return strftime(_SHORTHANDS[code], t)
    if code == "s":
        return str(int(mktime(t)))
    if code == "Z":
        return tzname[t[8] > 0]
    if code == "z":
        ahead = -date(year, month - 1, day, hour).getTimezoneOffset()
        return f"{'-' if ahead < 0 else '+'}{abs(ahead) // 60:02}{abs(ahead) % 60:02}"
    day_name, month_name, half = _DAYS[weekday], _MONTHS[month - 1], "AM" if hour < 12 else "PM"
    words = {"a": day_name[:3], "A": day_name, "b": month_name[:3], "B": month_name, "p": half, "P": half.lower(), "%": "%"}
    return words.get(code, f"%{flag}{code}")


# Brython's knows half of the codes, and prints the others as they are.
def strftime(format, t=None):
    t = _check_struct_time(_check_input(t))
    pieces = []
    characters = iter(format)
    for character in characters:
        if character == "%":
            flag, code = "", next(characters, "%")
            if code in "-_0^#":
                flag, code = code, next(characters, "%")
            character = _field(code, flag, t).upper() if flag == "^" else _field(code, flag, t)
        pieces.append(character)
    return "".join(pieces)


def asctime(t=None):
    return strftime("%c", t)
