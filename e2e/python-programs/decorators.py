import functools


def logged(function):
    @functools.wraps(function)
    def wrapper(*args, **kwargs):
        print("calling", function.__name__, args, kwargs)
        return function(*args, **kwargs)

    return wrapper


def counter():
    total = 0

    @logged
    def add(step=1):
        nonlocal total
        total += step
        return total

    return add


add = counter()
print(add(), add(5), add(step=2), add.__name__)
print(functools.reduce(lambda a, b: a * b, filter(None, map(int, "12034"))))
