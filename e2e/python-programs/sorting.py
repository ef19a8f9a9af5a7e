def bubble(values):
    values = values.copy()
    for end in range(len(values) - 1, 0, -1):
        for i in range(end):
            if values[i] > values[i + 1]:
                values[i], values[i + 1] = values[i + 1], values[i]
    return values


def quick(values):
    if len(values) < 2:
        return values
    pivot, *rest = values
    return quick([v for v in rest if v < pivot]) + [pivot] + quick([v for v in rest if v >= pivot])


data = [31, 4.5, -15, 9, 26, 5, 100]
print(bubble(data), quick(data), sorted(data, key=abs), min(data), max(data), sep="\n")
