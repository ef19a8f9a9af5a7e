import bisect


def search(values, wanted):
    low, high, looks = 0, len(values) - 1, 0
    while low <= high:
        middle = (low + high) // 2
        looks += 1
        if values[middle] == wanted:
            return middle, looks
        low, high = (middle + 1, high) if values[middle] < wanted else (low, middle - 1)
    raise ValueError("not found", wanted)


squares = [n ** 2 for n in range(2000)]
print(search(squares, 1764), bisect.bisect(squares, 50))
try:
    search(squares, 3)
except ValueError as error:
    print(error, error.args)
