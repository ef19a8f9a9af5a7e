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
